import type { Random } from "../../lib/art/random.ts";
import { drawPieces } from "../../lib/art/scenery/pieces.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";
import { mainMaterials, topMaterials } from "../../lib/art/terrain/surface.ts";
import type { Ground } from "../../lib/mod/contents/ground.ts";
import { type GroundMaterial, materialAt } from "../../lib/mod/contents/materials.ts";
import { fileStem } from "../../lib/mod/names.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { DEPTHS, HABITS, usualMaterial } from "../debris/habits.ts";
import type { Biome, Growth } from "./biomes.ts";

const PIECES_OF_EACH = 4;

/** The frosting and debris that suit a terrain, for the scene's template. */
export function dress(ground: Ground, biome: Biome, random: Random, draft: Draft): TemplateData {
	const named = (index: number): GroundMaterial | undefined => materialAt(draft.mod(), index);
	const tops = topMaterials(ground.terrain, ground);
	const frostings = biome.frostings.flatMap((coat) => presentOf(coat.on, tops).map((on) => ({ ...coat, on })));
	const coated = (index: number): number => frostings.find(({ on }) => on === index)?.material ?? index;
	const { sort, on } = biome.growth;
	const [bed = MATERIAL.earth] = HABITS[sort].placement === "surface" ? presentOf(on, tops).map(coated) : on;
	const stock = stockDebris(ground, tops.map(coated).includes(MATERIAL.grass));
	return {
		frostings: frostings.map((coat) => ({ ...coat, material: named(coat.material), on: named(coat.on) })),
		growth: { ...drawGrowth(biome.growth, random, draft), ground: named(bed) },
		stockDebris: stock.map((debris) => ({ ...debris, ground: named(debris.on) })),
	};
}

/** Those of the wanted materials that the surface has, or else the first that is wanted. */
function presentOf(wanted: readonly number[], tops: readonly number[]): number[] {
	const found = tops.filter((index) => wanted.includes(index));
	return found.length > 0 ? found : wanted.slice(0, 1);
}

function drawGrowth({ sort, density }: Growth, random: Random, draft: Draft): TemplateData {
	const { placement } = HABITS[sort];
	return {
		path: draft.frames(fileStem(sort, "debris"), drawPieces(sort, PIECES_OF_EACH, random)),
		pieces: PIECES_OF_EACH,
		material: usualMaterial(sort, draft.target),
		placement,
		...DEPTHS[placement],
		density,
	};
}

/** Named with their module, since the mod may have debris of the same names. */
function stockDebris({ terrain }: Ground, hasGrass: boolean): { source: string; on: number; density: number }[] {
	const [bulk = MATERIAL.earth, second = bulk] = mainMaterials(terrain).filter((index) => index !== MATERIAL.water);
	return [
		...(hasGrass ? [{ source: "Base.rte/Plants", on: MATERIAL.grass, density: 1.2 }] : []),
		{ source: "Base.rte/Boulders", on: bulk, density: 0.35 },
		{ source: "Base.rte/Fossils", on: second, density: 0.08 },
		...(terrain.pixels.includes(MATERIAL.gold) ? [] : [{ source: "Base.rte/Gold", on: bulk, density: 2 }]),
	];
}
