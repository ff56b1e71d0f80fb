import { Refusal } from "../errors.ts";
import { type Field, isEmpty, type Position, type Value } from "./value.ts";

/** Gathers all that is wrong with a blueprint, so that it can be told at once. */
export class Mistakes {
	readonly #file: string;
	/** By their text, because a mistake in a macro comes up at each use. */
	readonly #found = new Map<string, Position>();

	constructor(file: string) {
		this.#file = file;
	}

	add(at: Position, message: string): void {
		this.#found.set(`${this.#file}:${at.line}:${at.column}: ${message}`, at);
	}

	/** For a mistake after which reading on makes no sense. */
	stop(at: Position, message: string): never {
		this.add(at, message);
		throw this.#refusal();
	}

	refuseIfAny(): void {
		if (this.#found.size > 0) throw this.#refusal();
	}

	/** A map's fields. Anything else is a mistake, and counts as no fields. */
	fieldsOf(value: Value | undefined, expected: string): ReadonlyMap<string, Field> {
		if (value?.type === "map") return value.fields;
		if (value && !isEmpty(value)) this.add(value.at, expected);
		return new Map();
	}

	/** A list's items. Anything else is a mistake, and counts as no items. */
	itemsOf(value: Value | undefined, expected: string): readonly Value[] {
		if (value?.type === "list") return value.items;
		if (value && !isEmpty(value)) this.add(value.at, expected);
		return [];
	}

	#refusal(): Refusal {
		const lines = [...this.#found].sort(([, a], [, b]) => a.line - b.line || a.column - b.column).map(([text]) => text);
		return new Refusal(
			`${lines.join("\n")}\n\n${lines.length} ${lines.length === 1 ? "mistake" : "mistakes"}. Nothing was written.`,
		);
	}
}
