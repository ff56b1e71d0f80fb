import type { Palette, Rgb } from "../game/target.ts";

type Oklab = readonly [lightness: number, a: number, b: number];

/** Index 0 is transparent, and 255 draws black in the Community Project, so art uses those between. */
const FIRST_USABLE = 1;
const LAST_USABLE = 254;
const MOST_REMEMBERED = 2 ** 18;

/** Oklab, in which the distance between two colours follows how different they look. */
function toOklab(colour: Rgb): Oklab {
	const [red, green, blue] = [linear(colour[0]), linear(colour[1]), linear(colour[2])];
	const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
	const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
	const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
	return [
		0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
		1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
		0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
	];
}

function linear(channel: number): number {
	const share = channel / 255;
	return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

/** Makes a function that gives the position, among these colours, of the one that looks most like a colour. */
export function nearestAmong(colours: readonly Rgb[]): (colour: Rgb) => number {
	const candidates = Float64Array.from(colours.flatMap(toOklab));
	const remembered = new Map<number, number>();
	const search = (colour: Rgb): number => {
		const [lightness, a, b] = toOklab(colour);
		let best = 0;
		let least = Number.POSITIVE_INFINITY;
		// A photograph comes here a million times, so this is a plain loop over a flat array.
		for (let at = 0; at < candidates.length; at += 3) {
			const lighter = (candidates[at] ?? 0) - lightness;
			const redder = (candidates[at + 1] ?? 0) - a;
			const yellower = (candidates[at + 2] ?? 0) - b;
			const distance = lighter * lighter + redder * redder + yellower * yellower;
			if (distance < least) {
				best = at / 3;
				least = distance;
			}
		}
		return best;
	};
	return (colour) => {
		const key = (colour[0] << 16) | (colour[1] << 8) | colour[2];
		const known = remembered.get(key);
		if (known !== undefined) return known;
		const position = search(colour);
		if (remembered.size < MOST_REMEMBERED) remembered.set(key, position);
		return position;
	};
}

/** Makes a function that gives the visible palette index that looks most like a colour. */
export function nearestIndex(palette: Palette): (colour: Rgb) => number {
	const nearest = nearestAmong(palette.slice(FIRST_USABLE, LAST_USABLE + 1));
	return (colour) => nearest(colour) + FIRST_USABLE;
}
