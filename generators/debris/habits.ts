import type { PieceSort } from "../../lib/art/scenery/pieces.ts";
import { stockPreset } from "../../lib/game/stock.ts";
import type { Target } from "../../lib/game/target.ts";

export type Placement = "surface" | "buried" | "caves";

/** How one sort of debris usually lies. */
interface Habit {
	readonly summary: string;
	/** The first of these that the game version has. Plants are soft enough to walk and shoot through. */
	readonly materials: readonly string[];
	readonly placement: Placement;
	/** Pieces for each metre of a scene's width. */
	readonly density: number;
}

const PLANT = { materials: ["Vegetation", "Grass"], placement: "surface" } as const;

export const HABITS: Readonly<Record<PieceSort, Habit>> = {
	boulders: { summary: "Stones that give cover", materials: ["Stone"], placement: "surface", density: 0.15 },
	nuggets: { summary: "Lumps of ore in the ground", materials: ["Gold"], placement: "buried", density: 1.5 },
	crystals: { summary: "Brittle clusters of spikes", materials: ["Glass"], placement: "caves", density: 0.3 },
	shrubs: { summary: "Low bushes", ...PLANT, density: 0.2 },
	trees: { summary: "Leafy trees", ...PLANT, density: 0.08 },
	pines: { summary: "Conifers", ...PLANT, density: 0.1 },
	palms: { summary: "Coconut palms", ...PLANT, density: 0.08 },
	cacti: { summary: "Tall cacti with arms", ...PLANT, density: 0.1 },
};

/** Pixels below the first pixel of the ground material. */
export const DEPTHS: Readonly<Record<Placement, { readonly minDepth: number; readonly maxDepth: number }>> = {
	surface: { minDepth: 2, maxDepth: 4 },
	caves: { minDepth: 1, maxDepth: 3 },
	buried: { minDepth: 10, maxDepth: 300 },
};

export function usualMaterial(sort: PieceSort, target: Target): string {
	return stockPreset(target, "Material", ...HABITS[sort].materials);
}
