import type { Source } from "../../ini/source.ts";
import type { TextEdit } from "../finding.ts";

/** The edits to one file in one round. An edit that touches another's bytes waits for the next round. */
export class Draft {
	readonly #source: Source;
	readonly #edits = new Map<number, TextEdit>();
	readonly #touched: Uint8Array;

	constructor(source: Source) {
		this.#source = source;
		this.#touched = new Uint8Array(source.text.length + 1);
	}

	clashes({ span }: TextEdit): boolean {
		return this.#touched.subarray(span.start, Math.max(span.end, span.start + 1)).includes(1);
	}

	/** The same edit twice, as for the frames of one sprite, is made once. */
	add(edit: TextEdit): this {
		if (this.clashes(edit)) return this;
		this.#touched.fill(1, edit.span.start, Math.max(edit.span.end, edit.span.start + 1));
		this.#edits.set(edit.span.start, edit);
		return this;
	}

	contents(): Buffer {
		const { text } = this.#source;
		const parts: string[] = [];
		let done = 0;
		for (const [start, { span, text: replacement }] of [...this.#edits].sort(([a], [b]) => a - b)) {
			parts.push(text.slice(done, start), replacement);
			done = span.end;
		}
		return Buffer.from(parts.join("") + text.slice(done), "latin1");
	}
}
