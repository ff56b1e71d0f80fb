import { ease } from "../noise.ts";
import { dune, terraced } from "../terrain/landforms.ts";
import type { Shades } from "./dither.ts";
import type { Distance } from "./layer.ts";

type ByDistance = Readonly<Record<Distance, Shades>>;

export interface Woodland {
	/** How much of the land it covers. */
	readonly share: number;
	readonly tree: "pointed" | "round";
	readonly shades: ByDistance;
}

/** A kind of distant land. Shades run from shadow to light, and take on more of the sky's colour with distance. */
export interface Landscape {
	/** The land's height, from 0 to about 1, from a broad and a fine noise and the share of the way across. */
	height(broad: number, fine: number, across: number): number;
	/** Pixels across its largest features, and pixels to a height of 1. */
	readonly size: number;
	readonly relief: number;
	readonly shades: ByDistance;
	/** The height above which it is white. */
	readonly snowline?: number;
	/** The shades of what lies at height 0, where that is not land. */
	readonly sea?: ByDistance;
	readonly woods?: Woodland;
}

const BLUE_HAZE = [213, 214, 215, 194, 195, 196, 197, 198];
const GREEN: ByDistance = {
	near: [152, 153, 144, 138, 146, 132],
	middle: [171, 165, 172, 155, 156],
	far: [172, 173, 155, 184, 156, 185],
};
const DARK_GREEN: ByDistance = { near: [168, 141, 153, 144], middle: [170, 171, 165], far: [165, 172, 173] };
/** Bluer than any pine in the foreground, so that a player can tell the two apart. */
const MISTY_PINES: ByDistance = { near: [169, 170, 171, 165], middle: [171, 165, 172], far: [172, 173, 184] };

const ridges = (broad: number, fine: number): number => (1 - Math.abs(broad)) ** 2 * (0.9 + 0.2 * fine);

export const LANDSCAPES = {
	fields: {
		height: (broad) => 0.5 + 0.5 * broad,
		size: 420,
		relief: 30,
		shades: { near: [146, 130, 110, 132, 112, 134], middle: [138, 95, 155, 112, 96], far: [173, 155, 156, 185] },
		woods: { share: 0.22, tree: "round", shades: DARK_GREEN },
	},
	hills: {
		height: (broad, fine) => 0.5 + 0.6 * broad + 0.02 * fine,
		size: 400,
		relief: 95,
		shades: GREEN,
		woods: { share: 0.35, tree: "round", shades: DARK_GREEN },
	},
	forest: {
		height: (broad) => 0.5 + 0.6 * broad,
		size: 380,
		relief: 70,
		shades: MISTY_PINES,
		woods: { share: 0.9, tree: "pointed", shades: MISTY_PINES },
	},
	mountains: {
		height: ridges,
		size: 420,
		relief: 165,
		shades: { near: [169, 170, 171, 165, 172, 173], middle: [220, 221, 172, 206, 183, 184], far: BLUE_HAZE },
		snowline: 0.62,
	},
	crags: {
		height: (broad, fine) => terraced(ridges(broad, fine), 2),
		size: 520,
		relief: 120,
		shades: { near: [219, 230, 231, 232, 233], middle: [231, 232, 233, 234, 3], far: [233, 234, 3, 16] },
	},
	dunes: {
		height: (broad, _, across) => dune(5 * across + 1.1 * broad) * (0.7 + 0.4 * broad),
		size: 330,
		relief: 42,
		shades: { near: [67, 69, 72, 74, 75, 78], middle: [17, 72, 18, 75, 52], far: [49, 18, 75, 51, 52] },
	},
	mesas: {
		height: (broad, fine) => terraced(ease(0, 0.55, broad + 0.08 * fine), 2) + 0.012 * fine,
		size: 300,
		relief: 95,
		shades: { near: [9, 27, 29, 34, 16, 37], middle: [233, 3, 16, 37, 18], far: [16, 17, 18, 75, 52] },
	},
	snowfields: {
		height: (broad, fine) => 0.5 + 0.55 * broad + 0.04 * fine,
		size: 360,
		relief: 70,
		shades: { near: [206, 184, 185, 187, 188, 177], middle: [206, 184, 185, 187, 176], far: [184, 185, 187, 176] },
		woods: {
			share: 0.3,
			tree: "pointed",
			shades: { near: [169, 170, 171, 185], middle: [171, 172, 184], far: [172, 183] },
		},
	},
	sea: {
		height: (broad, fine) => Math.max(0, 2 * (broad + 0.1 * fine) - 0.65),
		size: 280,
		relief: 70,
		shades: GREEN,
		sea: { near: [209, 210, 211, 212, 214], middle: [211, 212, 213, 214, 194], far: [213, 214, 215, 195, 197] },
	},
} as const satisfies Record<string, Landscape>;
