import type { Jump } from "../../lib/mod/contents/activities.ts";
import type { Path } from "../../lib/scaffold/questions/answers.ts";
import { didYouMean, nearestNames } from "../../lib/suggest.ts";
import { ENDINGS } from "./stage.ts";

export interface Flaw {
	/** The stage's position in the list. */
	readonly stage: number;
	readonly path: Path;
	readonly message: string;
}

/** What the checks of the flow need of a stage. They run even on one with other mistakes, so that all are told at once. */
export interface Junction {
	readonly id: string | undefined;
	readonly jumps: readonly (Jump & { readonly path: Path })[];
	/** An outcome has no usable jump, which has been reported. Where it will lead is unknown. */
	readonly hasLooseEnd: boolean;
}

export function flowFlaws(stages: readonly Junction[]): Flaw[] {
	return [...repeatedIds(stages), ...missingStages(stages), ...unreachableStages(stages), ...endlessStages(stages)];
}

function repeatedIds(stages: readonly Junction[]): Flaw[] {
	return stages.flatMap(({ id }, stage) =>
		id !== undefined && stages.findIndex((other) => other.id === id) < stage
			? [{ stage, path: ["id"], message: "An earlier stage has the same id." }]
			: [],
	);
}

function targetsOf(stages: readonly Junction[]): string[] {
	return [...stages.flatMap(({ id }) => id ?? []), ...ENDINGS];
}

function missingStages(stages: readonly Junction[]): Flaw[] {
	const known = targetsOf(stages);
	return stages.flatMap(({ jumps }, stage) =>
		jumps
			.filter(({ to }) => !known.includes(to))
			.map(({ outcome, to, path }) => ({
				stage,
				path,
				message: `Its outcome "${outcome}" jumps to "${to}", and there is no such stage.${didYouMean(to, known)}`,
			})),
	);
}

/** Every id and ending that can follow from an id, itself included. */
export function reachableFrom(
	start: string,
	stages: readonly { id: string | undefined; jumps: readonly Jump[] }[],
): Set<string> {
	const reached = new Set([start]);
	for (const id of reached) {
		for (const { to } of stages.filter((stage) => stage.id === id).flatMap(({ jumps }) => jumps)) reached.add(to);
	}
	return reached;
}

function unreachableStages(stages: readonly Junction[]): Flaw[] {
	const start = stages[0]?.id;
	if (start === undefined) return [];
	// One misspelt jump is one flaw, so it counts as leading where it was most likely meant to.
	const known = targetsOf(stages);
	const meant = (jump: Jump): Jump => ({
		...jump,
		to: known.includes(jump.to) ? jump.to : (nearestNames(jump.to, known)[0] ?? jump.to),
	});
	const reached = reachableFrom(
		start,
		stages.map(({ id, jumps }) => ({ id, jumps: jumps.map(meant) })),
	);
	const message = `It cannot be reached: no jumps lead to it from the first stage, "${start}".`;
	return stages.flatMap(({ id }, stage) => (id === undefined || reached.has(id) ? [] : [{ stage, path: [], message }]));
}

export function endlessStages(stages: readonly Junction[]): Flaw[] {
	const settled = new Set(stages.flatMap(({ id, hasLooseEnd }) => (hasLooseEnd ? [] : (id ?? []))));
	const message = "The flow cannot end from here: no jumps lead on to victory or defeat.";
	const isTrap = (id: string): boolean => [...reachableFrom(id, stages)].every((next) => settled.has(next));
	return stages.flatMap(({ id }, stage) => (id !== undefined && isTrap(id) ? [{ stage, path: [], message }] : []));
}
