import { causeOf, Failure } from "../errors.ts";
import type { Bytes } from "../ini/bytes.ts";
import type { ModFiles } from "./files.ts";

const INI_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;
const LUA_COMMENT = /--\[\[[\s\S]*?(?:\]\]|$)|--.*/g;

/** All of a mod's ini and Lua, less comments and with forward slashes, for a rough search of what it mentions. */
export function sourceTextOf(files: ModFiles): Bytes {
	const textsOf = (ending: RegExp): Bytes[] =>
		[...files.paths].filter((path) => ending.test(path)).map((path) => readOrFail(files, path).toString("latin1"));
	const ini = textsOf(/\.ini$/i).map((text) => text.replace(INI_COMMENT, ""));
	const lua = textsOf(/\.lua$/i).map(withoutLuaComments);
	return [...ini, ...lua].join("\n").replace(/\\+/g, "/");
}

/** Roughly, as the game does it: a -- inside a string starts a comment too. */
export function withoutLuaComments(script: Bytes): Bytes {
	return script.replace(LUA_COMMENT, "");
}

export function readOrFail(files: ModFiles, path: string): Buffer {
	try {
		return files.read(path);
	} catch (error) {
		throw new Failure(`Could not read ${files.name}/${path}: ${causeOf(error)}.`);
	}
}
