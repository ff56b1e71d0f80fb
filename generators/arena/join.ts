import { Refusal } from "../../lib/errors.ts";
import type { Bytes } from "../../lib/ini/bytes.ts";
import { lineEndOf } from "../../lib/ini/lines.ts";
import { settingsOf } from "../../lib/mod/contents/lua-settings.ts";

const INDENT = "\t\t";

/** Puts a block into a script's list of arenas, in place of one of the same name. Every other byte stays as it is. */
export function withArena(script: Bytes, name: string, block: Bytes): Bytes {
	const settings = settingsOf(script);
	const list = settings?.table("arenas");
	if (!settings || !list) throw new Refusal("The activity's script has no list of arenas in its Settings.");
	const lineEnd = lineEndOf(script);
	const table = block
		.trim()
		.replace(/,$/, "")
		.replaceAll("\n", lineEnd + INDENT);
	const earlier = settings.list("arenas").find((arena) => arena.text("name") === name)?.span;
	if (earlier) return script.slice(0, earlier.start) + table + script.slice(earlier.end);
	// Going in before the comma that may follow the last block keeps the commas right either way.
	const { start, endOfFields } = list.span;
	const comma = endOfFields > start + 1 ? "," : "";
	return script.slice(0, endOfFields) + comma + lineEnd + INDENT + table + script.slice(endOfFields);
}
