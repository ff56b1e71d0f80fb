import type { Bitmap } from "../bitmap.ts";
import { isSolid, MATERIAL } from "./materials.ts";

/** The teams of a scenario. Each has a quarter of the scene. */
export const TEAMS = 4;

/** Half the width of a place to land. A drop ship with its engines is about 150 pixels across. */
const PAD_REACH = 90;

/** The first solid row of each column, or the terrain's height where the column is empty. */
function groundLevels({ width, height, pixels }: Bitmap): Int32Array {
	// Whole rows of sky are quick to pass over.
	const sky = Buffer.alloc(width, MATERIAL.air);
	let top = 0;
	while (top < height && sky.equals(pixels.subarray(top * width, (top + 1) * width))) top++;
	return new Int32Array(width).map((_, x) => {
		let y = top;
		while (y < height && !isSolid(pixels[y * width + x] ?? MATERIAL.air)) y++;
		return y;
	});
}

/** The ground as a craft from above finds it. */
export interface Surface {
	readonly levels: ArrayLike<number>;
	/** Whether a column has something to stand on, and not water or a bottomless drop. */
	isFirm(x: number): boolean;
}

export function surfaceOf(terrain: Bitmap): Surface {
	const levels = groundLevels(terrain);
	const top = (x: number): number => terrain.get(x, levels[x] ?? 0);
	return { levels, isFirm: (x) => isSolid(top(x)) && top(x) !== MATERIAL.water };
}

export function padReach(width: number): number {
	return Math.min(PAD_REACH, Math.floor(width / TEAMS / 5));
}

/** For each team, the middle of the most level firm stretch in its quarter, leaning towards the quarter's middle. */
export function landingSites(surface: Surface): number[] {
	const quarter = surface.levels.length / TEAMS;
	const reach = padReach(surface.levels.length);
	return Array.from({ length: TEAMS }, (_, team) => {
		const middle = Math.floor((team + 0.5) * quarter);
		let [best, least] = [middle, Number.POSITIVE_INFINITY];
		for (let offset = -Math.floor(quarter / 4); offset <= quarter / 4; offset += 2) {
			const cost = unevenness(surface, middle + offset, reach) + Math.abs(offset) / quarter;
			if (cost < least) [best, least] = [middle + offset, cost];
		}
		return best;
	});
}

const NO_FOOTING = 1000;

function unevenness({ levels, isFirm }: Surface, middle: number, reach: number): number {
	let sum = 0;
	for (let x = middle - reach; x <= middle + reach; x += 3) {
		sum += isFirm(x) ? Math.abs((levels[x] ?? 0) - (levels[middle] ?? 0)) : NO_FOOTING;
	}
	return sum / (reach + 1);
}

/** The materials that lie open to the sky, each over a tenth of the firm ground or more, the commonest first. */
export function topMaterials(terrain: Bitmap, { levels, isFirm }: Surface): number[] {
	const tops = Array.from(levels, (level, x) => (isFirm(x) ? terrain.get(x, level) : MATERIAL.air));
	return commonest(tops, 1, 0.1);
}

/** The materials that each make up a twentieth of the ground or more, the commonest first. */
export function mainMaterials({ pixels }: Bitmap): number[] {
	// A prime, so that the samples do not line up in columns.
	return commonest(pixels, pixels.length > 100_000 ? 397 : 1, 0.05);
}

/** The materials that the floors of caves are mostly made of, the commonest first. */
export function caveFloorMaterials({ width, pixels }: Bitmap): number[] {
	const floors: number[] = [];
	for (let at = width; at < pixels.length; at++) {
		if (pixels[at - width] === MATERIAL.cavity && pixels[at] !== MATERIAL.cavity) floors.push(pixels[at] ?? 0);
	}
	return commonest(floors, 1, 0.1);
}

function commonest(materials: ArrayLike<number>, step: number, leastShare: number): number[] {
	const counts = new Map<number, number>();
	let total = 0;
	for (let at = 0; at < materials.length; at += step) {
		const material = materials[at] ?? MATERIAL.air;
		if (!isSolid(material)) continue;
		counts.set(material, (counts.get(material) ?? 0) + 1);
		total++;
	}
	return [...counts]
		.sort(([, a], [, b]) => b - a)
		.filter(([, count], rank) => rank === 0 || count >= leastShare * total)
		.map(([material]) => material);
}
