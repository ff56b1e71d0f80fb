import { caveFloorMaterials, mainMaterials, topMaterials } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import { groundOf } from "../../lib/mod/contents/ground.ts";
import { type GroundMaterial, materialAt } from "../../lib/mod/contents/materials.ts";
import type { Block, Mod, Preset } from "../../lib/mod/model.ts";
import { blockOf, entriesOf, ownEntryOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { optional } from "../../lib/scaffold/questions/basic.ts";
import { preset } from "../../lib/scaffold/questions/preset.ts";
import type { Question } from "../../lib/scaffold/questions/question.ts";
import type { TemplateData } from "../../lib/template/render.ts";

/** The least and the most, in pixels, for a frosting that the user asks for. */
export const COAT_THICKNESS = [3, 6] as const;

export const HOW_TO_JOIN = "To see it, put it in a scene: run this again with --scene NAME --force.";

/** Which of the mod's scenes a part joins, if any. */
export function sceneQuestion<Answers>(help: string): Question<Preset | undefined, Answers> {
	return optional(preset({ ask: "A scene of the mod to add it to", help, isA: "Scene", from: "own" }));
}

/** The scene editor saves a terrain with its colours ready made, and the game then reads none of its lists. */
export function isPrePainted(scene: Block): boolean {
	const terrain = blockOf(scene, "Terrain");
	return blockOf(terrain, "FGColorLayer") !== undefined && blockOf(terrain, "BGColorLayer") !== undefined;
}

/** The preset itself, or the nearest of the mod's own that it copies, that has a line with this key. */
export function writerOf(key: string, start: Preset | undefined, mod: Mod): Preset | undefined {
	for (let link = start; link?.module === mod.files.name; link = link.copyOf) {
		if (ownEntryOf(link, key)) return link;
	}
	return undefined;
}

export function noteSharing(scene: Preset, holder: Preset, draft: Draft): void {
	if (holder === scene) return;
	draft.note(`"${scene.name}" copies "${holder.name}", so the lines went there, and hold for all that copy it.`);
}

/** Adds to a terrain's list of frostings or of debris. */
export async function addToTerrain(
	scene: Preset,
	list: "AddTerrainFrosting" | "AddTerrainDebris",
	lines: { readonly template: string; readonly data?: TemplateData },
	draft: Draft,
): Promise<void> {
	const holder = writerOf("Terrain", scene, draft.mod());
	const terrain = blockOf(holder, "Terrain");
	if (!holder || !terrain) throw new Refusal(`"${scene.name}" has no Terrain block in this mod to add to.`);
	if (isPrePainted(scene)) {
		throw new Refusal(
			`"${scene.name}" has FGColorLayer and BGColorLayer images, so the game gives it no debris or frosting.`,
		);
	}
	const wouldRestart = !draft.target.copiedTerrainKeepsLists && terrain.copyOf && !ownEntryOf(terrain, list);
	const original = wouldRestart ? writerOf(list, terrain.copyOf, draft.mod()) : undefined;
	if (wouldRestart && terrain.copyOf?.module !== holder.module) {
		draft.note(`In ${draft.target.title}, this takes the place of every ${list} of the stock terrain that it copies.`);
	}
	noteSharing(scene, original ?? holder, draft);
	await draft.appendTo(original ?? holder, lines.template, lines.data, original ? {} : { within: "Terrain" });
}

/** The names of what a scene is made of, the commonest first. */
interface Makeup {
	readonly onTop: readonly string[];
	readonly inCaves: readonly string[];
	readonly within: readonly string[];
}

/** The names of the two materials of each of a scene's frostings. */
export function frostingsOf(scene: Preset): { readonly on?: string; readonly coat?: string }[] {
	return entriesOf(blockOf(scene, "Terrain"), "AddTerrainFrosting").map(({ block }) => ({
		on: blockOf(block, "TargetMaterial")?.copyOf?.name,
		coat: blockOf(block, "FrostingMaterial")?.copyOf?.name,
	}));
}

/** Undefined where the scene's image is not in the mod. */
export function makeupOf(scene: Preset, mod: Mod): Makeup | undefined {
	const ground = groundOf(mod, scene);
	if (!ground) return undefined;
	const names = (indices: readonly number[]): string[] =>
		indices.flatMap((index) => materialAt(mod, index)?.name ?? []);
	const coated = (name: string): string =>
		frostingsOf(scene).reduce((top, { on, coat = top }) => (on === top ? coat : top), name);
	return {
		onTop: [...new Set(names(topMaterials(ground.terrain, ground)).map(coated))],
		inCaves: names(caveFloorMaterials(ground.terrain)),
		within: names(mainMaterials(ground.terrain)),
	};
}

/** Debris and frosting show only where their ground material is, and the game does not say when that is nowhere. */
export function noteMissingGround(scene: Preset, wanted: GroundMaterial, draft: Draft): void {
	const terrain = groundOf(draft.mod(), scene)?.terrain;
	if (!terrain) {
		draft.note(
			`The terrain image of "${scene.name}" is a stock one, or cannot be read. If it has no ${wanted.name}, change TargetMaterial.`,
		);
	} else if (!terrain.pixels.includes(wanted.index) && !frostingsOf(scene).some(({ coat }) => coat === wanted.name)) {
		draft.note(
			`"${scene.name}" has no ${wanted.name}, so nothing will show until it has, or TargetMaterial is changed.`,
		);
	}
}
