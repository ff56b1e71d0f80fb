import { Bitmap } from "../bitmap.ts";
import { noiseTile, wrapped } from "../noise.ts";
import type { Random } from "../random.ts";
import type { Shades } from "./dither.ts";

const SIDE = 128;

/** How light each pixel is, from 0 to 1. */
type Pattern = (x: number, y: number) => number;

function bumps(random: Random, size: number, octaves: number): Pattern {
	const tile = noiseTile(random, SIDE, size, octaves);
	return (x, y) => tile[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))] ?? 0;
}

/** A grid of blocks, lit on the upper left edge and dark in the joint. Every second course may be shifted. */
function blocks(random: Random, width: number, height: number, shift: number): Pattern {
	const tones = Array.from({ length: (SIDE / width) * (SIDE / height) }, () => random.between(0.4, 0.6));
	return (x, y) => {
		const course = Math.floor(y / height);
		const along = (x + (course % 2) * shift) % SIDE;
		const [right, down] = [along % width, y % height];
		if (right === width - 1 || down === height - 1) return 0;
		return right === 0 || down === 0 ? 0.75 : (tones[course * (SIDE / width) + Math.floor(along / width)] ?? 0.5);
	};
}

const FACET = 16;

function facets(random: Random): Pattern {
	const cells = SIDE / FACET;
	const seeds = Array.from({ length: cells ** 2 }, () => ({ x: random.next(), y: random.next(), tone: random.next() }));
	return (x, y) => {
		let [nearest, second, tone] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 0];
		for (let neighbour = 0; neighbour < 9; neighbour++) {
			const column = Math.floor(x / FACET) + (neighbour % 3) - 1;
			const row = Math.floor(y / FACET) + Math.floor(neighbour / 3) - 1;
			const seed = seeds[wrapped(row, cells) * cells + wrapped(column, cells)];
			if (!seed) continue;
			const [right, down] = [x - (column + seed.x) * FACET, y - (row + seed.y) * FACET];
			const distance = Math.hypot(right, down);
			second = Math.min(second, Math.max(nearest, distance));
			if (distance < nearest) [nearest, tone] = [distance, 0.2 + 0.5 * seed.tone - 0.015 * (right + down)];
		}
		return second - nearest < 0.9 ? 0.9 : tone;
	};
}

/** Each pattern, and how much chance is added to each pixel of it. */
export const TEXTURES = {
	rock: {
		grit: 0.35,
		pattern: (random) => {
			const height = bumps(random, 30, 3);
			return (x, y) => 0.48 + 0.25 * height(x, y) + 1.6 * (height(x + 1, y + 1) - height(x, y));
		},
	},
	soil: {
		grit: 0.6,
		pattern: (random) => {
			const clods = bumps(random, 14, 2);
			return (x, y) => 0.48 + 0.25 * clods(x, y);
		},
	},
	crystal: { grit: 0.1, pattern: facets },
	bricks: { grit: 0.25, pattern: (random) => blocks(random, 16, 8, 8) },
	plates: {
		grit: 0.12,
		pattern: (random) => {
			const plate = blocks(random, 32, 32, 0);
			const isRivet = (x: number, y: number): boolean => [x % 32, y % 32].every((at) => at === 3 || at === 27);
			return (x, y) => (isRivet(x, y) ? 1 : isRivet(x - 1, y - 1) ? 0.1 : plate(x, y));
		},
	},
} satisfies Record<string, { grit: number; pattern: (random: Random) => Pattern }>;

/** A square that tiles both ways. */
export function drawTexture(name: keyof typeof TEXTURES, shades: Shades, random: Random): Bitmap {
	const { grit, pattern } = TEXTURES[name];
	const lightAt = pattern(random);
	const last = shades.length - 1;
	const bitmap = new Bitmap(SIDE, SIDE);
	for (let position = 0; position < bitmap.pixels.length; position++) {
		const light = lightAt(position % SIDE, Math.floor(position / SIDE)) + grit * (random.next() - 0.5);
		bitmap.pixels[position] = shades[Math.min(last, Math.max(0, Math.round(light * last)))] ?? 0;
	}
	return bitmap;
}
