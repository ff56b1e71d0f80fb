import { printable } from "../../check/report/text.ts";
import type { Target } from "../../game/target.ts";
import { wrap } from "../../wrap.ts";

export type Row = readonly [label: string, text: string | undefined];

/** Past this, a label stands on a line of its own. */
const WIDEST_LABEL = 38;
const NARROWEST_TEXT = 30;

/** An answer being written, for one game version and one width of terminal. */
export class Page {
	readonly target: Target;
	readonly #columns: number;
	readonly #parts: string[] = [];

	constructor(target: Target, columns: number) {
		this.target = target;
		this.#columns = columns;
	}

	/** One paragraph, from those of the sentences that are there. */
	say(...sentences: readonly (string | false | undefined)[]): this {
		return this.#add(wrap(printable(sentences.filter(Boolean).join(" ")), this.#columns - 1));
	}

	/** Two columns. A row with no text is left out. */
	table(rows: readonly Row[]): this {
		const shown = rows.flatMap(([label, text]) => (text === undefined ? [] : { label: printable(label), text }));
		const width = shown.reduce((most, { label }) => Math.max(most, Math.min(label.length, WIDEST_LABEL)), 0);
		const margin = " ".repeat(width + 4);
		const room = Math.max(NARROWEST_TEXT, this.#columns - 1 - margin.length);
		return this.#add(
			shown.flatMap(({ label, text }) => {
				const lines = text.split("\n").flatMap((line) => wrap(printable(line), room));
				const beside = label.length > width ? "" : (lines.shift() ?? "");
				return [`  ${label.padEnd(width)}  ${beside}`.trimEnd(), ...lines.map((line) => margin + line)];
			}),
		);
	}

	/** Ini with its real tabs and no margin, so that it can be saved as it is. */
	example(ini: string | undefined, heading = "Example:"): this {
		return this.#add(ini ? [heading, ini.trimEnd()] : []);
	}

	toString(): string {
		return this.#parts.join("\n\n");
	}

	#add(lines: readonly string[]): this {
		if (lines.length > 0) this.#parts.push(lines.join("\n"));
		return this;
	}
}
