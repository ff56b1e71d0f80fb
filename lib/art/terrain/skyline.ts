import { ease, mix, ringNoise, wrapped } from "../noise.ts";
import type { Random } from "../random.ts";
import type { Geology } from "./geology.ts";
import { landingSites, padReach } from "./surface.ts";

/** The top share of a scene stays open, for craft to fly in. */
const OPEN_SKY = 0.2;
/** Relief for each pixel of width, at most, so that a narrow scene is not all cliff. */
const STEEPEST = 0.25;
const DRY_MARGIN = 10;

/** The lie of the land. */
export interface Skyline {
	readonly width: number;
	readonly height: number;
	/** The ground's row in each column. */
	readonly levels: Float32Array;
	/** The middles of the level places to land. */
	readonly sites: readonly number[];
	/** Ground above this row is dry. */
	readonly shore: number;
	/** The row at a share of the way from the lowest ground to the highest. */
	rowAt(share: number): number;
	/** The ground's row at any x, round the seam. */
	levelAt(x: number): number;
}

export function drawSkyline(geology: Geology, width: number, height: number, random: Random): Skyline {
	const lowest = geology.lowland * height;
	const relief = Math.min(geology.relief, lowest - OPEN_SKY * height, STEEPEST * width);
	const rowAt = (share: number): number => lowest - share * relief;
	const landform = geology.landform(random, width);
	const roughness = ringNoise(random, width, 45, 2);
	const shares = fromZeroToOne(Float32Array.from({ length: width }, (_, x) => landform(x)));
	const levels = shares.map((share, x) => rowAt(share) + 2 * roughness(x, 0));
	const shore = geology.flood ? rowAt(geology.flood.level) - DRY_MARGIN : height;
	const ceiling = geology.sitesBelow ? rowAt(geology.sitesBelow) : 0;
	const sites = landingSites({ levels, isFirm: (x) => (levels[x] ?? 0) < shore && (levels[x] ?? 0) > ceiling });
	for (const site of sites) levelOff(levels, site, Math.min(levels[site] ?? 0, shore));
	return { width, height, levels, sites, shore, rowAt, levelAt: (x) => levels[wrapped(x, width)] ?? 0 };
}

function fromZeroToOne(values: Float32Array): Float32Array {
	const least = values.reduce((a, b) => Math.min(a, b));
	const most = values.reduce((a, b) => Math.max(a, b));
	return values.map((value) => (value - least) / (most - least || 1));
}

/** Makes a level place that runs out smoothly into the land on either side. */
function levelOff(levels: Float32Array, site: number, level: number): void {
	const reach = padReach(levels.length);
	const outer = Math.floor(1.5 * reach) + reach;
	for (let offset = -outer; offset <= outer; offset++) {
		const x = wrapped(site + offset, levels.length);
		levels[x] = mix(level, levels[x] ?? level, ease(0.8 * reach, outer, Math.abs(offset)));
	}
}
