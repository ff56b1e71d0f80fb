import { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, disc, line, overlap, polygon, type Shape, stripes, union, without } from "../paint/shapes.ts";
import type { Random } from "../random.ts";

/** The side of a square of the game's bunker grid, in pixels. */
export const GRID = 24;
/** Two squares, as in the stock bunkers. */
export const DOORWAY = 2 * GRID;

const INTERIOR: Ramp = [179, 182, 169, 170, 171];

interface Site {
	readonly width: number;
	readonly height: number;
	/** What stops bullets. */
	readonly front: Canvas;
	/** What soldiers walk in front of. */
	readonly back: Canvas;
	readonly ramp: Ramp;
	readonly random: Random;
}

/** Upright lines, `every` pixels apart, the first at `first`. */
function uprights(every: number, first: number, thickness = 1): Shape {
	return (x) => x >= first && (x - first) % every < thickness;
}

function levels(every: number, first: number, thickness = 1): Shape {
	return (_, y) => y >= first && (y - first) % every < thickness;
}

/** Cast blocks on the bunker grid, with joints, tie holes and wear. */
function cast({ front, ramp, random }: Site, shape: Shape): void {
	const joints = union(uprights(2 * GRID, GRID - 1), levels(GRID, GRID - 1));
	front
		.paint(without(shape, joints), ramp)
		.speckle(shape, random, 0.14)
		.ink(overlap(shape, joints), ramp, TONE.outline)
		.shade(overlap(shape, uprights(GRID, 10, 2), levels(GRID, 10, 2)), -2)
		.ink(edgeOf(shape), ramp, TONE.outline);
}

function edgeOf(shape: Shape): Shape {
	return (x, y) => shape(x, y) && !(shape(x - 1, y) && shape(x + 1, y) && shape(x, y - 1) && shape(x, y + 1));
}

function warningBand({ front }: Site, band: Shape): void {
	front.paint(band, RAMPS.black).tint(overlap(band, stripes("slanted", 4)), RAMPS.yellow);
}

function bunker(site: Site): void {
	const { width, height, back, random } = site;
	const lintel = height - GRID - DOORWAY;
	const room = union(box(GRID, GRID, width - 2 * GRID, height - 2 * GRID), box(0, lintel, width, DOORWAY));
	const shell = polygon([10, 0], [width - 11, 0], [width - 1, 10], [width - 1, height - 1], [0, height - 1], [0, 10]);
	cast(site, without(shell, room));
	warningBand(site, union(box(1, lintel - 6, GRID - 2, 5), box(width - GRID + 1, lintel - 6, GRID - 2, 5)));
	const lamps = overlap(box(GRID, GRID + 4, width - 2 * GRID, 3), uprights(2 * GRID, 2 * GRID - 6, 12));
	back
		.paint(without(room, uprights(GRID, GRID - 1), levels(DOORWAY, lintel - 1)), INTERIOR)
		.speckle(room, random, 0.06)
		.ink(overlap(room, union(uprights(GRID, GRID - 1), levels(DOORWAY, lintel - 1))), INTERIOR, TONE.outline)
		.paint(overlap(room, box(0, height - GRID - 14, width, 3)), RAMPS.redwood)
		.paint(overlap(room, box(0, GRID + 11, width, 4)), RAMPS.iron, "tube")
		.paint(overlap(room, union(box(0, 0, GRID, height), box(width - GRID, 0, GRID, height))), RAMPS.black)
		.ink(lamps, RAMPS.yellow, TONE.glint);
}

function tower(site: Site): void {
	const { width, height, back } = site;
	const [deck, foot, left, right] = [18, height - 10, 12, width - 13];
	const bays = Math.max(1, Math.round((foot - deck) / (right - left)));
	for (let bay = 0; bay < bays; bay++) {
		const [top, bottom] = [deck + ((foot - deck) * bay) / bays, deck + ((foot - deck) * (bay + 1)) / bays];
		const braces = union(line([left, top], [right, bottom], 3), line([right, top], [left, bottom], 3));
		back.paint(braces, RAMPS.iron).paint(box(left, Math.round(top), right - left, 4), RAMPS.gunmetal);
	}
	back.paint(union(box(left - 3, deck, 7, foot - deck), box(right - 3, deck, 7, foot - deck)), RAMPS.gunmetal, "post");
	back.paint(overlap(box(0, 3, width, deck), union(levels(7, 3, 2), uprights(12, 5, 2))), RAMPS.iron);
	cast(site, union(box(0, deck, width, 12), box(0, 0, 8, deck), box(width - 8, 0, 8, deck), box(0, foot, width, 10)));
	warningBand(site, box(1, deck + 7, width - 2, 4));
}

function wall(site: Site): void {
	const { width, height } = site;
	const [batter, toe] = [Math.floor(width / 4), height - 10];
	const corners = [
		[batter, 0],
		[width - 1 - batter, 0],
		[width - 1, toe],
		[width - 1, height - 1],
		[0, height - 1],
		[0, toe],
	] as const;
	cast(site, polygon(...corners));
	warningBand(site, box(batter + 1, 4, width - 2 * batter - 2, 5));
}

function platform(site: Site): void {
	const { width, height, front } = site;
	const ramp = Math.min(height, Math.floor(width / 4));
	cast(site, polygon([ramp, 0], [width - 1 - ramp, 0], [width - 1, height - 1], [0, height - 1]));
	front.paint(box(ramp, 0, width - 2 * ramp, 4), RAMPS.steel);
	warningBand(site, box(ramp, 4, width - 2 * ramp, 5));
	for (const x of [ramp + 4, width - ramp - 5]) front.paint(disc(x, 14, 2.5), RAMPS.red, "ball");
}

interface Design {
	/** Its usual size and its least, in squares of the grid. */
	readonly usual: readonly [width: number, height: number];
	readonly least: readonly [width: number, height: number];
	build(site: Site): void;
}

export const STRUCTURES = {
	bunker: { usual: [8, 5], least: [4, 4], build: bunker },
	tower: { usual: [3, 7], least: [2, 3], build: tower },
	wall: { usual: [2, 3], least: [1, 1], build: wall },
	platform: { usual: [9, 1], least: [3, 1], build: platform },
} as const satisfies Record<string, Design>;

export interface Structure {
	readonly foreground: Bitmap;
	readonly background: Bitmap;
}

export function drawStructure(design: Design, width: number, height: number, ramp: Ramp, random: Random): Structure {
	const [front, back] = [new Canvas(width, height), new Canvas(width, height)];
	design.build({ width, height, front, back, ramp, random });
	return withScars(front.toBitmap(), back.toBitmap());
}

/** Adds a dark patch behind every bare part of the foreground, which is what shows once that has been shot away. */
export function withScars(foreground: Bitmap, background: Bitmap): Structure {
	const pixels = background.pixels.map((index, at) => index || (foreground.pixels[at] ? INTERIOR[TONE.shadow] : 0));
	return { foreground, background: new Bitmap(background.width, background.height, pixels) };
}
