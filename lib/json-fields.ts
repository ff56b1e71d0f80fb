import { decodeText } from "./text-file.ts";

/** The top-level fields of a stored record. A file that is not JSON has none. */
export function jsonFields(bytes: Buffer): Readonly<Record<string, unknown>> {
	try {
		return JSON.parse(decodeText(bytes)) ?? {};
	} catch {
		return {};
	}
}
