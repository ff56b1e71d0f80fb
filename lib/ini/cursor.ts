import { arrowsAt } from "./arrows.ts";
import type { Bytes } from "./bytes.ts";
import type { Source } from "./source.ts";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const STAR = 0x2a;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const NO_BREAK_SPACE = 0xa0;
const UTF8_LEAD_OF_NO_BREAK_SPACE = 0xc2;

/** Walks one file by the game's rules for blanks, comments, keys and values (Reader.cpp). */
export class Cursor {
	readonly source: Source;
	position: number;
	/** What the last `skipBlanks` passed since a line end. */
	tabs = 0;
	spaces = 0;
	crossedLine = false;
	/** Where a block comment starts that never ends. */
	openComment: number | undefined;
	/** No-break spaces and leading arrows that were passed as if they were blanks, which to the game they are not. */
	readonly falseBlanks: number[] = [];
	readonly #text: Bytes;
	readonly #nestsComments: boolean;

	constructor(source: Source, nestsComments: boolean, position: number = source.start) {
		this.source = source;
		this.position = position;
		this.#text = source.text;
		this.#nestsComments = nestsComments;
	}

	/** A second cursor, for looking ahead. */
	at(position: number): Cursor {
		return new Cursor(this.source, this.#nestsComments, position);
	}

	/** Passes blanks, line ends and comments. False at the end of the file. A value may start with any byte. */
	skipBlanks(beforeValue = false): boolean {
		const text = this.#text;
		let at = this.position;
		let tabs = 0;
		let spaces = 0;
		let crossedLine = false;
		while (at < text.length) {
			const code = text.charCodeAt(at);
			if (code === TAB) tabs++;
			else if (code === SPACE) spaces++;
			else if (code === LINE_FEED || code === RETURN) {
				tabs = 0;
				spaces = 0;
				crossedLine = true;
			} else if (code === SLASH) {
				const end = this.#commentEnd(at);
				if (end === at) break;
				at = end - 1;
			} else if (code < NO_BREAK_SPACE || beforeValue) break;
			else if (code === NO_BREAK_SPACE) {
				spaces++;
				this.falseBlanks.push(at);
			} else if (code !== UTF8_LEAD_OF_NO_BREAK_SPACE || text.charCodeAt(at + 1) !== NO_BREAK_SPACE) {
				const arrows = crossedLine || this.position === this.source.start ? arrowsAt(text, at) : undefined;
				if (!arrows) break;
				tabs += arrows.tabs;
				this.falseBlanks.push(at);
				at = arrows.end - 1;
			}
			at++;
		}
		this.position = at;
		this.tabs = tabs;
		this.spaces = spaces;
		this.crossedLine = crossedLine;
		return at < text.length;
	}

	/** Passes a key and its "=". Gives undefined, and stays, if a tab or the line's end comes first. */
	readKey(): Bytes | undefined {
		const text = this.#text;
		const start = this.position;
		for (let at = start; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (code === EQUALS) {
				this.position = at + 1;
				return text.slice(start, this.trimmedEnd(start, at));
			}
			if (code === LINE_FEED || code === RETURN || code === TAB) break;
		}
		return undefined;
	}

	/** Passes a value, which ends at a tab, a line end or "//". */
	skipValue(): void {
		const text = this.#text;
		let at = this.position;
		for (; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (code === LINE_FEED || code === RETURN || code === TAB) break;
			if (code === SLASH && text.charCodeAt(at + 1) === SLASH) break;
		}
		this.position = at;
	}

	skipLine(): void {
		this.position = this.#lineEnd(this.position);
	}

	trimmedEnd(start: number, end: number): number {
		let at = end;
		while (at > start && this.#text.charCodeAt(at - 1) === SPACE) at--;
		return at;
	}

	#lineEnd(start: number): number {
		const text = this.#text;
		let at = start;
		while (at < text.length && text.charCodeAt(at) !== LINE_FEED && text.charCodeAt(at) !== RETURN) at++;
		return at;
	}

	/** Gives `start` if no comment starts there. */
	#commentEnd(start: number): number {
		const text = this.#text;
		const second = text.charCodeAt(start + 1);
		if (second === SLASH) return this.#lineEnd(start);
		if (second !== STAR) return start;
		let open = 1;
		// The game looks from the opening star on, so that star can close the comment too.
		for (let at = start + 1; at < text.length; at++) {
			const [code, next] = [text.charCodeAt(at), text.charCodeAt(at + 1)];
			if (code === STAR && next === SLASH && --open === 0) return at + 2;
			if (code === SLASH && next === STAR && this.#nestsComments) open++;
		}
		this.openComment = start;
		return text.length;
	}
}
