import { dirname, join, resolve } from "node:path";
import { enclosingModFolder, existingPath, isFolder, modFolderFrom, modNamesIn } from "../mod/folder.ts";

/** Mods that lie side by side, and so can use each other, or a zip of them. */
export interface Group {
	readonly folders: readonly string[];
	readonly zip?: string;
}

/** What `[MOD...]` names: mods, folders of mods, a game's folder or zips. With no argument, what is here. */
export function groupsOf(args: readonly string[]): Group[] {
	const byParent = new Map<string, Set<string>>();
	const zips = new Set<string>();
	for (const argument of args.length > 0 ? args : [undefined]) {
		const path = argument === undefined ? resolve() : existingPath(argument);
		const isZip = /\.zip$/i.test(path) && !isFolder(path);
		if (isZip) zips.add(path);
		for (const folder of isZip ? [] : modsAt(path, argument)) {
			byParent.set(dirname(folder), (byParent.get(dirname(folder)) ?? new Set<string>()).add(folder));
		}
	}
	return [
		...[...byParent.values()].map((folders) => ({ folders: [...folders] })),
		...[...zips].map((zip) => ({ folders: [], zip })),
	];
}

function modsAt(path: string, argument: string | undefined): string[] {
	const enclosing = enclosingModFolder(path);
	if (enclosing) return [enclosing];
	const holder = [path, join(path, "Mods")].find((folder) => modNamesIn(folder).length > 0);
	return holder ? modNamesIn(holder).map((name) => join(holder, name)) : [modFolderFrom(argument)];
}
