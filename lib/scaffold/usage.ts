import { Refusal } from "../errors.ts";
import { TARGET_NAMES } from "../game/target.ts";
import { type FlagSpec, type FlagSpecs, type FlagValues, flagName, parseYesOrNo } from "./flags.ts";
import { type AnyQuestions, helpOf, toRawAnswer } from "./questions/answers.ts";
import type { AnyQuestion, RawAnswer, RawAnswers } from "./questions/question.ts";

/** The flags that `ccmod new` and every kind take. */
export const COMMON_FLAGS = {
	mod: { value: "PATH", help: "The mod's .rte folder. It is made if it does not exist." },
	target: { value: "GAME", choices: TARGET_NAMES, help: "The game version to write for." },
	yes: { short: "y", help: "Ask nothing: take the default for all that no flag gives." },
	dryRun: { help: "List the files, and write nothing." },
	force: { help: "Replace what already has this name." },
	comments: { negative: true, help: "Leave out the comments that explain the lines." },
} as const satisfies FlagSpecs;

export type CommonFlags = FlagValues<typeof COMMON_FLAGS>;

/** A question's help with its limits and default, for --help, the docs and the blueprint's schema. */
export function fullHelpOf(question: AnyQuestion): string {
	const { ask, range, choices, several, default: fallback } = question;
	const fixed = typeof fallback === "function" ? undefined : toRawAnswer(fallback);
	return [
		/[.?]$/.test(ask) ? ask : `${ask}.`,
		helpOf(question),
		choices && `One of ${choices.map(({ value }) => value).join(", ")}.`,
		range && `From ${range.least} to ${range.most}.`,
		several && "Can be given more than once.",
		fixed?.length && `Default: ${[fixed].flat().join(", ")}.`,
	]
		.filter(Boolean)
		.join(" ");
}

export function flagsOf(questions: AnyQuestions): FlagSpecs {
	const specOf = (question: AnyQuestion): FlagSpec => ({
		// Only --help needs the words, and they cost a look in the glossary.
		get help() {
			return fullHelpOf(question);
		},
		value: question.placeholder,
		multiple: question.several,
	});
	return Object.fromEntries(Object.entries(questions).map(([key, question]) => [key, specOf(question)]));
}

/** The answers among a command's flags. */
export function answersIn(flags: Readonly<Record<string, unknown>>, questions: AnyQuestions): RawAnswers {
	const given = Object.keys(questions).filter((key) => flags[key] !== undefined);
	return Object.fromEntries(given.map((key) => [key, toRawAnswer(flags[key])]));
}

/** The flags that give these answers and settings again. */
export function flagsToRepeat(
	answers: RawAnswers,
	questions: AnyQuestions,
	{ mod, target, force, comments }: CommonFlags,
): Record<string, RawAnswer | boolean | undefined> {
	const asFlag = ([key, raw]: [string, RawAnswer | undefined]): [string, RawAnswer | boolean | undefined] => [
		key,
		questions[key]?.placeholder ? raw : parseYesOrNo(String(raw)),
	];
	return { ...Object.fromEntries(Object.entries(answers).map(asFlag)), mod, target, force, comments, yes: true };
}

export function nobodyToAsk(open: readonly string[]): Refusal {
	const needed = open.map((key) => (key === "name" ? "NAME" : flagName(key))).join(" ");
	return new Refusal(`There is no terminal to ask in. Add --yes to take the defaults, or give all of: ${needed}`);
}
