import type { Property } from "../../game/schema.ts";
import { type Bytes, toText } from "../../ini/bytes.ts";
import { largestOf } from "../../ini/numbers.ts";
import { type Span, textIn } from "../../ini/source.ts";
import type { Entry } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { lookalikeOf } from "../../mod/reader/spelling.ts";
import { didYouMean } from "../../suggest.ts";
import { error, type Finding, hint } from "../finding.ts";
import { replacing } from "../fix/edits.ts";
import { keyOf, list, quote, STOPS } from "../wording.ts";
import { stopsUnlessSlip } from "./layout.ts";

const SWITCH_WORDS = new Map([
	...["true", "yes", "on"].map((word) => [word, "1"] as const),
	...["false", "no", "off"].map((word) => [word, "0"] as const),
]);
const MOST_CHOICES_SHOWN = 12;

function isNumeric(property: Property | undefined): boolean {
	return property?.type === "int" || property?.type === "float" || property?.type === "bool";
}

function expected(property: Property | undefined): string {
	if (property?.values) return list(property.values, "or", MOST_CHOICES_SHOWN);
	if (property?.type === "bool") return "0 for no or 1 for yes";
	return property?.type === "int" ? "a whole number" : "a number";
}

/** The number that a text can only have meant, written as the game wants it. */
function numberMeant(written: Bytes, property: Property | undefined): string | undefined {
	const text = toText(written)
		.trim()
		.replace(/^["'](.*)["']$/, "$1")
		.replace(/^[−–—]\s*/, "-")
		.replace(/;$/, "");
	const named = Object.entries(property?.meanings ?? {}).find(([, name]) => name.toLowerCase() === text.toLowerCase());
	const word = named?.[0] ?? (property?.type === "bool" ? SWITCH_WORDS.get(text.toLowerCase()) : undefined);
	if (word !== undefined) return word;
	// 1,500 is one and a half to some people, and fifteen hundred to others.
	if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return undefined;
	const number = text.replace(/^([+-]?\d*),(\d+)$/, "$1.$2").replace(/(\d)f$/, "$1");
	if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(number)) return undefined;
	if (property?.type === "float") return number;
	const whole = /^([+-]?\d+)(\.0*)?$/.exec(number)?.[1];
	return property?.type === "bool" && whole !== "0" && whole !== "1" ? undefined : whole;
}

function numberCure(written: Bytes, property: Property | undefined): string {
	if (/^[+-]?\d+,\d{3}$/.test(written))
		return "Write thousands with no comma, and fractions with a point. --fix cannot tell which this is.";
	if (property?.type === "int" && /^[+-]?\d*[.,]\d+$/.test(written))
		return "Round it, and mind the unit: times are in milliseconds.";
	if (/^[\d.]+ *[-+*/]/.test(written)) return "The game does no sums. Write the result.";
	if (property?.meanings) {
		const choices = Object.entries(property.meanings).map(([number, name]) => `${number} (${name})`);
		return `Write ${list(choices, "or", MOST_CHOICES_SHOWN)}.`;
	}
	return "Write the number alone. A unit or a note can follow after //.";
}

function badNumber(line: Entry, at: Span, effect: string): Finding {
	const written = textIn(at);
	const meant = numberMeant(written, line.property);
	const title = `${keyOf(line)} takes ${expected(line.property)}, not ${quote(written)}`;
	const cure = meant === undefined ? numberCure(written, line.property) : `Write ${meant}.`;
	return error("bad-value", at, title, effect + cure, { fix: meant === undefined ? undefined : replacing(at, meant) });
}

export function badValue(mishap: MishapOf<"badValue">): Finding {
	const { line } = mishap;
	const words = line.property?.values;
	if (!words) return badNumber(line, line.valueSpan, stopsUnlessSlip(mishap));
	const meant = lookalikeOf(line.value, words);
	const title = `${keyOf(line)} takes ${expected(line.property)}, not ${quote(line.value)}`;
	const cure = didYouMean(toText(line.value), words).trim() || "Write one of those.";
	const fix = meant === undefined ? undefined : replacing(line.valueSpan, meant);
	return error("bad-value", line.valueSpan, title, stopsUnlessSlip(mishap) + cure, { fix });
}

export function leftover(mishap: MishapOf<"leftover">): Finding {
	const { line, at } = mishap;
	const effect = stopsUnlessSlip(mishap);
	const rest = textIn(at);
	const isProperty = /^[A-Za-z]\w* *=/.test(rest);
	const comment = /^(;+|#+|--+) *[A-Za-z]/.exec(rest)?.[1];
	if (comment) {
		const fix = replacing({ ...at, end: at.start + comment.length }, "//");
		return error(
			"text-after-value",
			at,
			`${quote(comment)} does not start a comment`,
			`${effect}Comments start with //.`,
			{ fix },
		);
	}
	if (isNumeric(line.property) && !isProperty) return badNumber(line, { ...at, start: line.valueSpan.start }, effect);
	const title = `The value of ${keyOf(line) || "this line"} ends before ${quote(rest)}`;
	const cure = isProperty
		? "Give each property a line of its own."
		: "A tab ends a value. Use a space, or start a comment with //.";
	return error("text-after-value", at, title, effect + cure);
}

export function outOfRange({ line }: MishapOf<"outOfRange">): Finding {
	const { min, max, ctype, type } = line.property ?? {};
	const range =
		max === undefined ? `at most ${type === "float" ? "1e308" : largestOf(ctype)}` : `from ${min ?? 0} to ${max}`;
	return error(
		"bad-value",
		line.valueSpan,
		`${keyOf(line)} must be ${range}`,
		`${STOPS} Write a number in that range.`,
	);
}

export function emptyValue(mishap: MishapOf<"emptyValue">): Finding {
	const { line } = mishap;
	const title = `${keyOf(line)} has no value, so the game takes the next line for it`;
	return error(
		"empty-value",
		line.keySpan,
		title,
		`${stopsUnlessSlip(mishap)}Write a value after the "=", or remove the line.`,
	);
}

export function badByte({ line }: MishapOf<"badByte">): Finding {
	const title = "This text starts with a letter that the game takes for the end of the file";
	return error("bad-value", line.valueSpan, title, `${STOPS} Start it with another letter, or save the file as UTF-8.`);
}

export function quotedText({ line }: MishapOf<"quotedText">): Finding {
	const advice = "Text needs no quotes, and the game shows them as part of it. Remove them unless you want them seen.";
	return hint("quoted-text", line.valueSpan, `${keyOf(line)} keeps its quotes in the game`, advice);
}
