import type { Point } from "../game/point.ts";
import type { Block } from "../mod/model.ts";
import { blockOf, numberOf, pointOf } from "../mod/query.ts";
import { rounded } from "./markup.ts";

/** Where an object stands. It is mirrored first, then turned: anticlockwise, as in the game. */
export interface Pose extends Point {
	readonly degrees: number;
	readonly flipped: boolean;
}

export interface Box extends Point {
	readonly width: number;
	readonly height: number;
}

export const ORIGIN: Pose = { x: 0, y: 0, degrees: 0, flipped: false };
export const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Where an offset from a posed object ends up. */
export function locate(pose: Pose, offset: Point): Point {
	const radians = pose.degrees / DEGREES_PER_RADIAN;
	const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
	const x = pose.flipped ? -offset.x : offset.x;
	return { x: pose.x + x * cos + offset.y * sin, y: pose.y - x * sin + offset.y * cos };
}

/** The pose of something at an offset from a posed object, and turned against it. */
export function moved(pose: Pose, offset: Point, degrees = 0): Pose {
	return { ...pose, ...locate(pose, offset), degrees: pose.degrees + (pose.flipped ? -degrees : degrees) };
}

export function transformOf({ x, y, degrees, flipped }: Pose): string {
	const turn = degrees === 0 ? "" : ` rotate(${rounded(-degrees)})`;
	return `translate(${rounded(x)} ${rounded(y)})${turn}${flipped ? " scale(-1 1)" : ""}`;
}

export function cornersOf({ x, y, width, height }: Box): Point[] {
	return [x, x + width].flatMap((across) => [y, y + height].map((down) => ({ x: across, y: down })));
}

export function boxAround(points: readonly Point[]): Box {
	const [first = ORIGIN] = points;
	const least = (axis: "x" | "y"): number => points.reduce((low, point) => Math.min(low, point[axis]), first[axis]);
	const most = (axis: "x" | "y"): number => points.reduce((high, point) => Math.max(high, point[axis]), first[axis]);
	return { x: least("x"), y: least("y"), width: most("x") - least("x"), height: most("y") - least("y") };
}

/** A Vector, which is 0, 0 where it is not given. */
export function offsetOf(block: Block | undefined, key: string): Point {
	return pointOf(block, key) ?? { x: 0, y: 0 };
}

/** A Matrix. */
export function degreesOf(block: Block | undefined, key: string): number | undefined {
	const matrix = blockOf(block, key);
	return matrix && (numberOf(matrix, "AngleDegrees") ?? (numberOf(matrix, "AngleRadians") ?? 0) * DEGREES_PER_RADIAN);
}

/** The direction of an offset, anticlockwise from the right. */
export function bearingOf({ x, y }: Point): number {
	return Math.atan2(-y, x) * DEGREES_PER_RADIAN;
}
