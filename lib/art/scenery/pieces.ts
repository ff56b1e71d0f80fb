import type { Point } from "../../game/point.ts";
import type { Bitmap } from "../bitmap.ts";
import { RAMPS, type Ramp } from "../paint/ramps.ts";
import type { Random } from "../random.ts";
import { Brush } from "./brush.ts";

const ORIGIN: Point = { x: 0, y: 0 };
/** A plant's stem runs a little way into the ground, so that it does not hover on a slope. */
const ROOT: Point = { x: 0, y: -5 };
const BARK: Ramp = [21, 54, 58, 61, 67];
const NEEDLES: Ramp = [167, 163, 160, 164, 161];
const SAGE: Ramp = [139, 142, 144, 146, 132];
const GRANITE: Ramp = [247, 89, 92, 94, 124];

/** One sort of debris. */
interface Sort {
	/** Of what it is mostly made of. */
	readonly ramp: Ramp;
	/** The usual height of a piece, in pixels. */
	readonly size: number;
	paint(brush: Brush, size: number, ramp: Ramp): void;
}

function around(random: Random, centre: Point, across: number, up: number): Point {
	const [angle, out] = [random.between(0, 2 * Math.PI), Math.sqrt(random.next())];
	return { x: centre.x + across * out * Math.cos(angle), y: centre.y + up * out * Math.sin(angle) };
}

/** Clumps from the top down, so that each lit top shows against the shadow of the one above. */
function clumps(brush: Brush, centres: Point[], radius: number, ramp: Ramp, roughness: number): void {
	for (const centre of centres.toSorted((a, b) => b.y - a.y)) {
		brush.lump(centre, radius * brush.random.between(0.75, 1.15), ramp, roughness);
	}
}

function cluster(brush: Brush, count: number, centre: Point, across: number, up: number): Point[] {
	return Array.from({ length: count }, () => around(brush.random, centre, across, up));
}

function paintTree(brush: Brush, size: number, leaves: Ramp): void {
	const fork = { x: brush.random.between(-0.06, 0.06) * size, y: 0.36 * size };
	const crown = cluster(brush, 30, { x: fork.x, y: 0.68 * size }, 0.36 * size, 0.22 * size);
	brush.stem(ROOT, fork, [0.055 * size, 0.03 * size], BARK, brush.random.between(-2, 2));
	for (const tip of crown.slice(0, 5)) brush.stem(fork, tip, [0.025 * size, 0.5], BARK);
	clumps(brush, crown, 0.11 * size, leaves, 0.7);
}

function paintPine(brush: Brush, size: number, needles: Ramp): void {
	brush.stem(ROOT, { x: 0, y: 0.9 * size }, [0.03 * size, 0.5], BARK);
	for (let y = 0.2 * size; y <= size; y++) {
		const tier = 1 - ((y + 0.03 * size) % (0.14 * size)) / (0.14 * size);
		const reach = 0.3 * (size - y) * (0.55 + 0.45 * tier) + brush.random.between(0, 1.5);
		for (let x = -Math.round(reach); x <= reach; x++) {
			const tone = 3.1 - 1.7 * tier ** 2 - (1.1 * x) / (reach + 1) + brush.random.between(-0.9, 0.9);
			brush.dot(x, y - 0.22 * Math.abs(x), needles, tone);
		}
	}
}

function paintPalm(brush: Brush, size: number, leaves: Ramp): void {
	const top = { x: brush.random.between(-0.25, 0.25) * size, y: 0.8 * size };
	brush.stem(ROOT, top, [0.035 * size, 0.018 * size], RAMPS.sand, 0.25 * top.x);
	for (let frond = 0; frond < 9; frond++) {
		const angle = -0.3 + (frond * (Math.PI + 0.6)) / 8 + brush.random.between(-0.12, 0.12);
		const length = size * brush.random.between(0.3, 0.4);
		for (let along = 0; along < length; along += 0.7) {
			const share = along / length;
			const [x, y] = [top.x + along * Math.cos(angle), top.y + along * (Math.sin(angle) - 0.6 * share)];
			const fringe = 0.07 * size * Math.sin(Math.PI * share) * brush.random.between(0.4, 1.1);
			for (let down = 0; down <= fringe; down++) brush.dot(x, y - down, leaves, 3.8 - (2.8 * down) / (fringe + 0.5));
		}
	}
	clumps(brush, cluster(brush, 3, { x: top.x, y: top.y - 3 }, 3, 1), 0.028 * size, BARK, 0);
}

function paintCactus(brush: Brush, size: number, flesh: Ramp): void {
	const limb = (foot: Point, top: number, reach: number): void => {
		brush.lump({ x: foot.x, y: top }, reach + 0.4, flesh, 0);
		brush.stem(foot, { x: foot.x, y: top }, [reach, reach], flesh);
	};
	for (const side of [-1, 1].filter(() => brush.random.chance(0.85))) {
		const elbow = { x: side * size * brush.random.between(0.2, 0.26), y: size * brush.random.between(0.3, 0.55) };
		for (let x = 0; x <= Math.abs(elbow.x); x++) brush.lump({ x: side * x, y: elbow.y }, 0.055 * size, flesh, 0);
		limb(elbow, elbow.y + size * brush.random.between(0.18, 0.32), 0.05 * size);
	}
	limb(ROOT, 0.92 * size, 0.07 * size);
}

function paintCrystals(brush: Brush, size: number, ramp: Ramp): void {
	for (const lean of [-0.7, 0.65, -0.3, 0.3, 0]) {
		const length = size * (1 - 0.6 * Math.abs(lean)) * brush.random.between(0.6, 1);
		const foot = { x: 0.25 * lean * size, y: -3 };
		const along = (share: number): Point => ({ x: foot.x + lean * length * share, y: length * share });
		brush.stem(foot, along(0.75), [0.07 * size, 0.1 * size], ramp);
		brush.stem(along(0.75), along(1), [0.1 * size, 0], ramp);
	}
}

function paintBoulder(brush: Brush, size: number, ramp: Ramp): void {
	const corners = Array.from({ length: 8 }, (_, side) => ({
		angle: ((side + brush.random.between(-0.3, 0.3)) * Math.PI) / 4,
		distance: 0.5 * size * brush.random.between(0.78, 1),
	}));
	for (let y = -size; y <= size; y++) {
		for (let x = -size; x <= size; x++) {
			// How far out the point is towards each flat face. The furthest is the face that it lies on.
			const outs = corners.map(({ angle, distance }) => (0.75 * x * Math.cos(angle) + y * Math.sin(angle)) / distance);
			const out = Math.max(...outs);
			const light = Math.sin((corners[outs.indexOf(out)]?.angle ?? 0) - 0.6);
			const tone = 2.2 + (out > 0.5 ? 1.3 * light : 0.2) - (out > 0.9 ? 0.8 : 0) + brush.random.between(-0.5, 0.5);
			if (out <= 1) brush.dot(x, y, ramp, tone);
		}
	}
}

export const PIECES = {
	boulders: { ramp: GRANITE, size: 18, paint: paintBoulder },
	nuggets: {
		ramp: RAMPS.yellow,
		size: 10,
		paint: (brush, size, ramp) =>
			clumps(brush, cluster(brush, 5, ORIGIN, 0.5 * size, 0.3 * size), 0.26 * size, ramp, 0.3),
	},
	crystals: { ramp: RAMPS.spark, size: 26, paint: paintCrystals },
	shrubs: {
		ramp: RAMPS.green,
		size: 20,
		paint: (brush, size, ramp) =>
			clumps(brush, cluster(brush, 12, { x: 0, y: 0.35 * size }, 0.65 * size, 0.4 * size), 0.3 * size, ramp, 0.8),
	},
	trees: { ramp: RAMPS.green, size: 96, paint: paintTree },
	pines: { ramp: NEEDLES, size: 92, paint: paintPine },
	palms: { ramp: RAMPS.green, size: 92, paint: paintPalm },
	cacti: { ramp: SAGE, size: 48, paint: paintCactus },
} satisfies Record<string, Sort>;

export type PieceSort = keyof typeof PIECES;

/** Pieces of one sort, from three quarters of `size` up to all of it, each with its foot at the middle of its image. */
export function drawPieces(sort: PieceSort, count: number, random: Random, look: Partial<Sort> = {}): Bitmap[] {
	const { paint, ramp, size }: Sort = PIECES[sort];
	return Array.from({ length: count }, () => {
		const height = Math.round((look.size ?? size) * random.between(0.72, 1));
		const brush = new Brush(1.15 * height + 6, random);
		paint(brush, height, look.ramp ?? ramp);
		return brush.toBitmap();
	});
}
