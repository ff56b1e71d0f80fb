import { type Bytes, toText } from "../ini/bytes.ts";
import { placeOf, type Span } from "../ini/source.ts";
import type { Block, Entry } from "../mod/model.ts";
import { rawNameOf } from "../mod/query.ts";

export const STOPS = "The game stops here while loading.";
export const CRASHES = "The game crashes while loading, with no message.";

const LONGEST_QUOTE = 80;
const MOST_LISTED = 3;

/** Half a letter would make all the rest look like another encoding, so the last letter of UTF-8 goes too. */
function shortened(bytes: Bytes): string {
	if (bytes.length <= LONGEST_QUOTE) return toText(bytes);
	return `${toText(bytes.slice(0, LONGEST_QUOTE).replace(/[\xc2-\xf4][\x80-\xbf]{0,3}$/, ""))}...`;
}

export function quote(bytes: Bytes): string {
	return `"${shortened(bytes)}"`;
}

/** A key is bytes too, and can be any: some classes take every key, and a wrong one is still reported. */
export function keyOf({ key }: Entry): string {
	return shortened(key);
}

export function count(number: number, noun: string): string {
	return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** "A, B and C", or the first few and how many more. */
export function list(items: readonly string[], joiner = "and", most = MOST_LISTED): string {
	const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
	return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

/** Class names that start with an initial, such as HDFirearm and MOPixel, take the article of that letter's name. */
export function withArticle(className: string): string {
	return `${/^([AEIOU]|[FHLMNRSX][A-Z])/.test(className) ? "an" : "a"} ${className}`;
}

/** `HDFirearm "Pea Shooter"`, or `this HDFirearm`. */
export function describe(block: Block): string {
	const name = rawNameOf(block);
	if (!block.holder && block.opener) return "the module";
	return name === undefined ? `this ${block.className}` : `${block.className} ${quote(name)}`;
}

export function capitalised(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Where something else is, as seen from the place of the report. */
export function where(span: Span, from: Span | string): string {
	const { file, line } = placeOf(span);
	return typeof from !== "string" && from.source.file === file ? `line ${line}` : `${file}:${line}`;
}
