import { Bitmap } from "../bitmap.ts";
import { MATERIAL } from "./materials.ts";

export interface Colouring {
	/** The background layers, from the nearest. */
	readonly backdrop: readonly Bitmap[];
	/** An index of the sprite palette for each material. */
	readonly colours: Uint8Array;
}

/** The rows of a background layer that a player usually sees. */
const BACKDROP_ROWS = 560;

/** A whole scene at a small size. A scene of another shape is stretched to fit. */
export function drawThumbnail(terrain: Bitmap, width: number, height: number, colouring: Colouring): Bitmap {
	const { backdrop, colours } = colouring;
	const thumbnail = new Bitmap(width, height);
	const zoom = BACKDROP_ROWS / height;
	for (let y = 0; y < height; y++) {
		for (let x = 0; x < width; x++) {
			const material = terrain.get(
				Math.floor(((x + 0.5) * terrain.width) / width),
				Math.floor(((y + 0.5) * terrain.height) / height),
			);
			const behind = backdrop.map((layer) => layer.get(Math.floor(x * zoom) % layer.width, Math.floor(y * zoom)));
			thumbnail.set(x, y, (material === MATERIAL.air ? behind.find(Boolean) : colours[material]) ?? 0);
		}
	}
	return thumbnail;
}
