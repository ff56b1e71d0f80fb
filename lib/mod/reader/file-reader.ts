import type { Target } from "../../game/target.ts";
import type { Source, Span } from "../../ini/source.ts";
import { LIMITS } from "../limits.ts";
import { hasKey } from "./clues.ts";
import type { Includes } from "./includes.ts";
import { type MishapLog, slipAt } from "./mishaps.ts";
import { Nesting } from "./nesting.ts";
import { Line, ReadBlock, type Shape } from "./nodes.ts";
import { Properties } from "./properties.ts";
import type { Registry } from "./registry.ts";
import { lookalikeOf } from "./spelling.ts";
import { Stream } from "./stream.ts";
import { Values } from "./values.ts";

/** What the readers of one module's files share. */
export interface ModuleState {
	readonly target: Target;
	readonly root: ReadBlock;
	readonly registry: Registry;
	readonly log: MishapLog;
	/** Absent while includes are skipped. */
	readonly includes?: Includes;
	/** Every object that can have rules of its own, in the order in which they end. */
	readonly blocks: ReadBlock[];
}

/** A key that lacks only its "=", as in "Mass 3", "Mass: 3" or with a tab before the "=". */
const KEY_WITHOUT_EQUALS = /([A-Za-z]\w*)(?:[ \t]*[=:]|[ \t]+(?=[^\s/]))/y;

/** Reads Index.ini or a scanned file, with all that it includes, into the module (Serializable::Create). */
export class FileReader {
	readonly #state: ModuleState;
	readonly #stream: Stream;
	readonly #nesting: Nesting;
	readonly #values: Values;
	readonly #properties: Properties;
	#previous: Line | undefined;

	constructor(source: Source, hasHeader: boolean, state: ModuleState) {
		const { target, log, registry, root } = state;
		this.#state = state;
		this.#stream = new Stream(source, hasHeader ? 0 : 1, target, log);
		this.#nesting = new Nesting(this.#stream, target, log, state.includes);
		this.#values = new Values(this.#stream, this.#nesting, target, log);
		this.#properties = new Properties({ target, values: this.#values, nesting: this.#nesting, registry, log });
		this.#nesting.open.push(root);
		if (hasHeader) this.#readHeader();
	}

	/** Gives the text at which the game takes the module to have ended, if that comes before the end of the file. */
	read(): Span | undefined {
		const { log, includes } = this.#state;
		let end: Span | undefined;
		while (!end && !includes?.isExhausted && this.#stream.advance()) {
			const { source, position } = this.#stream.cursor;
			const what = this.#limitPassed();
			if (what) {
				log.report({ kind: "pastLimit", at: source.span(position), what });
				break;
			}
			if (!(this.#stream.isMidLine ? this.#readLeftover() : this.#readLine())) end = source.span(position);
		}
		this.#closeTo(1);
		return end;
	}

	#limitPassed(): string | undefined {
		if (this.#state.log.isFull) return `The mod has more than ${LIMITS.mistakes} mistakes`;
		const isTooDeep = this.#nesting.open.length > LIMITS.objectDepth;
		return isTooDeep ? `Objects are nested more than ${LIMITS.objectDepth} deep` : undefined;
	}

	#readHeader(): void {
		const { cursor } = this.#stream;
		this.#stream.advance();
		const start = cursor.position;
		cursor.skipValue();
		const at = cursor.source.span(start, cursor.trimmedEnd(start, cursor.position));
		const text = cursor.source.text.slice(at.start, at.end);
		this.#nesting.justOpened = true;
		if (text.slice(text.indexOf("=") + 1).trim() === "DataModule") return;
		this.#state.log.report({ kind: "noHeader", at });
		this.#nesting.followAuthor();
		if (text.includes("=")) cursor.position = cursor.source.start;
	}

	/** False if the module ends before this line. */
	#readLine(): boolean {
		const { cursor } = this.#stream;
		const start = cursor.position;
		const key = cursor.readKey();
		if (key === undefined) return this.#readLineWithoutEquals();
		const line = new Line(cursor.source, start, this.#state.target.schema().sharedKey(key));
		return this.#readProperty(line, this.#nesting.depthOf(line));
	}

	#readLineWithoutEquals(): boolean {
		const { cursor } = this.#stream;
		const { source, position: start } = cursor;
		KEY_WITHOUT_EQUALS.lastIndex = start;
		const [matched = "", key = ""] = KEY_WITHOUT_EQUALS.exec(source.text) ?? [];
		const isKey =
			key === "IncludeFile" || /^Add[A-Z]/.test(key) || this.#nesting.open.some((block) => hasKey(block, key));
		const meant = isKey ? new Line(source, start, key) : undefined;
		if (meant) cursor.position += matched.length;
		else cursor.skipLine();
		const mishap = {
			kind: "noEquals",
			at: source.span(start, cursor.position),
			previous: this.#previous,
			meant,
		} as const;
		if (this.#nesting.gameDepth() !== 0) this.#state.log.report(mishap);
		else if (this.#state.log.slips(slipAt(source, start), mishap)) return false;
		if (meant) return this.#readProperty(meant, this.#nesting.depthOf(meant));
		this.#nesting.followAuthor();
		return true;
	}

	/** Text after a number or a tab is a new line to the game, with the step in tabs of the line that it is on. */
	#readLeftover(): boolean {
		const { cursor } = this.#stream;
		const { source, position: start } = cursor;
		const depth = this.#nesting.gameDepth() ?? this.#nesting.open.length;
		const key = cursor.readKey();
		const holder = this.#nesting.open[depth - 1];
		const line = key === undefined ? undefined : new Line(source, start, key);
		const isProperty = line && holder && (line.key === "" || this.#nesting.fits(holder, line));
		if (isProperty && depth === this.#nesting.open.length) return this.#readProperty(line, depth);
		const rest = cursor.at(start);
		rest.skipValue();
		const at = source.span(start, rest.trimmedEnd(start, rest.position));
		const mishap = { kind: "leftover", at, line: this.#previous ?? this.#state.root.opener } as const;
		if (depth > 0 && !isProperty) this.#state.log.report(mishap);
		else if (this.#state.log.slips(slipAt(source, start), mishap)) {
			this.#nesting.followGame();
			return line !== undefined && this.#readProperty(line, depth);
		}
		cursor.skipLine();
		const damaged = this.#nesting.open.at(-1);
		if (damaged?.holder) damaged.isPartial = true;
		return true;
	}

	#readProperty(line: Line, depth: number): boolean {
		const nesting = this.#nesting;
		const holder = nesting.open[depth - 1];
		if (!holder) return false;
		this.#closeTo(depth);
		this.#previous = line;
		nesting.justOpened = false;
		nesting.justIncluded = undefined;
		const fits = nesting.fits(holder, line);
		if (line.key === "IncludeFile" || (!fits && lookalikeOf(line.key, ["IncludeFile"]))) this.#include(line, holder);
		else if (nesting.isOrphan(line)) this.#open(this.#properties.passOver(line, holder), line, holder);
		else this.#open(this.#properties.read(line, holder, fits), line, holder);
		return true;
	}

	#include(line: Line, holder: ReadBlock): void {
		const { includes, log, registry } = this.#state;
		if (line.key !== "IncludeFile") log.report({ kind: "unknownKey", line, holder, meant: "IncludeFile" });
		line.key = "IncludeFile";
		const depth = this.#nesting.open.length;
		const hasPath = this.#values.text(line, false);
		const isPathless = !hasPath && !log.isMended(slipAt(line.source, line.start));
		if (isPathless && includes) log.report({ kind: "missingInclude", line, file: "" });
		const source = hasPath ? includes?.follow(line, this.#stream.openSources, depth, log) : undefined;
		if (source) this.#stream.enter(source, depth);
		if (source || !includes) this.#nesting.justIncluded = line;
		else {
			registry.lacksFile = true;
			holder.isPartial = true;
		}
	}

	#open(shape: Shape | undefined, line: Line, holder: ReadBlock): void {
		if (!shape) return;
		line.block = new ReadBlock(shape, line, holder, holder.module);
		this.#nesting.open.push(line.block);
		this.#nesting.justOpened = true;
	}

	#closeTo(depth: number): void {
		const { open } = this.#nesting;
		const { registry, log, blocks } = this.#state;
		while (open.length > depth) {
			const block = open.pop();
			if (!block) return;
			// An array that has grown keeps spare room, which adds up over many thousands of objects.
			block.entries = block.entries.slice();
			registry.close(block, log);
			blocks.push(block);
		}
	}
}
