import { Refusal } from "../../errors.ts";
import type { Palette, Rgb, Target } from "../../game/target.ts";
import { Bitmap, TRANSPARENT } from "../bitmap.ts";
import { nearestIndex } from "../colour.ts";
import { decodeImage } from "./decode.ts";
import { OPAQUE, type Picture } from "./picture.ts";

/** The game has no partial transparency, so a pixel shows if it is at least half opaque. */
const LEAST_VISIBLE_ALPHA = 128;
/** Several copies of the game's palette are in use, in its own sprites too. A channel differs by up to this much. */
const DRIFT = 25;
const LEAST_SHARE_ALIKE = 0.6;

/** Whether a pixel of a user's picture stands for nothing: it is see-through, or exactly magenta. */
export function isBlank([red, green, blue]: Rgb, alpha: number): boolean {
	return alpha < LEAST_VISIBLE_ALPHA || (red === 255 && green === 0 && blue === 255);
}

/** Any PNG or BMP, in the sprite palette. `name` is for the message if it cannot be read. */
export function importSprite(bytes: Buffer, target: Target, name?: string): Bitmap {
	return toPalette(decodeImage(bytes, name), target.palettes().sprites);
}

export function toPalette(picture: Picture, palette: Palette): Bitmap {
	const { width, height, indexed } = picture;
	const nearest = nearestIndex(palette);
	const convert = (colour: Rgb, alpha: number): number => (isBlank(colour, alpha) ? TRANSPARENT : nearest(colour));
	if (!indexed) return new Bitmap(width, height, convertColours(picture.rgba(), convert));
	const recognised = isCopyOfPalette(indexed.palette, palette);
	const table = Uint8Array.from(palette, (colour, index) => {
		const own = indexed.palette[index] ?? [0, 0, 0];
		const alpha = indexed.alphas[index] ?? OPAQUE;
		const keep = recognised ? isUnedited(own, index, palette) : drift(own, colour) === 0;
		return keep && !isBlank(own, alpha) ? index : convert(own, alpha);
	});
	const pixels = indexed.bitmap.pixels.map((index) => table[index] ?? TRANSPARENT);
	return new Bitmap(width, height, pixels);
}

/** Whether a file's colour table is this palette, give or take some drift and a few edited entries. */
export function isCopyOfPalette(table: Palette, palette: Palette): boolean {
	// Black fills the unused entries of any table, so it proves nothing.
	const telling = [...palette.entries()].filter(([, colour]) => colour.some(Boolean));
	const alike = telling.filter(([index, colour]) => drift(table[index] ?? [0, 0, 0], colour) <= DRIFT);
	return alike.length > telling.length * LEAST_SHARE_ALIKE;
}

/** In some of the copies, two neighbouring entries have changed places. */
function isUnedited(own: Rgb, index: number, palette: Palette): boolean {
	return index === TRANSPARENT || palette.slice(index - 1, index + 2).some((colour) => drift(own, colour) <= DRIFT);
}

function drift(one: Rgb, other: Rgb): number {
	return Math.max(Math.abs(one[0] - other[0]), Math.abs(one[1] - other[1]), Math.abs(one[2] - other[2]));
}

function convertColours(rgba: Uint8Array, convert: (colour: Rgb, alpha: number) => number): Uint8Array {
	const view = new DataView(rgba.buffer, rgba.byteOffset, rgba.length);
	const pixels = new Uint8Array(rgba.length / 4);
	let [previous, index] = [-1, TRANSPARENT];
	for (let at = 0; at < pixels.length; at++) {
		const pixel = view.getUint32(at * 4);
		if (pixel !== previous) index = convert([pixel >>> 24, (pixel >> 16) & 255, (pixel >> 8) & 255], pixel & 255);
		previous = pixel;
		pixels[at] = index;
	}
	return pixels;
}

/** Frame files are numbered with three digits. */
const MOST_FRAMES = 1000;

/** Cuts a strip into equal frames. They lie side by side, unless it is plain that they stand one above the other. */
export function cutFrames(strip: Bitmap, count: number, name = "The picture"): Bitmap[] {
	const { width, height } = strip;
	if (!Number.isInteger(count) || count < 1 || count > MOST_FRAMES) {
		throw new Refusal(`The number of frames is a whole number from 1 to ${MOST_FRAMES}, not ${count}.`);
	}
	if (count === 1) return [strip];
	const cut = (across: number, down: number): Bitmap[] =>
		Array.from({ length: count }, (_, frame) =>
			strip.crop(frame * across, frame * down, across || width, down || height),
		);
	const row = width % count === 0 ? cut(width / count, 0) : undefined;
	const column = height >= width && height % count === 0 ? cut(0, height / count) : undefined;
	const frames = row && column && changeOfOutline(column) * 2 < changeOfOutline(row) ? column : (row ?? column);
	if (frames) return frames;
	throw new Refusal(
		`${name} is ${width} pixels wide, and cannot be cut into ${count} equal frames. ` +
			`Put the frames side by side, and make the width a multiple of ${count}.`,
	);
}

/** How many pixels appear or vanish from each frame to the next. The frames of an animation differ little. */
function changeOfOutline([first, ...rest]: readonly Bitmap[]): number {
	let [before, changed] = [first, 0];
	for (const frame of rest) {
		changed += frame.pixels.filter((index, at) => !index !== !before?.pixels[at]).length;
		before = frame;
	}
	return changed;
}
