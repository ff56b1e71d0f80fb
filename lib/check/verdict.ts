import type { ModFiles } from "../mod/files.ts";
import type { Library } from "../mod/library.ts";
import { type Reading, readMod } from "../mod/load.ts";
import type { Mended } from "../mod/reader/mishaps.ts";
import { contextOf } from "./context.ts";
import { type Finding, fileOf } from "./finding.ts";
import { describeMishap } from "./reading/describe.ts";
import { applyRules } from "./rules/apply.ts";
import { count, list, quote, where } from "./wording.ts";

// A slip, such as one tab too many, is a mistake that the game reads past. It may do no harm, lose half the mod, or
// stop the game many lines later. To find out which, the mod is read both as the game does and as its author meant.

/** Each slip that is tried by itself costs one more reading. The rest are tried together. */
const MOST_SINGLE_TRIALS = 8;

const MISREADS = "The game reads past this without a word, but not as you meant it.";

interface Pass {
	readonly reading: Reading;
	readonly findings: readonly Finding[];
	/** The findings that are slips, and which. */
	readonly slips: ReadonlyMap<Finding, string>;
	/** What stops the game, by rule and place. */
	readonly errors: ReadonlyMap<string, Finding>;
}

export interface Verdict {
	readonly reading: Reading;
	readonly findings: readonly Finding[];
}

export function judge(files: ModFiles, library: Library): Verdict {
	const run = (mended: Mended): Pass => passOf(readMod(files, library, mended));
	const asGame = run(new Set());
	if (asGame.slips.size === 0) return asGame;
	const asMeant = run("all");
	if (asGame.errors.size === 0) return { reading: asGame.reading, findings: whenGameLoads(asGame, asMeant) };
	const blamed = blame(asGame, asMeant, run);
	const findings = asMeant.findings.map((finding) => {
		const slip = asMeant.slips.get(finding);
		if (slip === undefined) return finding;
		const stop = blamed.get(slip);
		if (!stop) return withEffect(finding, "warning", MISREADS);
		const place = typeof stop.at === "string" ? "" : ` at ${where(stop.at, finding.at)}`;
		return withEffect(finding, "error", `The game misreads the mod from here, and stops${place} while loading.`);
	});
	return { reading: asMeant.reading, findings };
}

function passOf(reading: Reading): Pass {
	const context = contextOf(reading);
	const findings: Finding[] = [];
	const slips = new Map<Finding, string>();
	for (const mishap of reading.mishaps) {
		const finding = describeMishap(mishap, context);
		if (finding) findings.push(finding);
		if (finding && mishap.slip) slips.set(finding, mishap.slip);
	}
	const all = [...findings, ...applyRules(context)];
	const errors = all.filter((finding) => finding.severity === "error" && !slips.has(finding));
	return { reading, findings: all, slips, errors: new Map(errors.map((finding) => [identityOf(finding), finding])) };
}

function identityOf(finding: Finding): string {
	return `${finding.rule} ${fileOf(finding)} ${typeof finding.at === "string" ? "" : finding.at.start}`;
}

function withEffect(finding: Finding, severity: Finding["severity"], effect: string): Finding {
	return { ...finding, severity, advice: `${effect} ${finding.advice}` };
}

/** Mends one slip at a time. A slip is to blame for an error that goes away with it. */
function blame(asGame: Pass, asMeant: Pass, run: (mended: Mended) => Pass): Map<string, Finding> {
	const blamed = new Map<string, Finding>();
	const mended = new Set<string>();
	const waiting = (pass: Pass): [Finding, string][] => [...pass.slips].filter(([, slip]) => !mended.has(slip));
	const cured = (before: Pass, after: Pass): Finding[] =>
		[...before.errors].filter(([id]) => !after.errors.has(id)).map(([, finding]) => finding);
	let pass = asGame;
	for (let [first] = waiting(pass); first && mended.size < MOST_SINGLE_TRIALS; [first] = waiting(pass)) {
		mended.add(first[1]);
		const next = waiting(asMeant).length === 0 ? asMeant : run(mended);
		const [stop] = cured(pass, next);
		if (stop) blamed.set(first[1], stop);
		pass = next;
	}
	const rest = cured(pass, asMeant);
	for (const [finding, slip] of waiting(asMeant)) {
		const stop = rest.find((each) => fileOf(each) === fileOf(finding));
		if (stop) blamed.set(slip, stop);
	}
	// The game stops, so something must be reported as an error.
	const [firstSlip] = asMeant.slips.values();
	const [firstStop] = asGame.errors.values();
	if (blamed.size === 0 && asMeant.errors.size === 0 && firstSlip && firstStop) blamed.set(firstSlip, firstStop);
	return blamed;
}

/** Nothing is an error in a mod that loads, even in the part that the game never reaches. */
function whenGameLoads(asGame: Pass, asMeant: Pass): Finding[] {
	const lost = asMeant.reading.presets.filter(
		({ className, rawName }) => !asGame.reading.table.find(className, rawName),
	);
	const losses =
		lost.length === 0
			? ""
			: ` It loses ${count(lost.length, "preset")}: ${list(lost.map(({ rawName }) => quote(rawName)))}.`;
	const { earlyEnd } = asGame.reading;
	const culprit = [...asGame.slips.values()].at(-1);
	return asMeant.findings.map((finding) => {
		const slip = asMeant.slips.get(finding);
		if (slip === undefined) {
			return finding.severity === "error"
				? withEffect(finding, "warning", "The game does not get this far yet. When it does:")
				: finding;
		}
		if (slip !== culprit) return withEffect(finding, "warning", MISREADS);
		const ends =
			earlyEnd &&
			`The game takes the module to end at ${where(earlyEnd, finding.at)}, and skips the rest without a word.`;
		return withEffect(finding, "warning", (ends ?? MISREADS) + losses);
	});
}
