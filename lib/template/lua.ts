import { type Bytes, toBytes } from "../ini/bytes.ts";
import { luaString } from "../ini/lua-text.ts";
import { plainNumber, rawNameOf, render, type TemplateData } from "./render.ts";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|^[ \t]*--.*\n|[ \t]*--.*/gm;
/** The game hangs on a script line of 512 characters, and an escaped byte takes four. */
const LINE_OF_TEXT = /.{1,100}/gs;

/** In a Lua template, `<%= %>` gives a whole Lua value: text comes with its quotes, and undefined is nil. */
export function renderLua(template: string, data: TemplateData, { comments = true } = {}): Bytes {
	const lua = render(template, data, luaValue);
	return comments ? lua : lua.replace(STRING_OR_COMMENT, "$1").replace(/^\n+/, "");
}

function luaValue(value: unknown): Bytes {
	if (value === undefined) return "nil";
	if (typeof value === "number") return plainNumber(value);
	if (typeof value === "boolean") return String(value);
	const bytes = typeof value === "string" ? toBytes(value) : rawNameOf(value);
	if (bytes === undefined) throw new Error(`${JSON.stringify(value)} is no Lua value`);
	return (bytes.match(LINE_OF_TEXT) ?? [""]).map(luaString).join("\n\t\t\t.. ");
}
