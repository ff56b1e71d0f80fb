import { basename, dirname, join } from "node:path";
import type { Install } from "../game/install.ts";
import { toBytes } from "../ini/bytes.ts";
import type { ModFiles } from "../mod/files.ts";
import { modNamesIn, openFolder } from "../mod/folder.ts";
import { sourceTextOf } from "../mod/source-text.ts";

/**
 * The other mods that this one names in its ini or Lua, and those that they name, from beside it or from the game's
 * Mods. The player's other mods stay out of the run, so that their faults are not taken for this one's.
 */
export function neededMods(files: ModFiles, folder: string, install: Install): ModFiles[] {
	const unclaimed = new Map(
		[install.modsFolder, dirname(folder)].flatMap((parent) =>
			modNamesIn(parent).map((name) => [name.toLowerCase(), join(parent, name)] as const),
		),
	);
	unclaimed.delete(files.name.toLowerCase());
	const mods = [files];
	for (const mod of mods) {
		const code = unclaimed.size > 0 ? sourceTextOf(mod) : "";
		for (const [key, path] of unclaimed) {
			if (!namesMod(code, basename(path))) continue;
			unclaimed.delete(key);
			mods.push(openFolder(path));
		}
	}
	return mods.slice(1);
}

/** A module's name starts a value, a string or a part of a path. Only Require may leave off the .rte. */
function namesMod(code: string, name: string): boolean {
	const stem = toBytes(name.slice(0, -".rte".length)).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
	return new RegExp(`(=[ \\t]*|["'/])${stem}\\.rte|Require[ \\t]*=[ \\t]*${stem}[ \\t\\r]*$`, "im").test(code);
}
