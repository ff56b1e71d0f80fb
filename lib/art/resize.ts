import { Bitmap } from "./bitmap.ts";

/** Enlarges or shrinks by taking the nearest pixel, so that no new index appears. */
export function resize(bitmap: Bitmap, scale: number): Bitmap {
	const resized = new Bitmap(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
	for (let y = 0; y < resized.height; y++) {
		for (let x = 0; x < resized.width; x++) resized.set(x, y, bitmap.get(Math.floor(x / scale), Math.floor(y / scale)));
	}
	return resized;
}
