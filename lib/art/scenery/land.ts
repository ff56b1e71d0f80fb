import { Bitmap } from "../bitmap.ts";
import { ease, mix, ringNoise, wrapped } from "../noise.ts";
import type { Random } from "../random.ts";
import { dithered, type Shades } from "./dither.ts";
import type { Landscape } from "./landscapes.ts";
import { type Distance, HORIZONS, LAYER } from "./layer.ts";

/** The land is a relief map seen from a low angle, painted in slices from the back to the front. */
const SLICES = 56;
/** From one slice to the next: pixels over the land, and pixels down the image. */
const SLICE_DEPTH = 6;
const SLICE_DROP = 2;
/** Heights are worked out for every second column. */
const STRIDE = 2;
const SNOW = [206, 184, 185, 187, 188, 177, 253];
const TREE_HEIGHTS: Readonly<Record<Distance, number>> = { near: 19, middle: 11, far: 6 };
/** Nearer land is kept lower, so that it does not hide what is behind it. */
const RELIEFS: Readonly<Record<Distance, number>> = { near: 0.75, middle: 0.85, far: 1 };
/** The land ends in a level of this tone, which fills the layer below it. */
const FOOT_TONE = 0.5;

/** A band of distant land, clear above and solid below, whose right side joins its left. */
export function drawLand(landscape: Landscape, distance: Distance, random: Random): Bitmap {
	const bitmap = new Bitmap(LAYER.width, LAYER.height);
	const relief = landscape.relief * RELIEFS[distance];
	const heightsOf = reliefMap(landscape, random);
	const plant = planter(bitmap, landscape, distance, random);
	const lowShades = (landscape.sea ?? landscape.shades)[distance];
	const rowOf = (slice: number, height: number): number =>
		Math.round(HORIZONS[distance] + slice * SLICE_DROP - height * relief);

	let heights = heightsOf(0);
	for (let slice = 0; slice < SLICES; slice++) {
		const nearer = heightsOf(slice + 1);
		const clearness = ease(SLICES, SLICES * 0.7, slice);
		for (let x = 0; x < LAYER.width; x++) {
			const [height, inFront] = [heights[x] ?? 0, nearer[x] ?? 0];
			const sideways = (relief * ((heights[(x + STRIDE) % LAYER.width] ?? 0) - height)) / STRIDE;
			const facing = (relief * (height - inFront)) / SLICE_DEPTH;
			const isSea = landscape.sea !== undefined && height === 0;
			const light = isSea ? ripple(x, slice) : sunlight(sideways, facing);
			const isSnow = height + 0.12 * (light - 0.5) - 0.06 * Math.abs(facing) > (landscape.snowline ?? 2);
			const shades = isSnow ? SNOW : isSea ? lowShades : landscape.shades[distance];
			const tone = mix(FOOT_TONE, light, clearness);
			for (let y = rowOf(slice, height), end = rowOf(slice + 1, inFront); y < end; y++) {
				bitmap.pixels[y * LAYER.width + x] = dithered(shades, tone, x, y);
			}
		}
		const behind = heights;
		plant(slice, (x) => rowOf(slice, behind[x] ?? 0));
		heights = nearer;
	}
	fillBelow(bitmap, rowOf(SLICES, 0), lowShades);
	return bitmap;
}

/** Gives the heights along each slice. The land sinks to nothing at the front. */
function reliefMap({ height, size }: Landscape, random: Random): (slice: number) => Float32Array {
	const broad = ringNoise(random, LAYER.width, size, 3);
	const fine = ringNoise(random, LAYER.width, size / 8, 2);
	return (slice) => {
		const heights = new Float32Array(LAYER.width);
		const [depth, rise] = [slice * SLICE_DEPTH, ease(SLICES, 4, slice)];
		for (let x = 0; x < LAYER.width; x += STRIDE) {
			heights[x] = rise * height(broad(x, depth), fine(x, depth), x / LAYER.width);
		}
		for (let x = 1; x < LAYER.width; x += STRIDE) {
			heights[x] = ((heights[x - 1] ?? 0) + (heights[(x + 1) % LAYER.width] ?? 0)) / 2;
		}
		return heights;
	};
}

/** From 0 to 1, for ground of these slopes. The sun is on the left, as in the stock art. */
function sunlight(sideways: number, facing: number): number {
	return 0.55 + (0.62 * sideways - 0.16 * facing) / Math.sqrt(0.45 + sideways ** 2 + 0.3 * facing ** 2);
}

function ripple(x: number, slice: number): number {
	const turn = (2 * Math.PI * x) / LAYER.width;
	return 0.9 - (0.4 * slice) / SLICES + 0.3 * Math.sin(23 * turn + slice ** 2) * Math.sin(7 * turn + slice ** 3);
}

function fillBelow(bitmap: Bitmap, top: number, shades: Shades): void {
	for (let y = top; y < bitmap.height; y++) {
		for (let x = 0; x < bitmap.width; x++) bitmap.pixels[y * bitmap.width + x] = dithered(shades, FOOT_TONE, x, y);
	}
}

/** Makes a function that stands trees along a slice, in groves. */
function planter(bitmap: Bitmap, { woods }: Landscape, distance: Distance, random: Random) {
	const groves = ringNoise(random, LAYER.width, 170, 2);
	const tallest = TREE_HEIGHTS[distance];
	return (slice: number, rowAt: (x: number) => number): void => {
		if (!woods || slice > SLICES - 3) return;
		for (let x = random.whole(0, tallest); x < LAYER.width; x += random.whole(2, 3 * tallest)) {
			if (groves(x, slice * SLICE_DEPTH) > 1.3 * woods.share - 0.65) continue;
			drawTree(
				bitmap,
				x,
				rowAt(x) + 1,
				Math.round(tallest * random.between(0.6, 1)),
				woods.tree,
				woods.shades[distance],
			);
		}
	};
}

function drawTree(bitmap: Bitmap, x: number, foot: number, height: number, tree: "pointed" | "round", shades: Shades) {
	const rows = tree === "pointed" ? height : Math.ceil(0.65 * height);
	for (let row = 0; row < rows; row++) {
		const share = (row + 0.5) / rows;
		const reach =
			tree === "pointed" ? 0.27 * height * share + 0.6 * (row % 3) - 0.3 : 0.8 * height * Math.sqrt(share - share ** 2);
		for (let offset = -Math.round(reach); offset <= reach; offset++) {
			const [column, y] = [wrapped(x + offset, bitmap.width), foot - rows + row];
			bitmap.set(column, y, dithered(shades, 0.8 - 0.6 * share - (0.35 * offset) / (reach + 1), column, y));
		}
	}
}
