import { LANDFORMS, type Landform } from "./landforms.ts";
import { MATERIAL } from "./materials.ts";

const { snow, ice, sand, topsoil, earth, denseEarth, stone, redEarth, water } = MATERIAL;

/** A loose layer on the rock, thinner on slopes. */
export interface Cover {
	readonly material: number;
	readonly thickness: number;
	/** It lies on ground up to this share of the way from the lowest point to the highest. */
	readonly upTo: number;
}

/** What one kind of scene is made of. */
export interface Geology {
	readonly landform: Landform;
	/** Where the lowest ground is, as a share of the scene's height from the top. */
	readonly lowland: number;
	/** Pixels from the lowest ground to the highest, in a scene that has room for them. */
	readonly relief: number;
	/** Landing sites keep below this share of the relief where they can, so that levelling them spares the heights. */
	readonly sitesBelow?: number;
	/** From the lowest ground up. */
	readonly covers: readonly Cover[];
	/** From the top down. The first is the main ground. */
	readonly strata: readonly number[];
	/** Lenses within the strata. */
	readonly pockets: readonly number[];
	/** What fills the low ground, and to what share of the relief. */
	readonly flood?: { readonly material: number; readonly level: number };
	readonly caves: {
		/** The share of the underground that has chambers and tunnels. */
		readonly share: number;
		readonly lining: number;
		/** How many ways lead in from the surface, at most. */
		readonly mouths: number;
	};
}

export const GEOLOGIES = {
	plains: {
		landform: LANDFORMS.flats,
		lowland: 0.52,
		relief: 50,
		covers: [{ material: topsoil, thickness: 44, upTo: 1 }],
		strata: [earth, sand, earth, denseEarth, stone],
		pockets: [sand, denseEarth],
		caves: { share: 0.25, lining: denseEarth, mouths: 0 },
	},
	hills: {
		landform: LANDFORMS.rolling,
		lowland: 0.58,
		relief: 260,
		covers: [{ material: topsoil, thickness: 32, upTo: 1 }],
		strata: [earth, denseEarth, redEarth, stone],
		pockets: [stone, sand, denseEarth],
		caves: { share: 0.5, lining: stone, mouths: 2 },
	},
	mountains: {
		landform: LANDFORMS.peaks,
		lowland: 0.74,
		relief: 720,
		sitesBelow: 0.4,
		covers: [
			{ material: topsoil, thickness: 30, upTo: 0.3 },
			{ material: stone, thickness: 30, upTo: 0.45 },
			{ material: snow, thickness: 110, upTo: 1 },
		],
		strata: [stone, denseEarth, stone, earth, stone],
		pockets: [denseEarth, redEarth],
		caves: { share: 0.4, lining: denseEarth, mouths: 1 },
	},
	caves: {
		landform: LANDFORMS.plateau,
		lowland: 0.33,
		relief: 110,
		covers: [{ material: topsoil, thickness: 16, upTo: 1 }],
		strata: [denseEarth, earth, redEarth, denseEarth, stone],
		pockets: [stone, redEarth, earth],
		caves: { share: 1, lining: stone, mouths: 4 },
	},
	desert: {
		landform: LANDFORMS.mesas,
		lowland: 0.58,
		relief: 260,
		covers: [
			{ material: sand, thickness: 90, upTo: 0.36 },
			{ material: redEarth, thickness: 10, upTo: 1 },
		],
		strata: [redEarth, earth, sand, redEarth, stone],
		pockets: [sand, earth],
		caves: { share: 0.35, lining: redEarth, mouths: 1 },
	},
	tundra: {
		landform: LANDFORMS.glaciers,
		lowland: 0.56,
		relief: 210,
		covers: [{ material: snow, thickness: 46, upTo: 1 }],
		strata: [ice, denseEarth, ice, stone],
		pockets: [ice, snow, stone],
		flood: { material: ice, level: 0.2 },
		caves: { share: 0.5, lining: ice, mouths: 2 },
	},
	islands: {
		landform: LANDFORMS.isles,
		lowland: 0.62,
		relief: 290,
		sitesBelow: 0.6,
		covers: [
			{ material: sand, thickness: 50, upTo: 0.54 },
			{ material: topsoil, thickness: 28, upTo: 1 },
		],
		strata: [earth, stone, denseEarth, stone],
		pockets: [sand, redEarth],
		flood: { material: water, level: 0.41 },
		caves: { share: 0.3, lining: stone, mouths: 0 },
	},
} as const satisfies Record<string, Geology>;
