import type { Point } from "../../game/point.ts";
import { Field } from "../field.ts";
import { ease, mix, type Noise, ringNoise } from "../noise.ts";
import type { Random } from "../random.ts";
import type { Geology } from "./geology.ts";
import type { Skyline } from "./skyline.ts";

/** A soldier stands about 50 pixels tall, so a tunnel is never less than twice this. */
const TUNNEL_RADIUS = 31;
const CHAMBER_SPACING = { x: 470, y: 250 };
const ROOF = 60;
/** What is left between the caves and the bottom of the scene. */
const FLOOR = 60;
/** How far into the rock a cave's wall is measured. */
const WALL_DEPTH = 30;
/** Any nearer, and a way in could break through a place to land. */
const CLEAR_OF_SITES = 270;

/** Chambers, the tunnels between them and the ways in, as pixels from the nearest wall: above 0 inside a cave. */
export function digCaves(skyline: Skyline, caves: Geology["caves"], random: Random): Field {
	const digger = new Digger(skyline, random);
	const rows = planChambers(skyline, caves.share, random);
	rows.forEach((row, depth) => {
		row.forEach((chamber, column) => {
			if (!chamber) return;
			digger.chamber(chamber);
			const beside = row[(column + 1) % row.length];
			const below = rows[depth + 1]?.at((column + random.pick([-1, 1])) % row.length);
			if (beside && random.chance(0.7)) digger.tunnel(chamber, beside);
			if (below && (column + depth) % 2 === 0) digger.tunnel(chamber, below);
		});
	});
	const chambers = rows.flat().filter((chamber) => chamber !== undefined);
	for (const mouth of planMouths(skyline, caves.mouths, random)) {
		const nearest = chambers.toSorted((a, b) => climb(skyline, mouth, a) - climb(skyline, mouth, b))[0];
		if (nearest) digger.tunnel(mouth, nearest, "from the surface");
	}
	return digger.hollow;
}

/** A loose grid that follows the ground, with gaps. The top row always has a chamber. */
function planChambers(skyline: Skyline, share: number, random: Random): (Point | undefined)[][] {
	const { width, height, levelAt, rowAt } = skyline;
	const columns = Math.max(1, Math.round(width / CHAMBER_SPACING.x));
	const rows = Math.max(1, Math.round((height - FLOOR - ROOF - rowAt(0.3)) / CHAMBER_SPACING.y));
	const certain = random.whole(0, columns - 1);
	return Array.from({ length: rows }, (_, row) =>
		Array.from({ length: columns }, (_, column) => {
			if (!random.chance(share) && (row > 0 || column !== certain)) return undefined;
			const x = ((column + random.between(0.25, 0.75)) * width) / columns;
			return { x, y: mix(levelAt(x) + ROOF, height - FLOOR, (row + random.between(0.35, 0.7)) / rows) };
		}),
	);
}

/** Ways in open on low, dry ground between the places to land. */
function planMouths({ width, sites, shore, levelAt }: Skyline, count: number, random: Random): Point[] {
	const first = random.whole(0, sites.length - 1);
	const mouths = sites.flatMap((_, turn) => {
		const gap = (first + turn) % sites.length;
		const [from, to] = [sites[gap] ?? 0, sites[gap + 1] ?? (sites[0] ?? 0) + width];
		const room = to - from - 2 * CLEAR_OF_SITES;
		const tries = room > 0 ? [0, 0.5, 1].map((share) => from + CLEAR_OF_SITES + share * room) : [];
		const dry = tries.map((x) => ({ x, y: levelAt(x) })).filter(({ y }) => y < shore);
		return dry.toSorted((a, b) => b.y - a.y).slice(0, 1);
	});
	return mouths.slice(0, count);
}

/** The shorter way from one x to another, which may cross the seam. */
function across(width: number, from: number, to: number): number {
	return to - from - Math.round((to - from) / width) * width;
}

/** How hard the walk between two points is: long is bad, and steep is worse. */
function climb({ width }: Skyline, from: Point, to: Point): number {
	const run = Math.abs(across(width, from.x, to.x)) + 1;
	const drop = Math.abs(to.y - from.y);
	return run + drop + (400 * drop) / run;
}

class Digger {
	readonly hollow: Field;
	readonly #skyline: Skyline;
	readonly #random: Random;
	readonly #wander: Noise;

	constructor(skyline: Skyline, random: Random) {
		this.hollow = new Field(skyline.width, skyline.height, 8, () => -WALL_DEPTH);
		this.#skyline = skyline;
		this.#random = random;
		this.#wander = ringNoise(random, skyline.width, 260, 3);
	}

	/** A row of domes on one floor, tallest in the middle. */
	chamber({ x, y }: Point): void {
		const reach = this.#random.between(70, 150);
		for (let offset = -reach; offset <= reach; offset += 22) {
			const radius = TUNNEL_RADIUS + (reach - Math.abs(offset)) * this.#random.between(0.15, 0.42);
			this.#bite(x + offset, y + TUNNEL_RADIUS - radius * 0.8, radius, ROOF);
		}
	}

	tunnel(from: Point, to: Point, start?: "from the surface"): void {
		const run = across(this.#skyline.width, from.x, to.x);
		const length = Math.hypot(run, to.y - from.y) + 1;
		for (let walked = 0; walked <= length; walked += 9) {
			const share = walked / length;
			const x = from.x + run * share;
			const y = mix(from.y, to.y, share) + 55 * Math.sin(Math.PI * share) * this.#wander(x, from.y);
			const radius = TUNNEL_RADIUS + 16 * Math.abs(this.#wander(x, y + 5000));
			this.#bite(x, y, radius, start ? mix(-1.4 * radius, ROOF, ease(-40, 230, walked)) : ROOF);
		}
	}

	/** Hollows a disc, moved or shrunk so as to leave the floor and this much roof. */
	#bite(x: number, y: number, radius: number, roof: number): void {
		const { height, levelAt } = this.#skyline;
		const top = Math.max(levelAt(x), roof > 0 ? Math.max(levelAt(x - radius), levelAt(x + radius)) : 0) + roof;
		const fitting = Math.min(radius, (height - FLOOR - top) / 2);
		if (fitting < TUNNEL_RADIUS / 2) return;
		const middle = Math.min(Math.max(y, top + fitting), height - FLOOR - fitting);
		this.hollow.raise(x, middle, fitting + WALL_DEPTH, (right, down) => fitting - Math.sqrt(right ** 2 + down ** 2));
	}
}
