import type { Bytes } from "./bytes.ts";

/** A Lua string literal, in plain ASCII, that holds exactly these bytes. */
export function luaString(bytes: Bytes): string {
	// The game scans scripts for --[[ and :GetArea( without minding quotes, so those are escaped too.
	const escaped = bytes.replace(/["\\]|\](?=\])|\[(?=\[)|(?<=:GetArea)\(|[^ -~]/g, (byte) =>
		byte === '"' || byte === "\\" ? `\\${byte}` : `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`,
	);
	return `"${escaped}"`;
}
