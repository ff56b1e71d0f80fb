// Hazards with a part that the script moves.
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import {
	box,
	disc,
	line,
	overlap,
	polygon,
	rounded,
	type Shape,
	stripes,
	symmetric,
	without,
} from "../paint/shapes.ts";
import { footOf, type HazardArt, type HazardStyle, HEADROOM, paintRivets, paintWarning, standingZone } from "./art.ts";

/** A slotted bed on the ground, for a part to stand in or slide along. */
function drawRail(length: number, paint: Ramp): Canvas {
	const canvas = new Canvas(length + 2, 8).paint(rounded(1, 1, length, 8), paint);
	canvas.ink(box(8, 3, length - 14, 1), paint, TONE.outline);
	paintRivets(canvas, 9, length - 8, 5);
	return paintWarning(canvas, symmetric(box(1, 2, 6, 6), (length + 1) / 2)).outline();
}

export function drawSaw({ size, travel, paint, random }: HazardStyle): HazardArt {
	const radius = Math.floor(size / 2);
	const centre = radius + 1;
	const teeth = Math.round(radius * 0.45) + random.whole(3, 5);
	const holes = random.whole(3, 5);
	const turn = (x: number, y: number): number => Math.atan2(y - centre, x - centre) / (2 * Math.PI) + 1;
	const distance = (x: number, y: number): number => Math.hypot(x - centre, y - centre);
	const toothDepth = 2.5 + radius / 8;
	const blade: Shape = (x, y) => distance(x, y) <= radius + 0.4 - toothDepth * (1 - ((turn(x, y) * teeth) % 1));
	const face = disc(centre, centre, radius - toothDepth - 0.5);
	const canvas = new Canvas(2 * centre + 1, 2 * centre + 1)
		.ink(blade, RAMPS.steel, TONE.glint)
		.ink(face, RAMPS.steel, TONE.base)
		.shade(
			overlap(face, (x, y) => (turn(x, y) * 2) % 1 < 0.3),
			1,
		)
		.shade((x, y) => Math.abs(distance(x, y) - radius * 0.5) < 0.5 + radius / 20 && (turn(x, y) * holes) % 1 < 0.5, -2)
		.paint(disc(centre, centre, 1.5 + radius / 6), RAMPS.red, "ball")
		.ink(disc(centre, centre, 0.5 + radius / 20), RAMPS.steel, TONE.outline);
	const rail = drawRail(size + travel + 8, paint).toBitmap();
	return {
		frames: [rail],
		origin: footOf(rail),
		part: { picture: canvas.outline().toBitmap(), pivot: { x: centre, y: centre }, mount: { x: 0, y: -centre } },
		zone: standingZone(size + travel, size),
	};
}

const HEAD_HEIGHT = 16;
const CRUSHER_DROP = HEADROOM + 10;

/** A press in a gantry. The part's pivot is the tip of its teeth, so it falls by just its mount's height. */
export function drawCrusher({ size, paint, random }: HazardStyle): HazardArt {
	const [width, height] = [size + 12, CRUSHER_DROP + HEAD_HEIGHT + 14];
	const middle = (width - 1) / 2;
	const gantry = new Canvas(width, height)
		.paint(symmetric(box(2, 8, 4, height), middle), RAMPS.iron, "post")
		.shade((_, y) => y % 6 === 0, -1)
		.paint(symmetric(box(1, height - 4, 7, 4), middle), paint)
		.paint(rounded(1, 1, width - 2, 12, 2), paint)
		.speckle(box(0, 0, width, 12), random, 0.06)
		.paint(box(Math.round(middle) - 5, 5, 10, 5), RAMPS.black, "sunken")
		.ink(box(Math.round(middle) - 1, 7, 2, 1), RAMPS.red, TONE.light);
	paintRivets(gantry, 4, width - 5, 3);

	const top = CRUSHER_DROP + 2;
	const rod = 2 * Math.round(size / 14) + 2 + (size % 2);
	const teeth: Shape = (x, y) => Math.abs(((x - 1) % 6) - 2.5) < top + HEAD_HEIGHT - y - 0.4;
	const head = new Canvas(size + 2, top + HEAD_HEIGHT + 1)
		.paint(box(1 + (size - rod) / 2, 1, rod, top), RAMPS.steel, "post")
		.paint(overlap(box(1, top + 11, size, 5), teeth), RAMPS.steel)
		.paint(rounded(1, top, size, 12), RAMPS.iron);
	paintRivets(paintWarning(head, box(1, top + 6, size, 5)), 4, size - 3, top + 2);
	return {
		frames: [gantry.outline().toBitmap()],
		origin: footOf(gantry),
		part: { picture: head.outline().toBitmap(), pivot: footOf(head), mount: { x: 0, y: -CRUSHER_DROP } },
		zone: standingZone(size, CRUSHER_DROP),
	};
}

/** Drawn upright. It swings down to the right, about a pivot just high enough for its face to land flat. */
export function drawHammer({ size, paint, random }: HazardStyle): HazardArt {
	const reach = 8 + Math.round(size / 12);
	const thickness = reach + 2;
	const middle = reach + 1;
	const pivot = { x: middle, y: size + 1 };
	const headShape = rounded(1, 1, 2 * reach + 1, thickness);
	const hammer = new Canvas(2 * middle + 1, size + 7)
		.paint(box(middle - 2, 2, 5, size), RAMPS.wood, "post")
		.paint(box(middle - 2, thickness, 5, 5), RAMPS.iron, "post")
		.paint(headShape, RAMPS.iron, "tube")
		.speckle(headShape, random, 0.1)
		.paint(overlap(headShape, symmetric(box(1, 1, 3, thickness), middle)), RAMPS.steel, "tube")
		.tint(overlap(headShape, box(middle - 2, 0, 5, size)), RAMPS.red)
		.paint(disc(pivot.x, pivot.y, 4.5), RAMPS.steel, "ball");
	const stand = new Canvas(27, reach + 8);
	const { x, y: ground } = footOf(stand);
	stand
		.paint(symmetric(polygon([x, 2], [x - 4, 3], [x - 9, ground], [x, ground]), x), paint)
		.paint(disc(x, ground - reach, 2.5), RAMPS.brass, "ball");
	paintWarning(stand, box(1, ground - 3, 25, 4));
	return {
		frames: [stand.outline().toBitmap()],
		origin: { x, y: ground },
		part: { picture: hammer.outline().toBitmap(), pivot, mount: { x: 0, y: -reach } },
		zone: { left: Math.round(size / 3), top: -HEADROOM, width: size - Math.round(size / 3), height: HEADROOM },
	};
}

/** A sprung plate, hinged at its right end. */
export function drawFlipper({ size, paint }: HazardStyle): HazardArt {
	const bed = new Canvas(size + 6, 10)
		.paint(overlap(box(4, 4, size - 8, 4), stripes("across", 1), stripes("down", 4)), RAMPS.steel, "post")
		.paint(box(1, 7, size + 4, 3), paint)
		.paint(disc(size, 4, 3.5), paint, "ball")
		.ink(disc(size, 4, 1), RAMPS.brass, TONE.glint);
	const plate = new Canvas(size + 2, 7);
	paintWarning(plate, without(box(1, 2, size, 3), line([1, 4], [2, 4]))).paint(box(1, 1, size, 1), RAMPS.white);
	const origin = footOf(bed);
	return {
		frames: [bed.outline().toBitmap()],
		origin,
		part: { picture: plate.outline().toBitmap(), pivot: { x: size - 1, y: 3 }, mount: { x: size - origin.x, y: -6 } },
		zone: standingZone(size, HEADROOM / 2),
	};
}
