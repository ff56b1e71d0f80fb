import { MOTOR_SIZE } from "../../lib/art/door/motor.ts";
import { minus, type Point, plus } from "../../lib/game/point.ts";

// Every place here is counted from the motor's centre. The doorway starts at the motor's edge and runs down from it,
// or to the right, so a motor set into a ceiling or a floor puts the doorway on the bunker grid.

export const DOOR_KINDS = {
	slide: { upright: true, hinged: false, description: "A door that slides up for your team and shuts out the rest." },
	swing: { upright: true, hinged: true, description: "A door that swings up for your team and shuts out the rest." },
	hatch: {
		upright: false,
		hinged: false,
		description: "A floor hatch that opens for your team and shuts out the rest.",
	},
	bridge: {
		upright: false,
		hinged: true,
		description: "A drawbridge that is lowered for your team and raised against the rest.",
	},
} as const;

export type DoorKind = keyof typeof DOOR_KINDS;

/** The step in which the game's editors place things. */
export const GRID = 12;
/** The game turns a sprite on a sheet of 512 pixels, which the longest leaf must fit. */
export const LENGTHS = { least: 24, most: 384, whole: true };
export const MOTOR_EDGE = MOTOR_SIZE / 2;

/** Low enough for a soldier who crawls, and above most of what is dropped on the floor. */
const CRAWL_HEIGHT = 5;
/** Less than a soldier's height, so that none flies between two rays. */
const RAY_SPACING = 30;
/** Where the chest is of a soldier whose head touches a hatch from below. */
const CHEST_DEPTH = 21;
/** The width of a stock shaft. */
const SHAFT = 48;
/** The surface of a floor that the motor is set into. */
const FLOOR = -MOTOR_EDGE;
/** A hatch runs inside the floor. Level with it, it would plough a trench as it opened. */
const HATCH_TOP = FLOOR / 2;
const QUARTER_TURN = 90;

/** Where the leaf's joint is, and how far the leaf is turned anticlockwise. The game refuses a negative angle. */
export interface Pose {
	readonly offset: Point;
	readonly degrees: number;
}

export interface Motion {
	/** The joint, from the top left corner of the leaf's picture. */
	readonly joint: Point;
	readonly closed: Pose;
	readonly open: Pose;
}

export interface Sensor {
	readonly start: Point;
	readonly ray: Point;
}

interface Size {
	readonly width: number;
	readonly height: number;
}

/** The top left corner of a leaf that is across the doorway. Its far end meets the far side. */
export function leafCorner(kind: DoorKind, length: number, { width, height }: Size): Point {
	const farSide = MOTOR_EDGE + length;
	if (DOOR_KINDS[kind].upright) return { x: -(width >> 1), y: farSide - height };
	return { x: farSide - width, y: kind === "hatch" ? HATCH_TOP : FLOOR };
}

export function motionOf(kind: DoorKind, length: number, leaf: Size): Motion {
	const { upright } = DOOR_KINDS[kind];
	const half = (upright ? leaf.width : leaf.height) >> 1;
	// Half a thickness inside the motor, a hinge leaves the turned leaf flush with the motor's edge.
	const joint = upright ? { x: 0, y: MOTOR_EDGE - half } : { x: MOTOR_EDGE - half, y: FLOOR + half };
	const across: Pose = { offset: joint, degrees: 0 };
	const turned: Pose = { offset: joint, degrees: QUARTER_TURN };
	const slid = (right: number, down: number): Pose => ({ offset: plus(joint, { x: right, y: down }), degrees: 0 });
	const poses = {
		slide: { closed: across, open: slid(0, -length) },
		swing: { closed: across, open: turned },
		hatch: { closed: across, open: slid(-length, 0) },
		bridge: { closed: turned, open: across },
	};
	return { joint: minus(joint, leafCorner(kind, length, leaf)), ...poses[kind] };
}

/** Straight rays that see `reach` pixels to both sides. A slanted one would leave a wedge to crawl through. */
export function sensorsOf(kind: DoorKind, length: number, reach: number): Sensor[] {
	const farSide = MOTOR_EDGE + length;
	if (kind === "hatch") return hatchSensors(length, reach);
	if (kind === "bridge") {
		return [CRAWL_HEIGHT, CRAWL_HEIGHT + RAY_SPACING].map((up) => level(FLOOR - up, -reach, farSide + reach));
	}
	const count = Math.ceil((length - CRAWL_HEIGHT) / RAY_SPACING);
	return Array.from({ length: count }, (_, ray) => level(farSide - CRAWL_HEIGHT - ray * RAY_SPACING, -reach, reach));
}

/** Upright rays see up and down the shaft. Level ones find whoever lies on the hatch, or hangs under it, between them. */
function hatchSensors(length: number, reach: number): Sensor[] {
	const count = Math.ceil(length / SHAFT);
	const upright = Array.from({ length: count }, (_, ray) => ({
		start: { x: MOTOR_EDGE + Math.round(((ray + 0.5) * length) / count), y: FLOOR - reach },
		ray: { x: 0, y: 2 * (MOTOR_EDGE + reach) },
	}));
	return [...upright, ...[HATCH_TOP - CRAWL_HEIGHT, CHEST_DEPTH].map((y) => level(y, MOTOR_EDGE, MOTOR_EDGE + length))];
}

function level(y: number, left: number, right: number): Sensor {
	return { start: { x: left, y }, ray: { x: right - left, y: 0 } };
}
