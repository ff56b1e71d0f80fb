/** Pixels, as the game counts them: X grows to the right and Y grows downwards. */
export interface Point {
	readonly x: number;
	readonly y: number;
}
