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
