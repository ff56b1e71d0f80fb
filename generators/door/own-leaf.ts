import { Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import { MOTOR_SIZE } from "../../lib/art/door/motor.ts";
import { cropTo, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { turnedClockwise, turnedAnticlockwise } from "../../lib/art/turn.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Frames } from "../../lib/scaffold/sprite-questions.ts";

const THICKEST = 2 * MOTOR_SIZE;

/** A user's frames, trimmed and turned to stand or lie as the doorway does. */
export function fittedLeaf([first, ...rest]: Frames, upright: boolean): Frames {
	const bounds = visibleBounds(first, ...rest);
	const thickness = Math.min(bounds.width, bounds.height);
	if (thickness > THICKEST) {
		throw new Refusal(`The leaf in the picture is ${thickness} pixels thick, and a door can be ${THICKEST} at most.`);
	}
	const fits = upright ? bounds.height >= bounds.width : bounds.width >= bounds.height;
	const turn = upright ? turnedClockwise : turnedAnticlockwise;
	const fit = (frame: Bitmap): Bitmap => (fits ? cropTo(frame, bounds) : turn(cropTo(frame, bounds)));
	return [fit(first), ...rest.map(fit)];
}

/**
 * The pixel to use as the leaf's centre. A resting leaf is stamped into the terrain, and is rubbed out by a flood fill
 * from its centre, so the centre must be solid in every frame and a loose piece would stay behind as an invisible wall.
 */
export function solidCentre(frames: Frames): Point {
	const { width, height } = frames[0];
	const distance = ({ x, y }: Point): number => Math.hypot(x - (width >> 1), y - (height >> 1));
	const [centre] = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }))
		.filter(({ x, y }) => frames.every((frame) => frame.get(x, y) !== TRANSPARENT))
		.sort((one, other) => distance(one) - distance(other));
	if (!centre) throw new Refusal("The frames have no solid pixel in common. Draw the leaf in the same place in each.");
	if (frames.some((frame) => hasLoosePiece(frame, centre))) {
		throw new Refusal(
			"The leaf in the picture is in several pieces, and the game would leave the loose ones in the doorway as an " +
				"invisible wall. Join them side to side: pixels that touch only at a corner are apart.",
		);
	}
	return centre;
}

function hasLoosePiece({ width, height, pixels }: Bitmap, start: Point): boolean {
	const left = new Bitmap(width, height, pixels.slice());
	const waiting = [start];
	for (const { x, y } of waiting) {
		if (left.get(x, y) === TRANSPARENT) continue;
		left.set(x, y, TRANSPARENT);
		waiting.push({ x: x - 1, y }, { x: x + 1, y }, { x, y: y - 1 }, { x, y: y + 1 });
	}
	return left.pixels.some((index) => index !== TRANSPARENT);
}
