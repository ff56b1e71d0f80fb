import { Refusal } from "../../lib/errors.ts";
import type { Jump } from "../../lib/mod/contents/activities.ts";
import type { Preset } from "../../lib/mod/model.ts";
import type { AnyQuestions } from "../../lib/scaffold/questions/answers.ts";
import { choice, custom, optional, whole } from "../../lib/scaffold/questions/basic.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { type Spot, spot } from "../scripted/places.ts";
import { spawnable } from "../scripted/questions.ts";

export const ENDINGS: readonly string[] = ["victory", "defeat"];
export const MOST_STAGES = 100;
export const MOST_OPTIONS = 8;
const LONGEST_ID = 40;
const LONGEST_TEXT = 600;

const SUMMARIES = {
	briefing: "shows some text",
	reach: "get to a place",
	destroy: "destroy things that are guarded",
	defend: "keep a thing whole while enemies attack it",
	survive: "stay alive while enemies attack",
	choice: "the player picks what comes next",
};

export type StageType = keyof typeof SUMMARIES;

interface TypeFacts {
	readonly text: string;
	readonly seconds?: number;
	/** What it takes, besides an id, a type and a text. */
	readonly takes: readonly (keyof StageSettings)[];
	/** A choice has none of its own: its options are its outcomes. */
	readonly outcomes: readonly string[];
}

const PLACE = ["at", "area"] as const;
const WON_OR_LOST = ["success", "failure"];

export const STAGE_TYPES: Readonly<Record<StageType, TypeFacts>> = {
	briefing: { text: "Get ready.", seconds: 8, takes: ["seconds"], outcomes: ["next"] },
	reach: { text: "Get to the marked place.", takes: ["seconds", "enemies", ...PLACE, "size"], outcomes: WON_OR_LOST },
	destroy: {
		text: "Destroy the target.",
		takes: ["seconds", "enemies", ...PLACE, "count", "object", "health"],
		outcomes: WON_OR_LOST,
	},
	defend: {
		text: "Keep the enemy off.",
		seconds: 45,
		takes: ["seconds", "enemies", ...PLACE, "object", "health"],
		outcomes: WON_OR_LOST,
	},
	survive: { text: "Stay alive.", seconds: 45, takes: ["seconds", "enemies"], outcomes: WON_OR_LOST },
	choice: { text: "What now?", takes: [], outcomes: [] },
};

export interface StageSettings {
	readonly id: string;
	readonly type: StageType;
	readonly text: string;
	readonly seconds: number | undefined;
	readonly enemies: number;
	readonly at: Spot | undefined;
	readonly count: number;
	readonly area: string | undefined;
	readonly size: number;
	readonly object: Preset | undefined;
	readonly health: number;
}

export interface Stage extends StageSettings {
	readonly jumps: readonly Jump[];
	/** Where it was written, for messages, such as "raid.yaml:12". */
	readonly origin: string;
}

/** Text for the screen. It goes into Lua and never into ini, so it may hold any sign, and several lines. */
export function screenText(typed: string, longest = LONGEST_TEXT): string {
	const text = typed
		.normalize()
		.replace(/[\t\p{Zs}]/gu, " ")
		.trim();
	if (text === "") throw new Refusal("It is empty.");
	if (/[^\P{Cc}\n]/u.test(text)) throw new Refusal("It holds an invisible control character.");
	if (text.length > longest) throw new Refusal(`It is longer than the limit of ${longest} characters.`);
	return text;
}

/** A stage's id, or an ending. */
export function jumpTarget(typed: string): string {
	const id = screenText(typed, LONGEST_ID);
	if (id.includes("\n")) throw new Refusal("It holds a line break.");
	return id;
}

function stageId(typed: string): string {
	const id = jumpTarget(typed);
	if (ENDINGS.includes(id)) throw new Refusal(`A jump to ${id} ends the mission, so no stage can have that id.`);
	return id;
}

function onlyIfTaken(key: keyof StageSettings): (stage: StageSettings) => string | false {
	return ({ type }) => !STAGE_TYPES[type].takes.includes(key) && `A ${type} stage has no use for it.`;
}

const QUESTIONS: Questions<StageSettings> = {
	id: custom({ ask: "Id", help: "The name that jumps know it by.", placeholder: "TEXT", parse: stageId }),
	type: choice({ ask: "Type of stage", help: "What the players must do.", choices: SUMMARIES }),
	text: custom({
		ask: "Text on the screen",
		help: "It stays at the top for as long as the stage lasts.",
		placeholder: "TEXT",
		default: ({ type }) => STAGE_TYPES[type].text,
		parse: (typed) => screenText(typed),
	}),
	seconds: optional(
		whole({
			ask: "Seconds",
			help: "How long it lasts. For reach and destroy it is a time limit, and empty means none.",
			least: 1,
			most: 3600,
			default: ({ type }) => STAGE_TYPES[type].seconds,
			irrelevant: onlyIfTaken("seconds"),
		}),
	),
	enemies: whole({
		ask: "Enemies",
		help: "Guards in reach and destroy. In defend and survive, the attackers at a time.",
		least: 0,
		most: 20,
		default: ({ type }) => (type === "reach" ? 0 : 2),
		irrelevant: onlyIfTaken("enemies"),
	}),
	at: optional(spot({ ask: "Where, as X or X,Y", help: "Empty picks a place.", irrelevant: onlyIfTaken("at") })),
	count: whole({
		ask: "Things to destroy",
		help: "They stand in a row.",
		least: 1,
		most: 10,
		default: 1,
		irrelevant: onlyIfTaken("count"),
	}),
	area: optional(
		custom({
			ask: "Area",
			help: "The name of an area that the scene already has. Empty adds a new one.",
			placeholder: "TEXT",
			advanced: true,
			irrelevant: (stage) => onlyIfTaken("area")(stage) || (stage.at !== undefined && "Give at or area, not both."),
			parse: (typed) => screenText(typed),
		}),
	),
	size: whole({
		ask: "Size",
		help: "The new area's width and height, in pixels.",
		least: 40,
		most: 2000,
		default: 120,
		advanced: true,
		irrelevant: (stage) => onlyIfTaken("size")(stage) || (stage.area !== undefined && "The area has its own size."),
	}),
	object: optional(
		spawnable({
			ask: "The thing",
			help: "Any actor. With none, a generator that is drawn for you.",
			isA: ["AHuman", "ACrab", "Actor"],
			advanced: true,
			irrelevant: onlyIfTaken("object"),
		}),
	),
	health: whole({
		ask: "Its health",
		help: "A soldier has 100.",
		least: 1,
		most: 10_000,
		default: ({ type }) => (type === "defend" ? 300 : 100),
		advanced: true,
		irrelevant: onlyIfTaken("health"),
	}),
};

/** The same questions judge a stage in a file, in a blueprint and at the prompts. Their parsers vouch for the types. */
export const STAGE_QUESTIONS = QUESTIONS as unknown as AnyQuestions;
