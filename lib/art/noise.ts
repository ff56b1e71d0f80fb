import { createNoise3D, createNoise4D } from "simplex-noise";
import type { Random } from "./random.ts";

/** Smooth chance, from about -1 to 1. */
export type Noise = (x: number, y: number) => number;

const TURN = 2 * Math.PI;

/** Each octave is half the size of the last, and this much of its strength. */
const FADE = 0.48;
const FIRST_STRENGTH = 0.65;

/** Noise read off a cylinder, so that it repeats every `width` with no seam. Its largest bumps are `size` across. */
export function ringNoise(random: Random, width: number, size: number, octaves: number): Noise {
	const noise = createNoise3D(() => random.next());
	const radius = width / size / TURN;
	return (x, y) => {
		const across = radius * Math.cos((TURN * x) / width);
		const into = radius * Math.sin((TURN * x) / width);
		let sum = 0;
		for (let f = 1, strength = FIRST_STRENGTH; f < 1 << octaves; f *= 2, strength *= FADE) {
			sum += strength * noise(across * f, into * f, (y / size + 9) * f);
		}
		return sum;
	};
}

/** A square of noise that tiles both ways, row by row. */
export function noiseTile(random: Random, side: number, size: number, octaves: number): Float32Array {
	const noise = createNoise4D(() => random.next());
	const radius = side / size / TURN;
	const cos = Float64Array.from({ length: side }, (_, step) => radius * Math.cos((TURN * step) / side));
	const sin = Float64Array.from({ length: side }, (_, step) => radius * Math.sin((TURN * step) / side));
	return new Float32Array(side * side).map((_, position) => {
		const x = position % side;
		const y = (position - x) / side;
		let sum = 0;
		for (let f = 1, strength = FIRST_STRENGTH; f < 1 << octaves; f *= 2, strength *= FADE) {
			sum += strength * noise((cos[x] ?? 0) * f, (sin[x] ?? 0) * f, (cos[y] ?? 0) * f, (sin[y] ?? 0) * f);
		}
		return sum;
	});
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
