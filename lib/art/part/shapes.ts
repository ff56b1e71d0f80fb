import type { Point } from "../../game/point.ts";
import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, disc, dot, line, overlap, polygon, rounded, stripes, union, without } from "../paint/shapes.ts";
import type { Random } from "../random.ts";

interface PartPicture {
	readonly bitmap: Bitmap;
	/** The spot that meets the parent, from the picture's top left corner. */
	readonly joint: Point;
}

/** Draws a part facing right, at the scale of the stock soldiers and guns. The colour never sways the outline. */
export type PartPainter = (colour: Ramp, random: Random) => PartPicture;

function finished(canvas: Canvas, x: number, y: number): PartPicture {
	return { bitmap: canvas.outline().toBitmap(), joint: { x, y } };
}

export const helmet: PartPainter = (colour, random) => {
	const dome = union(rounded(2, 2, 12, 8, 2), box(1, 5, 14, 3));
	const guard = random.pick([box(1, 8, 5, 2), polygon([1, 8], [7, 8], [6, 11], [3, 11], [1, 9])]);
	const shell = union(overlap(dome, box(0, 0, 16, 8)), guard);
	const canvas = new Canvas(17, 13).paint(shell, colour, "ball").shade(box(1, 7, 14, 1), -1);
	random.pick([
		() => canvas.ink(box(9, 7, 7, 1), colour, TONE.light),
		() => canvas.paint(rounded(9, 7, 6, 3), RAMPS.spark, "tube").ink(box(9, 6, 6, 1), RAMPS.iron, TONE.shadow),
		() => canvas.ink(box(1, 5, 11, 1), RAMPS.iron, TONE.shadow).paint(box(12, 4, 3, 2), RAMPS.fire),
	])();
	if (random.chance(0.5)) canvas.paint(union(box(4, 1, 7, 1), box(3, 2, 9, 1)), RAMPS.steel);
	return finished(canvas.ink(dot(5, 8), RAMPS.steel, TONE.glint), 8, 3);
};

export const plate: PartPainter = (colour, random) => {
	const chest = polygon([3, 1], [4, 1], [8, 4], [8, 6], [7, 8], [2, 8], [2, 5], [3, 4]);
	const canvas = new Canvas(10, 14)
		.ink(union(box(1, 1, 2, 2), box(1, 9, 2, 1)), RAMPS.wood, TONE.base)
		.paint(polygon([3, 11], [6, 11], [6, 12], [4, 12]), colour)
		.paint(box(3, 9, 4, 2), colour)
		.paint(chest, colour)
		.shade(line([4, 2], [7, 4]), 1);
	random.pick([
		() => canvas.tint(overlap(box(2, 6, 7, 2), stripes("slanted", 2)), RAMPS.yellow),
		() => canvas.paint(box(5, 5, 2, 2), RAMPS.spark),
		() => canvas.tint(box(2, 6, 7, 1), RAMPS.red),
	])();
	return finished(canvas.ink(dot(3, 5), RAMPS.steel, TONE.glint), 7, 5);
};

export const scope: PartPainter = (colour, random) => {
	const length = random.whole(11, 14);
	const middle = length >> 1;
	const canvas = new Canvas(length + 2, 8)
		.ink(union(box(middle - 2, 4, 1, 3), box(middle + 2, 4, 1, 3), box(middle - 2, 6, 5, 1)), RAMPS.iron, TONE.base)
		.paint(box(1, 3, length, 2), colour, "tube")
		.paint(box(1, 2, 2, 3), colour, "tube")
		.paint(box(length - 3, 1, 3, 4), colour, "tube")
		.ink(dot(middle, 2), random.pick([RAMPS.steel, RAMPS.brass]), TONE.light)
		.paint(box(length, 1, 1, 4), random.pick([RAMPS.spark, RAMPS.fire]), "tube");
	return finished(canvas, middle + 1, 7);
};

export const blade: PartPainter = (colour, random) => {
	const tip = random.whole(16, 20);
	const profile = random.pick([
		polygon([6, 2], [tip, 2], [tip - 4, 4], [6, 4]),
		polygon([6, 2], [tip - 4, 2], [tip, 3], [tip - 4, 4], [6, 4]),
	]);
	const edge = without(profile, (x, y) => profile(x, y + 1));
	const canvas = new Canvas(tip + 2, 7)
		.ink(profile, colour, TONE.light)
		.shade(box(6, 2, tip - 10, 1), -1)
		.shade(edge, 1)
		.paint(box(1, 2, 4, 2), random.pick([RAMPS.wood, RAMPS.iron]))
		.paint(box(5, 1, 1, 5), RAMPS.brass);
	if (random.chance(0.5)) canvas.shade(overlap(stripes("down", 1), box(7, 2, 6, 1)), -1);
	return finished(canvas, 6, 1);
};

export const spike: PartPainter = (colour, random) => {
	const tip = random.whole(11, 14);
	const canvas = new Canvas(tip + 2, 9)
		.paint(polygon([3, 2], [tip, 4], [3, 6]), colour, "tube")
		.shade(line([4, 3], [tip - 4, 3]), 1)
		.paint(box(1, 1, 2, 7), RAMPS.iron)
		.ink(union(dot(2, 2), dot(2, 6)), RAMPS.steel, TONE.glint);
	return finished(canvas, 3, 4);
};

export const antenna: PartPainter = (colour, random) => {
	const foot = random.whole(14, 18);
	const canvas = new Canvas(9, foot + 2).ink(box(4, 2, 1, foot - 3), RAMPS.steel, TONE.light);
	random.pick([
		() => canvas.ink(union(box(2, 5, 5, 1), box(1, 8, 7, 1)), RAMPS.steel, TONE.base),
		() =>
			canvas
				.paint(box(3, foot - 8, 3, 5), RAMPS.brass, "post")
				.shade(overlap(stripes("across", 1), box(3, foot - 8, 3, 5)), -1),
	])();
	canvas.paint(rounded(2, foot - 3, 5, 4), colour).paint(disc(4, 2, 1.2), RAMPS.red, "ball");
	return finished(canvas, 4, foot);
};

export const pack: PartPainter = (colour, random) => {
	const canvas = new Canvas(11, 17).paint(rounded(2, 4, 8, 12), colour, "post");
	random.pick([
		() =>
			canvas
				.paint(rounded(2, 4, 8, 4), colour)
				.paint(rounded(1, 10, 5, 5), colour)
				.paint(disc(6, 2.5, 2.2), RAMPS.sand, "ball")
				.ink(box(6, 5, 1, 5), RAMPS.wood, TONE.shadow)
				.ink(dot(6, 8), RAMPS.brass, TONE.glint),
		() =>
			canvas
				.paint(rounded(1, 2, 5, 13), RAMPS.steel, "post")
				.paint(box(2, 1, 3, 1), RAMPS.brass)
				.tint(box(1, 6, 5, 2), RAMPS.red)
				.shade(union(box(6, 4, 1, 11), box(1, 11, 9, 1)), -1),
	])();
	return finished(canvas, 7, 9);
};
