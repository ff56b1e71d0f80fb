// Solid things. Each is one picture, which the game collides with and the script may move.
import { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, TONE } from "../paint/ramps.ts";
import { box, disc, line, overlap, rounded, symmetric, union } from "../paint/shapes.ts";
import { MATERIAL } from "../terrain/materials.ts";
import { footOf, type HazardArt, type HazardStyle, paintRivets, paintWarning, standingZone } from "./art.ts";

/** How far round an obstacle its zone goes, so that it can start before someone walks into it. */
const APPROACH = 24;

function standing(canvas: Canvas, travel = 0): HazardArt {
	const zone = standingZone(canvas.width + travel + 2 * APPROACH, canvas.height + APPROACH);
	return { frames: [canvas.outline().toBitmap()], origin: footOf(canvas), zone };
}

/** The game turns a thing about its origin, so here that is the centre. */
function centred(canvas: Canvas): HazardArt {
	const { frames, origin, zone } = standing(canvas);
	const centre = { x: origin.x, y: Math.floor(canvas.height / 2) };
	// A loose thing that starts even one pixel deep in the ground sinks through it.
	const lift = centre.y + 2;
	return { frames, origin: centre, lift, zone: { ...zone, top: zone.top + lift } };
}

export function drawBlock({ size, random }: HazardStyle): HazardArt {
	const block = rounded(1, 1, size, size, 2);
	const canvas = new Canvas(size + 2, size + 2)
		.paint(block, RAMPS.concrete)
		.speckle(block, random, 0.12)
		.shade(union(box(0, size - 3, size + 2, 4), symmetric(box(5, size - 9, 2, 2), (size + 1) / 2)), -1);
	paintWarning(canvas, box(1, Math.round(size / 4), size, Math.round(size / 5)));
	const core = new Bitmap(canvas.width, canvas.height);
	core.fill(2, 2, size - 2, size, MATERIAL.concrete);
	return { ...standing(canvas), core };
}

export function drawCrate({ size, random }: HazardStyle): HazardArt {
	const inside = box(4, 4, size - 6, size - 6);
	const middle = (size + 1) / 2;
	return centred(
		new Canvas(size + 2, size + 2)
			.paint(box(1, 1, size, size), RAMPS.wood)
			.shade(box(2, 2, size - 2, size - 2), 1)
			.paint(inside, RAMPS.wood, "sunken")
			.speckle(inside, random, 0.08)
			.shade(
				overlap(inside, (x) => x % 5 === 3),
				-1,
			)
			.shade(overlap(inside, line([3, size], [size, 3], 4)), -1)
			.ink(overlap(inside, line([2, size - 1], [size - 1, 2], 3)), RAMPS.wood, TONE.light)
			.paint(symmetric(union(box(1, 1, 4, 4), box(1, size - 3, 4, 4)), middle), RAMPS.iron),
	);
}

export function drawSlider({ size, travel, paint, random }: HazardStyle): HazardArt {
	const body = rounded(1, 1, size, size);
	const panel = box(8, 6, size - 14, size - 10);
	const canvas = new Canvas(size + 2, size + 2)
		.paint(body, paint)
		.speckle(body, random, 0.06)
		.paint(panel, paint, "sunken")
		.shade(
			overlap(panel, (_, y) => y % 3 === 0),
			-1,
		);
	paintRivets(paintRivets(canvas, 7, size - 6, 3), 7, size - 6, size - 2);
	return standing(paintWarning(canvas, symmetric(box(1, 2, 4, size - 2), (size + 1) / 2)), travel);
}

export function drawPaddles({ size, paint }: HazardStyle): HazardArt {
	const half = Math.floor(size / 2);
	const centre = half + 1;
	const arms = union(box(1, centre - 3, 2 * half + 1, 7), box(centre - 3, 1, 7, 2 * half + 1));
	const canvas = new Canvas(2 * centre + 1, 2 * centre + 1).paint(arms, paint);
	paintWarning(
		canvas,
		overlap(arms, (x, y) => Math.max(Math.abs(x - centre), Math.abs(y - centre)) > half * 0.65),
	);
	return centred(
		canvas.paint(disc(centre, centre, 5.5), RAMPS.steel, "ball").paint(disc(centre, centre, 1.5), RAMPS.iron, "sunken"),
	);
}
