import { type Bitmap, TRANSPARENT } from "../../art/bitmap.ts";
import { wrapped } from "../../art/noise.ts";
import { surfaceOf } from "../../art/terrain/surface.ts";
import type { Block } from "../../mod/model.ts";
import { entriesOf, numberOf, pointOf } from "../../mod/query.ts";
import { offsetOf } from "../pose.ts";
import type { Studio } from "../studio.ts";

/** The game's default window. Where a backdrop stands depends on it. */
const SCREEN_HEIGHT = 540;
const MOST_AUTO_SCALE = 2;

type RowPainter = (row: Uint8Array, y: number) => void;

/**
 * Gives each row of a scene's backdrop. Its layers move with the camera, so this is how they stand while the camera
 * is on the ground. `terrain` has one pixel for every `step` of the scene.
 */
export function skyOf(
	studio: Studio,
	scene: Block,
	terrain: Bitmap,
	step: number,
	plain: number,
): (y: number) => Uint8Array {
	const levels = Int32Array.from(surfaceOf(terrain).levels).sort();
	const ground = (levels[levels.length >> 1] ?? 0) * step;
	const cameraTop = Math.max(0, Math.min(terrain.height * step - SCREEN_HEIGHT, ground - SCREEN_HEIGHT / 2));
	const painters = entriesOf(scene, "AddBackgroundLayer")
		.toReversed()
		.flatMap(({ block }) => {
			const image = studio.images.imageOf(block, "BitmapFile");
			return block && image ? layerPainter(studio, block, image, cameraTop, step) : [];
		});
	const row = new Uint8Array(terrain.width);
	return (y) => {
		row.fill(plain);
		for (const paint of painters) paint(row, y);
		return row;
	};
}

function layerPainter(studio: Studio, layer: Block, image: Bitmap, cameraTop: number, step: number): RowPainter {
	const { width, height, pixels } = image;
	const canScale = studio.mod.target.schema().propertiesOf(layer.className).has("IgnoreAutoScaling");
	const fitted = Math.min(MOST_AUTO_SCALE, Math.max(1, SCREEN_HEIGHT / height));
	const given = Math.max(1, offsetOf(layer, "ScaleFactor").y);
	const scale = canScale && !numberOf(layer, "IgnoreAutoScaling") ? fitted : given;
	const wraps = numberOf(layer, "WrapY") !== 0;
	const scroll = (pointOf(layer, "ScrollRatio")?.y ?? 1) * (scale === given ? 1 : scale);
	const top =
		cameraTop - Math.floor(cameraTop * scrollRatio(scroll, wraps, height)) + offsetOf(layer, "OriginPointOffset").y;
	return (row, y) => {
		const line = Math.floor((y * step - top) / scale);
		if (!wraps && (line < 0 || line >= height)) {
			// Past a layer's edge, the game goes on with the colour at the middle of that edge.
			const fill = image.get(width >> 1, line < 0 ? 0 : height - 1);
			if (fill !== TRANSPARENT) row.fill(fill);
			return;
		}
		const start = wrapped(line, height) * width;
		for (let x = 0; x < row.length; x++)
			row[x] = pixels[start + (Math.floor((x * step) / scale) % width)] || (row[x] ?? 0);
	};
}

/** SceneLayer::InitScrollRatios. Where a layer does not wrap, the number is the scene length that it should span. */
function scrollRatio(scroll: number, wraps: boolean, height: number): number {
	if (wraps) return scroll;
	return Math.abs(scroll) === 1 ? 1 : (height - SCREEN_HEIGHT) / (scroll - SCREEN_HEIGHT || 1);
}
