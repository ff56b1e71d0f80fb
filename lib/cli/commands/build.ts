import { basename, join } from "node:path";
import { loadKind } from "../../../generators/kinds.ts";
import { type Built, build } from "../../blueprint/build.ts";
import { INDEX } from "../../mod/files.ts";
import { shellWord } from "../../scaffold/command-line.ts";
import { showProgress } from "../../scaffold/terminal.ts";
import { COMMON_FLAGS } from "../../scaffold/usage.ts";
import { shownPath } from "../../shown-path.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
	usage: "[BLUEPRINT]",
	mostArguments: 1,
	flags: {
		force: { help: "Also replace or remove files that were edited by hand." },
		dryRun: COMMON_FLAGS.dryRun,
		comments: COMMON_FLAGS.comments,
		target: COMMON_FLAGS.target,
	},
	examples: ["ccmod build mod.yaml", "ccmod build mod.yaml --dry-run"],
	async run([path = "mod.yaml"], { force = false, dryRun = false, comments = true, target }) {
		const built = await build(path, { force, dryRun, comments, target, loadKind, progress: showProgress }).finally(
			showProgress,
		);
		console.log(summaryOf(built, dryRun));
		return 0;
	},
});

function summaryOf({ folder, changed, left, notes }: Built, dryRun: boolean): string {
	const shown = (path: string): string => shownPath(join(folder, path));
	const whyLeft = (path: string): string =>
		path === INDEX
			? "it was edited by hand, so only the blueprint's IncludeFile lines are kept up to date"
			: "it was edited by hand";
	const lines = [
		...[...changed].map(([path, verb]) => `  ${verb} ${shown(path)}`),
		...left.map((path) => `  left   ${shown(path)}: ${whyLeft(path)}`),
	];
	const ending = dryRun
		? "This was a dry run: nothing was written."
		: `Built ${basename(folder)}. To look at it: ccmod preview ${shellWord(shown(""))}`;
	return [
		lines.join("\n"),
		...(changed.size > 0 ? notes : []),
		left.length > 0 && "--force gives up those edits and follows the blueprint.",
		changed.size > 0
			? ending
			: `Nothing in ${basename(folder)} ${left.length > 0 ? "was changed" : "needed to change"}.`,
	]
		.filter(Boolean)
		.join("\n\n");
}
