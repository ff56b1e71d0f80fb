import type { Random } from "../../lib/art/random.ts";
import { drawPieces } from "../../lib/art/scenery/pieces.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";
import { mainMaterials, topMaterials } from "../../lib/art/terrain/surface.ts";
import type { Ground } from "../../lib/mod/ground.ts";
import { type GroundMaterial, materialAt } from "../../lib/mod/materials.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { DEPTHS, HABITS, usualMaterial } from "../debris/habits.ts";
import type { Biome } from "./biomes.ts";

const PIECES_OF_EACH = 4;

/** The frosting and debris that suit a terrain, for the scene's template. */
export function dress(ground: Ground, biome: Biome, random: Random, draft: Draft): TemplateData {
	const named = (index: number): GroundMaterial | undefined => materialAt(draft.mod(), index);
	const tops = topMaterials(ground.terrain, ground).filter(named);
	const mains = mainMaterials(ground.terrain).filter(named);
	const present = (wanted: readonly number[], among: readonly number[]): number[] => {
		const found = among.filter((index) => wanted.includes(index));
		return found.length > 0 ? found : wanted.slice(0, 1);
	};
	const frostings = biome.frostings.flatMap((frosting) =>
		present(frosting.on, tops).map((on) => ({ ...frosting, on })),
	);
	const coated = (index: number): number => frostings.find(({ on }) => on === index)?.material ?? index;

	const growth = biome.growth.map(({ sort, on, density }) => {
		const { placement } = HABITS[sort];
		const [bed = MATERIAL.earth] = placement === "surface" ? present(on, tops).map(coated) : on;
		const path = draft.frames(sort.charAt(0).toUpperCase() + sort.slice(1), drawPieces(sort, PIECES_OF_EACH, random));
		const material = usualMaterial(sort, draft.target);
		return { path, pieces: PIECES_OF_EACH, material, ground: named(bed), placement, ...DEPTHS[placement], density };
	});
	const [bulk = MATERIAL.earth, deeper = bulk] = mains.filter((index) => index !== MATERIAL.water);
	const stockDebris = [
		{ source: "Plants", on: MATERIAL.grass, density: 1.2, isWanted: tops.map(coated).includes(MATERIAL.grass) },
		{ source: "Boulders", on: bulk, density: 0.35, isWanted: true },
		{ source: "Fossils", on: deeper, density: 0.08, isWanted: true },
		{ source: "Gold", on: bulk, density: 2, isWanted: !ground.terrain.pixels.includes(MATERIAL.gold) },
	];
	return {
		frostings: frostings.map(({ material, on, thickness }) => ({
			material: named(material),
			on: named(on),
			thickness,
		})),
		growth,
		stockDebris: stockDebris
			.filter(({ isWanted }) => isWanted)
			.map(({ source, on, density }) => ({ source, density, ground: named(on) })),
	};
}
