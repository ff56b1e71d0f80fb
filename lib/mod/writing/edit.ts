import type { Bytes } from "../../ini/bytes.ts";
import { type Line, lineEndOf, splitLines } from "../../ini/lines.ts";
import { descendants, holdsData, type IniNode, parseIni } from "../../ini/tree.ts";

/** Adds lines at the end of the object that opens on a line. Every other byte stays as it is. */
export function appendToObject(source: Bytes, opensOn: number, addition: Bytes): Bytes {
	const lines = descendants(parseIni(source));
	const opener = lines[opensOn - 1];
	if (!opener) throw new Error(`There is no line ${opensOn} to add to`);
	const indent = opener.children.find(holdsData)?.indent ?? `${opener.indent}\t`;
	return insertAfter(lines, lastLineOf(opener, lines), indented(addition, indent));
}

/** Adds lines to the DataModule of an Index.ini, after all that it holds. */
export function appendToModule(source: Bytes, addition: Bytes): Bytes {
	const lines = splitLines(source);
	return insertAfter(lines, lines.length, indented(addition, "\t"));
}

/** Adds lines above a line, by default at its depth. */
export function insertBefore(source: Bytes, number: number, addition: Bytes, indent?: string): Bytes {
	const lines = splitLines(source);
	return insertAfter(lines, number - 1, indented(addition, indent ?? lines[number - 1]?.indent ?? ""));
}

/** Removes these lines, each with the object that it opens. */
export function removeEntries(source: Bytes, numbers: readonly number[]): Bytes {
	const lines = descendants(parseIni(source));
	const doomed = new Set<number>();
	for (const opener of numbers.flatMap((number) => lines[number - 1] ?? [])) {
		const last = lastLineOf(opener, lines);
		for (let number = opener.number; number <= last; number++) doomed.add(number);
	}
	return joined(lines.filter(({ number }) => !doomed.has(number)));
}

function lastLineOf(opener: IniNode, lines: readonly Line[]): number {
	let last = (descendants(opener).findLast(holdsData) ?? opener).number;
	while (lines[last - 1]?.endsInComment && last < lines.length) last++;
	return last;
}

function indented(addition: Bytes, indent: string): Bytes[] {
	return splitLines(addition).map(({ text }) => text && indent + text);
}

function insertAfter(lines: readonly Line[], count: number, added: readonly Bytes[]): Bytes {
	const [before, after] = [joined(lines.slice(0, count)), joined(lines.slice(count))];
	const end = lines[count - 1]?.end || lineEndOf(before + after);
	const closing = lines[count - 1]?.end === "" ? end : "";
	return before + closing + added.map((text) => text + end).join("") + after;
}

function joined(lines: readonly Line[]): Bytes {
	return lines.map(({ text, end }) => text + end).join("");
}
