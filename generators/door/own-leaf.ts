import { Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import { MOTOR_SIZE } from "../../lib/art/door/motor.ts";
import { centreOf, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { type Frames, ownFrames, type SpriteAnswers } from "../../lib/scaffold/questions/own-picture.ts";
import { LENGTHS } from "./layout.ts";

export interface Leaf {
	readonly frames: Frames;
	/** The pixel that offsets count from. */
	readonly centre: Point;
}

const THICKEST = 2 * MOTOR_SIZE;
const NEIGHBOURS = [-1, 0, 1];

/**
 * The leaf in the user's picture, if there is one. The game stamps a resting leaf into the terrain, and rubs it out
 * with a flood fill from its centre. So the centre must be solid, and all of the leaf must be joined to it.
 */
export function ownLeaf(answers: SpriteAnswers): Leaf | undefined {
	const frames = ownFrames(answers, LENGTHS.most + MOTOR_SIZE);
	if (!frames) return undefined;
	const { long, thick } = sizeOf(frames);
	if (long < LENGTHS.least || thick > THICKEST) {
		throw new Refusal(
			`The leaf in --sprite is ${long} pixels long and ${thick} thick. ` +
				`A door's must be at least ${LENGTHS.least} long and at most ${THICKEST} thick.`,
		);
	}
	const centre = solidCentre(frames);
	for (const frame of frames) refuseLoosePiece(frame, centre);
	return { frames, centre };
}

export function sizeOf(frames: Frames): { long: number; thick: number } {
	const { width, height } = visibleBounds(...frames);
	return { long: Math.max(width, height), thick: Math.min(width, height) };
}

/** Turning a leaf moves its centre by up to a pixel, so the pixels round it must be solid too. */
function solidCentre(frames: Frames): Point {
	const [first] = frames;
	const middle = centreOf(first);
	const distance = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
	const isSolid = (x: number, y: number): boolean => frames.every((frame) => frame.get(x, y) !== TRANSPARENT);
	const [centre] = Array.from(first.pixels, (_, at) => placeOf(at, first))
		.filter(({ x, y }) => NEIGHBOURS.every((right) => NEIGHBOURS.every((down) => isSolid(x + right, y + down))))
		.sort((one, other) => distance(one) - distance(other));
	if (centre) return centre;
	throw new Refusal(
		"The leaf in --sprite is too thin. It needs a patch of 3 by 3 pixels that is solid in every frame.",
	);
}

function refuseLoosePiece(frame: Bitmap, centre: Point): void {
	const unreached = new Bitmap(frame.width, frame.height, frame.pixels.slice());
	const waiting = [centre];
	for (const { x, y } of waiting) {
		if (unreached.get(x, y) === TRANSPARENT) continue;
		unreached.set(x, y, TRANSPARENT);
		waiting.push({ x: x - 1, y }, { x: x + 1, y }, { x, y: y - 1 }, { x, y: y + 1 });
	}
	const loose = unreached.pixels.findIndex((index) => index !== TRANSPARENT);
	if (loose < 0) return;
	const { x, y } = placeOf(loose, frame);
	throw new Refusal(
		`The leaf in --sprite has a loose piece at ${x},${y}, which the game would leave in the doorway as an invisible ` +
			"wall. Erase it, or join it on: pixels that touch only at a corner are apart.",
	);
}

function placeOf(position: number, { width }: Bitmap): Point {
	return { x: position % width, y: Math.floor(position / width) };
}
