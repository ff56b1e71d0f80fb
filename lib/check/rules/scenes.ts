import {
	blockOf,
	entryOf,
	isFullyKnown,
	numberOf,
	ownEntryOf,
	pathEntryOf,
	pointOf,
	rawNameOf,
} from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error, reportAs, warning } from "../finding.ts";
import { CRASHES, capitalised, describe, STOPS } from "../wording.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

function lacksImage(block: Written, key: string): boolean {
	return isFullyKnown(block) && !pathEntryOf(block, key) && !blockOf(block, key)?.isPartial;
}

function missingTerrain(scene: Written): Findings {
	if (scene.copyOf || scene.isPartial || scene.rawName === undefined || entryOf(scene, "Terrain")) return;
	return error(
		"missing-part",
		openingOf(scene),
		`${capitalised(describe(scene))} has no Terrain`,
		`${CRASHES} Add "Terrain = SLTerrain", with a BitmapFile below it.`,
	);
}

function unplayableScene(scene: Written, context: Context): Findings {
	if (!isFullyKnown(scene) || context.isBase(scene) || !entryOf(scene, "Terrain")) return;
	const subject = capitalised(describe(scene));
	const { x = 0, y = 0 } = pointOf(scene, "LocationOnPlanet") ?? {};
	const location = entryOf(scene, "LocationOnPlanet");
	const isHidden =
		x === 0 &&
		y === 0 &&
		!location?.block?.isPartial &&
		!numberOf(scene, "MetagameInternal") &&
		!entryOf(scene, "MetasceneParent");
	return [
		entryOf(scene, "GlobalAcceleration")
			? undefined
			: warning(
					"no-gravity",
					openingOf(scene),
					`${subject} has no gravity`,
					'Nothing falls in it. Add "GlobalAcceleration = Vector" with "Y = 20", or with "Y = 0" if that is what you want.',
				),
		isHidden
			? warning(
					"hidden-scene",
					location?.keySpan ?? openingOf(scene),
					`${subject} has no place on the planet`,
					"The scenario menu does not list it. Give LocationOnPlanet an X or a Y other than 0.",
				)
			: undefined,
	];
}

function unlistedName(scene: Written, { target }: Context): Findings {
	const word = target.unlistedSceneWords.find((each) => scene.rawName?.includes(each));
	if (word === undefined) return;
	const title = `${capitalised(describe(scene))} has "${word}" in its name`;
	return warning(
		"hidden-scene",
		openingOf(scene),
		title,
		"The scenario menu does not list such scenes. Give it another name.",
	);
}

function layerWithoutImage(layer: Written): Findings {
	const isOpenedEarly = layer.className === "SLBackground";
	const isBackdrop = layer.opener.key === "AddBackgroundLayer" || layer.className === "SLTerrain";
	if (!(isOpenedEarly || isBackdrop) || !lacksImage(layer, "BitmapFile")) return;
	const effect = isOpenedEarly ? "The game stops or crashes while loading." : "The game crashes when the scene starts.";
	const advice = `${effect} Add "BitmapFile = ContentFile", with a FilePath below it.`;
	return reportAs(isOpenedEarly ? "error" : "warning")(
		"missing-part",
		openingOf(layer),
		`${capitalised(describe(layer))} has no image`,
		advice,
	);
}

/** A saved game names each backdrop of its scene. */
function unnamedBackdrop(layer: Written): Findings {
	if (layer.holder?.className !== "Scene" || layer.isPartial || rawNameOf(layer) !== undefined) return;
	const advice = "The scene plays, but a game that is saved on it crashes when it is loaded. Add a PresetName line.";
	return warning("missing-name", openingOf(layer), "This backdrop has no name", advice);
}

function missingTexture(terrain: Written, context: Context): Findings {
	if (
		!lacksImage(terrain, "BackgroundTexture") ||
		lacksImage(terrain, "BitmapFile") ||
		entryOf(terrain, "BGColorLayer") ||
		context.isBase(terrain)
	)
		return;
	const advice =
		'The game can crash when the scene starts. Add "BackgroundTexture = ContentFile": the picture that shows where ground is dug away.';
	return warning(
		"missing-part",
		openingOf(terrain),
		`${capitalised(describe(terrain))} has no BackgroundTexture`,
		advice,
	);
}

function schemeWithoutImage(scheme: Written): Findings {
	const file = ownEntryOf(scheme, "BitmapFile");
	if (!file?.block || file.block.isPartial || file.block.entries.length > 0) return;
	return error("missing-part", file.keySpan, "This BitmapFile has no FilePath", `${CRASHES} Add one below it.`);
}

function debrisWithoutImage(debris: Written): Findings {
	if (!lacksImage(debris, "DebrisFile")) return;
	return error(
		"missing-part",
		openingOf(debris),
		`${capitalised(describe(debris))} has no DebrisFile`,
		`${STOPS} Add one, and a DebrisPieceCount.`,
	);
}

export const SCENE_RULES: ObjectRules = {
	Scene: [missingTerrain, unplayableScene, unlistedName],
	SceneLayer: [layerWithoutImage],
	SLBackground: [unnamedBackdrop],
	SLTerrain: [missingTexture],
	BunkerAssemblyScheme: [schemeWithoutImage],
	TerrainDebris: [debrisWithoutImage],
};
