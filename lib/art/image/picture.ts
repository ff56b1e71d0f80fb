import type { Palette } from "../../game/target.ts";
import type { Bitmap } from "../bitmap.ts";

export const OPAQUE = 255;

/** A decoded image file. */
export interface Picture {
	readonly width: number;
	readonly height: number;
	/** Only for an indexed file. `alphas` is by index, and an index past its end is opaque. */
	readonly indexed?: { readonly bitmap: Bitmap; readonly palette: Palette; readonly alphas: Uint8Array };
	/** Red, green, blue and alpha for each pixel, row by row from the top. */
	rgba(): Uint8Array;
}

export function indexedPicture(bitmap: Bitmap, palette: Palette, alphas: Uint8Array = new Uint8Array()): Picture {
	const rgba = (): Uint8Array => {
		const table = new Uint8Array(256 * 4);
		for (let index = 0; index < 256; index++) {
			table.set([...(palette[index] ?? [0, 0, 0]), alphas[index] ?? OPAQUE], index * 4);
		}
		const colours = new Uint32Array(table.buffer);
		const pixels = new Uint32Array(bitmap.pixels.length);
		for (let at = 0; at < pixels.length; at++) pixels[at] = colours[bitmap.pixels[at] ?? 0] ?? 0;
		return new Uint8Array(pixels.buffer);
	};
	return { width: bitmap.width, height: bitmap.height, indexed: { bitmap, palette, alphas }, rgba };
}

/** Both formats pack values of under 8 bits from the top of each byte. Only PNG has 16-bit values, high byte first. */
export function sampleAt(row: Uint8Array, position: number, depth: number): number {
	if (depth === 8) return row[position] ?? 0;
	if (depth === 16) return ((row[position * 2] ?? 0) << 8) | (row[position * 2 + 1] ?? 0);
	const bit = position * depth;
	return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
