import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { custom, parseNumber, parsePoint } from "../../lib/scaffold/questions/basic.ts";
import type { Question, Wording } from "../../lib/scaffold/questions/question.ts";
import type { Site } from "./site.ts";

/** A place as the user gives it. With no y, it is on the ground. */
export interface Spot {
	readonly x: number;
	readonly y?: number;
}

const PIXELS = { least: 0, most: 100_000 };
const SURVEY_STEP = 20;

export function spot<Answers>(wording: Wording<Answers>): Question<Spot, Answers> {
	const parse = (typed: string): Spot =>
		typed.includes(",") ? parsePoint(typed, PIXELS) : { x: parseNumber(typed, PIXELS) };
	return custom({ ...wording, placeholder: "X,Y", parse });
}

/** `what` starts the sentence of a refusal, such as "The centre". */
export function pointAt(site: Site, { x, y }: Spot, what: string): Point {
	const place = `${what} at ${y === undefined ? `x ${x}` : `${x},${y}`}`;
	if (x >= site.width || (y ?? 0) >= site.height) {
		throw new Refusal(`${place} is outside "${site.scene.name}", which is ${site.width} by ${site.height} pixels.`);
	}
	const height = y ?? site.floorsAt(x)[0];
	if (height === undefined) throw new Refusal(`${place} has no known ground to stand on. Give it as X,Y.`);
	return { x, y: height };
}

export function distance(a: Point, b: Point): number {
	return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Whole numbers from `least` to `most`. */
export function steps(least: number, most: number, step: number): number[] {
	return Array.from({ length: Math.max(0, Math.floor((most - least) / step) + 1) }, (_, n) =>
		Math.round(least + n * step),
	);
}

/** The item that costs least; the first of several that do. */
export function cheapest<Item>(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
	const costs = items.map(costOf);
	return items[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost), Number.POSITIVE_INFINITY))];
}

/** The place on the surface whose x costs least. */
export function cheapestGround(site: Site, costOf: (x: number) => number): Point {
	const surface = steps(0, site.width - 1, SURVEY_STEP).flatMap((x) =>
		site
			.floorsAt(x)
			.slice(0, 1)
			.map((y) => ({ x, y })),
	);
	const place = cheapest(surface, ({ x }) => costOf(x));
	if (!place) throw new Refusal(`"${site.scene.name}" has no ground to stand on.`);
	return place;
}

/** How far the surface rises and falls within `reach` of x. A gap, or the scene's edge, counts as a deep fall. */
export function unevenness(site: Site, x: number, reach: number): number {
	const heights = steps(x - reach, x + reach, reach / 8).map((along) => site.floorsAt(along)[0]);
	const known = heights.filter((height) => height !== undefined);
	const holes = (heights.length - known.length) / heights.length;
	return Math.max(0, Math.max(...known) - Math.min(...known)) + holes * site.height;
}
