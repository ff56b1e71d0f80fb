/** Pixels, as the game counts them: X grows to the right and Y grows downwards. */
export interface Point {
	readonly x: number;
	readonly y: number;
}

export function plus(one: Point, other: Point): Point {
	return { x: one.x + other.x, y: one.y + other.y };
}

export function minus(one: Point, other: Point): Point {
	return { x: one.x - other.x, y: one.y - other.y };
}
