import { Bitmap } from "../bitmap.ts";
import { MATERIAL } from "./materials.ts";

export interface Colouring {
	/** The background layers, from the nearest. */
	readonly backdrop: readonly Bitmap[];
	/** An index of the sprite palette for each material. */
	readonly colours: Uint8Array;
	/** The material that the game will lay over a material, where that is open to the sky. */
	frostingOn(material: number): number | undefined;
}

/** The rows of a background layer that a player usually sees. */
const BACKDROP_ROWS = 560;

/** A whole scene at a small size. A scene of another shape is stretched to fit. */
export function drawThumbnail(terrain: Bitmap, width: number, height: number, colouring: Colouring): Bitmap {
	const { backdrop, colours, frostingOn } = colouring;
	const thumbnail = new Bitmap(width, height);
	const zoom = BACKDROP_ROWS / height;
	const behind = (x: number, y: number): number | undefined =>
		backdrop.map((layer) => layer.get(Math.floor(x * zoom) % layer.width, Math.floor(y * zoom))).find(Boolean);
	for (let x = 0; x < width; x++) {
		const column = Math.floor(((x + 0.5) * terrain.width) / width);
		for (let y = 0, above: number = MATERIAL.air; y < height; y++) {
			const material = terrain.get(column, Math.floor(((y + 0.5) * terrain.height) / height));
			const shown = (above === MATERIAL.air && frostingOn(material)) || material;
			thumbnail.set(x, y, (material === MATERIAL.air ? behind(x, y) : colours[shown]) ?? 0);
			above = material;
		}
	}
	return thumbnail;
}
