import { toText } from "../ini/bytes.ts";
import { type Place, type Source, textIn } from "../ini/source.ts";
import type { Block, Entry } from "../mod/model.ts";
import { type Content, h, type Markup, shortened } from "./markup.ts";

/** Some lines of one file. */
export interface Excerpt {
	readonly source: Source;
	readonly first: number;
	readonly last: number;
}

const MOST_LINES = 600;
const LONGEST_LINE = 300;

/** From an entry's own line to the last line of what it opens, as far as that stays in its file. */
function excerptOf(entry: Entry): Excerpt {
	const { source } = entry.keySpan;
	let last = entry;
	for (let inner: Entry | undefined = entry; inner; ) {
		last = inner;
		inner = inner.block?.entries.findLast(({ keySpan }) => keySpan.source === source);
	}
	const first = entry.place.line;
	return { source, first, last: lastDeeperLine(source, first, Math.max(first, last.place.line)) };
}

/** A line that the game cannot read is no entry, but it belongs to the object that it is indented under. */
function lastDeeperLine(source: Source, opening: number, from: number): number {
	const indentAt = (line: number): number => textIn(source.line(line)).search(/\S/);
	let last = from;
	for (let line = from + 1; source.line(line).start < source.text.length; line++) {
		if (indentAt(line) > indentAt(opening)) last = line;
		else if (indentAt(line) >= 0) break;
	}
	return last;
}

/** The lines that the mod itself has for these objects and for what they copy, with none given twice. */
export function excerptsOf(blocks: readonly (Block | undefined)[], module: string): Excerpt[] {
	const openers = new Set<Entry>();
	for (const block of blocks) {
		for (let link = block; link?.opener; link = link.copyOf) openers.add(link.opener);
	}
	const own = [...openers].filter(({ place }) => place.file.startsWith(`${module}/`)).map(excerptOf);
	const covers = (outer: Excerpt, inner: Excerpt): boolean =>
		outer.source === inner.source && outer.first < inner.first && outer.last >= inner.last;
	return own.filter((inner) => !own.some((outer) => covers(outer, inner)));
}

export function contains({ source, first, last }: Excerpt, { file, line }: Omit<Place, "column">): boolean {
	return source.file === file && line >= first && line <= last;
}

/** How the page's script is told which lines something stands for. */
export function lineRange(file: string, first: number, last = first): string {
	return `${first} ${last} ${file}`;
}

export function linesOf(entry: Entry): string {
	const { source, first, last } = excerptOf(entry);
	return lineRange(source.file, first, last);
}

export function drawExcerpt(
	{ source, first, last }: Excerpt,
	severityAt: (line: number) => string | undefined,
): Markup {
	const count = Math.min(MOST_LINES, last - first + 1);
	const lines = Array.from({ length: count }, (_, at) =>
		h("li", { class: severityAt(first + at) }, highlighted(toText(textIn(source.line(first + at))))),
	);
	return h(
		"div",
		{},
		h("h4", {}, source.file),
		h("ol", { start: first, "data-file": source.file }, lines),
		first + count <= last && h("p", { class: "quiet" }, `It goes on to line ${last}.`),
	);
}

function highlighted(line: string): Content {
	const [, indent, key, rest, comment] =
		/^(\s*)(\w+(?=\s*=))?(.*?)(\/\/.*)?$/s.exec(shortened(line, LONGEST_LINE)) ?? [];
	return [indent, key && h("b", {}, key), rest, comment && h("i", {}, comment)];
}
