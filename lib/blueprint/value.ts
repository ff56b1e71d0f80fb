import type { Path } from "../scaffold/questions/answers.ts";

/** A spot in the blueprint. Both count from 1. */
export interface Position {
	readonly line: number;
	readonly column: number;
}

/** YAML with its positions. Scalars stay text, as flags are, so that one parser judges both and 007 is not 7. */
export type Value = TextValue | ListValue | MapValue;

export interface TextValue {
	readonly type: "text";
	readonly at: Position;
	readonly text: string;
}

export interface ListValue {
	readonly type: "list";
	readonly at: Position;
	readonly items: readonly Value[];
}

export interface MapValue {
	readonly type: "map";
	readonly at: Position;
	readonly fields: ReadonlyMap<string, Field>;
}

export interface Field {
	/** Where its key is. */
	readonly at: Position;
	readonly value: Value;
}

/** Without the positions. */
export function plainOf(value: Value): unknown {
	if (value.type === "text") return value.text;
	if (value.type === "list") return value.items.map(plainOf);
	return Object.fromEntries([...value.fields].map(([key, field]) => [key, plainOf(field.value)]));
}

export function isEmpty(value: Value): boolean {
	return value.type === "text" && value.text === "";
}

/** Where a value is written, or if it is missing, the nearest thing that should hold it. */
export function positionOf(value: Value, [step, ...rest]: Path): Position {
	const field = value.type === "map" ? value.fields.get(String(step)) : undefined;
	if (field && rest.length === 0) return field.at;
	const inner = value.type === "list" ? value.items[Number(step)] : field?.value;
	return inner ? positionOf(inner, rest) : value.at;
}
