import { causeOf } from "../../errors.ts";
import type { Bytes } from "../../ini/bytes.ts";
import { Cursor } from "../../ini/cursor.ts";
import { Source, type Span } from "../../ini/source.ts";
import { MEGABYTE } from "../../text-file.ts";
import type { FileFinder } from "../finder.ts";
import { LIMITS } from "../limits.ts";
import type { Entry } from "../model.ts";
import { glimpseValue } from "./clues.ts";
import type { MishapLog } from "./mishaps.ts";
import type { Line } from "./nodes.ts";

/** Text has no zero bytes, and other files have one early. */
const SNIFFED_BYTES = 1024;

/** Opens the ini files of one module, within the limits, and remembers which were read. */
export class Includes {
	readonly sources = new Map<string, Source>();
	readonly followed: Entry[] = [];
	/** Reading must stop, since a limit was passed. */
	isExhausted = false;
	readonly #firstInclude = new Map<string, Entry>();
	readonly #finder: FileFinder;
	#bytesRead = 0;

	constructor(finder: FileFinder) {
		this.#finder = finder;
	}

	/** `at` is the line that asks for the file, if one does. */
	open(file: string, log: MishapLog, at?: Span): Source | undefined {
		try {
			const source = this.sources.get(file) ?? this.#read(file);
			if (source) this.sources.set(file, source);
			return source;
		} catch (error) {
			log.report({
				kind: "unreadable",
				at: at ?? new Source(file, Buffer.alloc(0)).span(0),
				file,
				cause: causeOf(error),
			});
			return undefined;
		}
	}

	/** The file that an IncludeFile line names, if it is to be read. `depth` is that of the line. */
	follow(line: Line, open: readonly Source[], depth: number, log: MishapLog): Source | undefined {
		const named = this.#finder.fileNamed(line.value);
		const found = this.#finder.find(named);
		if (found === undefined) log.report({ kind: "missingInclude", line, file: named });
		const file = found ?? this.#finder.findInAnyCase(named);
		const source = file === undefined ? undefined : this.open(file, log, line.valueSpan);
		if (!source) return undefined;
		if (open.includes(source)) {
			log.report({ kind: "includeCycle", line });
			return undefined;
		}
		this.#bytesRead += source.text.length;
		const what = this.#limitPassed(open.length);
		if (what) {
			log.report({ kind: "pastLimit", at: line.valueSpan, what });
			this.isExhausted = true;
			return undefined;
		}
		const first = this.#firstInclude.get(source.file);
		// A file of properties is there to be included in many objects.
		if (first && depth === 1) log.report({ kind: "includedTwice", line, first });
		if (!first) this.#firstInclude.set(source.file, line);
		const { key, keySpan, valueSpan } = line;
		this.followed.push({
			key,
			value: source.file,
			keySpan,
			valueSpan,
			get place() {
				return line.place;
			},
		});
		return source;
	}

	/** The first key that an IncludeFile of this path brings, through any further includes. */
	firstKeyIn(path: Bytes, checksComments: boolean, depth = 0): string | undefined {
		const file = this.#finder.findInAnyCase(this.#finder.fileNamed(path));
		const source = file === undefined || depth > LIMITS.includeDepth ? undefined : this.#glimpse(file);
		const cursor = source && new Cursor(source, checksComments);
		if (!cursor?.skipBlanks()) return undefined;
		const key = cursor.readKey();
		return key === "IncludeFile" ? this.firstKeyIn(glimpseValue(cursor), checksComments, depth + 1) : key;
	}

	/** A file that cannot be read is reported when it is followed. */
	#glimpse(file: string): Source | undefined {
		try {
			return this.sources.get(file) ?? this.#read(file);
		} catch {
			return undefined;
		}
	}

	#limitPassed(depth: number): string | undefined {
		if (depth > LIMITS.includeDepth) return `Files include each other more than ${LIMITS.includeDepth} deep`;
		if (this.followed.length >= LIMITS.includes) return `The mod includes files more than ${LIMITS.includes} times`;
		const isTooMuch = this.#bytesRead > LIMITS.readMegabytes * MEGABYTE;
		return isTooMuch ? `The mod's includes come to more than ${LIMITS.readMegabytes} MB` : undefined;
	}

	#read(file: string): Source | undefined {
		const source = this.#finder.readSource(file);
		if (source?.text.slice(0, SNIFFED_BYTES).includes("\0")) throw new Error("it is not a text file");
		return source;
	}
}
