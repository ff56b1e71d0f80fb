import type { Bitmap } from "../../art/bitmap.ts";
import { decodeImage } from "../../art/image/decode.ts";
import { toPalette } from "../../art/image/sprite.ts";
import type { Point } from "../../game/point.ts";
import { LIMITS } from "../limits.ts";
import type { Block, Mod } from "../model.ts";
import { numberOf, ownEntryOf, pathEntryOf, pointOf } from "../query.ts";
import { imageFiles } from "./images.ts";

export interface Sprite {
	readonly bitmap: Bitmap;
	/** Of its top left corner, from the object's position. */
	readonly offset: Point;
}

/** Keeping every terrain of a mod would fill the memory. */
const MOST_PIXELS_KEPT = 3e6;

/**
 * The images that a mod's objects name. One that is missing or unreadable is undefined, as is a stock
 * one when the mod was loaded without the game: saying why is the check's job.
 */
export class ModImages {
	readonly #mod: Mod;
	readonly #read = new Map<string, Bitmap | undefined>();

	constructor(mod: Mod) {
		this.#mod = mod;
	}

	/** The image of a ContentFile property, or its first frame. */
	imageOf(block: Block | undefined, key: string): Bitmap | undefined {
		return this.#image(this.#filesOf(block, key, "FrameCount")[0]);
	}

	/** As many of the frames as can be read. */
	framesOf(block: Block | undefined, key: string, countKey: string): Bitmap[] {
		return this.#filesOf(block, key, countKey).flatMap((file) => this.#image(file) ?? []);
	}

	/** A negative frame counts from the last. */
	spriteOf(block: Block, frame = 0): Sprite | undefined {
		const bitmap = this.#image(this.#filesOf(block, "SpriteFile", "FrameCount").at(frame));
		return bitmap && { bitmap, offset: this.#spriteOffset(block, bitmap) };
	}

	#filesOf(block: Block | undefined, key: string, countKey: string): (string | undefined)[] {
		const path = pathEntryOf(block, key)?.value;
		const count = Math.min(LIMITS.frames, Math.max(1, numberOf(block, countKey) ?? 1));
		return path === undefined ? [] : imageFiles(this.#mod, path, count).map(({ found }) => found);
	}

	#image(file: string | undefined): Bitmap | undefined {
		if (file === undefined) return undefined;
		if (this.#read.has(file)) return this.#read.get(file);
		const bitmap = this.#decode(file);
		if (!bitmap || bitmap.pixels.length <= MOST_PIXELS_KEPT) this.#read.set(file, bitmap);
		return bitmap;
	}

	/** An offset of 0, 0 centres the sprite. A copy keeps the offset of its original, even with a sprite of its own. */
	#spriteOffset(block: Block, fallback: Bitmap): Point {
		const given = pointOf(block, "SpriteOffset");
		if (given?.x || given?.y) return { x: Math.floor(given.x), y: Math.floor(given.y) };
		let centred = block;
		while (!ownEntryOf(centred, "SpriteOffset") && pathEntryOf(centred.copyOf, "SpriteFile") && centred.copyOf) {
			centred = centred.copyOf;
		}
		const { width, height } = this.imageOf(centred, "SpriteFile") ?? fallback;
		const round = this.#mod.target.centresUpAndLeft ? Math.floor : Math.ceil;
		return { x: round(-width / 2), y: round(-height / 2) };
	}

	#decode(file: string): Bitmap | undefined {
		try {
			const bytes = this.#mod.finder.read(file);
			const picture = bytes && decodeImage(bytes);
			// The game takes an indexed file's indices as they are, whatever its palette.
			return picture && (picture.indexed?.bitmap ?? toPalette(picture, this.#mod.target.palettes().sprites));
		} catch {
			return undefined;
		}
	}
}
