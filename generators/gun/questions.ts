import type { GunKind } from "../../lib/art/gun/designs.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { choice, decimal, optional, point, whole, yesOrNo } from "../../lib/scaffold/questions/basic.ts";
import { framesQuestion, type SpriteAnswers, spriteQuestion } from "../../lib/scaffold/questions/own-picture.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import { preset } from "../../lib/scaffold/questions/preset.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { BALANCE, type Figures } from "./balance.ts";
import { LARGEST_FRAME } from "./look.ts";

export interface GunAnswers extends Omit<Figures, "rounds">, SpriteAnswers {
	readonly kind: GunKind;
	readonly magazine: Preset | undefined;
	/** With no answer, a copied magazine keeps its own count. */
	readonly rounds: number | undefined;
	readonly seed: number;
	readonly muzzle: Point | undefined;
	readonly grip: Point | undefined;
}

/** The game takes anything faster than 500 m/s for a fault. This leaves room for the speed of the one who shoots. */
const FASTEST_BULLET = 400;

function usual(figure: keyof Figures): (answers: GunAnswers) => number | boolean {
	return ({ kind }) => BALANCE[kind][figure];
}

export const questions: Questions<GunAnswers> = {
	kind: choice({
		ask: "Kind of gun",
		help: "It sets the look, the sounds and every default below.",
		choices: {
			pistol: "a light sidearm, held in one hand",
			smg: "a small, fast automatic",
			rifle: "an all-round automatic",
			shotgun: "a cloud of pellets at short range",
			sniper: "slow, exact and far-reaching",
			launcher: "rockets that explode",
		},
		default: "rifle",
	}),
	rateOfFire: whole({
		ask: "Rate of fire",
		about: "HDFirearm.RateOfFire",
		least: 1,
		most: 10_000,
		default: usual("rateOfFire"),
	}),
	magazine: optional(
		preset({
			ask: "Magazine to copy",
			help: "Fire a stock magazine's ammunition. With none, the gun gets its own.",
			isA: "Magazine",
		}),
	),
	rounds: optional(
		whole({
			ask: "Rounds in a magazine",
			help: "Shots between reloads. A copied magazine keeps its own count unless you give one.",
			least: 1,
			most: 10_000,
			default: ({ kind, magazine }) => (magazine ? undefined : BALANCE[kind].rounds),
		}),
	),
	sprite: spriteQuestion("A PNG or BMP of a gun that points right."),
	frames: framesQuestion("The first shows at rest, and the others while firing."),
	mass: decimal({
		ask: "Mass in kg",
		help: "A heavy gun slows its carrier, most of all in the air.",
		least: 0.1,
		most: 100,
		default: usual("mass"),
		advanced: true,
	}),
	price: whole({
		ask: "Price in gold",
		help: "What it costs in the buy menu.",
		least: 0,
		most: 100_000,
		default: usual("price"),
		advanced: true,
	}),
	reloadTime: whole({
		ask: "Reload time",
		about: "HDFirearm.ReloadTime",
		least: 1,
		most: 60_000,
		default: usual("reloadTime"),
		advanced: true,
	}),
	fullAuto: yesOrNo({
		ask: "Full auto",
		help: "Keeps firing while the trigger is held.",
		default: usual("fullAuto"),
		advanced: true,
	}),
	spread: decimal({
		ask: "Spread",
		about: "HDFirearm.ParticleSpreadRange",
		least: 0,
		most: 180,
		default: usual("spread"),
		advanced: true,
	}),
	bulletSpeed: decimal({
		ask: "Bullet speed in m/s",
		help: "A faster bullet flies flatter and pierces more. A metre is 20 pixels.",
		least: 5,
		most: FASTEST_BULLET,
		default: usual("bulletSpeed"),
		advanced: true,
		irrelevant: ({ magazine }) =>
			magazine && "A copied magazine's rounds have their own speed. Leave out --magazine to set it.",
	}),
	seed: { ...seedQuestion(), help: "Another number draws another gun. By default it follows from the name." },
	muzzle: optional(
		point({
			ask: "Muzzle",
			help: "Where bullets appear, in pixels from the gun's centre. By default it is found in the picture.",
			farthest: LARGEST_FRAME,
			advanced: true,
		}),
	),
	grip: optional(
		point({
			ask: "Grip",
			help: "Where the hand holds, in pixels from the gun's centre. By default it is found in the picture.",
			farthest: LARGEST_FRAME,
			advanced: true,
		}),
	),
};
