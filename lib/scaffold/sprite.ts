import type { Bitmap } from "../art/bitmap.ts";
import type { Point } from "../game/point.ts";
import type { Draft } from "./draft.ts";

/** What templates/common/sprite.ini takes. */
export interface WrittenSprite {
	readonly path: string;
	readonly frameCount: number;
	/** The pixel that lies at the object's position. */
	readonly centre: Point;
}

/** Writes one picture under its plain name, or several as numbered frames. */
export function writeSprite(draft: Draft, suffix: string, frames: readonly Bitmap[], centre: Point): WrittenSprite {
	const [first, second] = frames;
	const path = first && !second ? draft.image(suffix, first) : draft.frames(suffix, frames);
	return { path, frameCount: frames.length, centre };
}
