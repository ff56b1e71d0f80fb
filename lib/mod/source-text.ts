import { causeOf, Failure } from "../errors.ts";
import type { Bytes } from "../ini/bytes.ts";
import type { ModFiles } from "./files.ts";

const INI_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;
const LUA_COMMENT = /--\[\[[\s\S]*?(?:\]\]|$)|--.*/g;

/** All of a mod's ini and Lua, less comments and with forward slashes, for a rough search of what it mentions. */
export function sourceTextOf(files: ModFiles): Bytes {
	return [...files.paths]
		.filter((path) => /\.(ini|lua)$/i.test(path))
		.map((path) =>
			readOrFail(files, path)
				.toString("latin1")
				.replace(/\.ini$/i.test(path) ? INI_COMMENT : LUA_COMMENT, ""),
		)
		.join("\n")
		.replace(/\\+/g, "/");
}

export function readOrFail(files: ModFiles, path: string): Buffer {
	try {
		return files.read(path);
	} catch (error) {
		throw new Failure(`Could not read ${files.name}/${path}: ${causeOf(error)}.`);
	}
}
