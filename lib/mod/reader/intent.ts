import type { Schema } from "../../game/schema.ts";
import type { Cursor } from "../../ini/cursor.ts";
import type { Source } from "../../ini/source.ts";
import { type Line, type ReadBlock, UNKNOWN_SHAPE } from "./nodes.ts";

// Works out which object a line was meant for, when the game's way of counting tabs gives no sensible answer.

const USUAL_TAB_WIDTH = 4;
const SPACE_INDENT = /^(?:\xc2?\xa0| ){2,8}(?=[A-Za-z])/gm;
/** The game takes any key at the top of a file. These are the ones that people write. */
const DEFINING_KEY = /^Add(Activity|Actor|Ammo|Device|Effect|Loadout|Material|Particle|Scene|Terrain|TerrainObject)$/;

export interface Glimpse {
	readonly key: string;
	readonly tabs: number;
	/** Stands after the key, so that the line after it can be glimpsed too. */
	readonly cursor: Cursor;
}

/** The line after the one that the cursor is on. */
export function glimpseNext(from: Cursor): Glimpse | undefined {
	const cursor = from.at(from.position);
	cursor.skipLine();
	return cursor.skipBlanks() ? { tabs: cursor.tabs, key: cursor.readKey() ?? "", cursor } : undefined;
}

export function hasKey(block: ReadBlock, key: string): boolean {
	return block.shape.properties.has(key);
}

export class Intent {
	readonly #schema: Schema;
	readonly #tabWidths = new Map<Source, number>();

	constructor(schema: Schema) {
		this.#schema = schema;
	}

	/** Whether the game would take the line as a property of this object. The cursor stands after the key. */
	fits(block: ReadBlock, line: Line, cursor: Cursor): boolean {
		const { properties, facts } = block.shape;
		if (facts.maxChildren !== undefined && block.entries.length >= facts.maxChildren) return false;
		if (properties.has(line.key) || block.shape === UNKNOWN_SHAPE || line.key === "IncludeFile") return true;
		if (facts.anyProperty?.type !== "object") return facts.anyProperty !== undefined;
		const ahead = cursor.at(cursor.position);
		ahead.skipBlanks(true);
		const start = ahead.position;
		ahead.skipValue();
		return this.#schema.isDefinable(line.source.text.slice(start, ahead.trimmedEnd(start, ahead.position)));
	}

	/** The depth that the line looks to have, going by how far in it starts, whether by tabs or by spaces. */
	apparentDepth(open: readonly ReadBlock[], least: number, line: Line, hasSpaces: boolean): number {
		const width = this.#widthOf(line);
		let depth = open.length;
		for (; depth > least; depth--) {
			const block = open[depth - 1];
			if (!block || block.opener.source !== line.source) continue;
			const outside = this.#widthOf(block.opener);
			const sibling = hasSpaces ? block.entries.at(-1) : undefined;
			const inside = sibling?.source === line.source ? this.#widthOf(sibling) : outside;
			if (width > outside && width - outside > inside - width) break;
		}
		return depth;
	}

	/** The depths, other than the apparent one, at which the line would make sense. The likeliest comes first. */
	otherDepths(open: readonly ReadBlock[], least: number, apparent: number, line: Line, cursor: Cursor): number[] {
		const fitting = open.flatMap((block, index) =>
			index + 1 >= least && block.shape !== UNKNOWN_SHAPE && this.fits(block, line, cursor) ? [index + 1] : [],
		);
		const next = glimpseNext(cursor);
		const here = open[apparent - 1];
		// A line in the middle of an object is a stranger there, and not the start of its holder's lines.
		const isMidObject = here && next?.tabs === cursor.tabs && hasKey(here, next.key);
		const outer = fitting.filter(
			(depth) => depth < apparent && !isMidObject && (depth > 1 || DEFINING_KEY.test(line.key)),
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
			else if (character !== "\xc2") break;
		}
		return width;
	}

	/** In a file that mixes the two, a tab stands for its smallest indent of spaces. */
	#tabWidthIn(source: Source): number {
		let width = this.#tabWidths.get(source);
		if (width !== undefined) return width;
		width = USUAL_TAB_WIDTH;
		for (const [indent] of source.text.matchAll(SPACE_INDENT))
			width = Math.min(width, indent.replaceAll("\xc2", "").length);
		this.#tabWidths.set(source, width);
		return width;
	}
}
