import type { Bytes } from "./bytes.ts";

// Lessons and reports show a tab as an arrow and spaces, and people paste that into their files.

const ARROW = "\xe2\x86\x92";
const ARROWS = /(?:\xe2\x86\x92(?: |\xc2\xa0){0,16}){1,64}/y;

export interface Arrows {
	/** Where the last one's spaces end. */
	readonly end: number;
	/** How many tabs they stand for. */
	readonly tabs: number;
}

/** The arrows that start at this offset, each with the spaces after it. */
export function arrowsAt(text: Bytes, start: number): Arrows | undefined {
	ARROWS.lastIndex = start;
	const run = ARROWS.exec(text)?.[0];
	return run === undefined ? undefined : { end: start + run.length, tabs: run.split(ARROW).length - 1 };
}
