import { Bitmap } from "../../art/bitmap.ts";
import { resize } from "../../art/image/sheet.ts";
import { Random } from "../../art/random.ts";
import type { Rgb } from "../../game/target.ts";
import type { Block } from "../../mod/model.ts";
import { blockOf, entriesOf, numberOf } from "../../mod/query.ts";
import type { Studio } from "../studio.ts";
import { frost, scatter } from "./cover.ts";
import { Landscape, textured } from "./landscape.ts";
import type { Materials } from "./materials.ts";
import { type Placed, stampOf } from "./placed.ts";
import { skyOf } from "./sky.ts";

export interface PaintedTerrain {
	readonly width: number;
	readonly height: number;
	readonly seen: Bitmap;
	readonly materials: Bitmap;
	/** Set where the scene is so large that only its bare ground is drawn, and at less than full size. */
	readonly isReduced: boolean;
}

const MOST_PIXELS = 40e6;
const PLAIN_SKY: Rgb = [150, 180, 215];

/** A scene's terrain as it is once the scene has started. Undefined if its image is not at hand. */
export function paintTerrain(
	studio: Studio,
	materials: Materials,
	scene: Block,
	placed: readonly Placed[],
): PaintedTerrain | undefined {
	const terrain = blockOf(scene, "Terrain");
	const image = studio.images.imageOf(terrain, "BitmapFile");
	if (!terrain || !image) return undefined;
	const { width, height } = image;
	const step = Math.ceil(Math.sqrt((width * height) / MOST_PIXELS));
	const isReduced = step > 1;
	const ground = isReduced ? resize(image, 1 / step) : copyOf(image);
	const saved = savedLandscape(studio, terrain, ground);
	const land = saved ?? bareLandscape(materials, terrain, ground);
	if (!isReduced) {
		if (!saved) addCover(studio, materials, terrain, land);
		for (const { block, pose } of placed) {
			const stamp = stampOf(studio, block);
			if (stamp) land.stamp(stamp, pose, numberOf(terrain, "WrapX") !== 0);
		}
	}
	const seen = land.flattened(skyOf(studio, scene, ground, materials.plain(PLAIN_SKY).get(0, 0)));
	return { width, height, seen, materials: ground, isReduced };
}

function copyOf({ width, height, pixels }: Bitmap): Bitmap {
	return new Bitmap(width, height, pixels.slice());
}

/** A scene may bring both colour layers as images. The game then adds neither textures nor cover. */
function savedLandscape({ images }: Studio, terrain: Block, ground: Bitmap): Landscape | undefined {
	const [front, back] = ["FGColorLayer", "BGColorLayer"].map((key) =>
		images.imageOf(blockOf(terrain, key), "BitmapFile"),
	);
	const fits = (layer: Bitmap | undefined): layer is Bitmap =>
		layer?.width === ground.width && layer.height === ground.height;
	return fits(front) && fits(back) ? new Landscape(ground, copyOf(front), copyOf(back)) : undefined;
}

function bareLandscape(materials: Materials, terrain: Block, ground: Bitmap): Landscape {
	const front = textured(ground, (index) => materials.frontOf(index));
	const back = textured(ground, (index) => materials.backOf(index, terrain));
	return new Landscape(ground, front, back);
}

function addCover({ images }: Studio, materials: Materials, terrain: Block, land: Landscape): void {
	const random = new Random(1);
	for (const { block } of entriesOf(terrain, "AddTerrainFrosting")) {
		if (block) frost(land, block, materials, random);
	}
	for (const { block } of entriesOf(terrain, "AddTerrainDebris")) {
		if (block) scatter(land, block, images.framesOf(block, "DebrisFile", "DebrisPieceCount"), materials, random);
	}
}
