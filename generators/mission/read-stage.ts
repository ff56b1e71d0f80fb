import { Refusal } from "../../lib/errors.ts";
import { answerOf, type Path, RefusedAnswer } from "../../lib/scaffold/questions/answers.ts";
import type { Situation } from "../../lib/scaffold/questions/question.ts";
import { didYouMean } from "../../lib/suggest.ts";
import type { Junction } from "./flow.ts";
import { jumpTarget, MOST_OPTIONS, STAGE_QUESTIONS, STAGE_TYPES, type StageSettings, screenText } from "./stage.ts";

/** A YAML map. Every plain value in it is text, as it was typed. */
export type Fields = Readonly<Record<string, unknown>>;
type Complain = (path: Path, message: string) => void;
type Jumps = Omit<Junction, "id">;

const LONGEST_OPTION = 80;
const JUMP_HELP = "the id of the stage that follows, or victory or defeat";

export function isFields(value: unknown): value is Fields {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads what it can of one stage. `settings` is complete only if there was no complaint. */
export function readStage(
	fields: Fields,
	situation: Situation,
	complain: Complain,
): Junction & { readonly settings: Partial<StageSettings> } {
	const settings = readSettings(fields, situation, complain);
	const { id, type } = settings;
	if (!type) return { id, settings, jumps: jumpsAsWritten(fields), hasLooseEnd: true };
	const { takes, outcomes } = STAGE_TYPES[type];
	const jumpKeys = type === "choice" ? ["options"] : outcomes;
	const known = ["id", "type", "text", ...takes, ...jumpKeys];
	for (const key of Object.keys(fields).filter((key) => !known.includes(key) && !Object.hasOwn(STAGE_QUESTIONS, key))) {
		complain([key], `A ${type} stage has no "${key}". It takes ${known.join(", ")}.${didYouMean(key, known)}`);
	}
	const jumps =
		type === "choice"
			? readOptions(fields.options, complain)
			: collect(outcomes.map((outcome) => readJump(outcome, fields[outcome], [outcome], complain)));
	return { id, settings, ...jumps };
}

function readSettings(fields: Fields, situation: Situation, complain: Complain): Partial<StageSettings> {
	const settings: Record<string, unknown> = {};
	for (const entry of Object.entries(STAGE_QUESTIONS)) {
		const [key] = entry;
		const typed = typedValue(key, fields[key]);
		try {
			settings[key] = answerOf(entry, typed, settings, situation);
		} catch (error) {
			if (!(error instanceof RefusedAnswer)) throw error;
			complain([key], typed === undefined ? `It has no ${key}.` : `Its ${key} will not do. ${error.reason}`);
			// Every later question depends on the type.
			if (key === "type") break;
		}
	}
	return settings;
}

/** A place may be written as [x, y] or { x, y } too. Any other list or map is refused by its question. */
function typedValue(key: string, value: unknown): string | readonly string[] | undefined {
	if (value === undefined || value === "") return undefined;
	if (typeof value === "string") return value;
	const parts = isFields(value) ? [value.x, value.y] : [value].flat();
	return key === "at" && parts.every((part) => typeof part === "string") ? parts.join(",") : [];
}

/** So that a misspelt type does not also make the stages after it look unreachable. */
function jumpsAsWritten(fields: Fields): Junction["jumps"] {
	const named = ["next", "success", "failure"].map((outcome) =>
		readJump(outcome, fields[outcome], [outcome], () => {}),
	);
	return [...collect(named).jumps, ...readOptions(fields.options, () => {}).jumps];
}

function readOptions(options: unknown, complain: Complain): Jumps {
	if (!Array.isArray(options) || options.length < 2 || options.length > MOST_OPTIONS) {
		complain(
			["options"],
			`A choice needs a list of 2 to ${MOST_OPTIONS} options, such as "- { text: Run, next: flee }".`,
		);
		return { jumps: [], hasLooseEnd: true };
	}
	return collect(options.map((option, position) => readOption(option, position, complain)));
}

function readOption(option: unknown, position: number, complain: Complain): Junction["jumps"][number] | undefined {
	const path = ["options", position];
	const { text, next, ...others } = isFields(option) ? option : { text: option, next: undefined };
	for (const key of Object.keys(others)) complain([...path, key], `An option takes text and next, and no "${key}".`);
	const label = attempt(
		() => optionText(typeof text === "string" ? text : ""),
		(reason) => complain(path, `The text of option ${position + 1} will not do. ${reason}`),
	);
	return readJump(label ?? `option ${position + 1}`, next, [...path, "next"], complain);
}

export function optionText(typed: string): string {
	return screenText(typed, LONGEST_OPTION);
}

function readJump(outcome: string, to: unknown, path: Path, complain: Complain): Junction["jumps"][number] | undefined {
	if (typeof to !== "string" || to.trim() === "") {
		complain(path, `Its outcome "${outcome}" has no jump. Write "${path.at(-1)}:" and ${JUMP_HELP}.`);
		return undefined;
	}
	return attempt(
		() => ({ outcome, to: jumpTarget(to), path }),
		(reason) => complain(path, `The jump of its outcome "${outcome}" will not do. ${reason}`),
	);
}

function collect(jumps: readonly (Junction["jumps"][number] | undefined)[]): Jumps {
	return { jumps: jumps.filter((jump) => jump !== undefined), hasLooseEnd: jumps.includes(undefined) };
}

function attempt<Value>(read: () => Value, refused: (reason: string) => void): Value | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		refused(error.message);
		return undefined;
	}
}
