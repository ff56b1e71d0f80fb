import { didYouMean } from "../suggest.ts";
import { LIMITS } from "./limits.ts";
import type { Mistakes } from "./mistakes.ts";
import { type Field, isEmpty, type Position, type TextValue, type Value } from "./value.ts";

type Fields = ReadonlyMap<string, Field>;
type Arguments = ReadonlyMap<string, Value>;

/** A thing's fields with its macros worked in. */
export interface Expanded {
	readonly fields: Fields;
	/** Each part, with the macros that led to it: a part may not use those again. */
	readonly parts: readonly { readonly value: Value; readonly using: readonly string[] }[];
}

const PARAMETER = /\$(?:\$|([A-Za-z]\w*)|\{([A-Za-z]\w*)\})/g;
const WHOLE_PARAMETER = /^\$\{?([A-Za-z]\w*)\}?$/;

export class Macros {
	readonly #bodies = new Map<string, Fields>();
	readonly #mistakes: Mistakes;
	#work = 0;

	constructor(macros: Value | undefined, mistakes: Mistakes) {
		this.#mistakes = mistakes;
		for (const [name, { value }] of mistakes.fieldsOf(macros, "macros is a map from names to fields.")) {
			this.#bodies.set(name, mistakes.fieldsOf(value, "A macro is a map of fields, such as { rounds: 24 }."));
		}
		this.#refuseCycles();
	}

	/** A thing's own fields win over its macros', and a later macro's over an earlier one's. Parts add up. */
	expand(own: Fields, name: TextValue, using: readonly string[]): Expanded {
		const uses = this.#usesIn(own).filter((use) => this.#mayUse(use, using));
		const given = this.#mistakes.fieldsOf(own.get("with")?.value, "with is a map, such as { size: 30 }.");
		const declared = uses.flatMap(({ text }) => [...this.#parametersOf(text).keys()]);
		for (const [key, { at }] of given) {
			const isKnown = declared.includes(key) || uses.length < this.#usesIn(own).length;
			if (!isKnown) this.#mistakes.add(at, `No macro used here has a parameter ${key}.${didYouMean(key, declared)}`);
		}
		const inherited = uses.map((use) => this.expand(this.#filledBody(use, given, name), name, [...using, use.text]));
		const ownParts = this.#mistakes.itemsOf(
			own.get("parts")?.value,
			"parts is a list of things, each starting with a dash.",
		);
		const fields = new Map([...inherited.flatMap((macro) => [...macro.fields]), ...own]);
		for (const key of ["use", "with", "parts"]) fields.delete(key);
		return {
			fields,
			parts: [...inherited.flatMap(({ parts }) => parts), ...ownParts.map((value) => ({ value, using }))],
		};
	}

	#usesIn(fields: Fields | undefined): TextValue[] {
		const use = fields?.get("use")?.value;
		const items = use?.type === "list" ? use.items : use ? [use] : [];
		for (const { type, at } of items) {
			if (type !== "text")
				this.#mistakes.add(at, "use is a macro's name, or a list of them. Parameters go under with.");
		}
		return items.filter((item) => item.type === "text");
	}

	#mayUse({ text, at }: TextValue, using: readonly string[]): boolean {
		if (using.length > LIMITS.nesting)
			this.#mistakes.stop(at, `Macros are nested past the limit of ${LIMITS.nesting}.`);
		if (using.includes(text)) {
			this.#mistakes.add(
				at,
				`Macros use each other in a cycle: ${[...using.slice(using.indexOf(text)), text].join(" -> ")}.`,
			);
			return false;
		}
		if (!this.#bodies.has(text))
			this.#mistakes.add(at, `There is no macro "${text}".${didYouMean(text, this.#bodies.keys())}`);
		return this.#bodies.has(text);
	}

	/** Also among macros that no thing uses yet. A cycle is cut where it is found, so that it is told once. */
	#refuseCycles(): void {
		const visited = new Set<string>();
		const visit = (name: string, using: readonly string[]): void => {
			const body = this.#bodies.get(name);
			if (!body || visited.has(name)) return;
			visited.add(name);
			for (const use of this.#usesIn(body).filter(({ text }) => !text.includes("$"))) {
				if (this.#mayUse(use, [...using, name])) visit(use.text, [...using, name]);
				else this.#bodies.set(name, new Map([...body].filter(([key]) => key !== "use" && key !== "with")));
			}
		};
		for (const name of this.#bodies.keys()) visit(name, []);
	}

	#parametersOf(macro: string): Fields {
		const params = this.#bodies.get(macro)?.get("params")?.value;
		return this.#mistakes.fieldsOf(params, "params is a map from names to defaults, such as { size: 24 }.");
	}

	#filledBody(use: TextValue, given: Fields, name: TextValue): Fields {
		this.#count(use.at);
		const values = new Map<string, Value>([["name", name]]);
		for (const [key, { value: fallback }] of this.#parametersOf(use.text)) {
			const value = given.get(key)?.value ?? fallback;
			if (isEmpty(value)) this.#mistakes.add(use.at, `${use.text} has no default for ${key}. Give it under with.`);
			values.set(key, value);
		}
		const body = [...(this.#bodies.get(use.text) ?? [])].filter(([key]) => key !== "params");
		return this.#filledFields(new Map(body), values);
	}

	#filledFields(fields: Fields, values: Arguments): Fields {
		return new Map([...fields].map(([key, { at, value }]) => [key, { at, value: this.#filled(value, values) }]));
	}

	#filled(value: Value, values: Arguments): Value {
		this.#count(value.at);
		if (value.type === "list") return { ...value, items: value.items.map((item) => this.#filled(item, values)) };
		if (value.type === "map") return { ...value, fields: this.#filledFields(value.fields, values) };
		// A lone parameter brings its own position, so a bad argument is shown where it was typed.
		const whole = values.get(WHOLE_PARAMETER.exec(value.text)?.[1] ?? "");
		if (whole) return this.#counted(whole);
		let length = value.text.length;
		const text = value.text.replace(PARAMETER, (match, bare?: string, braced?: string) => {
			const piece = match === "$$" ? "$" : this.#textOf(bare ?? braced ?? "", values, value.at);
			length += piece.length;
			if (length > LIMITS.characters)
				this.#mistakes.stop(value.at, `This grows past the limit of ${LIMITS.characters} characters.`);
			return piece;
		});
		return { ...value, text };
	}

	#textOf(parameter: string, values: Arguments, at: Position): string {
		const value = values.get(parameter);
		if (value?.type === "text") return value.text;
		const unknown = `This macro has no parameter ${parameter}.${didYouMean(parameter, values.keys())} A plain $ is written $$.`;
		this.#mistakes.add(at, value ? `${parameter} is a list or a map, so it cannot be part of a text.` : unknown);
		return "";
	}

	#counted(value: Value): Value {
		this.#count(value.at);
		if (value.type === "list") for (const item of value.items) this.#counted(item);
		if (value.type === "map") for (const field of value.fields.values()) this.#counted(field.value);
		return value;
	}

	#count(at: Position): void {
		if (++this.#work > LIMITS.values)
			this.#mistakes.stop(at, `Macros expand past the limit of ${LIMITS.values} values.`);
	}
}
