import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, disc, dot, overlap, rounded, type Shape, stripes, symmetric, turned, union } from "../paint/shapes.ts";

/** One tile of a bunker, and so the thickness of its walls and floors. */
export const MOTOR_SIZE = 24;

const MIDDLE = (MOTOR_SIZE - 1) / 2;
const FRAMES = 4;
const SPOKES = 3;

/** A casing round a wheel, which turns by one spoke over the frames. */
export function drawMotor(colour: Ramp): [Bitmap, ...Bitmap[]] {
	return [motorFrame(colour, 0), ...Array.from({ length: FRAMES - 1 }, (_, before) => motorFrame(colour, before + 1))];
}

function motorFrame(colour: Ramp, frame: number): Bitmap {
	const spoke = (_: unknown, count: number): Shape =>
		turned(box(10.5, 5, 3, 14), { x: MIDDLE, y: MIDDLE }, ((count + frame / FRAMES) * Math.PI) / SPOKES);
	return casing(colour)
		.paint(disc(MIDDLE, MIDDLE, 8.2), RAMPS.steel, "ball")
		.ink(disc(MIDDLE, MIDDLE, 6.6), RAMPS.black, TONE.outline)
		.paint(overlap(union(...Array.from({ length: SPOKES }, spoke)), disc(MIDDLE, MIDDLE, 5.8)), RAMPS.steel)
		.paint(disc(MIDDLE, MIDDLE, 2.2), RAMPS.brass, "ball")
		.ink(box(11, 21, 2, 1), frame % 2 === 0 ? RAMPS.green : RAMPS.fire, frame === 0 ? TONE.glint : TONE.light)
		.outline()
		.toBitmap();
}

function casing(colour: Ramp): Canvas {
	const inside = MOTOR_SIZE - 2;
	return new Canvas(MOTOR_SIZE, MOTOR_SIZE)
		.paint(rounded(1, 1, inside, inside), RAMPS.gunmetal)
		.paint(box(1, 6, inside, 12), colour)
		.shade(overlap(stripes("across", 1), symmetric(box(1, 8, 2, 8), MIDDLE)), -1)
		.shade(symmetric(union(dot(3, 3), dot(3, 20)), MIDDLE), 2)
		.shade(disc(MIDDLE, MIDDLE, 9.2), -2);
}
