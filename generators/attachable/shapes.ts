import { RAMPS, type Ramp } from "../../lib/art/paint/ramps.ts";
import { antenna, blade, helmet, type PartPainter, pack, plate, scope, spike } from "../../lib/art/part/shapes.ts";
import type { Mount } from "./wear.ts";

interface PartShape {
	readonly draw: PartPainter;
	/** Where the joint is on a picture of the user's own, as shares of its width and height. */
	readonly joint: readonly [across: number, down: number];
	readonly mount: Mount;
	readonly colour: Ramp;
	/** In kg. The stock helmets weigh 4. */
	readonly mass: number;
	readonly hitPoints: number;
	readonly jointStrength: number;
	readonly inFront: boolean;
	/** Words that give the shape away in a part's name. */
	readonly words: RegExp;
}

export const SHAPES = {
	helmet: {
		draw: helmet,
		joint: [0.5, 0.2],
		mount: "head",
		colour: RAMPS.olive,
		mass: 4,
		hitPoints: 8,
		jointStrength: 200,
		inFront: true,
		words: /helm|visor|\b(hat|cap|hood)\b/i,
	},
	scope: {
		draw: scope,
		joint: [0.5, 0.9],
		mount: "top",
		colour: RAMPS.gunmetal,
		mass: 0.5,
		hitPoints: 4,
		jointStrength: 300,
		inFront: false,
		words: /scope|sight|optic/i,
	},
	blade: {
		draw: blade,
		joint: [0.3, 0.2],
		mount: "tip",
		colour: RAMPS.steel,
		mass: 0.5,
		hitPoints: 10,
		jointStrength: 400,
		inFront: false,
		words: /blade|bayonet|knife|sword|dagger/i,
	},
	spike: {
		draw: spike,
		joint: [0.2, 0.5],
		mount: "front",
		colour: RAMPS.steel,
		mass: 1,
		hitPoints: 10,
		jointStrength: 400,
		inFront: false,
		words: /spike|horn|tusk/i,
	},
	antenna: {
		draw: antenna,
		joint: [0.5, 0.9],
		mount: "top",
		colour: RAMPS.olive,
		mass: 0.5,
		hitPoints: 2,
		jointStrength: 100,
		inFront: false,
		words: /antenna|aerial|radio/i,
	},
	pack: {
		draw: pack,
		joint: [0.7, 0.5],
		mount: "back",
		colour: RAMPS.sand,
		mass: 5,
		hitPoints: 12,
		jointStrength: 400,
		inFront: false,
		words: /pack|tank|\bbag\b/i,
	},
	plate: {
		draw: plate,
		joint: [0.65, 0.5],
		mount: "front",
		colour: RAMPS.steel,
		mass: 6,
		hitPoints: 14,
		jointStrength: 400,
		inFront: true,
		words: /plate|armou?r|vest|shield/i,
	},
} as const satisfies Record<string, PartShape>;

export type ShapeName = keyof typeof SHAPES;
