import { expect, test } from "vitest";
import type { Bitmap } from "../../lib/art/bitmap.ts";
import { Materials } from "../../lib/preview/scene/materials.ts";
import { placedIn } from "../../lib/preview/scene/placed.ts";
import { paintTerrain } from "../../lib/preview/scene/terrain.ts";
import { block, copy, handWritten, image, png, studioOf, vector } from "./support.ts";

const [AIR, CAVITY, SNOW, STONE, JADE] = [0, 1, 6, 12, 100];
const [WALL, SKY] = [50, 60];

function painted(rows: number[][], inTerrain: string[] = [], before: string[] = [], mostPixels = 100) {
	const width = rows[0]?.length ?? 0;
	const jade = block(
		"AddMaterial = Material",
		"PresetName = Jade",
		`Index = ${JADE}`,
		image("FGTextureFile", "Jade.png"),
	);
	const terrain = block(
		"Terrain = SLTerrain",
		image("BitmapFile", "Map.png"),
		image("BackgroundTexture", "Wall.png"),
		...inTerrain,
	);
	const sky = block("AddBackgroundLayer = SLBackground", image("BitmapFile", "Sky.png"));
	const files = {
		"Map.png": png(width, rows.length, rows.flat()),
		"Jade.png": png(2, 1, [21, 22]),
		"Wall.png": png(1, 1, WALL),
		"Sky.png": png(1, 1, SKY),
		"Brick.png": png(2, 1, [31, 32]),
		"BrickMaterial.png": png(2, 1, STONE),
		"Pebble.png": png(1, 1, 40),
	};
	const { studio, last } = studioOf(
		handWritten([jade, ...before, block("AddScene = Scene", "PresetName = S", terrain, sky)], files),
	);
	const result = paintTerrain({ studio, materials: new Materials(studio), mostPixels }, last, placedIn(last));
	const rowsOf = (bitmap?: Bitmap) =>
		bitmap && Array.from({ length: bitmap.height }, (_, y) => [...bitmap.crop(0, y, bitmap.width, 1).pixels]);
	return { seen: rowsOf(result?.seen), materials: rowsOf(result?.materials) };
}

test("ground is tiled with its texture, a cavity shows the wall, and air shows the backdrop", () => {
	expect(painted([[AIR, JADE, JADE, JADE, CAVITY]]).seen).toEqual([[SKY, 22, 21, 22, WALL]]);
});

test("frosting is one pixel thicker than its number, and lies only on its target", () => {
	const materials = [copy("TargetMaterial", "Material", "Jade"), copy("FrostingMaterial", "Material", "Snow")];
	const frosting = block("AddTerrainFrosting = TerrainFrosting", ...materials, "MinThickness = 1", "MaxThickness = 1");
	const open = [AIR, AIR];
	expect(painted([open, open, open, [JADE, STONE]], [frosting]).materials).toEqual([
		open,
		[SNOW, AIR],
		[SNOW, AIR],
		[JADE, STONE],
	]);
});

test("debris lands on its target material only, at its depth", () => {
	const debris = block(
		"AddTerrainDebris = TerrainDebris",
		...[
			image("DebrisFile", "Pebble.png"),
			"DebrisPieceCount = 1",
			"MinDepth = 2",
			"MaxDepth = 2",
			"DensityPerMeter = 200",
		],
		...[copy("TargetMaterial", "Material", "Jade"), copy("DebrisMaterial", "Material", "Snow")],
	);
	const ground = [STONE, STONE, JADE, JADE];
	const { materials } = painted([[AIR, AIR, AIR, AIR], ground, ground, ground], [debris]);
	// The game centres a piece and then rounds down, which takes one of a single pixel one up and one left.
	expect(materials.slice(1)).toEqual([ground, [STONE, SNOW, SNOW, JADE], ground]);
});

test("a terrain object is stamped with its child, and what hangs over the edge comes in at the other", () => {
	const images = [image("FGColorFile", "Brick.png"), image("MaterialFile", "BrickMaterial.png")];
	const child = block(
		"AddChildObject = SOPlacer",
		copy("PlacedObject", "TerrainObject", "Brick"),
		vector("Offset", -2, 1),
	);
	const presets = [
		block("AddTerrainObject = TerrainObject", "PresetName = Brick", ...images),
		copy("AddTerrainObject", "TerrainObject", "Brick", "PresetName = Pair", child),
	];
	const open = [AIR, AIR, AIR, AIR];
	const { seen } = painted(
		[open, open],
		[copy("PlaceTerrainObject", "TerrainObject", "Pair", vector("Position", 3, 0))],
		presets,
	);
	expect(seen).toEqual([
		[32, SKY, SKY, 31],
		[SKY, 31, 32, SKY],
	]);
});

test("a scene past its share of pixels is drawn at half size", () => {
	const row = [STONE, STONE, SNOW, SNOW];
	expect(painted([row, row], [], [], 7).materials).toEqual([[STONE, SNOW]]);
});
