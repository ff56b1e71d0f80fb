import { SCREEN } from "../../lib/art/scenery/layer.ts";
import type { Point } from "../../lib/game/point.ts";

/** How far each sort of layer moves for each pixel that the camera moves. */
export const SPEEDS = { near: 0.3, middle: 0.16, far: 0.07, clouds: 0.03, sky: 0.01 } as const;

/** The stock skies' own figure, at which a layer all but stands still. */
const LONGEST_SPAN = 12_000;

/**
 * The ScrollRatio of a layer that wraps sideways only. Its X is the speed. Its Y is the height of scene over which the
 * image scrolls from its top to its bottom: any less than the scene's, and the image would run out.
 */
export function scrollRatio(speed: number, imageHeight: number, sceneHeight: number): Point {
	const span = imageHeight > SCREEN.height ? SCREEN.height + (imageHeight - SCREEN.height) / speed : LONGEST_SPAN;
	return { x: speed, y: Math.round(Math.max(sceneHeight, imageHeight, Math.min(span, LONGEST_SPAN))) };
}
