import { GRID } from "../../lib/art/scenery/structures.ts";
import { landingSites } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { type Ground, groundOf } from "../../lib/mod/contents/ground.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { blockOf, entriesOf, ownEntryOf, pointOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { DEFENDERS } from "../scene/areas.ts";
import { isPrePainted } from "../scene/joining.ts";
import { placedAt, positionOf, requireInside, type Spot } from "../scene/placing.ts";

export interface Siting {
	readonly at: Spot | undefined;
	/** As ini counts them, from 0. */
	readonly team: number | undefined;
	readonly width: number;
	readonly hasRoom: boolean;
}

/** The teams whose landing sites are tried, in turn. A room shelters the defenders' brain, and a block would bury it. */
const SITES_FOR = { room: [DEFENDERS, 1, 3, 0], block: [1, 3] };
/** Half the width of a usual bunker, and a path round it. */
const CLEARANCE = 5 * GRID;

/** Puts the terrain object that the draft has defined into a scene. */
export async function place(scene: Preset, siting: Siting, draft: Draft): Promise<void> {
	const preset = draft.preset("TerrainObject");
	const position = positionFor(scene, preset, siting, draft);
	const placed = placedAt({ preset, source: preset, team: siting.team, rotation: undefined }, position);
	if (ownEntryOf(scene, "Terrain") && !isPrePainted(scene)) {
		await draft.appendTo(scene, "scene/placed.ini", { placed }, { within: "Terrain" });
	} else {
		await draft.appendTo(scene, "scene/placed.ini", { placed: { ...placed, key: "PlaceSceneObject" } });
	}
	draft.foundIn(`It stands at ${position.x},${position.y} in "${scene.name}".`);
}

function positionFor(scene: Preset, preset: Preset, siting: Siting, draft: Draft): Point {
	const ground = groundOf(draft.mod(), scene);
	const { at } = siting;
	if (!ground) {
		if (at?.y !== undefined) return { x: at.x, y: at.y };
		throw new Refusal(`The terrain image of "${scene.name}" is a stock one, or cannot be read. Give --at X,Y.`);
	}
	if (at) requireInside(at, ground);
	return positionOf(at ?? { x: freeSite(scene, preset, ground, siting), y: undefined }, preset, draft.mod(), ground);
}

/** A landing site with no other terrain object on it, or else the most level ground that has none. */
function freeSite(scene: Preset, preset: Preset, ground: Ground, { width, hasRoom }: Siting): number {
	const taken = [...entriesOf(blockOf(scene, "Terrain"), "PlaceTerrainObject"), ...entriesOf(scene, "PlaceSceneObject")]
		.filter(({ block }) => block?.className === "TerrainObject" && block.copyOf?.name !== preset.name)
		.flatMap(({ block }) => pointOf(block, "Position")?.x ?? []);
	const sites = landingSites(ground);
	const isClear = (x: number, of: readonly number[]): boolean =>
		of.every((other) => Math.abs(other - x) > width / 2 + CLEARANCE);
	const slope = (x: number): number =>
		Math.abs(ground.heightAt(x - width / 2) - ground.heightAt(x)) +
		Math.abs(ground.heightAt(x + width / 2) - ground.heightAt(x));
	const elsewhere = Array.from({ length: ground.width / GRID }, (_, square) => square * GRID)
		.filter((x) => isClear(x, sites))
		.sort((a, b) => slope(a) - slope(b));
	const preferred = SITES_FOR[hasRoom ? "room" : "block"].flatMap((team) => sites[team] ?? []);
	const site = [...preferred, ...elsewhere].find((x) => ground.isFirm(x) && isClear(x, taken));
	if (site === undefined) throw new Refusal(`"${scene.name}" has no free ground left. Give --at X,Y.`);
	return site;
}
