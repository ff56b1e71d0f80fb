import type { Bitmap } from "../../lib/art/bitmap.ts";
import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import type { Point } from "../../lib/game/point.ts";
import { groundOf } from "../../lib/mod/contents/ground.ts";
import { isHazard } from "../../lib/mod/contents/hazards.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";

/** The air that a soldier needs above the ground, in pixels. */
export const HEADROOM = 50;
const LONGEST_NAME_IN_SCENE = 80;

/** A scene, as far as it takes to put things on its ground. */
export interface Site {
	readonly scene: Preset;
	/** Absent where the image is not in the mod, as with a stock terrain. The scene then has no floors, and no end. */
	readonly terrain: Bitmap | undefined;
	readonly width: number;
	readonly height: number;
	/** It has bunkers or the like, whose floors are not in the terrain's image. */
	readonly isBuiltOn: boolean;
	readonly hazards: readonly Point[];
	/** The heights in a column that a soldier can stand at, from the top. */
	floorsAt(x: number): readonly number[];
}

/** Whether the Scenario menu shows it. */
export function isListed(scene: Preset): boolean {
	const { x = 0, y = 0 } = pointOf(scene, "LocationOnPlanet") ?? {};
	return (x !== 0 || y !== 0) && !numberOf(scene, "MetagameInternal");
}

/** The first of the mod's scenes whose ground can be read. Those that the Scenario menu shows come first. */
export function playableScene(mod: Mod): Preset | undefined {
	const scenes = mod.presets.filter(({ className }) => className === "Scene");
	return scenes.toSorted((a, b) => Number(isListed(b)) - Number(isListed(a))).find((scene) => groundOf(mod, scene));
}

/** The scene that was asked for, or else a new one that is named after the thing. */
export async function sceneFor(asked: Preset | undefined, draft: Draft): Promise<Preset> {
	if (asked) return asked;
	const name = `${draft.name.length > LONGEST_NAME_IN_SCENE ? draft.stem : draft.name} Grounds`;
	await draft.add((await import("../scene/kind.ts")).default, name);
	draft.note(`It needs a scene with a terrain image in this mod, so "${name}" was made too.`);
	return draft.preset("Scene", name);
}

export function siteOf(mod: Mod, scene: Preset): Site {
	const terrain = groundOf(mod, scene)?.terrain;
	const placed = [
		...entriesOf(scene, "PlaceSceneObject"),
		...entriesOf(blockOf(scene, "Terrain"), "PlaceTerrainObject"),
	];
	const objects = placed.flatMap(({ block }) => block ?? []);
	const columns = new Map<number, number[]>();
	return {
		scene,
		terrain,
		width: terrain?.width ?? Number.POSITIVE_INFINITY,
		height: terrain?.height ?? Number.POSITIVE_INFINITY,
		isBuiltOn: objects.some(({ className }) => /^(TerrainObject|BunkerAssembly)/.test(className)),
		hazards: objects.filter(isHazard).flatMap((hazard) => pointOf(hazard, "Position") ?? []),
		floorsAt(x) {
			const column = Math.round(x);
			const floors = columns.get(column) ?? (terrain ? floorsOf(terrain, column) : []);
			columns.set(column, floors);
			return floors;
		},
	};
}

function floorsOf(terrain: Bitmap, x: number): number[] {
	const floors: number[] = [];
	let air = 0;
	for (let y = 0; y < terrain.height; y++) {
		const material = terrain.get(x, y);
		if (isSolid(material) && material !== MATERIAL.water && air >= HEADROOM) floors.push(y);
		air = isSolid(material) ? 0 : air + 1;
	}
	return floors;
}
