import { Refusal } from "../../lib/errors.ts";

export const WIDTHS = { least: 320, most: 20_000 };
export const HEIGHTS = { least: 240, most: 8000 };
/** A painting may be smaller than a drawn scene, which needs room for its caves and landing sites. */
const SMALLEST_SIDE = 32;
/** The game keeps about ten images of a scene's size in memory. Its largest scenario has 19 million pixels. */
const MOST_MEGAPIXELS = 50;

export function requireSceneSize({ width, height }: { readonly width: number; readonly height: number }): void {
	const size = `A scene of ${width} by ${height} pixels`;
	if (Math.min(width, height) < SMALLEST_SIDE) {
		throw new Refusal(`${size} is too small to play in: a soldier is about 50 pixels tall.`);
	}
	if (width > WIDTHS.most || height > HEIGHTS.most || width * height > MOST_MEGAPIXELS * 1e6) {
		throw new Refusal(
			`${size} is past the limit of ${WIDTHS.most} by ${HEIGHTS.most}, and ${MOST_MEGAPIXELS} million in all.`,
		);
	}
}
