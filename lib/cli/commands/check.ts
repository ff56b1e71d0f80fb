import type { Diagnostic } from "../../check/finding.ts";
import { REPORT_FORMATS, report } from "../../check/report/report.ts";
import { type CheckedMod, checkPaths, type Run } from "../../check/run.ts";
import { groupsOf } from "../../check/subjects.ts";
import { Refusal } from "../../errors.ts";
import { GAME_FLAG } from "../../game/install.ts";
import { TARGET_NAMES } from "../../game/target.ts";
import { exitStatusOf, INTERRUPTED } from "../../scaffold/exit.ts";
import { defineCommand } from "../command.ts";

function wantsColour(): boolean {
	if (process.env.NO_COLOR) return false;
	return process.env.FORCE_COLOR
		? process.env.FORCE_COLOR !== "0"
		: Boolean(process.stdout.isTTY && process.stdout.hasColors());
}

function fails({ mods, isDryRun }: Run, strict: boolean): boolean {
	// After a dry run the mistakes that it would mend are still there.
	const unmended = (mod: CheckedMod): readonly Pick<Diagnostic, "severity">[] => (isDryRun && mod.mending?.mends) || [];
	return mods.some((mod) =>
		[...mod.diagnostics, ...unmended(mod)].some(
			({ severity }) => severity === "error" || (strict && severity === "warning"),
		),
	);
}

/** Goes on until Ctrl-C. */
async function checkAfterEachSave(args: readonly string[], checkOnce: () => Promise<number>): Promise<number> {
	const { watchMod } = await import("../../mod/watch.ts");
	const announce = (): void => console.error("Watching for changes. Press Ctrl-C to stop.");
	let latest = Promise.resolve();
	const checkAgain = async (): Promise<void> => {
		if (process.stdout.isTTY) console.clear();
		await exitStatusOf(checkOnce);
		announce();
	};
	for (const folder of groupsOf(args).flatMap((group) => group.folders)) {
		watchMod(folder, () => {
			latest = latest.then(checkAgain);
		});
	}
	announce();
	return new Promise(() => process.once("SIGINT", () => process.exit(INTERRUPTED)));
}

export default defineCommand({
	usage: "[MOD...]",
	mostArguments: Number.POSITIVE_INFINITY,
	flags: {
		fix: { help: "Mend what has exactly one sensible cure." },
		dryRun: { help: "With --fix: show the changes, and make none." },
		strict: { help: "Fail on warnings too." },
		watch: { help: "Check again whenever a file changes." },
		target: { value: "NAME", choices: TARGET_NAMES, help: "The game to check for. By default the mod tells." },
		game: GAME_FLAG,
		format: { value: "NAME", choices: REPORT_FORMATS, help: "How to report." },
	},
	examples: [
		"ccmod check",
		"ccmod check IronWorks.rte --fix --dry-run",
		"ccmod check Mods --strict --format github",
		"ccmod check IronWorks.zip",
	],
	async run(args, { fix = false, dryRun = false, strict = false, watch = false, format = "text", target, game }) {
		if (dryRun && !fix) throw new Refusal("--dry-run goes with --fix. Without --fix, nothing is changed anyway.");
		if ((fix || watch) && groupsOf(args).some(({ zip }) => zip))
			throw new Refusal(`${fix ? "--fix" : "--watch"} cannot work inside a zip. Unpack it first.`);
		const checkOnce = async (): Promise<number> => {
			const run = await checkPaths(args, { target, game, mend: fix ? { dryRun } : undefined });
			const { out, aside } = await report(run, format, wantsColour(), process.stdout.columns);
			process.stderr.write(aside);
			process.stdout.write(out);
			return Number(fails(run, strict));
		};
		if (!watch) return checkOnce();
		await checkOnce();
		return checkAfterEachSave(args, checkOnce);
	},
});
