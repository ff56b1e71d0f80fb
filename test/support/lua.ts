import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { onTestFinished } from "vitest";
import { LuaFactory } from "wasmoon";
import { snapshot } from "./folders.ts";

/** A small stand-in for the game's side of Lua. Its top says what a test can do with it. */
export const STAND_IN = new URL("./stand-in.lua", import.meta.url);

const factory = new LuaFactory();
let installs = 0;

/**
 * A real Lua interpreter (5.4, where the game has LuaJIT) that has run the given files, and in which
 * `dofile("Mod.rte/Some.lua")` finds the mod's scripts. It gives a function that runs code and returns its result.
 */
export async function luaWith(modFolder: string, ...preludes: (string | URL)[]) {
	const root = `/install${++installs}/`;
	for (const [path, bytes] of Object.entries(snapshot(modFolder))) {
		if (path.endsWith(".lua"))
			await factory.mountFile(`${root}${basename(modFolder)}/${path}`, Buffer.from(bytes, "latin1"));
	}
	const lua = await factory.createEngine();
	onTestFinished(() => lua.global.close());
	lua.doStringSync(`local run = dofile; dofile = function(path) return run("${root}" .. path) end; math.randomseed(1)`);
	for (const prelude of preludes) lua.doStringSync(readFileSync(prelude, "utf8"));
	return (code: string) => lua.doStringSync(code);
}
