import type { Palette, Rgb } from "../../game/target.ts";
import { Bitmap } from "../bitmap.ts";
import { encodePng } from "./encode.ts";

const GAP = 16;
const GROUND: Rgb = [138, 156, 178];

/** A PNG for people to look at: rows of images on a plain ground, enlarged or, with a scale under 1, shrunk. */
export function contactSheet(rows: readonly (readonly Bitmap[])[], palette: Palette, scale: number): Buffer {
	const scaled = rows.map((row) => row.map((bitmap) => resize(bitmap, scale)));
	const heightOf = (row: Bitmap[]): number => Math.max(0, ...row.map(({ height }) => height));
	const sheet = new Bitmap(
		Math.max(...scaled.map((row) => row.reduce((sum, { width }) => sum + width + GAP, GAP))),
		scaled.reduce((sum, row) => sum + heightOf(row) + GAP, GAP),
	);
	let top = GAP;
	for (const row of scaled) {
		let left = GAP;
		for (const bitmap of row) {
			sheet.stamp(bitmap, left, top + ((heightOf(row) - bitmap.height) >> 1));
			left += bitmap.width + GAP;
		}
		top += heightOf(row) + GAP;
	}
	return encodePng(sheet, [GROUND, ...palette.slice(1)]);
}

export function resize(bitmap: Bitmap, scale: number): Bitmap {
	const resized = new Bitmap(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
	for (let y = 0; y < resized.height; y++) {
		for (let x = 0; x < resized.width; x++) resized.set(x, y, bitmap.get(Math.floor(x / scale), Math.floor(y / scale)));
	}
	return resized;
}
