import type { Cursor } from "../../ini/cursor.ts";
import type { ReadBlock } from "./nodes.ts";

// What tells where a line belongs, apart from its own indent.

/** The game takes any key at the top of a file. These are the ones that people write. */
export const DEFINING_KEY =
	/^Add(Activity|Actor|Ammo|Device|Effect|Loadout|Material|Particle|Scene|Terrain|TerrainObject)$/;

export const IDENTITY_KEYS = ["CopyOf", "PresetName", "InstanceName"];

export interface Glimpse {
	readonly key: string;
	readonly tabs: number;
	readonly spaces: number;
	/** Stands after the key, so that the line after it can be glimpsed too. */
	readonly cursor: Cursor;
}

/** The line after the one that the cursor is on. */
export function glimpseNext(from: Cursor): Glimpse | undefined {
	const cursor = from.at(from.position);
	cursor.skipLine();
	return cursor.skipBlanks()
		? { tabs: cursor.tabs, spaces: cursor.spaces, key: cursor.readKey() ?? "", cursor }
		: undefined;
}

/** The value of the line whose key the cursor stands after. */
export function glimpseValue(from: Cursor): string {
	const cursor = from.at(from.position);
	cursor.skipBlanks(true);
	const start = cursor.position;
	cursor.skipValue();
	return cursor.source.text.slice(start, cursor.trimmedEnd(start, cursor.position));
}

export function hasKey(block: ReadBlock, key: string): boolean {
	return block.shape.properties.has(key);
}

/** An object has one CopyOf, as its first line, and one name. */
export function isSecondIdentity(block: ReadBlock, { key }: { readonly key: string }): boolean {
	return IDENTITY_KEYS.includes(key) && block.entries.some((entry) => entry.key === key || key === "CopyOf");
}
