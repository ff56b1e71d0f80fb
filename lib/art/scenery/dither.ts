import type { Bitmap } from "../bitmap.ts";

/** Indices of the sprite palette, which every target shares, that shade from one to the next. */
export type Shades = readonly number[];

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** A threshold from 0 to 1 in a fine regular pattern, which mixes two colours evenly and compresses well. */
export function threshold(x: number, y: number): number {
	return ((BAYER[(y & 3) * 4 + (x & 3)] ?? 0) + 0.5) / BAYER.length;
}

/** The index for a pixel at a share of the way through the shades, dithered between the two nearest. */
export function dithered(shades: Shades, share: number, x: number, y: number): number {
	const last = shades.length - 1;
	return shades[Math.min(last, Math.max(0, (share * last + threshold(x, y)) | 0))] ?? 0;
}

/** Fills a row with one tone. The pattern repeats every four pixels, so the rest is copied. */
export function fillRow({ width, pixels }: Bitmap, y: number, shades: Shades, share: number): void {
	const row = pixels.subarray(y * width, (y + 1) * width);
	for (let x = 0; x < 4; x++) row[x] = dithered(shades, share, x, y);
	for (let done = 4; done < width; done *= 2) row.copyWithin(done, 0, done);
}
