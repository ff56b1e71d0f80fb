import { isUtf8 } from "node:buffer";
import { lazyPackage } from "../lazy.ts";

const iconv = lazyPackage<typeof import("iconv-lite")>("iconv-lite");

/**
 * A string with one character per byte (latin1). The game compares bytes and knows no encoding, so files are handled
 * in this form: whatever their code page, they come back out unchanged.
 */
export type Bytes = string;

const NOT_ASCII = /[^\0-\x7f]/;

/** New text is written as UTF-8, which is what editors expect. The game's fonts match no code page beyond ASCII. */
export function toBytes(text: string): Bytes {
	return NOT_ASCII.test(text) ? Buffer.from(text, "utf8").toString("latin1") : text;
}

/** For showing to people: UTF-8 where the bytes are valid as that, else Windows-1252. */
export function toText(bytes: Bytes): string {
	if (!NOT_ASCII.test(bytes)) return bytes;
	const buffer = Buffer.from(bytes, "latin1");
	return isUtf8(buffer) ? buffer.toString("utf8") : iconv().decode(buffer, "windows-1252");
}
