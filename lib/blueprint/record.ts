import { createHash } from "node:crypto";
import { Failure } from "../errors.ts";
import { jsonFields } from "../json-fields.ts";

/** Kept in the mod, so that it travels with the files that it speaks of. */
export const RECORD_FILE = ".ccmod-build.json";
const FORMAT_VERSION = 1;

/** What the last build made: all that a later one may change or remove. */
export interface BuildRecord {
	/** A fingerprint for each path from the mod's folder. */
	readonly files: ReadonlyMap<string, string>;
	/** The values of the IncludeFile lines that it put in Index.ini. */
	readonly includes: readonly string[];
}

export const NO_RECORD: BuildRecord = { files: new Map(), includes: [] };

/** Line ends do not count, because Git on Windows changes them with nobody's hand in it. */
export function fingerprint(path: string, contents: Buffer): string {
	const text = /\.(ini|lua)$/.test(path) ? contents.toString("latin1").replaceAll("\r\n", "\n") : undefined;
	return createHash("sha256")
		.update(text === undefined ? contents : Buffer.from(text, "latin1"))
		.digest("hex");
}

export function encodeRecord({ files, includes }: BuildRecord): Buffer {
	const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
	const record = { formatVersion: FORMAT_VERSION, includes, files: Object.fromEntries(sorted) };
	return Buffer.from(`${JSON.stringify(record, null, "\t")}\n`);
}

export function decodeRecord(bytes: Buffer, shownAs: string): BuildRecord {
	const { formatVersion, files, includes } = jsonFields(bytes);
	if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
		throw new Failure(
			`${shownAs} has format version ${formatVersion}, from a newer ccmod. Update ccmod to build this mod.`,
		);
	}
	if (formatVersion !== FORMAT_VERSION || !(files instanceof Object) || !Array.isArray(includes)) {
		throw new Failure(
			`${shownAs} is damaged. Delete it and build again: files that differ then count as edited by hand.`,
		);
	}
	return { files: new Map(Object.entries(files)), includes: includes.map(String) };
}
