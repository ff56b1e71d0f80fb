import { Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import { MOTOR_SIZE } from "../../lib/art/door/motor.ts";
import { cropTo, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { turnedAnticlockwise, turnedClockwise } from "../../lib/art/turn.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { type Frames, mapFrames, ownFrames, type SpriteAnswers } from "../../lib/scaffold/own-picture.ts";
import { DOOR_KINDS, type DoorKind, LENGTHS } from "./layout.ts";

export interface Leaf {
	readonly frames: Frames;
	readonly centre: Point;
}

const THICKEST = 2 * MOTOR_SIZE;

/** The leaf in the user's picture, if there is one. */
export function ownLeaf(answers: SpriteAnswers & { readonly kind: DoorKind }): Leaf | undefined {
	const cut = ownFrames(answers, LENGTHS.most + MOTOR_SIZE);
	if (!cut) return undefined;
	const frames = fitted(cut, DOOR_KINDS[answers.kind].upright);
	return { frames, centre: solidCentre(frames) };
}

/** Trimmed, and turned to stand or lie as the doorway does. */
function fitted(frames: Frames, upright: boolean): Frames {
	const bounds = visibleBounds(...frames);
	const [long, thick] = [Math.max(bounds.width, bounds.height), Math.min(bounds.width, bounds.height)];
	if (long < LENGTHS.least || thick > THICKEST) {
		throw new Refusal(
			`The leaf in --sprite is ${long} pixels long and ${thick} thick. ` +
				`A door's must be at least ${LENGTHS.least} long and at most ${THICKEST} thick.`,
		);
	}
	const fits = upright ? bounds.height >= bounds.width : bounds.width >= bounds.height;
	const turn = upright ? turnedClockwise : turnedAnticlockwise;
	return mapFrames(frames, (frame) => (fits ? cropTo(frame, bounds) : turn(cropTo(frame, bounds))));
}

/**
 * The pixel to use as the leaf's centre. A resting leaf is stamped into the terrain, and is rubbed out by a flood fill
 * from its centre, so the centre must be solid in every frame and a loose piece would stay behind as an invisible wall.
 */
function solidCentre(frames: Frames): Point {
	const { width, height } = frames[0];
	const distance = ({ x, y }: Point): number => Math.hypot(x - (width >> 1), y - (height >> 1));
	const [centre] = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }))
		.filter(({ x, y }) => frames.every((frame) => frame.get(x, y) !== TRANSPARENT))
		.sort((one, other) => distance(one) - distance(other));
	if (!centre)
		throw new Refusal("The frames of --sprite have no solid pixel in common. Draw the leaf in the same place in each.");
	if (frames.some((frame) => hasLoosePiece(frame, centre))) {
		throw new Refusal(
			"The leaf in --sprite is in several pieces, and the game would leave the loose ones in the doorway as an " +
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
