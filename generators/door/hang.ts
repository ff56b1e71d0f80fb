import type { Bitmap } from "../../lib/art/bitmap.ts";
import { cropTo, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { turnedAnticlockwise, turnedClockwise } from "../../lib/art/turn.ts";
import { minus, type Point, plus } from "../../lib/game/point.ts";
import { DOOR_KINDS, type DoorKind, motionOf, type Pose } from "./layout.ts";
import type { Leaf } from "./own-leaf.ts";

/** A leaf fitted to its doorway. */
interface Hanging {
	/** From the leaf's centre. */
	readonly jointOffset: Point;
	readonly closed: Pose;
	readonly open: Pose;
	/** How it looks across the doorway, with no margin. */
	readonly picture: Bitmap;
}

interface Turn {
	/** Anticlockwise. */
	readonly degrees: number;
	readonly apply: (picture: Bitmap) => Bitmap;
	/** Where a point of the turned picture was before. */
	readonly undo: (point: Point, before: Bitmap) => Point;
}

const UNTURNED: Turn = { degrees: 0, apply: (picture) => picture, undo: (point) => point };
const STOOD_UP: Turn = {
	degrees: 270,
	apply: turnedClockwise,
	undo: ({ x, y }, { height }) => ({ x: y, y: height - x }),
};
const LAID_DOWN: Turn = {
	degrees: 90,
	apply: turnedAnticlockwise,
	undo: ({ x, y }, { width }) => ({ x: width - y, y: x }),
};

/** A picture that lies the wrong way for the doorway is left as it is, and the door's angles turn it. */
export function hang({ frames, centre }: Leaf, kind: DoorKind, length: number): Hanging {
	const bounds = visibleBounds(...frames);
	const trimmed = cropTo(frames[0], bounds);
	const turn = turnFor(trimmed, kind);
	const picture = turn.apply(trimmed);
	const { joint, closed, open } = motionOf(kind, length, picture);
	const turned = ({ offset, degrees }: Pose): Pose => ({ offset, degrees: degrees + turn.degrees });
	const jointOffset = minus(plus(turn.undo(joint, trimmed), { x: bounds.left, y: bounds.top }), centre);
	return { jointOffset, closed: turned(closed), open: turned(open), picture };
}

function turnFor({ width, height }: Bitmap, kind: DoorKind): Turn {
	if (DOOR_KINDS[kind].upright) return width > height ? STOOD_UP : UNTURNED;
	return height > width ? LAID_DOWN : UNTURNED;
}
