import type { Target } from "../../game/target.ts";
import { arrowsAt } from "../../ini/arrows.ts";
import { Cursor } from "../../ini/cursor.ts";
import type { Source } from "../../ini/source.ts";
import type { MishapLog } from "./mishaps.ts";

interface Suspended {
	readonly cursor: Cursor;
	readonly previousTabs: number;
	readonly base: number;
}

/** A file and those that it includes, as one run of lines, with the game's count of tabs (Reader.cpp). */
export class Stream {
	cursor: Cursor;
	/** The depth that a line with no tabs has in this file. A module's own lines have depth 1. */
	base: number;
	/** The change in tabs since the line before. It is all that the game knows of indentation. */
	step = 0;
	/** The cursor is at the first text of a file. */
	isAtFileStart = false;
	#previousTabs = 0;
	readonly #suspended: Suspended[] = [];
	readonly #checksComments: boolean;
	readonly #log: MishapLog;

	constructor(source: Source, base: number, target: Target, log: MishapLog) {
		this.#checksComments = target.reader.checksComments;
		this.cursor = new Cursor(source, this.#checksComments);
		this.base = base;
		this.#log = log;
	}

	/** The files that are being read, outermost first. */
	get openSources(): Source[] {
		return [...this.#suspended, this].map(({ cursor }) => cursor.source);
	}

	/** The next text is on the same line as the last value. */
	get isMidLine(): boolean {
		return !this.cursor.crossedLine && !this.isAtFileStart;
	}

	/** Goes to the next text, in this file or in one that included it. False at the very end. */
	advance(): boolean {
		for (;;) {
			const { cursor } = this;
			this.isAtFileStart = cursor.position === cursor.source.start;
			const hasMore = cursor.skipBlanks();
			if (cursor.falseBlanks.length > 0) this.#reportFalseBlanks();
			if (hasMore) break;
			if (!this.#leaveFile()) return false;
		}
		if (this.cursor.crossedLine) {
			this.step = this.cursor.tabs - this.#previousTabs;
			this.#previousTabs = this.cursor.tabs;
		}
		return true;
	}

	enter(source: Source, base: number): void {
		this.#suspended.push({ cursor: this.cursor, previousTabs: this.#previousTabs, base: this.base });
		this.cursor = new Cursor(source, this.#checksComments);
		this.base = base;
		this.#previousTabs = 0;
	}

	#leaveFile(): boolean {
		const { source, openComment } = this.cursor;
		if (openComment !== undefined)
			this.#log.report({ kind: "openComment", at: source.span(openComment, openComment + 2) });
		this.cursor.openComment = undefined;
		const outer = this.#suspended.pop();
		if (!outer) return false;
		this.cursor = outer.cursor;
		this.base = outer.base;
		this.#previousTabs += outer.previousTabs;
		return true;
	}

	/** No-break spaces in the indent of the next text are left to the judging of indents. */
	#reportFalseBlanks(): void {
		const { source, position, falseBlanks } = this.cursor;
		const indentStart = position < source.text.length && !this.isMidLine ? source.lineStart(position) : Infinity;
		for (const offset of falseBlanks.splice(0)) {
			const start = source.text.charAt(offset - 1) === "\xc2" ? offset - 1 : offset;
			const arrows = arrowsAt(source.text, offset);
			if (arrows) this.#log.report({ kind: "arrows", at: source.span(offset, arrows.end), tabs: arrows.tabs });
			else if (offset < indentStart) this.#log.report({ kind: "noBreakSpace", at: source.span(start, offset + 1) });
		}
	}
}
