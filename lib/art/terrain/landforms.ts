import { ease, mix, ringNoise } from "../noise.ts";
import type { Random } from "../random.ts";

/** Makes the skyline of a scene: its height at each x, in any unit, repeating every `width`. */
export type Landform = (random: Random, width: number) => (x: number) => number;

function waves(random: Random, width: number, size: number, octaves: number): (x: number) => number {
	const noise = ringNoise(random, width, size, octaves);
	return (x) => noise(x, 0);
}

/** Climbs in `count` steps for each unit, with a level top and a steep face to each. */
export function terraced(height: number, count: number): number {
	const step = Math.floor(height * count);
	return (step + mix(ease(0.35, 0.65, height * count - step), height * count - step, 0.15)) / count;
}

/** A dune's outline over each unit: a long rise to the crest, and a short drop behind it. */
export function dune(position: number): number {
	const share = position - Math.floor(position);
	return share < 0.68 ? ease(0, 0.8, share) / ease(0, 0.8, 0.68) : ((1 - share) / 0.32) ** 1.5;
}

/** The share of the way through `count` equal parts of the width, for parts of about `size`. */
function cycles(width: number, size: number): (x: number) => number {
	const count = Math.max(1, Math.round(width / size));
	return (x) => (x / width) * count;
}

export const LANDFORMS = {
	flats: (random, width) => waves(random, width, 1100, 4),
	rolling: (random, width) => {
		const [swell, drift] = [waves(random, width, 1500, 3), waves(random, width, 1300, 1)];
		const cycle = cycles(width, 1200);
		return (x) => swell(x) + 0.45 * Math.sin(2 * Math.PI * cycle(x) + 1.5 * drift(x));
	},
	peaks: (random, width) => {
		const [drift, size, crags] = [
			waves(random, width, 1200, 2),
			waves(random, width, 1500, 1),
			waves(random, width, 330, 4),
		];
		const cycle = cycles(width, 1550);
		return (x) => {
			const peak = 1 - Math.abs(Math.cos(Math.PI * cycle(x) + 0.5 * drift(x)));
			return Math.min(peak, 0.45 + 0.45 * peak) * (1 + 0.25 * size(x)) + (0.03 + 0.13 * peak) * crags(x);
		};
	},
	plateau: (random, width) => {
		const [swell, crags] = [waves(random, width, 800, 2), waves(random, width, 140, 3)];
		return (x) => terraced(swell(x), 3) + 0.08 * crags(x);
	},
	mesas: (random, width) => {
		const [drift, rock] = [waves(random, width, 700, 2), waves(random, width, 160, 3)];
		const [duneCycle, mesaCycle] = [cycles(width, 380), cycles(width, 1500)];
		return (x) => {
			const nearness = Math.cos(2 * Math.PI * mesaCycle(x) + drift(x)) + 0.12 * rock(x);
			const mesa = terraced(ease(0.1, 0.8, nearness), 2) * (1 + 0.3 * drift(x));
			return Math.max(mesa, 0.2 * dune(duneCycle(x) + 0.4 * drift(x)) + 0.1 * drift(x) + 0.05);
		};
	},
	glaciers: (random, width) => {
		const [swell, drifts] = [waves(random, width, 1300, 2), waves(random, width, 260, 2)];
		return (x) => terraced(swell(x), 3) + 0.05 * drifts(x);
	},
	isles: (random, width) => {
		const [drift, bumps] = [waves(random, width, 900, 1), waves(random, width, 380, 4)];
		// Islands come in pairs, so that each team's quarter has a beach.
		const pair = cycles(width, 3600);
		return (x) => {
			const inland = Math.abs(Math.sin(2 * Math.PI * pair(x) + 0.16 * drift(x)));
			const beach = 0.38 * ease(0.32, 0.62, inland) + 0.03 * inland;
			const hill = ease(0.82, 1.02, inland) * (0.44 + 0.12 * drift(x) + 0.12 * bumps(x));
			const reef = ease(0.3, 0, inland) * (0.1 + 0.1 * drift(x));
			return beach + hill + reef + 0.025 * bumps(x);
		};
	},
} satisfies Record<string, Landform>;
