import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp } from "../paint/ramps.ts";
import { box, moved, polygon, rounded, type Shape, turned } from "../paint/shapes.ts";

/** Shapes that point right from 0,0, where the nozzle is fixed to its parent. */
export interface NozzleDesign {
	readonly pieces: readonly (readonly [Shape, Ramp])[];
	/** How far the mouth is from 0,0. */
	readonly length: number;
}

const MOUNT = rounded(-2, -2, 4, 5);

export const CHIMNEY: NozzleDesign = {
	length: 9,
	pieces: [
		[box(0, -1, 8, 3), RAMPS.steel],
		[box(-2, -2, 5, 5), RAMPS.redwood],
		[box(7, -1, 1, 3), RAMPS.black],
	],
};

export const ELECTRODE: NozzleDesign = {
	length: 8,
	pieces: [
		[box(0, -1, 5, 3), RAMPS.white],
		[MOUNT, RAMPS.blued],
		[box(4, -2, 1, 5), RAMPS.orange],
		[box(5, 0, 3, 1), RAMPS.yellow],
	],
};

export const BURNER: NozzleDesign = {
	length: 9,
	pieces: [
		[box(0, -1, 6, 3), RAMPS.brass],
		[MOUNT, RAMPS.red],
		[rounded(4, -2, 4, 5), RAMPS.iron],
		[box(7, -1, 1, 3), RAMPS.fire],
	],
};

export const BELL: NozzleDesign = {
	length: 9,
	pieces: [
		[polygon([2, -1], [4, -2], [7, -3], [7, 3], [4, 2], [2, 1]), RAMPS.steel],
		[MOUNT, RAMPS.blue],
		[box(7, -3, 1, 7), RAMPS.orange],
	],
};

/** The pixel that 0,0 is drawn at, across and down. It leaves room for the longest nozzle to point any way. */
export const NOZZLE_MIDDLE = 10;

/** The nozzle is drawn already turned, because the retail game cannot turn a part against its parent. */
export function drawNozzle({ pieces }: NozzleDesign, degrees: number): Bitmap {
	const radians = (degrees * Math.PI) / 180;
	const finish = Math.abs(Math.sin(radians)) > Math.SQRT1_2 ? "post" : "tube";
	const canvas = new Canvas(2 * NOZZLE_MIDDLE + 1, 2 * NOZZLE_MIDDLE + 1);
	for (const [shape, ramp] of pieces) {
		canvas.paint(moved(turned(shape, { x: 0, y: 0 }, -radians), NOZZLE_MIDDLE, NOZZLE_MIDDLE), ramp, finish);
	}
	return canvas.outline().toBitmap();
}
