import type { Preset } from "../../lib/mod/model.ts";
import { choice, decimal, optional, whole } from "../../lib/scaffold/questions/basic.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { sceneQuestion } from "../scene/joining.ts";
import { type Spot, spot } from "../scripted/places.ts";
import { buildOf, type HazardKind, type Motion, type Trigger } from "./builds.ts";
import { motionQuestion } from "./motion.ts";

export interface HazardAnswers {
	readonly kind: HazardKind;
	readonly motion: Motion;
	readonly trigger: Trigger;
	readonly damage: number;
	readonly scene: Preset | undefined;
	readonly at: Spot | undefined;
	readonly size: number;
	readonly cooldown: number;
	readonly runTime: number;
	/** A team's number from 1, "owner" or "none". */
	readonly spareTeam: string;
	readonly travel: number;
	readonly below: number | undefined;
	readonly price: number;
	readonly seed: number;
}

export const USUAL_COOLDOWN = 2;

function ifInert(answers: HazardAnswers): string | false {
	return !buildOf(answers).action && `A ${answers.motion} obstacle does nothing but stand in the way.`;
}

export const questions: Questions<HazardAnswers> = {
	kind: choice({
		ask: "Kind of hazard",
		help: "It sets the look, the sound and every default below.",
		choices: {
			pit: "a hole with spikes, which kills or hurts what falls in",
			flame: "a jet of fire",
			electric: "shocks all in its zone, then recharges",
			saw: "spins and cuts, fixed or travelling",
			crusher: "drops, hits and returns",
			hammer: "swings, hits and returns",
			flipper: "throws what stands on it",
			obstacle: "harmless and solid",
		},
		default: "flame",
	}),
	motion: motionQuestion(),
	trigger: choice({
		ask: "What sets it off",
		help: "By default, what suits the kind.",
		choices: {
			always: "it never rests",
			timer: "it runs, rests for the cooldown, and runs again",
			enter: "it waits until someone is in its zone",
		},
		default: (answers) => buildOf(answers).action?.trigger ?? "always",
		irrelevant: ifInert,
	}),
	damage: decimal({
		ask: "Damage",
		help: "Health lost each second, or at each blow of a crusher, hammer or flipper. A soldier has 100.",
		least: 0,
		most: 10_000,
		default: (answers) => buildOf(answers).action?.damage?.usual ?? 0,
		irrelevant: (answers) => !buildOf(answers).action?.damage && "An obstacle is harmless.",
	}),
	scene: sceneQuestion("With none, players place it in the build phase. A mod that has no scene gets one."),
	at: optional(
		spot({
			ask: "Where in the scene",
			help: "The middle of its foot, in pixels. X alone stands it on the ground, and by default a level place is found.",
		}),
	),
	size: whole({
		ask: "Size in pixels",
		help: "The length of a flame or a hammer, and the width of the rest. A soldier is about 45 tall.",
		least: 24,
		most: 240,
		default: (answers) => buildOf(answers).size,
		advanced: true,
	}),
	cooldown: decimal({
		ask: "Cooldown in seconds",
		help: "Seconds of rest after each run, unless the trigger is always.",
		least: 0,
		most: 3600,
		default: USUAL_COOLDOWN,
		advanced: true,
		irrelevant: ifInert,
	}),
	runTime: decimal({
		ask: "Run time in seconds",
		help: "Seconds that one run lasts: a burst of fire, or a blow and its return.",
		least: 0.1,
		most: 3600,
		default: (answers) => buildOf(answers).action?.runTime ?? 1,
		advanced: true,
		irrelevant: ifInert,
	}),
	spareTeam: choice({
		ask: "Team to spare",
		help: "It neither hurts this team nor is set off by it.",
		choices: {
			none: "spares nobody",
			owner: "the team that places it in the build phase",
			1: "red",
			2: "green",
			3: "blue",
			4: "yellow",
		},
		default: "none",
		advanced: true,
		irrelevant: ifInert,
	}),
	travel: whole({
		ask: "Travel in pixels",
		help: "How far a travelling saw or a sliding obstacle goes, from end to end.",
		least: 12,
		most: 240,
		default: 96,
		advanced: true,
		irrelevant: (answers) => !buildOf(answers).travels && "It needs --motion travelling or --motion sliding.",
	}),
	below: optional(
		whole({
			ask: "Deadly height",
			help: "A Y in the scene. Everything lower down, across the whole scene, then counts as in the pit.",
			least: 0,
			most: 100_000,
			advanced: true,
			irrelevant: ({ kind }) => kind !== "pit" && "Only a pit can reach across the scene.",
		}),
	),
	price: whole({
		ask: "Price in gold",
		help: "What it costs in the build phase.",
		least: 0,
		most: 100_000,
		default: 50,
		advanced: true,
	}),
	seed: seedQuestion(),
};
