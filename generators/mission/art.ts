import type { Bitmap } from "../../lib/art/bitmap.ts";
import { Canvas } from "../../lib/art/paint/canvas.ts";
import { RAMPS, TONE } from "../../lib/art/paint/ramps.ts";
import { box, disc, overlap, rounded, stripes, symmetric } from "../../lib/art/paint/shapes.ts";

/** A generator with a glowing core: what the players destroy or defend. It is as tall as a soldier, to be in the line of fire. */
export function drawMachine(): Bitmap {
	const middle = 16;
	const foot = box(1, 35, 31, 4);
	return new Canvas(33, 40)
		.paint(symmetric(box(8, 3, 3, 8), middle), RAMPS.brass, "post")
		.paint(symmetric(rounded(7, 1, 5, 3), middle), RAMPS.steel)
		.paint(rounded(3, 9, 27, 27, 3), RAMPS.steel)
		.paint(disc(middle, 19, 7.5), RAMPS.iron, "sunken")
		.paint(disc(middle, 19, 5.5), RAMPS.spark, "ball")
		.ink(overlap(box(7, 28, 19, 5), stripes("down", 1)), RAMPS.iron, TONE.shadow)
		.ink(symmetric(box(5, 13, 2, 2), middle), RAMPS.red, TONE.light)
		.paint(foot, RAMPS.yellow)
		.tint(overlap(foot, stripes("slanted", 3)), RAMPS.black)
		.outline()
		.toBitmap();
}
