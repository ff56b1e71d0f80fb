import { Refusal } from "../../errors.ts";
import type { Rgb } from "../../game/target.ts";
import { Bitmap } from "../bitmap.ts";
import type { Picture } from "../image/picture.ts";
import { isBlank } from "../image/sprite.ts";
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

/**
 * A material's index; or open space, which is air where the sky reaches it and a cave where it is shut in; or the soft
 * edge between two colours, which continues whatever is above it.
 */
export type Meaning = number | "open" | "edge";

export function toTerrain({ width, height, pixels }: Painting, meanings: readonly Meaning[]): Bitmap {
	const terrain = new Bitmap(width, height);
	const isEdge = meanings.map((meaning) => meaning === "edge");
	const isOpen = meanings.map((meaning) => typeof meaning !== "number");
	const indices = Uint8Array.from(meanings, (meaning) => (typeof meaning === "number" ? meaning : MATERIAL.cavity));
	const places = pixels.slice();
	for (let at = 0; at < places.length; at++) {
		if (at >= width && isEdge[places[at] ?? 0]) places[at] = places[at - width] ?? 0;
		terrain.pixels[at] = indices[places[at] ?? 0] ?? MATERIAL.air;
	}
	letInSky(terrain, (at) => terrain.pixels[at] === MATERIAL.cavity && isOpen[places[at] ?? 0] === true);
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
