import { Bitmap } from "../../art/bitmap.ts";
import { resize } from "../../art/resize.ts";
import { isSolid, MATERIAL } from "../../art/terrain/materials.ts";
import type { Point } from "../../game/point.ts";
import type { Stamp } from "./placed.ts";

export function tileAt(tile: Bitmap, x: number, y: number): number {
	return tile.pixels[(y % tile.height) * tile.width + (x % tile.width)] ?? 0;
}

/** Colours each pixel from the tile of its material, as SLTerrain::TexturizeTerrain does. */
export function textured({ width, height, pixels }: Bitmap, tileOf: (material: number) => Bitmap): Bitmap {
	const colours = new Bitmap(width, height);
	const tiles: Bitmap[] = [];
	for (let y = 0, at = 0; y < height; y++) {
		for (let x = 0; x < width; x++, at++) {
			const material = pixels[at] ?? MATERIAL.air;
			if (material === MATERIAL.air) continue;
			tiles[material] ??= tileOf(material);
			colours.pixels[at] = tileAt(tiles[material], x, y);
		}
	}
	return colours;
}

/** A copy with one pixel for every `step` along each side. */
export function shrunk(bitmap: Bitmap, step: number): Bitmap {
	return step === 1 ? new Bitmap(bitmap.width, bitmap.height, bitmap.pixels.slice()) : resize(bitmap, 1 / step);
}

/** The three layers that the game keeps of a terrain. */
export class Landscape {
	readonly materials: Bitmap;
	readonly front: Bitmap;
	readonly back: Bitmap;

	constructor(materials: Bitmap, front: Bitmap, back: Bitmap) {
		this.materials = materials;
		this.front = front;
		this.back = back;
	}

	put(x: number, y: number, material: number, colour: number): void {
		this.materials.set(x, y, material);
		this.front.set(x, y, colour);
	}

	/** Where the scene wraps, what hangs over one edge comes in at the other. */
	stamp(stamp: Stamp, position: Point, step: number, wraps: boolean): void {
		const [left, top] = [
			Math.floor((position.x + stamp.offset.x) / step),
			Math.floor((position.y + stamp.offset.y) / step),
		];
		const { width } = this.materials;
		const lefts = wraps ? [left - width, left, left + width] : [left];
		for (const x of lefts.filter((each) => each < width && each + stamp.width / step > 0)) {
			for (const layer of ["materials", "front", "back"] as const) {
				const image = stamp[layer];
				if (image) this[layer].stamp(shrunk(image, step), x, top);
			}
		}
	}

	/** What the player sees. `skyRow` gives the row of the backdrop that shows through the air. */
	flattened(skyRow: (y: number) => Uint8Array): Bitmap {
		const { width, height, pixels: materials } = this.materials;
		const seen = new Bitmap(width, height);
		const [front, back] = [this.front.pixels, this.back.pixels];
		for (let y = 0, at = 0; y < height; y++) {
			let sky: Uint8Array | undefined;
			for (let x = 0; x < width; x++, at++) {
				const near = (isSolid(materials[at] ?? MATERIAL.air) && front[at]) || back[at];
				if (!near) sky ??= skyRow(y);
				seen.pixels[at] = near || (sky?.[x] ?? 0);
			}
		}
		return seen;
	}
}
