import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage } from "../../lib/art/image/encode.ts";
import { importSprite } from "../../lib/art/image/sprite.ts";
import { type TargetName, targetNamed } from "../../lib/game/target.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { loadMod } from "../../lib/mod/load.ts";
import type { Block } from "../../lib/mod/model.ts";
import { numberOf, pathEntryOf } from "../../lib/mod/query.ts";

/** A mod on disk, as the game would read it. */
export function made(folder: string, targetName: TargetName = "community") {
	const target = targetNamed(targetName);
	const mod = loadMod(openFolder(folder), { target });
	return {
		mod,
		preset(name: string) {
			const preset = mod.presets.find((each) => each.name === name);
			if (!preset) throw new Error(`There is no preset "${name}"`);
			return preset;
		},
		/** The first frame. */
		picture(block: Block | undefined, key = "SpriteFile") {
			const path = pathEntryOf(block, key)?.value ?? "";
			const file = (numberOf(block, "FrameCount") ?? 1) > 1 ? path.replace(/\.\w+$/, "000$&") : path;
			return importSprite(readFileSync(join(dirname(folder), file)), target);
		},
	};
}

/** A PNG of boxes, each given as left, top, width, height and palette index. */
export function pngOfBoxes(width: number, height: number, ...boxes: [number, number, number, number, number][]) {
	const bitmap = new Bitmap(width, height);
	for (const box of boxes) bitmap.fill(...box);
	return encodeImage(bitmap, targetNamed("community"), "sprites");
}
