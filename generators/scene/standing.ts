import { GRID } from "../../lib/art/scenery/structures.ts";
import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import { ModImages } from "../../lib/mod/contents/sprites.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { pointOf } from "../../lib/mod/query.ts";

/** From the origin to the feet, for the classes whose sprite does not show it. The first that fits counts. */
const USUAL_HEIGHTS = { AHuman: 34, ACrab: 26, ACraft: 60, ADoor: 60, Deployment: 34 };
/** For stock presets, whose pictures are not to hand. A stock bunker module has its floor 24 below its middle. */
const GUESSED_HEIGHTS = { TerrainObject: 24, SceneObject: 8 };
/** A solid terrain object is sunk this far, so that no gap shows under it. */
const BEDDING = 5;
const THICKEST_FLOOR = 48;

/** Pixels from a preset's origin down to the ground that it stands on. */
export function standingHeight(preset: Preset, mod: Mod): number {
	const byClass = (heights: Record<string, number>): number | undefined =>
		Object.entries(heights).find(([className]) => mod.target.schema().isA(preset.className, className))?.[1];
	const images = new ModImages(mod);
	return byClass(USUAL_HEIGHTS) ?? floorOf(preset, images) ?? bottomOf(preset, images) ?? byClass(GUESSED_HEIGHTS) ?? 0;
}

function bottomOf(preset: Preset, images: ModImages): number | undefined {
	const sprite = images.spriteOf(preset);
	return sprite && sprite.offset.y + sprite.bitmap.height;
}

/** A terrain object with a room in it has that room's floor level with the ground. */
function floorOf(preset: Preset, images: ModImages): number | undefined {
	const image = images.imageOf(preset, "MaterialFile") ?? images.imageOf(preset, "FGColorFile");
	if (!image) return undefined;
	const rowBelow = (isWanted: (index: number) => boolean): number =>
		Math.floor(image.pixels.findLastIndex(isWanted) / image.width) + 1;
	const [floor, bottom] = [rowBelow((index) => index === MATERIAL.cavity), rowBelow(isSolid)];
	// The game centres an image that has no offset, unless it is as small as one square of the bunker grid.
	const top = pointOf(preset, "BitmapOffset")?.y ?? (image.height > GRID ? -Math.floor(image.height / 2) : 0);
	return top + (floor > 0 && bottom - floor <= THICKEST_FLOOR ? floor : bottom - BEDDING);
}
