import { posix } from "node:path";
import type { Target, TargetName } from "../../game/target.ts";
import { withForwardSlashes, type Zip, type ZipEntry } from "./zip.ts";

/** How a game version unpacks the zips that it finds among its mods. */
interface Unpacking {
	/** It looks only at files whose names end so. */
	readonly ending: string;
	/** It skips every other kind of file. */
	readonly extensions: readonly string[];
	readonly makesParentFolders: boolean;
}

const COMMON_EXTENSIONS = ["ini", "txt", "lua", "cfg", "bmp", "png", "jpg", "jpeg", "wav", "ogg", "mp3"];
const UNPACKING: Record<TargetName, Unpacking> = {
	community: { ending: ".zip", extensions: [...COMMON_EXTENSIONS, "flac"], makesParentFolders: false },
	classic: { ending: ".rte.zip", extensions: [...COMMON_EXTENSIONS, "xlsx", "rtf", "dat"], makesParentFolders: true },
};
/** The game stops writing a file when it reaches this size. */
const FILE_SIZE_LIMIT = 100 * 2 ** 20;

export interface ZipFault {
	readonly rule: "zip-top-folder" | "zip-folder-entries";
	readonly severity: "error" | "warning";
	readonly message: string;
}

export function zipEnding(target: Target): string {
	return UNPACKING[target.name].ending;
}

/** Why the game would not unpack this file whole, in words that can follow a colon; undefined if it would. */
export function whyNotUnpacked({ name, size }: ZipEntry, target: Target): string | undefined {
	const extension = posix.extname(name).slice(1).toLowerCase();
	if (!UNPACKING[target.name].extensions.includes(extension)) {
		return extension ? `it skips .${extension} files` : "it skips files that have no extension";
	}
	return size >= FILE_SIZE_LIMIT ? "it stops at 100 MB of one file" : undefined;
}

/** What is wrong with the layout of a zip, whatever its mods hold. */
export function zipFaults(zip: Zip, target: Target): ZipFault[] {
	return [...wrongTopFolders(zip), ...missingFolderEntries(zip, target)];
}

function wrongTopFolders({ mods }: Zip): ZipFault[] {
	return mods
		.map(({ prefix, files }) => ({ prefix, wanted: files.name.replace(/\.rte$/i, ".rte") }))
		.filter(({ prefix, wanted }) => prefix !== `${wanted}/`)
		.map(({ prefix, wanted }) => ({
			rule: "zip-top-folder",
			severity: "error",
			message: `The zip's top folder must be ${wanted}, but the mod's files are ${prefix ? `in ${prefix}` : "loose at the top"}. The game would unpack them and never load them. Make the zip with ccmod pack.`,
		}));
}

/** The game makes at most one new folder for each entry, and crashes if that folder's parent is missing too. */
function missingFolderEntries({ entries }: Zip, target: Target): ZipFault[] {
	if (UNPACKING[target.name].makesParentFolders) return [];
	const made = new Set(["."]);
	const unlisted: string[] = [];
	for (const entry of entries) {
		const name = withForwardSlashes(entry.name);
		const folder = name.endsWith("/") ? name.slice(0, -1) : posix.dirname(name);
		if (made.has(folder)) continue;
		if (!made.has(posix.dirname(folder))) {
			const message = `The zip has no entry for the folder ${posix.dirname(folder)} before ${name}. The game crashes while unpacking it. Make the zip with ccmod pack.`;
			return [{ rule: "zip-folder-entries", severity: "error", message }];
		}
		if (!name.endsWith("/")) unlisted.push(folder);
		made.add(folder);
	}
	if (unlisted.length === 0) return [];
	const message = `The zip has no entry for the folder ${unlisted[0]}${unlisted.length > 1 ? ` and ${unlisted.length - 1} more` : ""}. It unpacks only thanks to the order of its files. Make the zip with ccmod pack.`;
	return [{ rule: "zip-folder-entries", severity: "warning", message }];
}
