import type { PropertyFacts } from "../../game/schema.ts";
import type { Target } from "../../game/target.ts";
import { largestOf, numberEnd } from "../../ini/numbers.ts";
import { type MishapLog, slipAt } from "./mishaps.ts";
import type { Nesting } from "./nesting.ts";
import type { Line } from "./nodes.ts";
import type { Stream } from "./stream.ts";

/** The game takes this byte for the end of the file. It is "я" in Windows-1251. */
const END_OF_FILE_BYTE = 0xff;
const QUOTE = 0x22;
/** Text that players see. Quotes around a path or a reference have reports of their own. */
const SHOWN_TEXTS = ["Author", "Description", "InstanceName", "ModuleName", "PresetName"];
/** No number this short can overflow. */
const SAFE_DIGITS = 4;

/** Reads what follows the "=" of a line. Each method gives false if the line is left without a usable value. */
export class Values {
	readonly #stream: Stream;
	readonly #nesting: Nesting;
	readonly #log: MishapLog;
	readonly #trimsAll: boolean;

	constructor(stream: Stream, nesting: Nesting, target: Target, log: MishapLog) {
		this.#stream = stream;
		this.#nesting = nesting;
		this.#log = log;
		this.#trimsAll = target.reader.trimsValues;
	}

	/** Verbatim text is Reader::ReadLine, and the rest is ReadPropValue. */
	text(line: Line, verbatim: boolean): boolean {
		if (!this.#reach(line, false)) return false;
		const { cursor } = this.#stream;
		const { text } = cursor.source;
		let start = cursor.position;
		const first = text.charCodeAt(start);
		if (first === END_OF_FILE_BYTE) this.#log.report({ kind: "badByte", line });
		cursor.skipValue();
		const end = verbatim && !this.#trimsAll ? cursor.position : cursor.trimmedEnd(start, cursor.position);
		const equals = verbatim ? -1 : text.slice(start, end).indexOf("=");
		if (equals >= 0) for (start += equals + 1; start < end && text.charAt(start) === " "; ) start++;
		line.take(cursor.source, start, end);
		if (first === QUOTE && SHOWN_TEXTS.includes(line.key) && /^"[^"]*" *$/.test(line.value))
			this.#log.report({ kind: "quotedText", line });
		return true;
	}

	number(line: Line, property: PropertyFacts): boolean {
		if (property.lenient)
			return this.text(line, false) && this.#isInRange(line, property, Number.parseFloat(line.value));
		if (!this.#reach(line, true)) return false;
		const { cursor } = this.#stream;
		const start = cursor.position;
		const end = numberEnd(cursor.source.text, start, property.type !== "float");
		if (end === start) {
			cursor.skipValue();
			line.take(cursor.source, start, cursor.trimmedEnd(start, cursor.position));
			return this.#refuse("badValue", line);
		}
		cursor.position = end;
		line.take(cursor.source, start, end);
		const isHarmless = end - start <= SAFE_DIGITS && property.type !== "bool" && property.max === undefined;
		return isHarmless || this.#isInRange(line, property, Number(line.value));
	}

	word(line: Line, property: PropertyFacts): boolean {
		if (!this.text(line, false)) return false;
		const { value } = line;
		const isSame = (word: string): boolean =>
			word === value || (Boolean(property.ignoreCase) && word.toLowerCase() === value.toLowerCase());
		if (property.values?.some(isSame)) return true;
		if (property.intAllowed) return this.#isInRange(line, property, Number.parseInt(value, 10));
		if (!property.forgiving) return this.#refuse("badValue", line);
		if (this.#log.slips(slipAt(line.source, line.start), { kind: "badValue", line })) this.#nesting.followGame();
		return !this.#log.isMended(slipAt(line.source, line.start));
	}

	/** Passes the rest of a line that makes no sense, whatever it is. */
	skip(line: Line): void {
		const { cursor } = this.#stream;
		const afterKey = cursor.position;
		if (!cursor.skipBlanks(true) || cursor.crossedLine) {
			cursor.position = afterKey;
			return;
		}
		const start = cursor.position;
		cursor.skipValue();
		line.take(cursor.source, start, cursor.trimmedEnd(start, cursor.position));
		cursor.skipLine();
	}

	#isInRange(line: Line, { type, ctype, min, max }: PropertyFacts, number: number): boolean {
		if (Number.isNaN(number) || (type === "bool" && number !== 0 && number !== 1))
			return this.#refuse("badValue", line);
		const largest = type === "float" ? Number.MAX_VALUE : largestOf(ctype);
		const isInRange = number >= (min ?? -largest - 1) && number <= (max ?? largest);
		return isInRange || this.#refuse("outOfRange", line);
	}

	#refuse(kind: "badValue" | "outOfRange", line: Line): false {
		this.#log.report({ kind, line });
		this.#stream.cursor.skipLine();
		return false;
	}

	/** Goes to the value. Where there is none, the game takes the next line for it. */
	#reach(line: Line, isNumber: boolean): boolean {
		const { cursor } = this.#stream;
		const afterKey = cursor.position;
		if (cursor.skipBlanks(true) && !cursor.crossedLine) return true;
		const isFatal = isNumber && /[^\d.+-]/.test(cursor.source.text.charAt(cursor.position));
		cursor.position = afterKey;
		line.take(cursor.source, afterKey, afterKey);
		if (isFatal) this.#log.report({ kind: "emptyValue", line });
		if (isFatal || !this.#log.slips(slipAt(line.source, line.start), { kind: "emptyValue", line })) return false;
		this.#nesting.followGame();
		return this.#stream.advance();
	}
}
