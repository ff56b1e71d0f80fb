import { Refusal } from "../../errors.ts";
import type { Palette, Rgb, Target } from "../../game/target.ts";
import { Bitmap, TRANSPARENT } from "../bitmap.ts";
import { nearestIndex } from "../colour.ts";
import { decodeImage } from "./decode.ts";
import { OPAQUE, type Picture } from "./picture.ts";

/** The game has no partial transparency, so a pixel shows if it is at least half opaque. */
const LEAST_VISIBLE_ALPHA = 128;
/** The game keeps 6 bits a channel, so a palette taken from it can be this far from the original. */
const ROUNDING = 3;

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
	const keep = isInPalette(picture, palette);
	const table = Uint8Array.from({ length: 256 }, (_, index) => {
		const alpha = indexed.alphas[index] ?? OPAQUE;
		return keep && alpha >= LEAST_VISIBLE_ALPHA ? index : convert(indexed.palette[index] ?? [0, 0, 0], alpha);
	});
	return new Bitmap(
		width,
		height,
		indexed.bitmap.pixels.map((index) => table[index] ?? TRANSPARENT),
	);
}

/** Whether the picture is indexed, and each index that shows has the colour that this palette gives it. */
export function isInPalette({ indexed }: Picture, palette: Palette): boolean {
	if (!indexed) return false;
	const used = new Uint8Array(256);
	for (const index of indexed.bitmap.pixels) used[index] = 1;
	return palette.every((colour, index) => {
		if (!used[index] || (indexed.alphas[index] ?? OPAQUE) < LEAST_VISIBLE_ALPHA) return true;
		const own = indexed.palette[index];
		return own?.every((channel, at) => Math.abs(channel - (colour[at] ?? 0)) <= ROUNDING);
	});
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

/** Cuts a strip into equal frames: side by side, or one above the other if the strip is taller than it is wide. */
export function cutFrames(strip: Bitmap, count: number): Bitmap[] {
	const { width, height } = strip;
	if (!Number.isInteger(count) || count < 1 || count > MOST_FRAMES) {
		throw new Refusal(`The number of frames is a whole number from 1 to ${MOST_FRAMES}, not ${count}.`);
	}
	const upright = height > width && height % count === 0;
	if (!upright && width % count !== 0) {
		throw new Refusal(
			`A picture ${width} pixels wide cannot be cut into ${count} equal frames. ` +
				`Put the frames side by side, and make the width a multiple of ${count}.`,
		);
	}
	const [frameWidth, frameHeight] = upright ? [width, height / count] : [width / count, height];
	return Array.from({ length: count }, (_, frame) =>
		strip.crop(upright ? 0 : frame * frameWidth, upright ? frame * frameHeight : 0, frameWidth, frameHeight),
	);
}
