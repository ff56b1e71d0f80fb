import type { Bitmap } from "../../lib/art/bitmap.ts";
import { nearestIndex } from "../../lib/art/colour.ts";
import type { Random } from "../../lib/art/random.ts";
import { drawLand } from "../../lib/art/scenery/land.ts";
import { LANDSCAPES } from "../../lib/art/scenery/landscapes.ts";
import { DISTANCES } from "../../lib/art/scenery/layer.ts";
import { drawClouds, drawSky, WEATHERS } from "../../lib/art/scenery/sky.ts";
import { drawTexture } from "../../lib/art/scenery/textures.ts";
import { isSolid } from "../../lib/art/terrain/materials.ts";
import { drawThumbnail } from "../../lib/art/terrain/thumbnail.ts";
import { groundMaterials } from "../../lib/mod/contents/materials.ts";
import { fileStem } from "../../lib/mod/names.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { SPEEDS, scrollRatio } from "../backdrop/scrolling.ts";
import type { Biome } from "./biomes.ts";

/** Draws what is behind a terrain, and the scene's picture for the menu. Gives their part of the scene's template. */
export function drawScenery(terrain: Bitmap, biome: Biome, random: Random, draft: Draft): TemplateData {
	const weather = WEATHERS[biome.weather];
	const drawn = [
		...DISTANCES.map((depth) => ({ depth, bitmap: drawLand(LANDSCAPES[biome.land[depth]], depth, random) })),
		{ depth: "clouds" as const, bitmap: drawClouds(weather, random) },
		{ depth: "sky" as const, bitmap: drawSky(weather, random) },
	];
	const layers = drawn.map(({ depth, bitmap }) => ({
		name: `${draft.name} (${depth} layer)`,
		path: draft.image(fileStem(depth, "layer"), bitmap),
		ratio: scrollRatio(SPEEDS[depth], bitmap.height, terrain.height),
		isOpaque: depth === "sky",
		drifts: depth === "clouds",
	}));
	const { width, height } = draft.target.scenePreview;
	const backdrop = drawn.map(({ bitmap }) => bitmap);
	const frostingOn = (material: number): number | undefined =>
		biome.frostings.find(({ on }) => on.includes(material))?.material;
	const preview = drawThumbnail(terrain, width, height, {
		backdrop,
		colours: materialColours(biome, draft),
		frostingOn,
	});
	draft.show(preview);
	return {
		layers,
		backWall: draft.image("BackWall", drawTexture("rock", biome.backWall, random)),
		preview: draft.image("Preview", preview),
	};
}

function materialColours({ backWall }: Biome, draft: Draft): Uint8Array {
	const nearest = nearestIndex(draft.target.palettes().sprites);
	const colours = new Uint8Array(256).fill(backWall[1] ?? 0);
	for (const { index, colour } of groundMaterials(draft.mod()).toReversed()) {
		if (isSolid(index)) colours[index] = nearest(colour);
	}
	return colours;
}
