import { decodeText, wideEncodingOf } from "../text-file.ts";
import { type Bytes, toBytes, toText } from "./bytes.ts";

/** A spot in a file. Lines and columns count from 1, and `file` starts with the module's folder name. */
export interface Place {
	readonly file: string;
	readonly line: number;
	readonly column: number;
}

/** A stretch of a file's text, from `start` up to but not including `end`. */
export interface Span {
	readonly source: Source;
	readonly start: number;
	readonly end: number;
}

const BYTE_ORDER_MARK = "\xef\xbb\xbf";

const LINE_BREAK = /\r{0,2}\n|\r/g;
/** Past this many bytes a column is counted in bytes, so that a file of one huge line stays cheap. */
const LONGEST_DECODED_PREFIX = 2000;

/** The text of one file, and the way from an offset in it to a line and column. */
export class Source {
	/** Such as IronWorks.rte/Index.ini. */
	readonly file: string;
	readonly text: Bytes;
	/** Set where the file is UTF-16 or the like. `text` is then its contents as UTF-8. */
	readonly wideEncoding: string | undefined;
	#lineStarts: number[] | undefined;

	constructor(file: string, contents: Buffer) {
		const wide = wideEncodingOf(contents);
		const decoded = wide && decodeText(contents);
		const isWideText = decoded !== undefined && !decoded.includes("\0");
		this.file = file;
		this.wideEncoding = isWideText ? wide : undefined;
		this.text = isWideText ? withLineEndsOf(contents, toBytes(decoded)) : contents.toString("latin1");
	}

	/** Where the text proper begins. */
	get start(): number {
		return this.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
	}

	/** The line end that a new line should get. */
	get lineBreak(): string {
		return this.text.includes("\r\n") ? "\r\n" : "\n";
	}

	span(start: number, end: number = start): Span {
		return { source: this, start, end };
	}

	placeAt(offset: number): Place {
		const index = this.#lineIndex(offset);
		const before = this.text.slice(this.lineStart(offset), offset);
		const length = before.length > LONGEST_DECODED_PREFIX ? before.length : [...toText(before)].length;
		return { file: this.file, line: index + 1, column: length + 1 };
	}

	lineStart(offset: number): number {
		return this.#starts()[this.#lineIndex(offset)] ?? 0;
	}

	nextLineStart(offset: number): number {
		return this.#starts()[this.#lineIndex(offset) + 1] ?? this.text.length;
	}

	/** A line without its line end. The first is number 1. */
	line(number: number): Span {
		const start = this.#starts()[number - 1] ?? this.text.length;
		let end = this.nextLineStart(start);
		while (end > start && "\r\n".includes(this.text.charAt(end - 1))) end--;
		return this.span(start, end);
	}

	#starts(): number[] {
		if (this.#lineStarts) return this.#lineStarts;
		this.#lineStarts = [this.start];
		for (const match of this.text.matchAll(LINE_BREAK)) this.#lineStarts.push(match.index + match[0].length);
		return this.#lineStarts;
	}

	#lineIndex(offset: number): number {
		const starts = this.#starts();
		let [low, high] = [0, starts.length - 1];
		while (low < high) {
			const middle = Math.ceil((low + high) / 2);
			if ((starts[middle] ?? 0) <= offset) low = middle;
			else high = middle - 1;
		}
		return low;
	}
}

function withLineEndsOf(wideContents: Buffer, text: Bytes): Bytes {
	return wideContents.includes("\r\0") ? text.replaceAll("\n", "\r\n") : text;
}

export function textIn({ source, start, end }: Span): Bytes {
	return source.text.slice(start, end);
}

export function placeOf({ source, start }: Span): Place {
	return source.placeAt(start);
}
