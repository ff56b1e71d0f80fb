// What the game adds to a terrain when a scene starts. It goes by chance there, so this is one possible outcome.
import { type Bitmap, TRANSPARENT } from "../../art/bitmap.ts";
import type { Random } from "../../art/random.ts";
import { isSolid, MATERIAL } from "../../art/terrain/materials.ts";
import type { Block } from "../../mod/model.ts";
import { blockOf, numberOf } from "../../mod/query.ts";
import { type Landscape, tileAt } from "./landscape.ts";
import type { Materials } from "./materials.ts";

/** TerrainFrosting::FrostTerrain, which lays one pixel more than the thickness that it has drawn. */
export function frost(land: Landscape, frosting: Block, materials: Materials, random: Random): void {
	const target = materials.indexOf(blockOf(frosting, "TargetMaterial"));
	const cover = materials.indexOf(blockOf(frosting, "FrostingMaterial"));
	if (target === undefined || cover === undefined) return;
	const tile = materials.frontOf(cover);
	const [least, most] = [numberOf(frosting, "MinThickness") ?? 5, numberOf(frosting, "MaxThickness") ?? 5];
	const inAirOnly = numberOf(frosting, "InAirOnly") !== 0;
	const { width, height, pixels } = land.materials;
	const thicknesses = Array.from({ length: width }, () => random.whole(least, most) + 1);
	const toLay = new Int32Array(width);
	for (let y = height - 1; y >= 0; y--) {
		for (let x = 0; x < width; x++) {
			const [material, left = 0] = [pixels[y * width + x], toLay[x]];
			if (material === target) toLay[x] = thicknesses[x] ?? 0;
			else if (left <= 0) continue;
			else if (inAirOnly && material !== MATERIAL.air) toLay[x] = 0;
			else {
				land.put(x, y, cover, tileAt(tile, x, y));
				toLay[x] = left - 1;
			}
		}
	}
}

const PIXELS_PER_METRE = 20;
const MOST_PIECES = 5000;
/** A buried piece starts this share of its height further down. */
const BURIAL = 0.6;
const { air, cavity } = MATERIAL;

/** By DebrisPlacementMode: whether the search goes up from the bottom, and what must come just before the target. */
const PLACEMENTS: readonly { readonly upwards: boolean; readonly after?: readonly number[] }[] = [
	{ upwards: false },
	...[false, true].flatMap((upwards) => [[air], [cavity], [air, cavity]].map((after) => ({ upwards, after }))),
];

/** TerrainDebris::ScatterOnTerrain, without its turning and flipping of pieces. */
export function scatter(
	land: Landscape,
	debris: Block,
	pieces: readonly Bitmap[],
	materials: Materials,
	random: Random,
): void {
	const target = materials.indexOf(blockOf(debris, "TargetMaterial"));
	const made = materials.indexOf(blockOf(debris, "DebrisMaterial"));
	if (pieces.length === 0 || target === undefined || made === undefined) return;
	const { width, height } = land.materials;
	const { upwards = false, after } =
		PLACEMENTS[numberOf(debris, "DebrisPlacementMode") ?? numberOf(debris, "OnlyOnSurface") ?? 0] ?? {};
	const onlyBuried = numberOf(debris, "OnlyBuried") === 1;
	const way = upwards ? -1 : 1;
	const count = Math.min(
		MOST_PIECES,
		Math.floor((width / PIXELS_PER_METRE) * (numberOf(debris, "DensityPerMeter") ?? 0.01)),
	);
	for (let placed = 0; placed < count; placed++) {
		const [piece, x] = [random.pick(pieces), random.whole(0, width - 1)];
		const depth = random.whole(numberOf(debris, "MinDepth") ?? 0, numberOf(debris, "MaxDepth") ?? 10);
		const sunk = way * (depth + (onlyBuried ? Math.floor(piece.height * BURIAL) : 0));
		for (let y = upwards ? height - 1 : 0; y >= 0 && y < height; y += way) {
			if (land.materials.get(x, y) !== target || after?.includes(land.materials.get(x, y - way)) === false) continue;
			const [left, top] = [Math.floor(x - piece.width / 2), Math.floor(y + sunk - piece.height / 2)];
			if (onlyBuried && !isBuried(land.materials, piece, left, top)) continue;
			lay(land, piece, left, top, made);
			break;
		}
	}
}

function isBuried(materials: Bitmap, { width, height }: Bitmap, left: number, top: number): boolean {
	return [left, left + width].every((x) => [top, top + height].every((y) => isSolid(materials.get(x, y))));
}

function lay(land: Landscape, piece: Bitmap, left: number, top: number, material: number): void {
	piece.pixels.forEach((colour, at) => {
		if (colour !== TRANSPARENT)
			land.put(left + (at % piece.width), top + Math.floor(at / piece.width), material, colour);
	});
}
