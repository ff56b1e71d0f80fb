import type { Bytes } from "./bytes.ts";

const WHOLE = /[+-]?\d+/y;
const DECIMAL = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;

/** Where the number ends that a C++ stream would take from here. Gives `start` if it would take none. */
export function numberEnd(text: Bytes, start: number, isWhole: boolean): number {
	const pattern = isWhole ? WHOLE : DECIMAL;
	pattern.lastIndex = start;
	return pattern.test(text) ? pattern.lastIndex : start;
}

/** A stream lets an unsigned type take a minus sign, and the game reads a byte as an int. */
const LARGEST: Readonly<Record<string, number>> = {
	short: 2 ** 15 - 1,
	"unsigned int": 2 ** 32 - 1,
	"unsigned long": 2 ** 64,
};
const LARGEST_INT = 2 ** 31 - 1;

/** The largest whole number that the game can read into a C++ type. */
export function largestOf(ctype: string | undefined): number {
	return (ctype && LARGEST[ctype]) || LARGEST_INT;
}
