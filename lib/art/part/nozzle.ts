import type { Point } from "../../game/point.ts";
import type { Bitmap } from "../bitmap.ts";
import { cropTo, visibleBounds } from "../paint/bounds.ts";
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

/** A drawn nozzle. */
interface Nozzle {
	readonly picture: Bitmap;
	/** The pixel where it is fixed. */
	readonly centre: Point;
	/** From the centre. */
	readonly mouth: Point;
}

/** Room for the longest nozzle to point any way. */
const RADIUS = 10;

/** The nozzle is drawn already turned anticlockwise, because the retail game cannot turn a part against its parent. */
export function drawNozzle({ pieces, length }: NozzleDesign, degrees: number): Nozzle {
	const radians = (degrees * Math.PI) / 180;
	const finish = Math.abs(Math.sin(radians)) > Math.SQRT1_2 ? "post" : "tube";
	const canvas = new Canvas(2 * RADIUS + 1, 2 * RADIUS + 1);
	for (const [shape, ramp] of pieces) {
		canvas.paint(moved(turned(shape, { x: 0, y: 0 }, -radians), RADIUS, RADIUS), ramp, finish);
	}
	const sheet = canvas.outline().toBitmap();
	const bounds = visibleBounds(sheet);
	return {
		picture: cropTo(sheet, bounds),
		centre: { x: RADIUS - bounds.left, y: RADIUS - bounds.top },
		mouth: { x: Math.round(length * Math.cos(radians)), y: Math.round(-length * Math.sin(radians)) },
	};
}
