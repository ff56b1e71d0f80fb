import type { Bitmap } from "../bitmap.ts";
import { Random } from "../random.ts";
import { digCaves } from "./caves.ts";
import { Deposits } from "./deposits.ts";
import type { Geology } from "./geology.ts";
import { Grain } from "./grain.ts";
import { drawSkyline } from "./skyline.ts";
import { layStrata } from "./strata.ts";

export interface TerrainOrder {
	readonly geology: Geology;
	readonly width: number;
	readonly height: number;
	readonly seed: number;
	/** The materials that run through the rock in veins. */
	readonly ores: readonly number[];
}

/** An image of material indices, whose right side joins its left. */
export function drawTerrain(
	{ geology, width, height, seed, ores }: TerrainOrder,
	progress?: (doing: string) => void,
): Bitmap {
	const random = new Random(seed);
	const skyline = drawSkyline(geology, width, height, random);
	const grain = new Grain(random, width);
	progress?.("Digging caves");
	const hollow = digCaves(skyline, geology.caves, random);
	progress?.("Laying down strata");
	const terrain = layStrata(geology, skyline, hollow, grain, random);
	progress?.("Burying gold");
	const deposits = new Deposits(terrain, skyline, grain, random);
	deposits.pockets(geology.pockets);
	deposits.stalactites(geology.caves.lining);
	for (const ore of ores) deposits.veins(ore);
	return terrain;
}
