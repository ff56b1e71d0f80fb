import type { Point } from "../../game/point.ts";

/** A set of pixels, as a test of each pixel's centre. Pixel (3, 4) has its centre at exactly x = 3, y = 4. */
export type Shape = (x: number, y: number) => boolean;

type Corner = readonly [x: number, y: number];

/** Keeps a pixel whose centre lies exactly on an edge from coming and going with rounding. */
const NUDGE = 1e-6;

export function box(left: number, top: number, width: number, height: number): Shape {
	return (x, y) => x >= left - 0.5 && x < left + width - 0.5 && y >= top - 0.5 && y < top + height - 0.5;
}

export function dot(x: number, y: number): Shape {
	return box(x, y, 1, 1);
}

/** A box with its corners cut off, `cut` pixels along each side. */
export function rounded(left: number, top: number, width: number, height: number, cut = 1): Shape {
	const whole = box(left, top, width, height);
	return (x, y) =>
		whole(x, y) && Math.min(x - left, left + width - 1 - x) + Math.min(y - top, top + height - 1 - y) > cut - 0.5;
}

/** A radius of a whole number and a half gives the roundest disc. */
export function disc(centreX: number, centreY: number, radius: number): Shape {
	return (x, y) => ((x - centreX) / radius) ** 2 + ((y - centreY) / radius) ** 2 <= 1;
}

export function line([fromX, fromY]: Corner, [toX, toY]: Corner, thickness = 1): Shape {
	const [runX, runY] = [toX - fromX, toY - fromY];
	const lengthSquared = runX ** 2 + runY ** 2 || 1;
	return (x, y) => {
		const along = Math.min(1, Math.max(0, ((x - fromX) * runX + (y - fromY) * runY) / lengthSquared));
		return Math.hypot(x - fromX - along * runX + NUDGE, y - fromY - along * runY + NUDGE) <= thickness / 2;
	};
}

/** The pixels inside the corners, and those on the edges between them. */
export function polygon(...corners: Corner[]): Shape {
	const edges = corners.map((from, index) => [from, corners[index + 1] ?? corners[0] ?? from] as const);
	const crossings = (x: number, y: number): number =>
		edges.filter(([[x1, y1], [x2, y2]]) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)).length;
	return union((x, y) => crossings(x, y) % 2 === 1, ...edges.map(([from, to]) => line(from, to)));
}

/** Rows of text, in which any mark but a dot or a space is a pixel. */
export function pattern(left: number, top: number, rows: readonly string[]): Shape {
	return (x, y) => !". ".includes(rows[Math.round(y - top)]?.[Math.round(x - left)] ?? ".");
}

/** Endless bands, each `width` pixels with an equal gap. Cut them to size with `overlap`. */
export function stripes(direction: "across" | "down" | "slanted", width: number): Shape {
	return (x, y) => {
		const position = direction === "slanted" ? x + y : direction === "down" ? x : y;
		return Math.floor((position + 0.5) / width) % 2 === 0;
	};
}

export function union(...shapes: Shape[]): Shape {
	return (x, y) => shapes.some((shape) => shape(x, y));
}

export function overlap(...shapes: Shape[]): Shape {
	return (x, y) => shapes.every((shape) => shape(x, y));
}

export function without(shape: Shape, ...holes: Shape[]): Shape {
	return (x, y) => shape(x, y) && !holes.some((hole) => hole(x, y));
}

export function moved(shape: Shape, right: number, down: number): Shape {
	return (x, y) => shape(x - right, y - down);
}

/** Turned clockwise, as seen on the screen. */
export function turned(shape: Shape, pivot: Point, radians: number): Shape {
	const [cosine, sine] = [Math.cos(radians), Math.sin(radians)];
	return (x, y) => {
		const [right, down] = [x - pivot.x, y - pivot.y];
		return shape(pivot.x + right * cosine + down * sine + NUDGE, pivot.y - right * sine + down * cosine + NUDGE);
	};
}

/** The shape together with its mirror image in the upright line at `axis`. */
export function symmetric(shape: Shape, axis: number): Shape {
	return (x, y) => shape(x, y) || shape(2 * axis - x, y);
}
