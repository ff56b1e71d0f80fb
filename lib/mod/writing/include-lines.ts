import type { Bytes } from "../../ini/bytes.ts";
import { type EntryLine, splitLines } from "../../ini/lines.ts";
import { appendToModule, insertBefore, removeEntries } from "./edit.ts";

export function includesIn(source: Bytes): EntryLine[] {
	return splitLines(source).flatMap((line) => (line.kind === "entry" && line.key === "IncludeFile" ? line : []));
}

/** Makes the includes that are `ours` into the `wanted` ones, where the first of them stood. Others stay as they are. */
export function withIncludes(index: Bytes, ours: readonly Bytes[], wanted: readonly Bytes[]): Bytes {
	const owned = new Set([...ours, ...wanted]);
	const present = includesIn(index).filter(({ value }) => owned.has(value));
	if (present.map(({ value }) => value).join("\n") === wanted.join("\n")) return index;
	const lines = wanted.map((value) => `IncludeFile = ${value}`).join("\n");
	const [first] = present;
	const rest = removeEntries(
		index,
		present.map(({ number }) => number),
	);
	return first ? insertBefore(rest, first.number, lines, first.indent) : appendToModule(rest, lines);
}
