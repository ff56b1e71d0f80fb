import { Bitmap } from "./bitmap.ts";

function onItsSide(bitmap: Bitmap, source: (x: number, y: number) => number): Bitmap {
	const turned = new Bitmap(bitmap.height, bitmap.width);
	for (let y = 0; y < turned.height; y++) {
		for (let x = 0; x < turned.width; x++) turned.set(x, y, source(x, y));
	}
	return turned;
}

export function turnedClockwise(bitmap: Bitmap): Bitmap {
	return onItsSide(bitmap, (x, y) => bitmap.get(y, bitmap.height - 1 - x));
}

export function turnedAnticlockwise(bitmap: Bitmap): Bitmap {
	return onItsSide(bitmap, (x, y) => bitmap.get(bitmap.width - 1 - y, x));
}

/** Mirrored in its diagonal. Unlike a turn, this keeps the light coming from the top left. */
export function transposed(bitmap: Bitmap): Bitmap {
	return onItsSide(bitmap, (x, y) => bitmap.get(y, x));
}
