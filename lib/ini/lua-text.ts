import type { Bytes } from "./bytes.ts";

/** A Lua string literal, in plain ASCII, that holds exactly these bytes. */
export function luaString(bytes: Bytes): string {
	// Square brackets are escaped too, so that the literal is safe inside a long comment or string.
	const escaped = bytes.replace(/["\\]|\](?=\])|[^ -~]/g, (byte) =>
		byte === '"' || byte === "\\" ? `\\${byte}` : `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`,
	);
	return `"${escaped}"`;
}
