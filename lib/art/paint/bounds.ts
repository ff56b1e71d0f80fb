import type { Point } from "../../game/point.ts";
import { type Bitmap, TRANSPARENT } from "../bitmap.ts";

export interface Bounds {
	readonly left: number;
	readonly top: number;
	readonly width: number;
	readonly height: number;
}

/** The smallest box that holds every visible pixel of these images. Where there is none, it has no size. */
export function visibleBounds(...bitmaps: Bitmap[]): Bounds {
	let [left, top, right, bottom] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, -1, -1];
	for (const bitmap of bitmaps) {
		bitmap.pixels.forEach((index, position) => {
			if (index === TRANSPARENT) return;
			const [x, y] = [position % bitmap.width, Math.floor(position / bitmap.width)];
			[left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
		});
	}
	if (right < 0) return { left: 0, top: 0, width: 0, height: 0 };
	return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

export function cropTo(bitmap: Bitmap, { left, top, width, height }: Bounds): Bitmap {
	return bitmap.crop(left, top, width, height);
}

/** The middle of what can be seen, so that a margin round a picture does not unbalance the thing. */
export function centreOf(picture: Bitmap): Point {
	const { left, top, width, height } = visibleBounds(picture);
	return { x: left + Math.floor(width / 2), y: top + Math.floor(height / 2) };
}
