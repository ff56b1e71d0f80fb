import type { Schema } from "../../game/schema.ts";
import { arrowsAt } from "../../ini/arrows.ts";
import type { Cursor } from "../../ini/cursor.ts";
import type { Source } from "../../ini/source.ts";
import { DEFINING_KEY, glimpseNext, glimpseValue, hasKey, IDENTITY_KEYS, isSecondIdentity } from "./clues.ts";
import { depthsAmongTabs } from "./lone-spaces.ts";
import { type Line, type ReadBlock, UNKNOWN_SHAPE } from "./nodes.ts";

// Works out which object a line was meant for, when the game's way of counting tabs gives no sensible answer.

const USUAL_TAB_WIDTH = 4;
const SPACES_PER_LEVEL = [2, 3, 4];
/** Spaces that are a whole indent, or that follow tabs to take the first line of an object one level in. */
const SPACE_INDENT = /^((?:\xc2?\xa0| ){2,8})[A-Za-z]|^(\t+)\w+ = [A-Z]\w+\r?\n\2( {2,4})[A-Za-z]/gm;

export interface Placement {
	readonly depth: number;
	/** No other depth would make sense. */
	readonly isSure: boolean;
	/** It seems to have lost the line that opened its object. */
	readonly isOrphan: boolean;
}

/** How a line looks, before its key is taken into account. */
interface Looks {
	/** By how far in it starts. */
	readonly apparent: number;
	/** By its tabs. */
	readonly written: number;
	/** The lines above it have too few tabs. */
	readonly isAmidShallowLines: boolean;
}

/**
 * The depth of a line that makes sense where it stands, yet is followed by more of an object that it has just ended.
 * Such a line has too few tabs, rather than the next one too many.
 */
export function depthIfTabsLost(
	open: readonly ReadBlock[],
	written: number,
	line: Line,
	cursor: Cursor,
): number | undefined {
	const innermost = open.at(-1);
	if (innermost?.entries.length === 0 && line.key === "CopyOf" && hasKey(innermost, "CopyOf")) return open.length;
	if (!open.some((block, index) => index >= written && hasKey(block, line.key))) return undefined;
	const next = glimpseNext(cursor);
	if (!next || next.tabs <= cursor.tabs) return undefined;
	const holder = open[written - 1];
	const opens =
		holder?.shape.properties.get(line.key)?.type === "object" ||
		(written === 1 && !(holder && hasKey(holder, line.key)));
	const depth = written + next.tabs - cursor.tabs - Number(opens);
	const ended = depth > written ? open[depth - 1] : undefined;
	if (!holder || !ended || !hasKey(ended, line.key) || !(opens || hasKey(ended, next.key))) return undefined;
	if (written === 1 || depth > written + 1 || (!opens && !hasKey(holder, next.key))) return depth;
	return (glimpseNext(next.cursor)?.tabs ?? 0) >= next.tabs && !IDENTITY_KEYS.includes(line.key) ? depth : undefined;
}

/** Lines that stand level with their object's own line: that one may be too deep, if it would do one level out too. */
function mayBeOpenersFault(open: readonly ReadBlock[], cursor: Cursor): boolean {
	const [outer, , opened] = open.length >= 3 ? open.slice(-3) : [];
	if (!outer || !opened || opened.entries.length > 0 || !hasKey(outer, opened.opener.key) || cursor.spaces > 0)
		return false;
	const next = glimpseNext(cursor);
	return !next || next.tabs < cursor.tabs || (next.tabs === cursor.tabs && hasKey(opened, next.key));
}

export class Intent {
	readonly #schema: Schema;
	readonly #tabWidths = new Map<Source, number>();

	readonly #firstKeyIn: (path: string) => string | undefined;

	constructor(schema: Schema, firstKeyIn: (path: string) => string | undefined) {
		this.#firstKeyIn = firstKeyIn;
		this.#schema = schema;
	}

	/** Whether the game would take the line as a property of this object. The cursor stands after the key. */
	fits(block: ReadBlock, line: Line, cursor: Cursor): boolean {
		const { shape } = block;
		const { properties } = shape;
		if (shape.maxChildren !== undefined && block.entries.length >= shape.maxChildren) return false;
		if (properties.has(line.key) || block.shape === UNKNOWN_SHAPE) return true;
		if (line.key === "IncludeFile") return this.#takesFile(block, glimpseValue(cursor));
		if (shape.anyProperty?.type !== "object") return shape.anyProperty !== undefined;
		return this.#schema.isDefinable(glimpseValue(cursor));
	}

	/** An IncludeFile stands for the lines of its file, so it is out of place where they are meant for an outer object. */
	#takesFile(block: ReadBlock, path: string): boolean {
		const key = block.holder && this.#firstKeyIn(path);
		if (!key || hasKey(block, key) || block.shape.anyProperty) return true;
		for (let outer: ReadBlock | undefined = block; outer; outer = outer.holder) if (hasKey(outer, key)) return false;
		return !DEFINING_KEY.test(key);
	}

	/** The depth that the line looks to have, going by how far in it starts, whether by tabs or by spaces. */
	apparentDepth(open: readonly ReadBlock[], base: number, line: Line, { tabs, spaces }: Cursor): number {
		const least = Math.max(1, base);
		const width = this.#widthOf(line);
		let depth = open.length;
		for (; depth > least; depth--) {
			const block = open[depth - 1];
			if (!block || block.opener.source !== line.source) continue;
			const outside = this.#widthOf(block.opener);
			// Spaces are often one or two out, so the line goes with the nearer of the two levels.
			const sibling = spaces > 0 && (tabs > 0 || depth > least + 1) ? block.entries.at(-1) : undefined;
			const inside = sibling?.source === line.source ? this.#widthOf(sibling) : outside;
			const lead = width - outside - (inside - width);
			if (width > outside && (lead > 0 || (lead === 0 && tabs === 0))) break;
		}
		return depth;
	}

	/** Where the line looks to be if it makes sense there, and otherwise the nearest place where it does. */
	place(
		open: readonly ReadBlock[],
		base: number,
		{ apparent, written, isAmidShallowLines }: Looks,
		line: Line,
		cursor: Cursor,
	): Placement {
		const depths = depthsAmongTabs(open, base, line, cursor, (block) => this.fits(block, line, cursor));
		const likeliest = depths.includes(apparent) ? apparent : depths[0];
		if (likeliest) return { depth: likeliest, isSure: likeliest === apparent || depths.length === 1, isOrphan: false };
		const byUnits = this.#placeByUnits(open, base, apparent, line, cursor);
		if (byUnits) return byUnits;
		const here = open[apparent - 1];
		const isStrayDefinition =
			isAmidShallowLines &&
			apparent === 1 &&
			!DEFINING_KEY.test(line.key) &&
			open.some((block, index) => index > 0 && hasKey(block, line.key));
		const isOutOfPlace =
			here !== undefined && isSecondIdentity(here, line) && written !== apparent && cursor.spaces === 0;
		const isAtHome = here !== undefined && this.fits(here, line, cursor) && !isStrayDefinition && !isOutOfPlace;
		if (isAtHome) return { depth: apparent, isSure: true, isOrphan: false };
		const [other, another] = this.#otherDepths(open, base, apparent, line, cursor);
		const isSure = another === undefined && !(other === open.length && mayBeOpenersFault(open, cursor));
		return {
			depth: other ?? apparent,
			isSure,
			isOrphan: other === undefined && (written > open.length || isOutOfPlace),
		};
	}

	/** Spaces that line up with no line above may count their levels in another unit than those lines do. */
	#placeByUnits(
		open: readonly ReadBlock[],
		base: number,
		apparent: number,
		line: Line,
		cursor: Cursor,
	): Placement | undefined {
		const { tabs, spaces } = cursor;
		const here = open[apparent - 1];
		if (tabs > 0 || spaces === 0 || !here) return undefined;
		const sibling = here.entries.at(-1);
		const offBy = sibling?.source === line.source ? Math.abs(this.#widthOf(sibling) - spaces) : 0;
		if (offBy === 0 && this.fits(here, line, cursor)) return undefined;
		const suits = (block: ReadBlock | undefined): boolean =>
			block?.holder !== undefined &&
			block.opener.source === line.source &&
			!isSecondIdentity(block, line) &&
			this.fits(block, line, cursor);
		const depths = SPACES_PER_LEVEL.map((unit) => base + spaces / unit).filter((each) => suits(open[each - 1]));
		const [depth, another] = offBy === 1 && depths.includes(apparent) ? [apparent] : depths;
		return depth === undefined ? undefined : { depth, isSure: another === undefined, isOrphan: false };
	}

	/** The depths, other than the apparent one, at which the line would make sense. The likeliest comes first. */
	#otherDepths(open: readonly ReadBlock[], base: number, apparent: number, line: Line, cursor: Cursor): number[] {
		const fitting = open.flatMap((block, index) =>
			index + 1 >= base &&
			block.shape !== UNKNOWN_SHAPE &&
			!isSecondIdentity(block, line) &&
			this.fits(block, line, cursor)
				? [index + 1]
				: [],
		);
		const next = glimpseNext(cursor);
		const here = open[apparent - 1];
		// A line in the middle of an object is a stranger there, and not the start of its holder's lines.
		const isMidObject =
			here &&
			next?.tabs === cursor.tabs &&
			next.spaces === cursor.spaces &&
			hasKey(here, next.key) &&
			!isSecondIdentity(here, next);
		const key = line.key === "IncludeFile" ? this.#firstKeyIn(glimpseValue(cursor)) : line.key;
		const outer = fitting.filter(
			(depth) => depth < apparent && !isMidObject && (depth > 1 || DEFINING_KEY.test(key ?? "")),
		);
		return [...fitting.filter((depth) => depth > apparent), ...outer.reverse()];
	}

	#widthOf({ source, start }: Line): number {
		const tabWidth = this.#tabWidthIn(source);
		let width = 0;
		for (let at = source.lineStart(start); at < start; at++) {
			const character = source.text.charAt(at);
			if (character === "\t") width += tabWidth;
			else if (character === " " || character === "\xa0") width++;
			else if (character !== "\xc2") {
				const arrows = arrowsAt(source.text, at);
				if (!arrows) break;
				width += arrows.tabs * tabWidth;
				at = arrows.end - 1;
			}
		}
		return width;
	}

	/** In a file that mixes the two, a tab stands for its smallest indent of spaces. */
	#tabWidthIn(source: Source): number {
		let width = this.#tabWidths.get(source);
		if (width !== undefined) return width;
		width = USUAL_TAB_WIDTH;
		for (const [, whole, , afterTabs] of source.text.matchAll(SPACE_INDENT)) {
			width = Math.min(width, (whole ?? afterTabs ?? "").replaceAll("\xc2", "").length);
		}
		this.#tabWidths.set(source, width);
		return width;
	}
}
