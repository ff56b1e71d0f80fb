import { dirname, resolve } from "node:path";
import { Refusal } from "../errors.ts";
import { isFolder } from "../mod/folder.ts";
import { judge } from "../play/judge.ts";
import { play } from "../play/play.ts";
import type { Programme } from "../play/programme.ts";
import { type Finding, titleOf } from "../play/scorecard.ts";
import { hasScreen, type Venue } from "../play/session.ts";
import { INTERRUPTED } from "../scaffold/exit.ts";
import { type FlagValues, flagName } from "../scaffold/flags.ts";
import { showProgress } from "../scaffold/terminal.ts";
import { writeOutputs } from "./output-files.ts";

const DEFAULT_TIME_LIMIT = 600;
const DEFAULT_WATCH_SECONDS = 10;
const A_DAY_IN_SECONDS = 86_400;
const LABELS = { ok: "ok  ", warn: "warn", skip: "skip", fail: "FAIL" } as const;

export const AUTO_FLAGS = {
	auto: { help: "Play without you, print a line for each thing, and exit 1 if one fails." },
	screenshot: { value: "FILE", help: "With --auto, save a PNG picture of the range or the activity." },
	timeLimit: { value: "SECONDS", help: `With --auto, fail after this long. Default: ${DEFAULT_TIME_LIMIT}.` },
	watch: {
		value: "SECONDS",
		help: `With --auto, how long to run each hand-written activity. Default: ${DEFAULT_WATCH_SECONDS}.`,
	},
} as const;

interface AutoOptions {
	readonly screenshot: string | undefined;
	readonly mostSeconds: number;
	readonly watchSeconds: number;
}

/** Undefined without --auto. Every mistake in these flags is refused before the game is started. */
export function autoOptions(flags: FlagValues<typeof AUTO_FLAGS>): AutoOptions | undefined {
	const stray = (["screenshot", "timeLimit", "watch"] as const).find((key) => flags[key] !== undefined);
	if (!flags.auto && stray) throw new Refusal(`${flagName(stray)} works only with --auto.`);
	if (!flags.auto) return undefined;
	const { screenshot } = flags;
	if (screenshot !== undefined && (!/\.png$/i.test(screenshot) || isFolder(screenshot))) {
		throw new Refusal(`--screenshot needs the name of a .png file, not "${screenshot}".`);
	}
	if (screenshot !== undefined && !isFolder(dirname(resolve(screenshot)))) {
		throw new Refusal(`--screenshot names a file in ${dirname(screenshot)}, and there is no such folder.`);
	}
	return {
		screenshot,
		mostSeconds: secondsOf("--time-limit", flags.timeLimit) ?? DEFAULT_TIME_LIMIT,
		watchSeconds: secondsOf("--watch", flags.watch) ?? DEFAULT_WATCH_SECONDS,
	};
}

function secondsOf(flag: string, text: string | undefined): number | undefined {
	if (text === undefined) return undefined;
	if (Number(text) > 0 && Number(text) <= A_DAY_IN_SECONDS) return Number(text);
	throw new Refusal(`${flag} is a number of seconds, above 0 and up to ${A_DAY_IN_SECONDS}, not "${text}".`);
}

export async function playByHand(venue: Venue, programme: Programme): Promise<number> {
	console.error("Close the game or press Ctrl-C to stop. Its errors appear here.");
	if (!hasScreen()) console.error("There is no display, so you will not see the game. Did you mean to add --auto?");
	let hasErred = false;
	const trouble = await play(venue, programme, {
		onError(text) {
			hasErred = true;
			console.error(`error: ${text}`);
		},
		onPrint: console.log,
	});
	if (trouble) console.error(trouble);
	if (venue.stop.aborted) return INTERRUPTED;
	return trouble || hasErred ? 1 : 0;
}

export async function playAutomatically(venue: Venue, programme: Programme, options: AutoOptions): Promise<number> {
	showProgress("Loading");
	const { findings, screenshot } = await judge(venue, programme, {
		...options,
		wantsScreenshot: options.screenshot !== undefined,
		onBegun: (subject) => showProgress(`Trying ${titleOf(subject)}`),
	});
	showProgress();
	if (venue.stop.aborted) return INTERRUPTED;
	for (const finding of findings) console.log(describe(finding));
	if (options.screenshot !== undefined) {
		if (screenshot) writeOutputs(new Map([[resolve(options.screenshot), screenshot]]), { force: true });
		console.log(screenshot ? `Saved ${options.screenshot}.` : "The game did not get as far as the screenshot.");
	}
	const failures = findings.filter(({ status }) => status === "fail").length;
	console.log(failures === 0 ? "Passed." : `Failed: ${failures} of ${findings.length}.`);
	return failures === 0 ? 0 : 1;
}

function describe({ status, text }: Finding): string {
	return `${LABELS[status]}  ${text.replaceAll("\n", "\n      ")}`;
}
