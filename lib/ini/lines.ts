import type { Bytes } from "./bytes.ts";

interface LineBase {
	/** Counts from 1. */
	readonly number: number;
	/** The whole line, without its end. */
	readonly text: Bytes;
	/** LF, CRLF, CR, or nothing on a last line. */
	readonly end: string;
	readonly indent: string;
}

/** `Key = Value // comment`, or a lone word such as DataModule, whose value is empty. */
export interface EntryLine extends LineBase {
	readonly kind: "entry";
	readonly key: Bytes;
	readonly value: Bytes;
	/** The spaces and tabs after the value. */
	readonly gap: string;
	/** With its slashes, or empty. */
	readonly comment: Bytes;
}

/** `block-comment` is a line that starts inside or with one. `odd` is data in any other shape than an entry's. */
export interface OtherLine extends LineBase {
	readonly kind: "blank" | "comment" | "block-comment" | "odd";
}

export type Line = (EntryLine | OtherLine) & {
	/** A block comment runs on past the end of this line. */
	readonly endsInComment: boolean;
};

type EntryParts = Pick<EntryLine, "key" | "value" | "gap" | "comment">;

const LINE = /([^\r\n]*)(\r\n|\r|\n|$)/g;
const KEY_AND_EQUALS = /^([^=\t/]+)=[ \t]*/;
const LONE_WORD = /^[A-Za-z]+$/;
const EMPTY_VALUE = /=[ \t]*(\/[/*]|$)/;
// The game sees the start of a block comment only where it skips space: never in the middle of a text value.
const OPENS_COMMENT = /\/\/|\/\*(?<=(?:^|[=\t]|= *[-+.\d]+) *\/\*)/;

/** Splits any bytes into lines that join up to the same bytes. */
export function splitLines(source: Bytes, { blockComments = true } = {}): Line[] {
	const lines: Line[] = [];
	let openComments = 0;
	let valueIsOwed = false;
	for (const [whole, text = "", end = ""] of source.matchAll(LINE)) {
		if (whole === "") break;
		const indent = /^[ \t]*/.exec(text)?.[0] ?? "";
		const content = text.slice(indent.length);
		const startsInComment = blockComments && (openComments > 0 || content.startsWith("/*"));
		const hasComment = startsInComment || (blockComments && OPENS_COMMENT.exec(text)?.[0] === "/*");
		if (hasComment) openComments = commentsOpenAfter(text, openComments);
		const base = { number: lines.length + 1, text, end, indent, endsInComment: openComments > 0 };
		if (startsInComment) lines.push({ ...base, kind: "block-comment" });
		else if (content === "") lines.push({ ...base, kind: "blank" });
		else if (content.startsWith("//")) lines.push({ ...base, kind: "comment" });
		else {
			// After an empty value the game takes the whole next line as that value, so its spacing matters.
			const entry: EntryParts | undefined = hasComment || valueIsOwed ? undefined : splitEntry(content);
			lines.push(entry ? { ...base, ...entry, kind: "entry" } : { ...base, kind: "odd" });
			valueIsOwed = !entry && EMPTY_VALUE.test(content);
		}
	}
	return lines;
}

function splitEntry(content: Bytes): EntryParts | undefined {
	const commentAt = content.includes("//") ? content.indexOf("//") : content.length;
	const data = withoutEndSpace(content.slice(0, commentAt));
	const after = { gap: content.slice(data.length, commentAt), comment: content.slice(commentAt) };
	if (LONE_WORD.test(data)) return { key: data, value: "", ...after };
	const [start, key] = KEY_AND_EQUALS.exec(data) ?? [];
	if (start === undefined || key === undefined) return undefined;
	const value = data.slice(start.length);
	return value === "" || value.includes("\t") ? undefined : { key: withoutEndSpace(key), value, ...after };
}

function commentsOpenAfter(text: Bytes, openBefore: number): number {
	let open = openBefore;
	let rest = text;
	for (;;) {
		const mark = (open > 0 ? /\/\*|\*\// : OPENS_COMMENT).exec(rest);
		if (!mark || mark[0] === "//") return open;
		open += mark[0] === "/*" ? 1 : -1;
		rest = rest.slice(mark.index + mark[0].length);
	}
}

/** Unlike trimEnd, this spares bytes such as A0, which can be half of a letter. */
export function withoutEndSpace(text: Bytes): Bytes {
	let length = text.length;
	while (text[length - 1] === " " || text[length - 1] === "\t") length--;
	return text.slice(0, length);
}

/** The line end that a file uses, going by its first. */
export function lineEndOf(source: Bytes): string {
	return /\r\n|\r|\n/.exec(source)?.[0] ?? "\n";
}
