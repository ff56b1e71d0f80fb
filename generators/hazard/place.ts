import { landingSites } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { groundOf } from "../../lib/mod/contents/ground.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { entriesOf, pointOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { cheapest, pointAt, type Spot, steps, unevenness } from "../scripted/places.ts";
import { playableScene, type Site, sceneFor, siteOf } from "../scripted/site.ts";
import type { HazardAnswers } from "./questions.ts";

/** The room to leave round a landing site, and round what is already placed. */
const CLEARANCE = 120;
const SEARCH_STEP = 12;

/** Undefined where the hazard is left for players to place. */
export async function sceneToJoin({ scene, at }: HazardAnswers, draft: Draft): Promise<Preset | undefined> {
	const hasScene = draft.mod().presets.some(({ className }) => className === "Scene");
	if (scene || !hasScene) return sceneFor(scene, draft);
	const chosen = at && playableScene(draft.mod());
	if (at && !chosen) throw new Refusal("--at needs --scene, to say which scene it means.");
	return chosen;
}

/** Where the hazard meets the ground. */
export function footIn(scene: Preset, at: Spot | undefined, width: number, draft: Draft): Point {
	const site = siteOf(draft.mod(), scene);
	return pointAt(site, at ?? levelSpot(site, width, draft), "The hazard");
}

function levelSpot(site: Site, width: number, draft: Draft): Spot {
	const ground = groundOf(draft.mod(), site.scene);
	if (!ground) throw new Refusal(`The ground of "${site.scene.name}" is not in this mod. Give a place with --at X,Y.`);
	const others = entriesOf(site.scene, "PlaceSceneObject").filter(({ block }) => block?.copyOf?.name !== draft.name);
	const taken = [...landingSites(ground), ...others.flatMap(({ block }) => pointOf(block, "Position")?.x ?? [])];
	const crowding = (x: number): number =>
		taken.reduce((sum, other) => sum + Math.max(0, CLEARANCE + width / 2 - Math.abs(x - other)), 0);
	const candidates = steps(width, site.width - width, SEARCH_STEP);
	return { x: cheapest(candidates, (x) => unevenness(site, x, width / 2) + crowding(x)) ?? Math.floor(site.width / 2) };
}
