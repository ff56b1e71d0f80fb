import { Refusal } from "../../lib/errors.ts";
import { type ScriptedActivity, scriptedActivities } from "../../lib/mod/contents/activities.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { custom, decimal, optional, several, whole, yesOrNo } from "../../lib/scaffold/questions/basic.ts";
import { preset } from "../../lib/scaffold/questions/preset.ts";
import type { Question, Questions } from "../../lib/scaffold/questions/question.ts";
import { didYouMean } from "../../lib/suggest.ts";
import { type Spot, spot } from "../scripted/places.ts";
import { defaultLoadout, devices, ownGuns, sceneQuestion, soldier, spawnable } from "../scripted/questions.ts";

export interface ArenaAnswers {
	readonly activity: ScriptedActivity | undefined;
	readonly scene: Preset | undefined;
	readonly width: number | undefined;
	readonly height: number;
	readonly radius: number;
	readonly walls: boolean;
	readonly loadout: readonly Preset[];
	readonly centre: Spot | undefined;
	readonly outsideDamage: number;
	readonly killDistance: number;
	readonly minPlayers: number;
	readonly maxPlayers: number;
	readonly roundTime: number;
	readonly scoreLimit: number;
	readonly respawnDelay: number;
	readonly hazards: boolean;
	readonly spawnAt: readonly Spot[];
	readonly crateAt: readonly Spot[];
	readonly crates: number;
	readonly crateWeapon: readonly Preset[];
	readonly creatureAt: readonly Spot[];
	readonly creatures: number;
	readonly creature: Preset;
	readonly propAt: readonly Spot[];
	readonly props: number;
	readonly prop: Preset | undefined;
	readonly rounds: number;
	readonly bots: number;
	readonly body: Preset;
}

type Ask<Value> = Question<Value, ArenaAnswers>;

const MOST_PLAYERS = 16;
const MOST_THINGS = 20;
const MOST_OWN_GUNS_IN_CRATES = 6;
const STOCK_IN_CRATES = ["Coalition.rte/Assault Rifle", "Coalition.rte/Auto Shotgun", "Coalition.rte/Sniper Rifle"];
const NO_ACTIVITY = "The mod has no activity whose script parses and has a list of arenas in its Settings";
const advanced = true;

function arenaActivities(mod: Mod): ScriptedActivity[] {
	return scriptedActivities(mod).filter(({ settings }) => settings.table("arenas"));
}

function activityNamed(typed: string, mod: Mod): ScriptedActivity {
	const known = arenaActivities(mod);
	const found = known.find((activity) => activity.preset.name === typed.trim());
	if (found) return found;
	const names = known.map((activity) => activity.preset.name);
	throw new Refusal(`${NO_ACTIVITY}, by that name.${didYouMean(typed, names)}`);
}

function setByActivity({ activity }: ArenaAnswers): string | undefined {
	return activity && `All arenas of "${activity.preset.name}" share it. It is at the top of ${activity.script}.`;
}

/** A number that may not be less than an earlier answer. */
function notBelow(
	question: Ask<number>,
	floorOf: (answers: ArenaAnswers) => number | undefined,
	why: string,
): Ask<number> {
	return {
		...question,
		parse(raw, answers, situation) {
			const [value, floor = 0] = [question.parse(raw, answers, situation), floorOf(answers)];
			if (value < floor) throw new Refusal(`It must be at least ${floor}, ${why}.`);
			return value;
		},
	};
}

function placesOf(thing: string): Ask<readonly Spot[]> {
	return several(spot({ ask: `A place for a ${thing}`, help: "X alone is on the ground.", advanced }));
}

function countOf(things: string, usual: number, key: "crateAt" | "creatureAt" | "propAt"): Ask<number> {
	const given = (answers: Partial<ArenaAnswers>): number | undefined => answers[key]?.length;
	const question = whole<ArenaAnswers>({
		ask: `Number of ${things}`,
		help: `Those with no given place get a chosen one. By default, as many as were given, or else ${usual}.`,
		least: 0,
		most: MOST_THINGS,
		default: (answers) => given(answers) || usual,
		advanced,
	});
	return notBelow(question, given, "the number of places that were given");
}

export const ARENA_QUESTIONS: Questions<ArenaAnswers> = {
	activity: optional(
		custom({
			ask: "Add it to an activity",
			help: "It then shares that arena activity's rounds. With none, it gets its own.",
			placeholder: "NAME",
			offers: ({ mod }) => arenaActivities(mod()).map((activity) => activity.preset.name),
			irrelevant: (_, { mod }) => arenaActivities(mod()).length === 0 && `${NO_ACTIVITY}.`,
			parse: (typed, _, { mod }) => activityNamed(typed, mod()),
		}),
	),
	scene: sceneQuestion({ irrelevant: setByActivity }),
	width: optional(
		whole({
			ask: "Width in pixels",
			help: "A width makes it a rectangle. With none, it is a circle.",
			least: 200,
			most: 8000,
		}),
	),
	height: whole({
		ask: "Height in pixels",
		help: "For a rectangle.",
		least: 150,
		most: 8000,
		default: 500,
		irrelevant: ({ width }) => width === undefined && "It is for a rectangle, so give a width too.",
	}),
	radius: whole({
		ask: "Radius in pixels",
		help: "For a circle. A soldier is about 50 tall.",
		least: 100,
		most: 4000,
		default: 450,
		irrelevant: ({ width }) => width !== undefined && "With a width, the arena is a rectangle.",
	}),
	walls: yesOrNo({ ask: "Walls", help: "They keep everyone in. Without them, leaving hurts.", default: false }),
	loadout: devices({
		ask: "A weapon to start with",
		help: "By default the mod's first gun, or else the stock SMG.",
		default: (_, { mod }) => defaultLoadout(mod()),
	}),
	centre: optional(spot({ ask: "Centre", help: "X alone is at the ground. By default, a level place.", advanced })),
	outsideDamage: decimal({
		ask: "Damage each second outside",
		help: "A soldier has 100 health.",
		least: 0,
		most: 1000,
		default: 20,
		advanced,
	}),
	killDistance: whole({
		ask: "Kill distance",
		help: "This many pixels outside the edge, you die at once.",
		least: 10,
		most: 5000,
		default: 200,
		advanced,
	}),
	minPlayers: whole({
		ask: "Least players",
		help: "Bots count too.",
		least: 2,
		most: MOST_PLAYERS,
		default: 2,
		advanced,
	}),
	maxPlayers: notBelow(
		whole({
			ask: "Most players",
			help: "Bots count too. Each gets a spawn point.",
			least: 2,
			most: MOST_PLAYERS,
			default: ({ minPlayers }) => Math.max(4, minPlayers),
			advanced,
		}),
		({ minPlayers }) => minPlayers,
		"the least number of players",
	),
	roundTime: whole({
		ask: "Round time",
		help: "Seconds until a round ends.",
		least: 5,
		most: 3600,
		default: 120,
		advanced,
	}),
	scoreLimit: whole({
		ask: "Score limit",
		help: "This many kills win a round at once.",
		least: 1,
		most: 1000,
		default: 5,
		advanced,
	}),
	respawnDelay: decimal({
		ask: "Respawn delay",
		help: "Seconds from a death to a new body.",
		least: 0,
		most: 600,
		default: 3,
		advanced,
	}),
	hazards: yesOrNo({
		ask: "Hazards on",
		help: "Whether the scene's hazards work in this arena.",
		default: true,
		advanced,
	}),
	spawnAt: placesOf("spawn point"),
	crateAt: placesOf("weapon crate"),
	crates: countOf("weapon crates", 2, "crateAt"),
	crateWeapon: devices({
		ask: "A weapon for the crates",
		help: "A crate holds one of these. By default the mod's guns and three stock ones.",
		default: (_, { mod }) => [...ownGuns(mod()).slice(0, MOST_OWN_GUNS_IN_CRATES), ...STOCK_IN_CRATES],
		advanced,
	}),
	creatureAt: placesOf("hostile creature"),
	creatures: countOf("hostile creatures", 1, "creatureAt"),
	creature: preset({
		ask: "The creature",
		help: "It hunts everyone, and bites.",
		isA: ["ACrab", "AHuman"],
		default: "Base.rte/Mega Crab",
		advanced,
	}),
	propAt: placesOf("prop"),
	props: countOf("props", 2, "propAt"),
	prop: optional(spawnable({ ask: "The prop", help: "By default, a barrel.", isA: "MOSRotating", advanced })),
	rounds: whole({
		ask: "Rounds",
		help: "The team that wins the most rounds wins the match.",
		least: 1,
		most: 99,
		default: 3,
		advanced,
		irrelevant: setByActivity,
	}),
	bots: whole({
		ask: "Bots",
		help: "They join the humans. By default, enough to fill the arena with one human.",
		least: 0,
		most: MOST_PLAYERS - 1,
		default: ({ maxPlayers }) => maxPlayers - 1,
		advanced,
		irrelevant: setByActivity,
	}),
	body: soldier({ ask: "Body", help: "The soldier that everyone fights as.", irrelevant: setByActivity }),
};
