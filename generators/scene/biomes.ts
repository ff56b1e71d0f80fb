import type { Shades } from "../../lib/art/scenery/dither.ts";
import type { LANDSCAPES } from "../../lib/art/scenery/landscapes.ts";
import type { Distance } from "../../lib/art/scenery/layer.ts";
import type { PieceSort } from "../../lib/art/scenery/pieces.ts";
import type { WEATHERS } from "../../lib/art/scenery/sky.ts";
import type { GEOLOGIES } from "../../lib/art/terrain/geology.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";

export type SceneKind = keyof typeof GEOLOGIES;

/** A thin layer that the game lays on the ground when the scene starts. */
interface Frosting {
	readonly material: number;
	/** What it may lie on, the likeliest first. */
	readonly on: readonly number[];
	readonly thickness: readonly [least: number, most: number];
}

/** A scene's own debris. */
export interface Growth {
	readonly sort: PieceSort;
	/** What it may stand on, under any frosting. */
	readonly on: readonly number[];
	/** Pieces for each metre of width. */
	readonly density: number;
}

/** What goes on and behind the terrain of one kind of scene. */
export interface Biome {
	/** For the prompt, and with a full stop for the scenario menu. */
	readonly summary: string;
	readonly frostings: readonly Frosting[];
	readonly growth: Growth;
	readonly weather: keyof typeof WEATHERS;
	readonly land: Readonly<Record<Distance, keyof typeof LANDSCAPES>>;
	/** Of the rock behind caves and tunnels. */
	readonly backWall: Shades;
}

const { topsoil, earth, denseEarth, stone, sand, redEarth, snow, ice, grass } = MATERIAL;
const SOILS = [topsoil, earth, denseEarth];
const TURF: Frosting = { material: grass, on: SOILS, thickness: [4, 7] };
const BROWN_ROCK = [246, 100, 21, 247, 24];
const GREY_ROCK = [246, 179, 201, 203, 204];

export const BIOMES: Readonly<Record<SceneKind, Biome>> = {
	plains: {
		summary: "Open grassland with long lines of fire, over soft ground that is quick to dig",
		frostings: [TURF],
		growth: { sort: "shrubs", on: SOILS, density: 0.16 },
		weather: "day",
		land: { near: "fields", middle: "fields", far: "hills" },
		backWall: BROWN_ROCK,
	},
	hills: {
		summary: "Wooded hills and sheltered valleys, with caves and veins of gold below",
		frostings: [TURF],
		growth: { sort: "trees", on: SOILS, density: 0.09 },
		weather: "day",
		land: { near: "hills", middle: "hills", far: "mountains" },
		backWall: BROWN_ROCK,
	},
	mountains: {
		summary: "Snowy peaks of hard stone above pine valleys, to fly over or tunnel through",
		frostings: [TURF, { material: snow, on: [stone], thickness: [1, 3] }],
		growth: { sort: "pines", on: SOILS, density: 0.22 },
		weather: "clear",
		land: { near: "forest", middle: "mountains", far: "mountains" },
		backWall: GREY_ROCK,
	},
	caves: {
		summary: "A plateau at dusk, over a maze of chambers and tunnels",
		frostings: [{ ...TURF, thickness: [2, 4] }],
		growth: { sort: "crystals", on: [stone], density: 0.3 },
		weather: "dusk",
		land: { near: "crags", middle: "crags", far: "crags" },
		backWall: [236, 226, 235, 219, 230],
	},
	desert: {
		summary: "Dunes and cacti between sheer mesas of red rock",
		frostings: [{ material: sand, on: [redEarth, stone], thickness: [2, 3] }],
		growth: { sort: "cacti", on: [sand], density: 0.1 },
		weather: "haze",
		land: { near: "dunes", middle: "mesas", far: "mesas" },
		backWall: [246, 236, 21, 21, 22],
	},
	tundra: {
		summary: "Snow, frozen lakes and shelves of ice, with ice caves below",
		frostings: [{ material: snow, on: [ice, stone, ...SOILS], thickness: [1, 3] }],
		growth: { sort: "pines", on: [snow], density: 0.06 },
		weather: "overcast",
		land: { near: "snowfields", middle: "mountains", far: "snowfields" },
		backWall: [189, 190, 191, 193, 207],
	},
	islands: {
		summary: "Palm beaches and green knolls, parted by a shallow sea",
		frostings: [TURF],
		growth: { sort: "palms", on: [sand, ...SOILS], density: 0.16 },
		weather: "clear",
		land: { near: "sea", middle: "sea", far: "sea" },
		backWall: BROWN_ROCK,
	},
};
