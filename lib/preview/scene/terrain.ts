import type { Bitmap } from "../../art/bitmap.ts";
import { Random } from "../../art/random.ts";
import type { Rgb } from "../../game/target.ts";
import type { Block } from "../../mod/model.ts";
import { blockOf, entriesOf, numberOf } from "../../mod/query.ts";
import type { Studio } from "../studio.ts";
import { frost, scatter } from "./cover.ts";
import { Landscape, shrunk, textured } from "./landscape.ts";
import type { Materials } from "./materials.ts";
import { type Placed, stampOf } from "./placed.ts";
import { skyOf } from "./sky.ts";

export interface PaintedTerrain {
	readonly width: number;
	readonly height: number;
	readonly seen: Bitmap;
	readonly materials: Bitmap;
	/** How many pixels of the scene each drawn one stands for, along a side. Above 1 there is no frosting or debris. */
	readonly step: number;
}

/** What all the scenes of one page share. */
export interface Scenery {
	readonly studio: Studio;
	readonly materials: Materials;
	/** A scene with more pixels than this is drawn smaller. */
	readonly mostPixels: number;
}

const PLAIN_SKY: Rgb = [150, 180, 215];

/** A scene's terrain as it is once the scene has started. Undefined if its image is not at hand. */
export function paintTerrain(scenery: Scenery, scene: Block, placed: readonly Placed[]): PaintedTerrain | undefined {
	const { studio, materials, mostPixels } = scenery;
	const terrain = blockOf(scene, "Terrain");
	const image = studio.images.imageOf(terrain, "BitmapFile");
	if (!terrain || !image) return undefined;
	const { width, height } = image;
	const step = Math.ceil(Math.sqrt((width * height) / mostPixels));
	const saved = savedLandscape(studio, terrain, image, step);
	const land = saved ?? bareLandscape(materials, terrain, shrunk(image, step));
	if (!saved && step === 1) addCover(studio, materials, terrain, land);
	for (const { block, pose } of placed) {
		const stamp = stampOf(studio, block);
		if (stamp) land.stamp(stamp, pose, step, numberOf(terrain, "WrapX") !== 0);
	}
	const sky = skyOf(studio, scene, land.materials, step, materials.plain(PLAIN_SKY).get(0, 0));
	return { width, height, seen: land.flattened(sky), materials: land.materials, step };
}

/** A scene may bring both colour layers as images. The game then adds neither textures nor cover. */
function savedLandscape({ images }: Studio, terrain: Block, ground: Bitmap, step: number): Landscape | undefined {
	const [front, back] = ["FGColorLayer", "BGColorLayer"].map((key) =>
		images.imageOf(blockOf(terrain, key), "BitmapFile"),
	);
	const fits = (layer: Bitmap | undefined): layer is Bitmap =>
		layer?.width === ground.width && layer.height === ground.height;
	return fits(front) && fits(back)
		? new Landscape(shrunk(ground, step), shrunk(front, step), shrunk(back, step))
		: undefined;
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
