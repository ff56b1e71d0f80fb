import { Refusal } from "../../lib/errors.ts";
import { choice, custom, decimal, parseNumber, whole } from "../../lib/scaffold/questions/basic.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { didYouMean } from "../../lib/suggest.ts";
import { type ParentAnswers, parentQuestions } from "../attachable/parent.ts";
import { EFFECTS, type Flow } from "./effects.ts";

export interface EmitterAnswers extends ParentAnswers, Flow {
	/** In degrees anticlockwise from the right, from 0 up to 360. */
	readonly direction: number;
}

const FULL_TURN = 360;
const DIRECTIONS = new Map(Object.entries({ forward: 0, right: 0, up: 90, back: 180, left: 180, down: 270 }));

function parseDirection(typed: string): number {
	if (/\d/.test(typed)) return (parseNumber(typed, { least: -FULL_TURN, most: FULL_TURN }) + FULL_TURN) % FULL_TURN;
	const degrees = DIRECTIONS.get(typed.trim().toLowerCase());
	if (degrees !== undefined) return degrees;
	const words = [...DIRECTIONS.keys()];
	throw new Refusal(`It must be a number of degrees, or one of ${words.join(", ")}.${didYouMean(typed, words)}`);
}

const { attachTo, ...placement } = parentQuestions("it is on the side that it points to");

export const questions: Questions<EmitterAnswers> = {
	kind: choice({
		ask: "Kind of emitter",
		help: "It sets the particles, the nozzle and the defaults below.",
		choices: {
			smoke: "a harmless plume",
			sparks: "a harmless shower",
			flame: "a jet of fire that hurts enemies",
			thruster: "a jet that pushes its parent the other way",
		},
		default: (_answers, { name }) =>
			Object.keys(EFFECTS).find((kind) => name.toLowerCase().includes(kind.slice(0, 4))) ?? "smoke",
	}),
	attachTo,
	direction: custom({
		ask: "Direction",
		help: "Where the particles go: forward, up, back, down, or degrees anticlockwise from forward.",
		placeholder: "ANGLE",
		default: ({ kind }) => EFFECTS[kind].direction,
		parse: parseDirection,
	}),
	...placement,
	rate: whole({
		ask: "Particles a minute",
		help: "More make it denser, and a thruster stronger.",
		least: 1,
		most: 60_000,
		default: ({ kind }) => EFFECTS[kind].rate,
		advanced: true,
	}),
	speed: decimal({
		ask: "Particle speed in m/s",
		help: "That of the fastest. A metre is 20 pixels.",
		least: 0.1,
		most: 200,
		default: ({ kind }) => EFFECTS[kind].speed,
		advanced: true,
	}),
	spread: decimal({
		ask: "Spread in degrees",
		help: "How far particles stray to each side. At 180 they go every way.",
		least: 0,
		most: 180,
		default: ({ kind }) => EFFECTS[kind].spread,
		advanced: true,
	}),
};
