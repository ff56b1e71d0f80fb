import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, disc, dot, overlap, rounded, type Shape, stripes, union } from "../paint/shapes.ts";
import type { Random } from "../random.ts";

interface LeafDesign {
	readonly length: number;
	readonly colour: Ramp;
	readonly hinged: boolean;
	/** It is walked on, so its upper edge gets a tread. */
	readonly deck: boolean;
}

const THICKNESS = 12;
const ROOT = 12;
const TIP = 9;
const USUAL_BAY = 20;

/** Fills one bay of the leaf, between two of its posts. */
type Bay = (canvas: Canvas, left: number, width: number, colour: Ramp) => void;

const panelled: Bay = (canvas, left, width, colour) => {
	const middle = left + (width >> 1);
	canvas.paint(box(left, 3, width, 6), colour).shade(box(middle - 4, 5, 8, 2), -1);
};

const ribbed: Bay = (canvas, left, width, colour) => {
	const ribs: Shape = (x, y) => (x - left) % 3 === 2 && box(left + 1, 4, width - 2, 4)(x, y);
	canvas.paint(box(left, 3, width, 6), colour, "tube").shade(ribs, -1);
};

const braced: Bay = (canvas, left, width, colour) => {
	const struts: Shape = (x, y) => [3, 4].includes(y - Math.abs(((x - left) % 10) - 5));
	canvas.ink(box(left, 3, width, 6), RAMPS.iron, TONE.shadow).paint(overlap(struts, box(left, 3, width, 6)), colour);
};

/** The moving part of a door, lying flat with its motor end on the left. It has no holes, so it stops bullets. */
export function drawLeaf({ length, colour, hinged, deck }: LeafDesign, random: Random): Bitmap {
	const slab = rounded(1, 1, length - 2, THICKNESS - 2, hinged ? 2 : 0);
	const canvas = new Canvas(length, THICKNESS).paint(slab, RAMPS.steel);
	const span = length - ROOT - TIP;
	paintBays(canvas, span, deck ? braced : random.pick([panelled, ribbed]), colour);
	canvas.speckle(box(ROOT, 3, span, 6), random, 0.06);
	paintWarningStripes(canvas, length - TIP);
	if (deck) canvas.shade(overlap(stripes("down", 2), box(ROOT, 1, span, 1)), 1);
	if (hinged) paintHinge(canvas);
	else canvas.shade(overlap(stripes("down", 1), box(2, 3, ROOT - 3, 6)), -1);
	return canvas.outline().toBitmap();
}

function paintBays(canvas: Canvas, span: number, fill: Bay, colour: Ramp): void {
	const bays = Math.max(1, Math.round(span / USUAL_BAY));
	const postAt = (bay: number): number => ROOT + Math.round((bay * span) / bays);
	for (let bay = 0; bay < bays; bay++) {
		const [left, width] = [postAt(bay) + 1, postAt(bay + 1) - postAt(bay) - 3];
		const rivets = union(dot(left + width + 1, 3), dot(left + width + 1, 8));
		canvas.ink(box(left - 1, 2, width + 2, 8), RAMPS.steel, TONE.shadow).shade(rivets, 2);
		fill(canvas, left, width, colour);
	}
}

function paintWarningStripes(canvas: Canvas, left: number): void {
	canvas
		.paint(box(left, 1, TIP - 1, THICKNESS - 2), RAMPS.black)
		.tint(overlap(stripes("slanted", 3), box(left + 1, 1, TIP - 2, THICKNESS - 2)), RAMPS.yellow);
}

function paintHinge(canvas: Canvas): void {
	const middle = (THICKNESS - 1) / 2;
	canvas
		.ink(disc(middle, middle, 4.3), RAMPS.iron, TONE.outline)
		.paint(disc(middle, middle, 3.3), RAMPS.brass, "ball")
		.ink(disc(middle, middle, 1), RAMPS.iron, TONE.shadow);
}
