import type { Bytes } from "../../ini/bytes.ts";
import { type Span, textIn } from "../../ini/source.ts";
import type { Changes } from "../../mod/files.ts";
import type { Entry } from "../../mod/model.ts";
import type { Fix, TextEdit } from "../finding.ts";
import { quote } from "../wording.ts";

export function replacing(span: Span, text: Bytes): Fix {
	return { summary: `Changed ${quote(textIn(span))} to ${quote(text)}`, edits: [{ span, text }] };
}

export function indentOf({ keySpan: { source, start } }: Entry): Span {
	return source.span(source.lineStart(start), start);
}

/** An entry's line and those of the object that it opens, with the last line end. Undefined if they span files. */
export function linesOf(entry: Entry): Span | undefined {
	const { source, start } = entry.keySpan;
	let last = entry;
	for (let inner = last.block?.entries.at(-1); inner; inner = inner.block?.entries.at(-1)) last = inner;
	const isWhole = last.valueSpan.source === source && !entry.block?.isPartial && /^\t*$/.test(textIn(indentOf(entry)));
	return isWhole ? source.span(source.lineStart(start), source.nextLineStart(last.valueSpan.end)) : undefined;
}

/** Takes lines from one place and puts them at the start of another line. */
export function moving(lines: Span, to: number): TextEdit[] {
	const { source } = lines;
	const text = textIn(lines);
	if (/[\r\n]$/.test(text))
		return [
			{ span: source.span(to), text },
			{ span: lines, text: "" },
		];
	// The file's last line has no line end, and the one that takes its place must lose its own.
	const before = /\r?\n$/.exec(source.text.slice(lines.start - 2, lines.start))?.[0] ?? "";
	return [
		{ span: source.span(to), text: text + source.lineBreak },
		{ span: source.span(lines.start - before.length, lines.end), text: "" },
	];
}

/** A new line below the one that holds this offset. */
export function addingLineBelow({ source, start }: Span, line: Bytes): TextEdit {
	const { end } = source.line(source.placeAt(start).line);
	return { span: source.span(end), text: source.lineBreak + line };
}

/** The fixes of one mistake that shows in several places, as one that is made whole or not at all. */
export function together([first, ...others]: readonly [Fix, ...Fix[]]): Fix {
	const fixes = [first, ...others];
	const changes = (): Changes | undefined => {
		const parts = fixes.map((fix) => (fix.changes ? fix.changes() : new Map()));
		return parts.includes(undefined) ? undefined : new Map(parts.flatMap((part) => [...(part ?? [])]));
	};
	const summary = others.length === 0 ? first.summary : `${first.summary}, and ${others.length} more like it`;
	return { summary, changes, edits: fixes.flatMap(({ edits = [] }) => edits) };
}
