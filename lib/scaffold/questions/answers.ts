import { Refusal } from "../../errors.ts";
import { brief } from "../../game/glossary.ts";
import { didYouMean } from "../../suggest.ts";
import { flagName } from "../flags.ts";
import type { AnyQuestion, LooseAnswers, RawAnswer, RawAnswers, Situation } from "./question.ts";

export type AnyQuestions = Readonly<Record<string, AnyQuestion>>;

/** The way to a value inside an answer, such as ["options", 1, "next"]. */
export type Path = readonly (string | number)[];

export interface FlawedPart {
	/** It starts with a position in the answer's list. */
	readonly path: Path;
	readonly reason: string;
}

/** A parser's refusal of an answer that has parts, so that a blueprint can point at each one that is wrong. */
export class RefusedParts extends Refusal {
	readonly parts: readonly FlawedPart[];

	constructor(message: string, parts: readonly FlawedPart[]) {
		super(message);
		this.parts = parts;
	}
}

/** A refused answer. It keeps the parts of its message, because a blueprint names the answer in its own way. */
export class RefusedAnswer extends Refusal {
	readonly key: string;
	readonly reason: string;
	readonly parts: readonly FlawedPart[];

	constructor(key: string, raw: RawAnswer | undefined, reason: string, parts: readonly FlawedPart[] = []) {
		const typed = typeof raw === "string" && raw.length < 200 ? ` ${JSON.stringify(raw)}` : "";
		super(`${key === "name" ? "The name" : flagName(key)}${typed} will not do. ${reason}`);
		this.key = key;
		this.reason = reason;
		this.parts = parts;
	}
}

/** Runs a parser, and says which answer a refusal is about. */
export function judged<Value>(key: string, raw: RawAnswer | undefined, parse: () => Value): Value {
	try {
		return parse();
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		throw new RefusedAnswer(key, raw, error.message, error instanceof RefusedParts ? error.parts : []);
	}
}

export function helpOf({ about, help }: AnyQuestion): string {
	const [className = "", key = ""] = about?.split(".") ?? [];
	return [about && brief(className, key), help].filter(Boolean).join(" ");
}

export function defaultOf(question: AnyQuestion, answers: LooseAnswers, situation: Situation): RawAnswer | undefined {
	const value = typeof question.default === "function" ? question.default(answers, situation) : question.default;
	return toRawAnswer(value);
}

/** From the values of flags, blueprints and programs. */
export function toRawAnswer(value: unknown): RawAnswer | undefined {
	if (value === undefined || value === null) return undefined;
	return Array.isArray(value) ? value.map(asTyped) : asTyped(value);
}

export function toRawAnswers(values: Readonly<Record<string, unknown>>): RawAnswers {
	return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, toRawAnswer(value)]));
}

function asTyped(value: unknown): string {
	if (typeof value === "boolean") return value ? "yes" : "no";
	return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function answerOf(
	[key, question]: readonly [string, AnyQuestion],
	given: RawAnswer | undefined,
	answers: LooseAnswers,
	situation: Situation,
): unknown {
	const irrelevant = given !== undefined && question.irrelevant?.(answers, situation);
	if (irrelevant) throw new RefusedAnswer(key, given, irrelevant);
	const raw = given ?? defaultOf(question, answers, situation);
	return judged(key, raw, () => question.parse(raw, answers, situation));
}

/** Every answer, from what was given and the defaults. A refused one goes to `refuse`, and its default stands in. */
export function settleAnswers(
	questions: AnyQuestions,
	given: RawAnswers,
	situation: Situation,
	refuse = (refusal: RefusedAnswer): void => {
		throw refusal;
	},
): LooseAnswers {
	for (const key of Object.keys(given).filter((name) => !Object.hasOwn(questions, name))) {
		refuse(new RefusedAnswer(key, undefined, `There is no such setting.${didYouMean(key, Object.keys(questions))}`));
	}
	const answers: Record<string, unknown> = {};
	for (const entry of Object.entries(questions)) {
		const [key] = entry;
		try {
			answers[key] = answerOf(entry, given[key], answers, situation);
		} catch (error) {
			if (!(error instanceof RefusedAnswer) || given[key] === undefined) throw error;
			refuse(error);
			answers[key] = answerOf(entry, undefined, answers, situation);
		}
	}
	return answers;
}
