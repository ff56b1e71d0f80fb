import { toText } from "../ini/bytes.ts";
import type { Block } from "../mod/model.ts";
import { blockOf, entriesOf, numberOf, rawNameOf, textOf } from "../mod/query.ts";
import type { Piece } from "./figure.ts";
import { type Content, type Markup, rounded } from "./markup.ts";

export type Fact = readonly [label: string, value: string | undefined];

/** What the page shows of one thing. */
export interface Card {
	readonly picture: Content;
	readonly thumbnail?: Markup | undefined;
	/** One with no value is left out. */
	readonly facts: readonly Fact[];
	/** Objects whose ini goes beside the picture, after the thing's own. */
	readonly related?: readonly (Block | undefined)[];
	/** Set where the picture needs the page's whole width. */
	readonly isWide?: boolean;
}

const MOST_NAMES = 5;

export function amount(block: Block | undefined, key: string, unit = ""): string | undefined {
	const number = numberOf(block, key);
	return number === undefined ? undefined : `${rounded(number)} ${unit}`.trimEnd();
}

export function nameOf(block: Block): string {
	return toText(rawNameOf(block) ?? block.className);
}

export function listOf(names: readonly string[]): string | undefined {
	const distinct = [...new Set(names)];
	const more = distinct.length - MOST_NAMES;
	return distinct.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "") || undefined;
}

export function notDrawn(pieces: readonly Piece[]): Fact {
	return ["No picture for", listOf(pieces.filter(({ sprite }) => !sprite).map(({ block }) => nameOf(block)))];
}

export function descriptionOf(block: Block): string {
	const lines = entriesOf(blockOf(block, "Description"), "AddLine").map(({ value }) => toText(value));
	return lines.join(" ") || (textOf(block, "Description") ?? "");
}
