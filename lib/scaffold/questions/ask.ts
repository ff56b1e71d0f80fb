import { styleText } from "node:util";
import { Refusal } from "../../errors.ts";
import { wrap } from "../../wrap.ts";
import { type AnyQuestions, answerOf, defaultOf, helpOf } from "./answers.ts";
import type {
	AnyQuestion,
	Choice,
	LooseAnswers,
	Prompt,
	Prompter,
	RawAnswer,
	RawAnswers,
	Situation,
} from "./question.ts";

const USUAL_COLUMNS = 80;
/** As wide as the mark that inquirer puts before a question. */
const PROMPT_MARGIN = "  ";
/** The game's own stand-ins, which come first in its files and are seldom what a modder wants. */
const STAND_IN = /^(Null|Test|Invisible|Default|Air)\b/;

/** Makes a prompt's `validate` from a parser, so that the prompt asks again with the reason. */
export function validator(parse: (typed: string) => unknown): (typed: string) => true | string {
	return (typed) => {
		try {
			parse(typed);
			return true;
		} catch (error) {
			if (error instanceof Refusal) return error.message;
			throw error;
		}
	};
}

/** The question on its own line, under its help. */
export function withHelp(ask: string, help: string): string {
	const lines = wrap(help, (process.stdout.columns || USUAL_COLUMNS) - PROMPT_MARGIN.length - 1);
	return [...lines.map((line) => styleText("dim", line)), ask].join(`\n${PROMPT_MARGIN}`);
}

/** Asks what the flags left open. Gives the flags' answers, and the replies that differ from the defaults. */
export async function interview(
	questions: AnyQuestions,
	flags: RawAnswers,
	situation: Situation,
	prompt: Prompter,
): Promise<RawAnswers> {
	refuseBadFlagsEarly(questions, flags, situation);
	const given = { ...flags };
	const answers: Record<string, unknown> = {};
	let wantsMore: boolean | undefined;
	for (const [key, question] of Object.entries(questions)) {
		const isOpen = given[key] === undefined && !question.irrelevant?.(answers, situation);
		if (isOpen && question.advanced) wantsMore ??= await offerMore(questions, prompt);
		if (isOpen && (wantsMore || !question.advanced)) {
			const reply = await askOne(key, question, { answers, situation, prompt });
			if (String(reply) !== String(defaultOf(question, answers, situation) ?? "")) given[key] = reply;
		}
		answers[key] = answerOf([key, question], given[key], answers, situation);
	}
	return given;
}

/** The questions that `interview` would ask, less those that may go unanswered. */
export function openQuestions(questions: AnyQuestions, flags: RawAnswers, situation: Situation): string[] {
	const answers: Record<string, unknown> = {};
	return Object.entries(questions).flatMap(([key, question]) => {
		const isOpen = flags[key] === undefined && !question.advanced && !question.irrelevant?.(answers, situation);
		answers[key] = answerOf([key, question], flags[key], answers, situation);
		return isOpen && defaultOf(question, answers, situation) !== undefined ? [key] : [];
	});
}

/** Numbers and choices can be judged alone, so nobody answers ten prompts only to hear of a typo in a flag. */
function refuseBadFlagsEarly(questions: AnyQuestions, flags: RawAnswers, situation: Situation): void {
	for (const [key, { irrelevant: _, ...question }] of Object.entries(questions)) {
		const standsAlone = question.range ?? question.choices;
		if (standsAlone && flags[key] !== undefined) answerOf([key, question], flags[key], {}, situation);
	}
}

async function offerMore(questions: AnyQuestions, prompt: Prompter): Promise<boolean> {
	const count = Object.values(questions).filter(({ advanced }) => advanced).length;
	const message = withHelp("See more settings?", `There are up to ${count} more, and each has a good default.`);
	return (await prompt({ type: "confirm", name: "moreSettings", message, default: false })) === "yes";
}

interface Asking {
	readonly answers: LooseAnswers;
	readonly situation: Situation;
	readonly prompt: Prompter;
}

async function askOne(key: string, question: AnyQuestion, asking: Asking): Promise<RawAnswer> {
	const { answers, situation, prompt } = asking;
	if (question.interview) return question.interview(prompt, answers, situation);
	const fallback = defaultOf(question, answers, situation);
	if (!question.several) return prompt(promptFor(key, question, String(fallback ?? ""), asking));
	const replies: string[] = [];
	for (;;) {
		const leave = replies.length > 0 ? "to go on" : `for ${[fallback ?? []].flat().join(", ") || "none"}`;
		const again = { ...question, ask: `${question.ask} (leave it empty ${leave})` };
		const reply = await prompt(promptFor(replies.length > 0 ? `${key}${replies.length + 1}` : key, again, "", asking));
		if (reply === "") return replies.length > 0 ? replies : (fallback ?? []);
		replies.push(reply);
	}
}

function promptFor(name: string, question: AnyQuestion, fallback: string, { answers, situation }: Asking): Prompt {
	const base = { name, message: withHelp(question.ask, helpOf(question)), ...(fallback && { default: fallback }) };
	const validate = validator((typed) => question.parse(typed, answers, situation));
	const none = validate("") === true ? [{ value: "", name: question.withoutAnswer ?? "(none)" }] : [];
	if (!question.placeholder) return { ...base, type: "confirm", default: fallback === "yes" };
	if (question.choices) return { ...base, type: "select", choices: [...none, ...question.choices] };
	const offered = (question.offers?.(situation) ?? []).toSorted(
		(a, b) => Number(STAND_IN.test(a)) - Number(STAND_IN.test(b)),
	);
	if (offered.length === 0) return { ...base, type: "input", validate };
	const names = [...new Set([fallback, ...offered])].filter(Boolean).map((value) => ({ value }));
	const choices = fallback ? [...names.slice(0, 1), ...none, ...names.slice(1)] : [...none, ...names];
	const source = (term = ""): Choice[] =>
		choices.filter(({ value }) => value.toLowerCase().includes(term.toLowerCase()));
	return { ...base, type: "search", message: `${base.message} (type to search)`, default: fallback, source, validate };
}
