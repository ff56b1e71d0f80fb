import type { Palette } from "../../game/target.ts";
import { Bitmap, TRANSPARENT } from "../bitmap.ts";
import { LAYER } from "./layer.ts";

/** How much more the two edges may differ than neighbouring columns do, before the join shows. */
const SEAM_TOLERANCE = { times: 2.5, plus: 6 };
const COLUMNS_SAMPLED = 32;

/** Whether a line would show where the picture's right edge meets its left. */
export function hasSeam(bitmap: Bitmap, palette: Palette): boolean {
	const difference = (x: number): number => {
		let sum = 0;
		for (let y = 0; y < bitmap.height; y++) {
			const [here, next] = [palette[bitmap.get(x, y)], palette[bitmap.get((x + 1) % bitmap.width, y)]];
			sum += here?.reduce((total, channel, at) => total + Math.abs(channel - (next?.[at] ?? 0)), 0) ?? 0;
		}
		return sum / bitmap.height;
	};
	let usual = 0;
	for (let sample = 0; sample < COLUMNS_SAMPLED; sample++) {
		usual += difference(Math.floor((sample * (bitmap.width - 1)) / COLUMNS_SAMPLED)) / COLUMNS_SAMPLED;
	}
	return difference(bitmap.width - 1) > SEAM_TOLERANCE.times * usual + SEAM_TOLERANCE.plus;
}

/** The picture beside its mirror image, which makes any picture wrap. */
export function withMirrorImage({ width, height, pixels }: Bitmap): Bitmap {
	const doubled = new Bitmap(2 * width, height);
	for (let y = 0; y < height; y++) {
		const row = pixels.subarray(y * width, (y + 1) * width);
		doubled.pixels.set(row, 2 * y * width);
		doubled.pixels.set(row.toReversed(), (2 * y + 1) * width);
	}
	return doubled;
}

/**
 * The game hangs a layer from the top of the screen. So a low strip of land gets clear sky above it, to bring its
 * middle down to `horizon`, and more of its bottom colour below. A picture with a clear bottom edge is left to hang.
 */
export function grounded(strip: Bitmap, horizon: number): Bitmap {
	const bottomRow = strip.pixels.slice(-strip.width).sort();
	const bottom = bottomRow[strip.width >> 1] ?? TRANSPARENT;
	if (strip.height >= LAYER.height || bottom === TRANSPARENT) return strip;
	const top = Math.min(Math.max(0, horizon - (strip.height >> 1)), LAYER.height - strip.height);
	const layer = new Bitmap(strip.width, LAYER.height);
	layer.pixels.fill(bottom, top * strip.width).set(strip.pixels, top * strip.width);
	return layer;
}
