import type { Bitmap } from "../../art/bitmap.ts";
import { wrapped } from "../../art/noise.ts";
import { type Surface, surfaceOf } from "../../art/terrain/surface.ts";
import type { Block, Mod } from "../model.ts";
import { blockOf, entriesOf, numberOf, pointOf, textOf } from "../query.ts";
import { ModImages } from "./sprites.ts";

export interface Box {
	readonly x: number;
	readonly y: number;
	readonly width: number;
	readonly height: number;
}

/** A named part of a scene, as templates/scene/area.ini writes it. */
export interface Area {
	readonly name: string;
	readonly boxes: readonly Box[];
}

/** A scene's terrain as its image has it, before the game adds frosting, debris and terrain objects. */
export interface Ground extends Surface {
	readonly width: number;
	readonly height: number;
	readonly wraps: boolean;
	readonly terrain: Bitmap;
	/** The first solid row at x, or the scene's height over a bottomless drop. */
	heightAt(x: number): number;
}

export function groundFrom(terrain: Bitmap, wraps: boolean): Ground {
	const { width, height } = terrain;
	const surface = surfaceOf(terrain);
	return { ...surface, width, height, wraps, terrain, heightAt: (x) => surface.levels[wrapped(x, width)] ?? height };
}

/** Undefined where the scene's terrain cannot be read, as with a stock terrain. */
export function groundOf(mod: Mod, scene: Block): Ground | undefined {
	const terrain = blockOf(scene, "Terrain");
	const bitmap = new ModImages(mod).imageOf(terrain, "BitmapFile");
	return bitmap && groundFrom(bitmap, numberOf(terrain, "WrapX") !== 0);
}

/** As the game has them: a later area replaces an earlier one of its name. */
export function areasOf(scene: Block): Area[] {
	const areas = entriesOf(scene, "AddArea").map(({ block }) => ({
		name: textOf(block, "Name") ?? "",
		boxes: entriesOf(block, "AddBox").map(({ block: box }) => ({
			...(pointOf(box, "Corner") ?? { x: 0, y: 0 }),
			width: numberOf(box, "Width") ?? 0,
			height: numberOf(box, "Height") ?? 0,
		})),
	}));
	return [...new Map(areas.map((area) => [area.name, area])).values()];
}
