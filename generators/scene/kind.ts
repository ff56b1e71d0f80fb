import type { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage } from "../../lib/art/image/encode.ts";
import { Random } from "../../lib/art/random.ts";
import { SCREEN } from "../../lib/art/scenery/layer.ts";
import { materialSwatches, paletteOf } from "../../lib/art/swatches.ts";
import { GEOLOGIES } from "../../lib/art/terrain/geology.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";
import { topMaterials } from "../../lib/art/terrain/surface.ts";
import { drawTerrain } from "../../lib/art/terrain/terrain.ts";
import { type Ground, groundFrom } from "../../lib/mod/contents/ground.ts";
import { ownMaterials } from "../../lib/mod/contents/materials.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { scenarioAreas } from "./areas.ts";
import { BIOMES, type Biome } from "./biomes.ts";
import { dress } from "./dressing.ts";
import { COAT_THICKNESS } from "./joining.ts";
import { convertMap } from "./painted-map.ts";
import { placedAt, positionOf } from "./placing.ts";
import { questions, type SceneAnswers } from "./questions.ts";
import { drawScenery } from "./scenery.ts";

/** The tallest step, in pixels, that a soldier walks over where a painted map's edges meet. */
const TALLEST_STEP = 16;

export default defineKind<SceneAnswers>({
	name: "scene",
	folder: "Scenes",
	defaultName: "Green Hills",
	examples: [
		'ccmod scene "Red Mesa" --kind desert --width 4000 --yes',
		'ccmod scene "Outpost" --place "Soldier Light@400,team=2" --yes',
		'ccmod scene "My Map" --from map.png --map "#785028=Earth" --yes',
	],
	questions,
	async plan(answers, draft) {
		const ground = groundFor(answers, draft);
		const biome = biomeFor(answers, ground);
		const random = new Random(answers.seed);
		const placements = answers.place.map((placement) =>
			placedAt(placement, positionOf(placement, placement.preset, draft.mod(), ground)),
		);
		draft.progress("Drawing the backdrop");
		const scenery = drawScenery(ground.terrain, biome, random, draft);
		draft.progress("Saving the terrain");
		await draft.ini("scene/scene.ini", {
			...scenery,
			...dress(ground, biome, random, draft),
			summary: answers.from ? "A painted map." : `${biome.summary}.`,
			location: answers.location,
			gravity: answers.gravity,
			wrap: ground.wraps,
			terrain: saveTerrain(ground.terrain, draft),
			placements,
			areaGroups: scenarioAreas(ground),
		});
		sayWhereItIs(ground, draft);
	},
});

function sayWhereItIs({ width, height }: Ground, draft: Draft): void {
	const { name, target } = draft;
	if (width < SCREEN.width || height < SCREEN.height) {
		draft.note(`At ${width} by ${height} pixels, the scene is smaller than the game's screen.`);
	}
	const word = target.unlistedSceneWords.find((unlisted) => name.includes(unlisted));
	draft.foundIn(
		word
			? `The Scenario menu of ${target.title} leaves out any scene with "${word}" in its name. Rename it to play it there.`
			: `Under Scenario Battle, pick an activity such as Skirmish Defense: "${name}" is a dot on the planet.`,
	);
}

function biomeFor({ kind, frosting }: SceneAnswers, ground: Ground): Biome {
	if (!frosting) return BIOMES[kind];
	const on = topMaterials(ground.terrain, ground);
	return { ...BIOMES[kind], frostings: [{ material: frosting.index, on, thickness: COAT_THICKNESS }] };
}

function groundFor(answers: SceneAnswers, draft: Draft): Ground {
	if (!answers.from) return groundFrom(generated(answers, draft), answers.wrap ?? true);
	draft.progress("Turning the map into terrain");
	const { terrain, table } = convertMap(answers.from, answers.map, draft.mod());
	const ground = groundFrom(terrain, true);
	const step = Math.abs(ground.heightAt(0) - ground.heightAt(-1));
	const wraps = answers.wrap ?? step <= TALLEST_STEP;
	draft.note(table);
	if (step > TALLEST_STEP && answers.wrap !== false) {
		const outcome = wraps ? "there is a cliff where they join" : "the scene does not wrap";
		draft.note(`The ground at the map's two edges is ${step} pixels apart in height, so ${outcome}.`);
	}
	return { ...ground, wraps };
}

function generated({ kind, width, height, seed, ground, ore }: SceneAnswers, draft: Draft): Bitmap {
	const usual = GEOLOGIES[kind];
	const geology = ground ? { ...usual, strata: [ground.index, ...usual.strata.slice(1)] } : usual;
	const ores = [MATERIAL.gold, ...ore.map(({ index }) => index)];
	return drawTerrain({ geology, width, height, seed, ores }, (doing) => draft.progress(doing));
}

/** The file's palette shows the mod's own materials too, for those who go on to paint in it. */
function saveTerrain(terrain: Bitmap, draft: Draft): string {
	const { target } = draft;
	const palette = paletteOf(materialSwatches(target, ownMaterials(draft.mod())));
	return draft.file(`Terrain${target.imageExtension}`, encodeImage(terrain, target, palette));
}
