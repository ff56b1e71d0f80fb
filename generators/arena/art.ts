import type { Bitmap } from "../../lib/art/bitmap.ts";
import { Canvas } from "../../lib/art/paint/canvas.ts";
import { RAMPS, TONE } from "../../lib/art/paint/ramps.ts";
import { box, overlap, pattern, rounded, stripes, symmetric, union } from "../../lib/art/paint/shapes.ts";

const STENCIL = [".########.", "##########", "###.#.....", "###.......", "##........"];

/** A bright box with a pistol stencilled on its side. */
export function drawCrate(): Bitmap {
	return new Canvas(24, 17)
		.paint(box(2, 4, 20, 12), RAMPS.orange)
		.paint(rounded(1, 1, 22, 4), RAMPS.orange)
		.paint(symmetric(box(3, 1, 2, 15), 11.5), RAMPS.steel, "post")
		.ink(symmetric(box(3, 4, 2, 2), 11.5), RAMPS.brass, TONE.light)
		.ink(pattern(7, 8, STENCIL), RAMPS.white, TONE.glint)
		.outline()
		.toBitmap();
}

/** An oil drum, tall enough to crouch behind. */
export function drawBarrel(): Bitmap {
	const band = box(2, 10, 14, 5);
	const hoops = union(box(1, 1, 16, 2), box(1, 8, 16, 1), box(1, 16, 16, 1), box(1, 22, 16, 2));
	return new Canvas(18, 25)
		.paint(box(2, 1, 14, 23), RAMPS.blue, "post")
		.tint(band, RAMPS.yellow)
		.tint(overlap(band, stripes("slanted", 3)), RAMPS.black)
		.paint(hoops, RAMPS.steel, "post")
		.outline()
		.toBitmap();
}
