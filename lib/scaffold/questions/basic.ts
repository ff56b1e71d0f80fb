import { resolve } from "node:path";
import { Refusal } from "../../errors.ts";
import type { Point } from "../../game/point.ts";
import type { Rgb } from "../../game/target.ts";
import { checkedText } from "../../mod/names.ts";
import { didYouMean } from "../../suggest.ts";
import { readUserFile } from "../../text-file.ts";
import { parseYesOrNo } from "../flags.ts";
import type { Question, Situation, Wording } from "./question.ts";

interface Limits {
	readonly least: number;
	readonly most: number;
}

type Parse<Value, Answers> = (typed: string, answers: Answers, situation: Situation) => Value;

/** A file that the user named. */
export interface InputFile {
	/** As it was typed. */
	readonly path: string;
	readonly bytes: Buffer;
}

const LARGEST_INPUT_MEGABYTES = 256;
const FARTHEST_POINT = 100_000;

/** A question with a parser of its own, which throws a Refusal with the reason. A blueprint's maps reach it as JSON. */
export function custom<Value, Answers>(
	spec: Omit<Question<Value, Answers>, "parse"> & { readonly parse: Parse<Value, Answers> },
): Question<Value, Answers> {
	return {
		...spec,
		parse(raw, answers, situation) {
			if (raw === undefined) throw new Refusal("It needs an answer.");
			if (typeof raw !== "string") throw new Refusal("It takes one value, not a list.");
			return spec.parse(raw, answers, situation);
		},
	};
}

/** No answer, or an empty one, gives undefined. */
export function optional<Value, Answers>(question: Question<Value, Answers>): Question<Value | undefined, Answers> {
	return {
		...question,
		parse: (raw, ...context) => (raw === undefined || raw === "" ? undefined : question.parse(raw, ...context)),
	};
}

/** Any number of answers, none included. */
export function several<Value, Answers>(question: Question<Value, Answers>): Question<readonly Value[], Answers> {
	return {
		...question,
		several: true,
		parse: (raw, ...context) =>
			[raw ?? []].flat().flatMap((one) => (one === "" ? [] : [question.parse(one, ...context)])),
	};
}

export function parseNumber(typed: string, { least, most }: Limits, { whole = false } = {}): number {
	const text = typed.trim();
	if (/^[-+]?\d+,\d+$/.test(text)) throw new Refusal("Write a number with no comma. Decimals take a point, as in 1.5.");
	if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text))
		throw new Refusal("It is not a number. Write digits alone, with no unit.");
	const value = Number(text);
	if (whole && !Number.isInteger(value)) throw new Refusal("It must be a whole number.");
	if (value < least || value > most) throw new Refusal(`It must be from ${least} to ${most}.`);
	return value;
}

function numeric<Answers>(
	{ least, most, ...wording }: Wording<Answers> & Limits,
	whole: boolean,
): Question<number, Answers> {
	const range = { least, most, whole };
	return custom({ ...wording, range, placeholder: "N", parse: (typed) => parseNumber(typed, range, range) });
}

export function whole<Answers>(spec: Wording<Answers> & Limits): Question<number, Answers> {
	return numeric(spec, true);
}

export function decimal<Answers>(spec: Wording<Answers> & Limits): Question<number, Answers> {
	return numeric(spec, false);
}

export function yesOrNo<Answers>(wording: Wording<Answers>): Question<boolean, Answers> {
	const parse = (typed: string): boolean => {
		const value = parseYesOrNo(typed);
		if (value === undefined) throw new Refusal("It must be yes or no.");
		return value;
	};
	return custom({ ...wording, parse });
}

/** `choices` has a few words on each value. */
export function choice<Value extends string, Answers>(
	spec: Wording<Answers> & { readonly choices: Readonly<Record<Value, string>> },
): Question<Value, Answers> {
	const values = Object.keys(spec.choices) as Value[];
	const parse = (typed: string): Value => {
		const value = values.find((known) => known.toLowerCase() === typed.trim().toLowerCase());
		if (value === undefined) throw new Refusal(`It must be one of ${values.join(", ")}.${didYouMean(typed, values)}`);
		return value;
	};
	const choices = values.map((value) => ({ value, description: spec.choices[value] }));
	return custom({ ...spec, choices, placeholder: "WORD", parse });
}

/** Text that the game will read whole. */
export function text<Answers>(wording: Wording<Answers>): Question<string, Answers> {
	return custom({ ...wording, placeholder: "TEXT", parse: checkedText });
}

export function parsePoint(typed: string, limits: Limits = { least: -FARTHEST_POINT, most: FARTHEST_POINT }): Point {
	const [x, y, ...more] = typed.split(",");
	if (x === undefined || y === undefined || more.length > 0) {
		throw new Refusal("Write two numbers with a comma between them, as in 4,-2. Y grows downwards.");
	}
	return { x: parseNumber(x, limits), y: parseNumber(y, limits) };
}

/** Typed as X,Y, and so is its default. Each number is at most `farthest` from 0. */
export function point<Answers>(spec: Wording<Answers> & { readonly farthest?: number }): Question<Point, Answers> {
	const { farthest = FARTHEST_POINT, ...wording } = spec;
	const parse = (typed: string): Point => parsePoint(typed, { least: -farthest, most: farthest });
	return custom({ ...wording, placeholder: "X,Y", parse });
}

export function parseColour(typed: string): Rgb {
	const digits = /^#?([0-9a-f]{6})$/i.exec(typed.trim())?.[1];
	if (!digits) throw new Refusal('Write a colour as paint programs do, with six digits and quotes: "#785028".');
	const [red = 0, green = 0, blue = 0] = Buffer.from(digits, "hex");
	return [red, green, blue];
}

export function colour<Answers>(wording: Wording<Answers>): Question<Rgb, Answers> {
	return custom({ ...wording, placeholder: "#RRGGBB", parse: parseColour });
}

export function readInputFile(typed: string, { base }: Situation): InputFile {
	// Windows puts quotes round a path that is dragged into a terminal.
	const path = typed.trim().replace(/^"(.*)"$/, "$1");
	return { path, bytes: readUserFile(resolve(base, path), path, LARGEST_INPUT_MEGABYTES) };
}

/** `read` makes the answer from the file, so that a prompt can ask again about a file that will not do. */
export function file<Value, Answers>(
	spec: Wording<Answers> & { readonly read: (file: InputFile, answers: Answers, situation: Situation) => Value },
): Question<Value, Answers> {
	const { read, ...wording } = spec;
	const parse: Parse<Value, Answers> = (typed, answers, situation) =>
		read(readInputFile(typed, situation), answers, situation);
	return custom({ ...wording, placeholder: "FILE", parse });
}
