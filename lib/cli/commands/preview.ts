import { pathToFileURL } from "node:url";
import { printable } from "../../check/report/text.ts";
import { GAME_FLAG } from "../../game/install.ts";
import { modFolderFrom } from "../../mod/folder.ts";
import { type Preview, type PreviewOptions, writePreview } from "../../preview/preview.ts";
import { watchPreview } from "../../preview/watch.ts";
import { showProgress } from "../../scaffold/terminal.ts";
import { COMMON_FLAGS } from "../../scaffold/usage.ts";
import { shownPath } from "../../shown-path.ts";
import { defineCommand } from "../command.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const LONGEST_PROGRESS = 60;

export default defineCommand({
	usage: "[MOD]",
	mostArguments: 1,
	flags: {
		out: { value: "FILE", short: "o", help: "The page to write. By default, <Mod>-preview.html." },
		watch: { short: "w", help: "Keep running, and refresh the open page whenever the mod changes." },
		only: { value: "TEXT", help: "Draw only the things that have this in their names." },
		game: GAME_FLAG,
		target: { ...COMMON_FLAGS.target, help: "The game version to read the mod as." },
		force: { help: "Replace a file that is not an earlier preview." },
	},
	examples: [
		"ccmod preview",
		"ccmod preview IronWorks.rte --watch",
		'ccmod preview --game "C:\\Games\\Cortex Command"',
	],
	async run([argument], { watch, ...flags }) {
		const folder = modFolderFrom(argument);
		const options = {
			...flags,
			progress: (doing: string) => showProgress(printable(doing).slice(0, LONGEST_PROGRESS)),
		};
		try {
			if (watch) await watchUntilStopped(folder, options);
			else say(summaryOf(writePreview(folder, options)));
		} finally {
			showProgress();
		}
		return 0;
	},
});

function say(text: string): void {
	showProgress();
	console.log(text);
}

async function watchUntilStopped(folder: string, options: PreviewOptions): Promise<void> {
	const stop = new AbortController();
	for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort());
	let isFirst = true;
	await watchPreview(folder, options, {
		signal: stop.signal,
		written(preview) {
			const time = new Date().toLocaleTimeString();
			say(
				isFirst
					? `${summaryOf(preview)}\nWatching for changes. Ctrl-C stops.`
					: `${time} Redrawn. ${problemsOf(preview)}`,
			);
			isFirst = false;
		},
		failed: (cause) => say(`The page could not be redrawn: ${printable(cause)}`),
	});
}

function summaryOf(preview: Preview): string {
	const { file, counts, target, assumedBecause, game } = preview;
	const contents = counts.map(([title, count]) => `${title.toLowerCase()} (${count})`).join(", ");
	const lines = [
		`Wrote ${shownPath(file)}: ${contents || "there is nothing to draw yet"}.`,
		assumedBecause && `The mod is taken to be for ${target.title}, because ${assumedBecause}. --target overrides that.`,
		game ? `Stock sprites and textures are from ${game.folder}.` : "For stock sprites and textures, add --game DIR.",
		problemsOf(preview),
		`Open it in a browser: ${pathToFileURL(file)}`,
	];
	return lines.flatMap((line) => (line ? printable(line) : [])).join("\n");
}

function problemsOf({ diagnostics }: Preview): string {
	const errors = diagnostics.filter(({ severity }) => severity === "error").length;
	return errors === 0
		? "The mod has no errors."
		: `The page shows the mod's ${errors === 1 ? "error" : `${errors} errors`}.`;
}
