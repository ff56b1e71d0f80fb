import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { judged } from "../../lib/scaffold/questions/answers.ts";
import { cheapest, cheapestGround, distance, pointAt, type Spot, steps, unevenness } from "../scripted/places.ts";
import { HEADROOM, type Site } from "../scripted/site.ts";
import type { ArenaAnswers } from "./questions.ts";

export interface Layout {
	readonly centre: Point;
	readonly spawns: readonly Point[];
	readonly crates: readonly Point[];
	readonly creatures: readonly Point[];
	readonly props: readonly Point[];
}

/** The least pixels between two spawn points, and between any other two things. */
const SPAWN_GAP = 50;
const THING_GAP = 20;
/** Chosen places keep this far from the arena's edge, and from a hazard. */
const EDGE_GAP = 25;
const HAZARD_GAP = 80;
/** At the sides they keep this share of the radius free, so that a step back does not lead outside. */
const SIDE_GAP_SHARE = 0.15;
/** Ground that rises more than this within a soldier's width is a cliff. */
const STEEPEST = 20;
const SOLDIER_HALF_WIDTH = 8;
/** A barrel rolls off a slope, so a place moves this many pixels to have one pixel less of it. */
const SLOPE_COST = 10;

/** `neighbours` are the centres of the activity's other arenas, which a chosen centre keeps away from. */
export function layOut(site: Site, answers: ArenaAnswers, neighbours: readonly Point[]): Layout {
	// A refusal names the answer at fault, which is how a blueprint finds its line.
	const nearCentre = <Value>(work: () => Value): Value => (answers.centre ? judged("centre", undefined, work) : work());
	const centre = nearCentre(() =>
		answers.centre ? pointAt(site, answers.centre, "The centre") : chooseCentre(site, answers, neighbours),
	);
	const field = new Field(site, answers, centre);
	const spawns = judged("spawnAt", undefined, () => field.put(answers.spawnAt, "The spawn point", SPAWN_GAP));
	const crates = judged("crateAt", undefined, () => field.put(answers.crateAt, "The crate", 0));
	const creatures = judged("creatureAt", undefined, () => field.put(answers.creatureAt, "The creature", 0));
	const props = judged("propAt", undefined, () => field.put(answers.propAt, "The prop", 0));
	return nearCentre(() => ({
		centre,
		spawns: field.fill(spawns, answers.maxPlayers, "spawn points", SPAWN_GAP),
		creatures: field.fill(creatures, answers.creatures, "creatures", THING_GAP),
		crates: field.fill(crates, answers.crates, "crates", THING_GAP),
		props: field.fill(props, answers.props, "props", THING_GAP),
	}));
}

function reachOf({ width, radius }: ArenaAnswers): number {
	return width === undefined ? radius : width / 2;
}

/** The most level stretch of the surface. */
function chooseCentre(site: Site, answers: ArenaAnswers, neighbours: readonly Point[]): Point {
	const { name } = site.scene;
	if (!site.terrain) throw new Refusal(`The ground of "${name}" is not in this mod. Give the centre as X,Y.`);
	const reach = Math.min(reachOf(answers), site.width / 2);
	const overlap = (x: number): number => Math.max(0, ...neighbours.map((other) => 2 * reach - Math.abs(other.x - x)));
	const { x, y } = cheapestGround(site, (along) => unevenness(site, along, reach) + overlap(along));
	return { x, y: y - HEADROOM / 2 };
}

/** The ground inside an arena, and what has been put on it so far. */
class Field {
	readonly #site: Site;
	readonly #answers: ArenaAnswers;
	readonly #centre: Point;
	readonly #free: readonly Point[];
	readonly #taken: Point[] = [];

	constructor(site: Site, answers: ArenaAnswers, centre: Point) {
		this.#site = site;
		this.#answers = answers;
		this.#centre = centre;
		const reach = reachOf(answers);
		this.#free = steps(centre.x - reach, centre.x + reach, 5)
			.flatMap((x) => this.#groundAt(x) ?? [])
			.filter((place) => this.#isSafe(place));
	}

	/** Puts things at the places that the user gave. */
	put(spots: readonly Spot[], what: string, gap: number): Point[] {
		return spots.map((spot) => {
			const given = pointAt(this.#site, spot.y === undefined ? (this.#groundAt(spot.x) ?? spot) : spot, what);
			const place = this.#site.isBuiltOn ? given : this.#dropped(given);
			const named = `${what} at ${place.x},${place.y}`;
			const { x, y } = this.#centre;
			if (!this.#holds(place, 0)) throw new Refusal(`${named} is outside the arena, whose centre is at ${x},${y}.`);
			if (this.#roomAt(place) < gap) throw new Refusal(`${named} is within ${gap} pixels of another.`);
			this.#taken.push(place);
			return place;
		});
	}

	/** Adds chosen places until there are `count`: evenly spread on empty ground, or else each in the widest gap. */
	fill(given: readonly Point[], count: number, things: string, gap: number): Point[] {
		const places = [...given];
		const isEmpty = this.#taken.length === 0;
		while (places.length < count) {
			const roomy = this.#free.filter((free) => this.#roomAt(free) >= gap);
			const costOf = isEmpty ? this.#offEven(places.length, count, gap) : (free: Point) => -this.#roomAt(free);
			const place = cheapest(roomy, (free) => costOf(free) + SLOPE_COST * this.#slopeAt(free));
			if (!place) throw this.#noRoom(`${count} ${things}, ${gap} pixels from all else`);
			places.push(place);
			this.#taken.push(place);
		}
		return places;
	}

	/** The cost of straying from a place in an even row. It is steep where straying would crowd out a neighbour. */
	#offEven(position: number, count: number, gap: number): (place: Point) => number {
		const [left = 0, right = 0] = [this.#free[0]?.x, this.#free.at(-1)?.x];
		const spacing = (right - left) / (count - 1);
		const slack = Math.max(0, (spacing - gap) / 2);
		return ({ x }) => {
			const off = Math.abs(x - (left + position * spacing));
			return off + Math.max(0, off - slack) * SLOPE_COST * STEEPEST;
		};
	}

	#noRoom(forWhat: string): Refusal {
		const where = `The arena at ${this.#centre.x},${this.#centre.y} of "${this.#site.scene.name}"`;
		return new Refusal(`${where} has too little ground for ${forWhat}. Enlarge it, move its centre, or ask for fewer.`);
	}

	/** An arena under the open sky is on the surface. One below it is on whichever floor is nearest its centre. */
	#groundAt(x: number): Point | undefined {
		const [site, centre] = [this.#site, this.#centre];
		if (!site.terrain) return { x, y: centre.y };
		const [surface = 0] = site.floorsAt(centre.x);
		const floors = site.floorsAt(x);
		const y = centre.y <= surface + HEADROOM ? floors[0] : cheapest(floors, (floor) => Math.abs(floor - centre.y));
		return y === undefined ? undefined : { x, y };
	}

	#dropped({ x, y }: Point): Point {
		const floors = this.#site.floorsAt(x);
		const isBuried = isSolid(this.#site.terrain?.get(Math.round(x), Math.round(y)) ?? MATERIAL.air);
		return { x, y: (isBuried ? floors.findLast((floor) => floor <= y) : floors.find((floor) => floor >= y)) ?? y };
	}

	#slopeAt({ x, y }: Point): number {
		const beside = [-SOLDIER_HALF_WIDTH, SOLDIER_HALF_WIDTH].map((step) => this.#groundAt(x + step));
		return Math.max(...beside.map((ground) => (ground ? Math.abs(ground.y - y) : Number.POSITIVE_INFINITY)));
	}

	#isSafe(place: Point): boolean {
		const sideGap = Math.max(EDGE_GAP, reachOf(this.#answers) * SIDE_GAP_SHARE);
		return (
			place.x >= EDGE_GAP &&
			place.x <= this.#site.width - EDGE_GAP &&
			Math.abs(place.x - this.#centre.x) <= reachOf(this.#answers) - sideGap &&
			this.#holds(place, EDGE_GAP) &&
			this.#holds({ x: place.x, y: place.y - HEADROOM }, EDGE_GAP) &&
			this.#slopeAt(place) <= STEEPEST &&
			this.#site.hazards.every((hazard) => distance(hazard, place) >= HAZARD_GAP)
		);
	}

	#holds(place: Point, margin: number): boolean {
		const { width, height, radius } = this.#answers;
		const [across, down] = [Math.abs(place.x - this.#centre.x), Math.abs(place.y - this.#centre.y)];
		if (width === undefined) return Math.hypot(across, down) <= radius - margin;
		return across <= width / 2 - margin && down <= height / 2 - margin;
	}

	#roomAt(place: Point): number {
		return Math.min(...this.#taken.map((other) => distance(other, place)));
	}
}
