import { Bitmap } from "../bitmap.ts";
import { Field } from "../field.ts";
import { ease, mix, ringNoise } from "../noise.ts";
import type { Random } from "../random.ts";
import { dithered, fillRow } from "./dither.ts";
import type { Landscape } from "./landscapes.ts";
import { type Distance, HORIZONS, LAYER } from "./layer.ts";
import { Woods } from "./woods.ts";

/** The land is a relief map seen from a low angle, painted in slices from the back to the front. */
const SLICES = 56;
/** From one slice to the next: pixels over the land, and pixels down the image. */
const SLICE_DEPTH = 6;
const SLICE_DROP = 2;
/** A slope is measured between the columns this far to either side. */
const SLOPE_REACH = 3;
const SNOW = [206, 184, 185, 187, 188, 177, 253];
/** Nearer land is kept lower, so that it does not hide what is behind it. */
const RELIEFS: Readonly<Record<Distance, number>> = { near: 0.75, middle: 0.85, far: 1 };
/** The land ends in a level of this tone, which fills the layer below it. */
const FOOT_TONE = 0.5;

/** A line across the land. */
interface Slice {
	/** From 0 at the back. */
	readonly number: number;
	/** In pixels above the land's foot. */
	readonly heights: Float32Array;
	/** Where that comes in the image. */
	readonly rows: Int16Array;
	readonly lights: Float32Array;
}

/** A band of distant land, clear above and solid below, whose right side joins its left. */
export function drawLand(landscape: Landscape, distance: Distance, random: Random): Bitmap {
	const bitmap = new Bitmap(LAYER.width, LAYER.height);
	const sliceAfter = reliefMap(landscape, distance, random);
	const woods = landscape.woods && new Woods(bitmap, landscape.woods, distance, random);
	let slice = sliceAfter(undefined);
	while (slice.number < SLICES) {
		const nearer = sliceAfter(slice);
		paintBetween(slice, nearer, bitmap, landscape, distance);
		if (nearer.number < SLICES - 1) woods?.plant(slice.number * SLICE_DEPTH, slice.rows);
		slice = nearer;
	}
	const footShades = (landscape.sea ?? landscape.shades)[distance];
	for (let y = slice.rows[0] ?? 0; y < bitmap.height; y++) fillRow(bitmap, y, footShades, FOOT_TONE);
	return bitmap;
}

/** Gives each slice in turn. The land sinks to nothing at the front. */
function reliefMap(
	{ height, size, relief }: Landscape,
	distance: Distance,
	random: Random,
): (behind: Slice | undefined) => Slice {
	const { width } = LAYER;
	const field = (across: number, octaves: number): Field =>
		new Field(width, (SLICES + 1) * SLICE_DEPTH, SLICE_DEPTH, ringNoise(random, width, across, octaves));
	const [broad, fine] = [field(size, 3), field(size / 8, 2)];
	return (behind) => {
		const number = behind ? behind.number + 1 : 0;
		const scale = relief * RELIEFS[distance] * ease(SLICES, 4, number);
		const foot = HORIZONS[distance] + number * SLICE_DROP;
		const [broads, fines] = [broad.row(number * SLICE_DEPTH), fine.row(number * SLICE_DEPTH)];
		const [heights, rows] = [new Float32Array(width), new Int16Array(width)];
		for (let x = 0; x < width; x++) {
			const rise = scale * height(broads[x] ?? 0, fines[x] ?? 0, x / width);
			heights[x] = rise;
			rows[x] = Math.round(foot - rise);
		}
		return { number, heights, rows, lights: lightsOn(heights, behind?.heights ?? heights) };
	};
}

/** Paints the ground that can be seen between two slices, blending from the light on one to the light on the other. */
function paintBetween(back: Slice, front: Slice, { width, pixels }: Bitmap, land: Landscape, distance: Distance): void {
	const groundShades = land.shades[distance];
	const seaShades = land.sea?.[distance];
	const snowline = (land.snowline ?? Number.POSITIVE_INFINITY) * land.relief * RELIEFS[distance];
	const clearness = ease(SLICES, 0.7 * SLICES, back.number);
	for (let x = 0; x < width; x++) {
		const height = back.heights[x] ?? 0;
		const top = back.rows[x] ?? 0;
		const drop = (front.rows[x] ?? 0) - top;
		const sea = height === 0 ? seaShades : undefined;
		for (let down = 0; down < drop; down++) {
			const light = sea ? ripple(x / width, back.number) : mix(back.lights[x] ?? 0, front.lights[x] ?? 0, down / drop);
			// Snow lies lower on the sunny side of a ridge, which makes its edge ragged.
			const shades = sea ?? (height - down + 30 * (light - 0.7) > snowline ? SNOW : groundShades);
			pixels[(top + down) * width + x] = dithered(shades, mix(FOOT_TONE, light, clearness), x, top + down);
		}
	}
}

/** How brightly each point of a slice is lit, given the heights of the slice behind it. */
function lightsOn(heights: Float32Array, behind: Float32Array): Float32Array {
	const { length } = heights;
	const lights = new Float32Array(length);
	for (let x = 0; x < length; x++) {
		const across = (heights[(x + SLOPE_REACH) % length] ?? 0) - (heights[(x + length - SLOPE_REACH) % length] ?? 0);
		lights[x] = sunlight(across / (2 * SLOPE_REACH), ((behind[x] ?? 0) - (heights[x] ?? 0)) / SLICE_DEPTH);
	}
	return lights;
}

/** From 0 to 1, for ground of these slopes. The sun is on the left, as in the stock art. */
function sunlight(sideways: number, facing: number): number {
	return 0.55 + (0.62 * sideways - 0.16 * facing) / Math.sqrt(0.45 + sideways * sideways + 0.3 * facing * facing);
}

function ripple(across: number, slice: number): number {
	const turn = 2 * Math.PI * across;
	return 0.9 - (0.4 * slice) / SLICES + 0.3 * Math.sin(23 * turn + slice ** 2) * Math.sin(7 * turn + slice ** 3);
}
