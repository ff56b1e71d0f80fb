import { Refusal } from "../../errors.ts";
import type { Rgb } from "../../game/target.ts";
import { Bitmap } from "../bitmap.ts";
import { nearestAmong } from "../colour.ts";
import { OPAQUE, type Picture } from "../image/picture.ts";
import { isBlank } from "../image/sprite.ts";
import type { Swatch } from "../swatches.ts";
import { MATERIAL } from "./materials.ts";

/** More than any painting has, soft edges included. */
const MOST_COLOURS = 200_000;
/** Stands for every see-through pixel. Any other key is a colour, as 0xRRGGBB. */
const CLEAR = -1;
const BLACK: Rgb = [0, 0, 0];

/** One colour of a painted map. */
export interface Paint {
	/** Undefined for what is see-through. */
	readonly colour: Rgb | undefined;
	readonly pixels: number;
	/** It fills no patch of 2 by 2, so it is taken for the soft edge between two other colours. */
	readonly isBlend: boolean;
}

export interface Painting {
	readonly width: number;
	readonly height: number;
	readonly paints: readonly Paint[];
	/** For each pixel, its place in `paints`. */
	readonly pixels: Uint32Array;
	/** What most of the top row is. */
	readonly overhead: Paint | undefined;
}

/** Sorts a picture's pixels by colour. */
export function readPainting(picture: Picture): Painting {
	const { width, height } = picture;
	const rgba = picture.rgba();
	const places = new Map<number, number>();
	const paints: { colour: Rgb | undefined; pixels: number; isBlend: boolean }[] = [];
	const placeOf = (colour: Rgb, alpha: number): number => {
		const key = isBlank(BLACK, alpha) ? CLEAR : (colour[0] << 16) | (colour[1] << 8) | colour[2];
		const place =
			places.get(key) ?? paints.push({ colour: key === CLEAR ? undefined : colour, pixels: 0, isBlend: true }) - 1;
		if (place === MOST_COLOURS) {
			throw new Refusal(
				`It has over ${MOST_COLOURS} colours, like a photograph. Paint each material in a flat colour.`,
			);
		}
		places.set(key, place);
		return place;
	};
	const view = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
	const pixels = new Uint32Array(width * height);
	for (let at = 0, previous = -1, place = 0; at < pixels.length; at++) {
		const pixel = view.getUint32(4 * at);
		if (pixel !== previous) place = placeOf([pixel >>> 24, (pixel >> 16) & 255, (pixel >> 8) & 255], pixel & 255);
		pixels[at] = place;
		const paint = paints[place];
		if (!paint) continue;
		paint.pixels++;
		if (paint.isBlend && pixel === previous && at > width) {
			paint.isBlend = pixels[at - width] !== place || pixels[at - width - 1] !== place;
		}
		previous = pixel;
	}
	const topRow = pixels.slice(0, width).sort();
	// A colour that fills more than half of a sorted row stands in its middle.
	return { width, height, paints, pixels, overhead: paints[topRow[width >> 1] ?? 0] };
}

export interface Legend {
	/** What the user has said. */
	readonly given: readonly Swatch[];
	/** The colours that ccmod's palette gives the materials. */
	readonly exact: readonly Swatch[];
	/** What any other colour may be taken for. */
	readonly likely: readonly Swatch[];
}

/** A material's index, or open space: air where the sky reaches it, and a cave where it is shut in. */
export type Meaning = number | "open";

/** The meaning of each of a painting's paints. */
export function interpret({ paints, overhead }: Painting, { given, exact, likely }: Legend): Meaning[] {
	const indices = (swatches: readonly Swatch[]): Map<string, number> =>
		new Map(swatches.map(({ colour, index }) => [String(colour), index]));
	const [said, listed, likelyIndices] = [indices(given), indices(exact), new Set(likely.map(({ index }) => index))];
	const certain = (paint: Paint): Meaning | undefined => {
		if (!paint.colour) return "open";
		const [key, isMagenta] = [String(paint.colour), isBlank(paint.colour, OPAQUE)];
		const match = listed.get(key);
		// White is a listed colour too, but nobody paints a sky of bullet metal.
		const isSky = paint === overhead && (match === undefined || !likelyIndices.has(match));
		return said.get(key) ?? (isMagenta ? MATERIAL.air : isSky ? "open" : match);
	};
	const known = paints.flatMap((paint) => {
		const meaning = certain(paint);
		return paint.colour && meaning !== undefined && !paint.isBlend ? [{ colour: paint.colour, meaning }] : [];
	});
	const guess = matcher([
		...known,
		...likely.map(({ colour, index }) => ({ colour, meaning: index })),
		{ colour: BLACK, meaning: MATERIAL.cavity },
	]);
	const flat = paints.flatMap((paint) =>
		paint.colour && !paint.isBlend ? [{ colour: paint.colour, meaning: certain(paint) ?? guess(paint.colour) }] : [],
	);
	const blend = flat.length > 1 && flat.length <= MOST_FLAT_COLOURS ? matcher(flat) : guess;
	return paints.map((paint) => certain(paint) ?? (paint.isBlend ? blend : guess)(paint.colour ?? BLACK));
}

/** With more than these, the picture is shaded all over, and its edges cannot be told from its patches. */
const MOST_FLAT_COLOURS = 64;

function matcher(known: readonly { colour: Rgb; meaning: Meaning }[]): (colour: Rgb) => Meaning {
	const nearest = nearestAmong(known.map(({ colour }) => colour));
	return (colour) => known[nearest(colour)]?.meaning ?? MATERIAL.earth;
}

export function toTerrain({ width, height, pixels }: Painting, meanings: readonly Meaning[]): Bitmap {
	const terrain = new Bitmap(width, height);
	const indices = Uint8Array.from(meanings, (meaning) => (meaning === "open" ? MATERIAL.cavity : meaning));
	for (let at = 0; at < pixels.length; at++) terrain.pixels[at] = indices[pixels[at] ?? 0] ?? MATERIAL.air;
	const isOpen = meanings.map((meaning) => meaning === "open");
	letInSky(terrain, (at) => terrain.pixels[at] === MATERIAL.cavity && isOpen[pixels[at] ?? 0] === true);
	return terrain;
}

/** Floods open space with air from the top row, a run of pixels at a time. */
function letInSky({ width, pixels }: Bitmap, isUnreached: (at: number) => boolean): void {
	const waiting = Array.from({ length: width }, (_, x) => x);
	for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
		if (!isUnreached(at)) continue;
		const rowStart = at - (at % width);
		let [left, right] = [at, at + 1];
		while (left > rowStart && isUnreached(left - 1)) left--;
		while (right < rowStart + width && isUnreached(right)) right++;
		pixels.fill(MATERIAL.air, left, right);
		for (const step of [-width, width]) {
			for (let next = left + step, inRun = false; next < right + step; next++) {
				const isNext = isUnreached(next);
				if (isNext && !inRun) waiting.push(next);
				inRun = isNext;
			}
		}
	}
}
