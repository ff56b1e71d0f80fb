import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Refusal } from "../errors.ts";
import { enclosingModFolder, isFolder, modNamesIn } from "../mod/folder.ts";
import { checkNewFolderName, modFolderName } from "../mod/names.ts";

/** The mod's folder for a path that the user gave. It need not exist yet, and .rte may be left off. */
export function modFolderAt(typed: string, cwd: string): string {
	if (typed.trim() === "") throw new Refusal("The mod's path is empty.");
	const path = resolve(cwd, typed.trim());
	const enclosing = existsSync(path) ? enclosingModFolder(path) : undefined;
	if (enclosing) return enclosing;
	const folder = spelledAsOnDisk(/\.rte$/i.test(path) ? path : `${path}.rte`);
	if (isFolder(folder)) return folder;
	if (existsSync(path) || existsSync(folder)) {
		throw new Refusal(`${typed} is not a mod. A mod is a folder whose name ends in .rte.`);
	}
	checkNewFolderName(basename(folder));
	return folder;
}

/** The folder that a mod of this name gets. */
export function modFolderFor(name: string, parent: string): string {
	return modFolderAt(modFolderName(name), parent);
}

/** Two mods that differ only by letter case could not be installed side by side on Windows. */
function spelledAsOnDisk(folder: string): string {
	const [mods, name] = [modNamesIn(dirname(folder)), basename(folder)];
	const found = mods.includes(name) ? name : mods.find((mod) => mod.toLowerCase() === name.toLowerCase());
	return join(dirname(folder), found ?? name);
}
