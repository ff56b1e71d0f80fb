import { createNoise3D, createNoise4D } from "simplex-noise";
import type { Random } from "./random.ts";

/** Smooth chance, from about -1 to 1. */
export type Noise = (x: number, y: number) => number;

const TURN = 2 * Math.PI;

/** Adds up finer and finer copies of a noise, each half the size and about half the strength of the last. */
function layered(octaves: number, sample: (frequency: number) => number): number {
	let sum = 0;
	for (let octave = 0, strength = 0.65; octave < octaves; octave++, strength *= 0.48) {
		sum += strength * sample(2 ** octave);
	}
	return sum;
}

/** Noise read off a cylinder, so that it repeats every `width` with no seam. Its largest bumps are `size` across. */
export function ringNoise(random: Random, width: number, size: number, octaves: number): Noise {
	const noise = createNoise3D(() => random.next());
	const radius = width / size / TURN;
	return (x, y) => {
		const across = radius * Math.cos((TURN * x) / width);
		const into = radius * Math.sin((TURN * x) / width);
		return layered(octaves, (frequency) => noise(across * frequency, into * frequency, (y / size + 9) * frequency));
	};
}

/** A square of noise that tiles both ways, row by row. */
export function noiseTile(random: Random, side: number, size: number, octaves: number): Float32Array {
	const noise = createNoise4D(() => random.next());
	const radius = side / size / TURN;
	const circle = Array.from({ length: side }, (_, step) => ({
		cos: radius * Math.cos((TURN * step) / side),
		sin: radius * Math.sin((TURN * step) / side),
	}));
	const tile = new Float32Array(side * side);
	let position = 0;
	for (const down of circle) {
		for (const across of circle) {
			tile[position++] = layered(octaves, (f) => noise(across.cos * f, across.sin * f, down.cos * f, down.sin * f));
		}
	}
	return tile;
}

/** Rises gently from 0 at `from` to 1 at `to`. */
export function ease(from: number, to: number, value: number): number {
	const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
	return share * share * (3 - 2 * share);
}

export function mix(from: number, to: number, share: number): number {
	return from + (to - from) * share;
}

/** The column that `x` comes to in an image whose sides join. */
export function wrapped(x: number, width: number): number {
	return ((Math.floor(x) % width) + width) % width;
}
