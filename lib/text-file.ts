import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { causeOf, Refusal } from "./errors.ts";
import { lazyPackage } from "./lazy.ts";

const iconv = lazyPackage<typeof import("iconv-lite")>("iconv-lite");

export const MEGABYTE = 2 ** 20;

/** Reads a file that the user named. `shown` is the name as they typed it. */
export function readUserFile(path: string, shown: string, mostMegabytes: number): Buffer {
	try {
		const facts = statSync(path);
		// Reading a pipe or a device could wait for ever.
		if (!facts.isFile()) throw new Error(facts.isDirectory() ? "it is a folder, not a file" : "it is not a plain file");
		if (facts.size > mostMegabytes * MEGABYTE) throw new Error(`it is larger than the limit of ${mostMegabytes} MB`);
		return readFileSync(path);
	} catch (error) {
		throw new Refusal(`Could not read ${shown}: ${causeOf(error)}.`);
	}
}

/** The wide encoding that these bytes are in, if any. Text starts with an ASCII letter or a byte order mark. */
export function wideEncodingOf(bytes: Buffer): "UTF-16LE" | "UTF-16BE" | "UTF-32LE" | "UTF-32BE" | undefined {
	const start = bytes.toString("hex", 0, 4);
	if (/^(fffe0000|(?!00)..000000)/.test(start)) return "UTF-32LE";
	if (/^(0000feff|000000(?!00))/.test(start)) return "UTF-32BE";
	if (/^(fffe|(?!00)..00)/.test(start)) return "UTF-16LE";
	return /^(feff|00(?!00))/.test(start) ? "UTF-16BE" : undefined;
}

/** Text as editors save it: UTF-8, UTF-16 or Windows-1252, with or without a byte order mark. Lines end in LF. */
export function decodeText(bytes: Buffer): string {
	const encoding = wideEncodingOf(bytes) ?? (isUtf8(bytes) ? undefined : "windows-1252");
	const text = encoding ? iconv().decode(bytes, encoding) : bytes.toString("utf8");
	return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** Western text has no run of three accented letters, and no pair that happens to be a letter in UTF-8. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]/;

/**
 * Reads a file whose words go into a mod, so that text which looks the same is the same. A code page that would
 * have to be guessed is refused.
 */
export function readTypedText(path: string, shown: string, mostMegabytes: number): string {
	const bytes = readUserFile(path, shown, mostMegabytes);
	const lines = wideEncodingOf(bytes) || isUtf8(bytes) ? [] : bytes.toString("latin1").split("\n");
	if (lines.some((line) => NOT_WESTERN.test(line))) {
		const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
		throw new Refusal(`${shown}:${line}: this is neither UTF-8 nor Windows-1252. Save the file as UTF-8.`);
	}
	return decodeText(bytes).normalize("NFC").replaceAll("\u00a0", " ");
}
