import type { Ramp } from "../../lib/art/paint/ramps.ts";
import type { Point } from "../../lib/game/point.ts";
import { stockSound } from "../../lib/game/sounds.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { choice, decimal, optional, point, whole, yesOrNo } from "../../lib/scaffold/questions/basic.ts";
import { framesQuestion, type SpriteAnswers, spriteQuestion } from "../../lib/scaffold/questions/own-picture.ts";
import { paintQuestion, seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import { preset } from "../../lib/scaffold/questions/preset.ts";
import type { Questions, Situation } from "../../lib/scaffold/questions/question.ts";
import { type ParentAnswers, parentQuestions } from "./parent.ts";
import { SHAPES, type ShapeName } from "./shapes.ts";
import { type Sound, soundQuestion } from "./sounds.ts";
import { damageOf, USUAL_MATERIAL } from "./stuff.ts";
import { type Style, styleQuestion } from "./styles.ts";

export interface PartAnswers extends ParentAnswers, SpriteAnswers {
	readonly shape: ShapeName;
	readonly material: Preset;
	readonly mass: number;
	readonly hitPoints: number;
	readonly jointStrength: number;
	readonly breakForce: number;
	readonly jointStiffness: number;
	readonly jointOffset: Point | undefined;
	readonly drawAfterParent: boolean;
	readonly wound: Preset;
	readonly hitSound: Sound;
	readonly breakSound: Sound;
	readonly hidden: boolean;
	readonly seed: number;
	readonly colour: Ramp | undefined;
	readonly style: readonly Style[];
}

export const LARGEST_PART = 256;
const HARDEST_BLOW = 1_000_000;

function usualShape({ attachTo }: PartAnswers, { name, target }: Situation): string {
	const [named] = Object.entries(SHAPES).find(([, { words }]) => words.test(name)) ?? [];
	return named ?? (attachTo && target.schema().isA(attachTo.className, "HDFirearm") ? "scope" : "plate");
}

const { attachTo, ...placement } = parentQuestions("it suits the shape, and a helmet goes on the head");

export const questions: Questions<PartAnswers> = {
	attachTo,
	shape: choice({
		ask: "Shape",
		help: "It sets the look, the place on the parent and the defaults below. By default the name suggests it.",
		choices: {
			helmet: "goes on a head",
			plate: "armour for the front",
			scope: "goes on top of a gun",
			blade: "hangs under a muzzle",
			spike: "points forward",
			antenna: "stands on top",
			pack: "goes on the back",
		},
		default: usualShape,
	}),
	material: preset({
		ask: "Material",
		help: "A stronger one turns more bullets away. It also sets the default colour, wound and sounds.",
		isA: "Material",
		default: USUAL_MATERIAL,
	}),
	mass: decimal({
		ask: "Mass in kg",
		help: "Its wearer has to carry it.",
		least: 0.01,
		most: 10_000,
		default: ({ shape }) => SHAPES[shape].mass,
	}),
	sprite: spriteQuestion("A PNG or BMP of the part, facing right."),
	frames: framesQuestion("They play in a loop."),
	...placement,
	hitPoints: whole({
		ask: "Hit points",
		about: "Attachable.GibWoundLimit",
		help: "It is the GibWoundLimit.",
		least: 0,
		most: 10_000,
		default: ({ shape }) => SHAPES[shape].hitPoints,
		advanced: true,
	}),
	// At 0 the retail game drops the part at the first touch.
	jointStrength: decimal({
		ask: "Joint strength",
		about: "Attachable.JointStrength",
		least: 1,
		most: HARDEST_BLOW,
		default: ({ shape }) => SHAPES[shape].jointStrength,
		advanced: true,
	}),
	breakForce: decimal({
		ask: "Break force",
		about: "Attachable.GibImpulseLimit",
		help: "It is the GibImpulseLimit.",
		least: 0,
		most: HARDEST_BLOW,
		default: ({ jointStrength }) => Math.min(HARDEST_BLOW, Math.round(5 * jointStrength)),
		advanced: true,
	}),
	jointStiffness: decimal({
		ask: "Joint stiffness",
		help: "The share of each blow that it passes on to its parent.",
		least: 0,
		most: 1,
		default: 0.3,
		advanced: true,
	}),
	jointOffset: optional(
		point({
			ask: "Joint on the part",
			about: "Attachable.JointOffset",
			help: "By default it is found in the picture.",
			farthest: LARGEST_PART,
			advanced: true,
		}),
	),
	drawAfterParent: yesOrNo({
		ask: "Draw it in front of its parent",
		help: "With no, the parent covers it where they overlap.",
		default: ({ shape }) => SHAPES[shape].inFront,
		advanced: true,
	}),
	wound: preset({
		ask: "Wound",
		help: "The emitter that a bullet leaves in it. By default it suits the material.",
		isA: "AEmitter",
		default: ({ material }) => damageOf(material).wound,
		advanced: true,
	}),
	hitSound: soundQuestion({
		ask: "Sound of a hit",
		help: "It plays when a bullet goes in.",
		default: ({ material }, { target }) => stockSound(target, ...damageOf(material).hitSounds),
		advanced: true,
	}),
	breakSound: soundQuestion({
		ask: "Sound of breaking",
		help: "It plays when the part is blown apart.",
		default: ({ material }, { target }) => stockSound(target, ...damageOf(material).breakSounds),
		advanced: true,
	}),
	hidden: yesOrNo({
		ask: "Hidden",
		help: "The part is not drawn, hit or offered in a menu. It keeps its mass, and can carry other parts.",
		default: false,
		advanced: true,
	}),
	seed: seedQuestion(),
	colour: optional(
		paintQuestion({ ask: "Colour", help: "By default it suits the shape or the material.", advanced: true }),
	),
	style: styleQuestion(),
};
