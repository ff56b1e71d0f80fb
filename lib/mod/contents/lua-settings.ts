import type { Expression, TableConstructorExpression } from "luaparse";
import { type Bytes, toText } from "../../ini/bytes.ts";
import { lazyPackage } from "../../lazy.ts";

const luaparse = lazyPackage<typeof import("luaparse")>("luaparse");

declare module "luaparse" {
	interface Base<TType extends string> {
		/** Offsets into the source, which the parser adds when asked for `ranges`. */
		range: [start: number, end: number];
	}
}

/**
 * A table as it is written in a script. Nothing is run, so a value that takes code to work out counts as missing,
 * as does a value of another type than the one asked for.
 */
export class LuaTable {
	readonly #node: TableConstructorExpression;

	constructor(node: TableConstructorExpression) {
		this.#node = node;
	}

	/** Offsets into the script: of the opening brace, past the last field (or that brace), and past the closing brace. */
	get span(): { readonly start: number; readonly endOfFields: number; readonly end: number } {
		const [start, end] = this.#node.range;
		return { start, endOfFields: this.#node.fields.at(-1)?.range[1] ?? start + 1, end };
	}

	text(key: string): string | undefined {
		const value = this.#field(key);
		return value?.type === "StringLiteral" ? toText(value.value) : undefined;
	}

	number(key: string): number | undefined {
		const value = this.#field(key);
		const isNegated = value?.type === "UnaryExpression" && value.operator === "-";
		const digits = isNegated ? value.argument : value;
		return digits?.type === "NumericLiteral" ? digits.value * (isNegated ? -1 : 1) : undefined;
	}

	isOn(key: string): boolean {
		const value = this.#field(key);
		return value?.type === "BooleanLiteral" && value.value;
	}

	table(key: string): LuaTable | undefined {
		return tableOf(this.#field(key));
	}

	/** The tables in the list under a key. */
	list(key: string): LuaTable[] {
		const list = this.table(key);
		const fields = list ? list.#node.fields : [];
		return fields.flatMap((field) => (field.type === "TableValue" && tableOf(field.value)) || []);
	}

	#field(key: string): Expression | undefined {
		const value = this.#node.fields.findLast(
			(field) => field.type === "TableKeyString" && field.key.name === key,
		)?.value;
		return value && joinedText(value);
	}
}

function tableOf(value: Expression | undefined): LuaTable | undefined {
	return value?.type === "TableConstructorExpression" ? new LuaTable(value) : undefined;
}

/** Long text is written in pieces, as "one" .. "two". */
function joinedText(value: Expression): Expression {
	if (value.type !== "BinaryExpression" || value.operator !== "..") return value;
	const [left, right] = [joinedText(value.left), joinedText(value.right)];
	const isText = left.type === "StringLiteral" && right.type === "StringLiteral";
	return isText ? { ...left, value: left.value + right.value } : value;
}

/** A script's `local Settings = {...}`. Undefined if it has none, or does not parse. */
export function settingsOf(script: Bytes): LuaTable | undefined {
	// LuaJIT skips a byte order mark. Spaces in its place keep every offset.
	const source = script.replace(/^\xEF\xBB\xBF/, "   ");
	try {
		const { body } = luaparse().parse(source, { luaVersion: "LuaJIT", encodingMode: "pseudo-latin1", ranges: true });
		const locals = body.filter((statement) => statement.type === "LocalStatement");
		return tableOf(locals.find(({ variables }) => variables[0]?.name === "Settings")?.init[0]);
	} catch {
		return undefined;
	}
}
