import { resolve } from "node:path";
import { Mistakes } from "../../lib/blueprint/mistakes.ts";
import { plainOf, positionOf, type Value } from "../../lib/blueprint/value.ts";
import { readYaml } from "../../lib/blueprint/yaml.ts";
import { Refusal } from "../../lib/errors.ts";
import { type FlawedPart, type Path, RefusedParts } from "../../lib/scaffold/questions/answers.ts";
import type { Situation } from "../../lib/scaffold/questions/question.ts";
import { readTypedText } from "../../lib/text-file.ts";
import { type Flaw, flowFlaws } from "./flow.ts";
import { isFields, readStage } from "./read-stage.ts";
import { MOST_STAGES, type Stage, type StageSettings } from "./stage.ts";

const LARGEST_FILE_MEGABYTES = 1;
const MOST_FLAWS_SHOWN = 30;
const SHAPE = 'It must be a list of stages, each starting with "- id:", alone or under "stages:".';

/** Each answer is one stage as a YAML or JSON map, or else the only answer is a file of them. */
export function readStages(answers: readonly string[], situation: Situation): Stage[] {
	if (answers.every((answer) => answer.trimStart().startsWith("{"))) {
		const items = answers.map((answer, position) => parsed(answer, `stage ${position + 1}`));
		return stagesOf(items, undefined, situation);
	}
	const [typed = "", ...more] = answers;
	if (more.length > 0)
		throw new Refusal("Give one file, or else each stage as a map, such as {id: a, type: briefing}.");
	const file = typed.trim().replace(/^"(.*)"$/, "$1");
	const root = parsed(readTypedText(resolve(situation.base, file), file, LARGEST_FILE_MEGABYTES), file);
	for (const [key, { at }] of root.type === "map" ? root.fields : []) {
		if (key !== "stages") throw new Refusal(`${file}:${at.line}: "${key}" does not belong here. ${SHAPE}`);
	}
	const list = root.type === "map" ? root.fields.get("stages")?.value : root;
	if (list?.type !== "list" || list.items.length === 0) throw new Refusal(`${file} has no stages. ${SHAPE}`);
	return stagesOf(list.items, file, situation);
}

function parsed(text: string, source: string): Value {
	const mistakes = new Mistakes(source);
	const value = readYaml(text, mistakes);
	mistakes.refuseIfAny();
	return value;
}

function stagesOf(items: readonly Value[], file: string | undefined, situation: Situation): Stage[] {
	if (items.length > MOST_STAGES) throw new Refusal(`It has ${items.length} stages, and the limit is ${MOST_STAGES}.`);
	const flaws: Flaw[] = [];
	const stages = items.map(plainOf).map((item, stage) => {
		if (isFields(item)) return readStage(item, situation, (path, message) => flaws.push({ stage, path, message }));
		flaws.push({ stage, path: [], message: "It must be a map of settings, such as id and type." });
		return { id: undefined, settings: {}, jumps: [], hasLooseEnd: true };
	});
	flaws.push(...flowFlaws(stages));
	const named = (stage: number, path: Path): string => {
		const [item, id] = [items[stage], stages[stage]?.id];
		const line = file && item ? `${file}:${positionOf(item, path).line}: ` : "";
		return `${line}Stage ${id === undefined ? stage + 1 : `"${id}"`}`;
	};
	const parts = flaws
		.toSorted((a, b) => a.stage - b.stage)
		.map(({ stage, path, message }) => ({ path: [stage, ...path], reason: `${named(stage, path)}: ${message}` }));
	// The flaws of a file have their own line numbers.
	if (parts.length > 0) throw new RefusedParts(listed(parts), file ? [] : parts);
	// With no flaw, every question has been answered.
	return stages.map(({ settings, jumps }, stage) => ({
		...(settings as StageSettings),
		jumps,
		origin: named(stage, []),
	}));
}

function listed(flaws: readonly FlawedPart[]): string {
	const lines = flaws.slice(0, MOST_FLAWS_SHOWN).map(({ reason }) => `\n  ${reason}`);
	const count = flaws.length === 1 ? "a flaw" : `${flaws.length} flaws`;
	return `The stages have ${count}${lines.length < flaws.length ? `, the first ${lines.length} being` : ""}:${lines.join("")}`;
}
