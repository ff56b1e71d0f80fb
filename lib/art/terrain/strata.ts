import { Bitmap } from "../bitmap.ts";
import { Field } from "../field.ts";
import { ease, mix, ringNoise } from "../noise.ts";
import type { Random } from "../random.ts";
import type { Geology } from "./geology.ts";
import type { Grain } from "./grain.ts";
import { MATERIAL } from "./materials.ts";
import type { Skyline } from "./skyline.ts";

/** How far the beds rise and dip, in pixels. */
const FOLD = 46;
/** The share of a hill's height that the beds under it follow. The rest of it cuts through them. */
const UPLIFT = 0.4;
const BEDROCK_THICKNESS = 26;
const LINING_THICKNESS = 11;

/** All that is known of each column before a pixel is laid. Each is a row, but for `cover`. */
interface Columns {
	readonly ground: Int32Array;
	readonly cover: Uint8Array;
	readonly coverEnd: Float32Array;
	/** Where the topmost bed would start. */
	readonly datum: Float32Array;
	readonly bedrock: Float32Array;
}

/** Fills the land with its cover, its folded beds and its bedrock, around the caves. */
export function layStrata(geology: Geology, skyline: Skyline, hollow: Field, grain: Grain, random: Random): Bitmap {
	const { width, height } = skyline;
	const terrain = new Bitmap(width, height);
	const columns = surveyColumns(geology, skyline, random);
	const beds = stackBeds(geology.strata, Math.ceil(height - skyline.rowAt(1)), random);
	const folding = ringNoise(random, width, 520, 3);
	const folds = new Field(width, height, 20, (x, y) => FOLD * folding(x, 1.6 * y));
	const floodRow = geology.flood ? skyline.rowAt(geology.flood.level) : height;
	const { lining } = geology.caves;
	const { bedrock: bottom, cavity } = MATERIAL;

	const layRow = (y: number, row: Uint8Array): void => {
		const { ground, cover, coverEnd, datum, bedrock } = columns;
		const [fold, clearance, grains, grainColumns] = [folds.row(y), hollow.row(y), grain.row(y), grain.columns];
		// Each line overrides those above it. With no early exit, the engine optimises this loop once and not for each case.
		for (let x = 0; x < width; x++) {
			const fray = grains[grainColumns[x] ?? 0] ?? 0;
			const wall = (clearance[x] ?? 0) + 3 * fray;
			const frayedY = y + 7 * fray;
			const depth = (frayedY - (datum[x] ?? 0) + (fold[x] ?? 0)) | 0;
			let material = beds[Math.min(beds.length - 1, Math.max(0, depth))] ?? lining;
			if (frayedY > (bedrock[x] ?? 0)) material = bottom;
			if (wall > 9 * fray - LINING_THICKNESS) material = lining;
			const loose = cover[x] ?? lining;
			if (frayedY < (coverEnd[x] ?? 0)) material = loose;
			if (wall > 0) material = cavity;
			if (y >= (ground[x] ?? 0)) row[x] = material;
		}
	};

	for (let y = columns.ground.reduce((a, b) => Math.min(a, b)); y < height; y++) {
		const row = terrain.pixels.subarray(y * width, (y + 1) * width);
		if (geology.flood && y >= floodRow) row.fill(geology.flood.material);
		layRow(y, row);
	}
	return terrain;
}

function surveyColumns({ covers }: Geology, skyline: Skyline, random: Random): Columns {
	const { width, height, levels, levelAt, rowAt } = skyline;
	const swell = ringNoise(random, width, 210, 3);
	const cover = new Uint8Array(width);
	const coverEnd = levels.map((level, x) => {
		const band = covers.findIndex(({ upTo }) => upTo === 1 || level >= rowAt(upTo));
		const { material = MATERIAL.topsoil, thickness = 0, upTo = 1 } = covers[band] ?? {};
		const slope = Math.abs(levelAt(x + 12) - levelAt(x - 12)) / 24;
		// A cover thins out towards the next one, so that the two do not meet in an upright line.
		const edges = [covers[band - 1]?.upTo, upTo < 1 ? upTo : undefined].filter((share) => share !== undefined);
		const fromEdge = Math.min(...edges.map((share) => Math.abs(level - rowAt(share))));
		cover[x] = material;
		const full = thickness * (1 + 0.6 * swell(x, 0)) * (1 - 0.7 * ease(0.7, 2.4, slope));
		return level + 5 + Math.min(full, 1.6 * fromEdge);
	});
	return {
		ground: Int32Array.from(levels, Math.round),
		cover,
		coverEnd,
		datum: smoothed(levels).map((level) => mix(rowAt(1), level, UPLIFT)),
		bedrock: levels.map((_, x) => height - BEDROCK_THICKNESS * (1 + 0.6 * swell(x, 700))),
	};
}

/** The running mean over a stretch as wide as a small hill, round the seam. */
function smoothed(levels: Float32Array): Float32Array {
	const span = Math.min(240, levels.length);
	const at = (x: number): number => levels.at((x - span / 2) % levels.length) ?? 0;
	let sum = 0;
	for (let x = 0; x < span; x++) sum += at(x);
	return levels.map((_, x) => {
		sum += at(x + span) - at(x);
		return sum / span;
	});
}

/** The material at each depth. The top formation is the thickest, and thin beds of each run through the one above. */
function stackBeds(strata: readonly number[], depth: number, random: Random): Uint8Array {
	const beds = new Uint8Array(depth);
	const topOf = (formation: number): number => Math.floor(0.92 * depth * (formation / strata.length) ** 0.72);
	strata.forEach((material, formation) => {
		const [top, bottom] = [topOf(formation), topOf(formation + 1)];
		beds.fill(material, top);
		for (let y = top + random.whole(25, 60); y < bottom - 20; y += random.whole(30, 85)) {
			const thickness = random.whole(3, 6) + Math.floor((14 * (y - top)) / (bottom - top));
			beds.fill(strata[formation + 1] ?? material, y, y + thickness);
		}
	});
	return beds;
}
