import type { Ramp } from "../../lib/art/paint/ramps.ts";
import { Random } from "../../lib/art/random.ts";
import { Refusal } from "../../lib/errors.ts";
import { choice, custom, parseNumber, whole, yesOrNo } from "../../lib/scaffold/questions/basic.ts";
import { framesQuestion, type SpriteAnswers, spriteQuestion } from "../../lib/scaffold/questions/own-picture.ts";
import { paintQuestion, seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { type DoorKind, GRID, LENGTHS } from "./layout.ts";
import { ownLeaf, sizeOf } from "./own-leaf.ts";

export interface DoorAnswers extends SpriteAnswers {
	readonly kind: DoorKind;
	readonly length: number;
	readonly moveTime: number;
	readonly closedByDefault: boolean;
	readonly resetDelay: number;
	readonly sensorInterval: number;
	readonly sensorReach: number;
	readonly housing: boolean;
	readonly seed: number;
	readonly colour: Ramp;
}

/** The height of a stock corridor, and the width of a stock shaft. */
const PASSAGE = 48;
const USUAL_REACH = 60;
const MS_PER_PIXEL = 12.5;

function longestDoorway(answers: DoorAnswers): number | undefined {
	const leaf = ownLeaf(answers);
	return leaf && Math.min(LENGTHS.most, sizeOf(leaf.frames).long);
}

function parseLength(typed: string, answers: DoorAnswers): number {
	const length = parseNumber(typed, LENGTHS, LENGTHS);
	if (length % GRID !== 0) {
		const below = length - (length % GRID);
		throw new Refusal(
			`Bunkers are built in steps of ${GRID} pixels, so it would leave a gap. Try ${below} or ${below + GRID}.`,
		);
	}
	const longest = longestDoorway(answers) ?? length;
	if (length > longest) throw new Refusal(`The leaf in your picture is only ${longest} pixels long.`);
	return length;
}

function usualLength(answers: DoorAnswers): number {
	const longest = longestDoorway(answers) ?? (answers.kind === "bridge" ? 2 * PASSAGE : PASSAGE);
	return longest - (longest % GRID);
}

export const questions: Questions<DoorAnswers> = {
	kind: choice({
		ask: "Kind of door",
		help: "It sets which way the leaf lies and how it moves.",
		choices: {
			slide: "stands in a corridor, and slides up into the ceiling",
			swing: "stands in a corridor, and swings up against the ceiling",
			hatch: "lies over a shaft, and slides into the floor",
			bridge: "stands raised beside a gap, and is lowered across it",
		},
		default: "slide",
	}),
	sprite: spriteQuestion("A PNG or BMP of the leaf, the part that moves, with its motor end at the left or the top."),
	frames: framesQuestion("They play in a loop."),
	length: custom({
		ask: "Length in pixels",
		help: `The gap that it closes, in steps of ${GRID}. Stock corridors and shafts are ${PASSAGE}.`,
		placeholder: "N",
		range: LENGTHS,
		default: usualLength,
		parse: parseLength,
	}),
	moveTime: whole({
		ask: "Move time in ms",
		about: "ADoor.DoorMoveTime",
		least: 50,
		most: 60_000,
		default: ({ length }) => length * MS_PER_PIXEL,
	}),
	closedByDefault: yesOrNo({
		ask: "Closed by default",
		help: "With no, it stands open until an enemy comes.",
		default: true,
	}),
	resetDelay: whole({
		ask: "Reset delay in ms",
		about: "ADoor.ResetDefaultDelay",
		least: 0,
		most: 600_000,
		default: 1500,
		advanced: true,
	}),
	sensorInterval: whole({
		ask: "Sensor interval in ms",
		about: "ADoor.SensorInterval",
		least: 1,
		most: 10_000,
		default: 100,
		advanced: true,
	}),
	sensorReach: whole({
		ask: "Sensor reach in pixels",
		help: "How far it sees to each side. By default, far enough that a visitor is clear of the leaf.",
		least: 24,
		most: 1000,
		default: ({ kind, length }) => USUAL_REACH + (kind === "swing" ? length : 0),
		advanced: true,
	}),
	housing: yesOrNo({
		ask: "Add a housing",
		help: "A bunker piece that cuts the doorway and sets the door into it, as the stock doors have.",
		default: true,
		advanced: true,
	}),
	seed: seedQuestion(),
	colour: paintQuestion({
		ask: "Colour",
		help: "The paint on the motor and the drawn leaf. By default the seed picks it.",
		default: ({ seed }) => new Random(seed).pick(["orange", "blue", "red", "olive", "green", "sand"]),
		advanced: true,
	}),
};
