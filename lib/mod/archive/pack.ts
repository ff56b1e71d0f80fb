import { posix } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { Failure } from "../../errors.ts";
import type { Target } from "../../game/target.ts";
import { toBytes } from "../../ini/bytes.ts";
import { MEGABYTE } from "../../text-file.ts";
import type { ModFiles } from "../files.ts";
import { readOrFail, sourceTextOf } from "../source-text.ts";
import { whyNotUnpacked } from "./unpacking.ts";
import { MOST_ZIP_BYTES } from "./zip.ts";

/** Version control, editors, the operating system and ccmod keep their own files in hidden names, or in these. */
const CLUTTER_NAME = /(^|\/)(\.[^/]*|#[^/]*#|CVS|node_modules|__MACOSX|Thumbs\.db|ehthumbs\.db|desktop\.ini)(\/|$)/i;
/** Backups, editors' projects, paint programs' own formats, and earlier packs. */
const CLUTTER_ENDING = /(~|\.(bak|orig|rej|tmp|sw[op]|code-workspace|sublime-\w+|psd|xcf|kra|pdn|ase|aseprite|zip))$/i;
const ALREADY_COMPRESSED = /\.(png|jpe?g|ogg|mp3|flac)$/i;
/** More would need the 64-bit zip format, which not every unpacker reads. */
const MOST_ENTRIES = 0xffff;
const DOS_FOLDER = 0x10;

interface Packed {
	readonly bytes: Uint8Array;
	/** Files that the mod uses and the game would not unpack, with the reason. */
	readonly notUnpacked: ReadonlyMap<string, string>;
}

/** The mod as players will get it. Clutter that its ini or Lua names by path is not clutter. */
export function withoutClutter(files: ModFiles): ModFiles {
	const isClutter = (path: string): boolean => CLUTTER_NAME.test(path) || CLUTTER_ENDING.test(path);
	const only = (paths: string[]): ModFiles => ({ ...files, paths: new Set(paths) });
	const source = sourceTextOf(only([...files.paths].filter((path) => !isClutter(path))));
	const isNamed = (path: string): boolean => source.includes(toBytes(`${files.name}/${path}`));
	return only([...files.paths].filter((path) => !isClutter(path) || isNamed(path)));
}

/** The same files give the same bytes, whatever their dates, rights and order on disk. */
export function packMod(files: ModFiles, target: Target): Packed {
	// A zip's dates are in local time, so a date made in local time is stored alike in every time zone.
	const mtime = new Date(2020, 0, 1, 12);
	const names = entryNames(files);
	if (names.length > MOST_ENTRIES) throw new Failure(`${files.name} has more than ${MOST_ENTRIES} files and folders.`);
	const source = sourceTextOf(files);
	const entries: Zippable = {};
	const notUnpacked = new Map<string, string>();
	let total = 0;
	for (const name of names) {
		if (name.endsWith("/")) {
			entries[name] = [new Uint8Array(), { level: 0, attrs: DOS_FOLDER }];
			continue;
		}
		const contents = readOrFail(files, name.slice(files.name.length + 1));
		total += contents.length;
		if (total > MOST_ZIP_BYTES) throw new Failure(`${files.name} is larger than ${MOST_ZIP_BYTES / MEGABYTE} MB.`);
		entries[name] = [contents, { level: ALREADY_COMPRESSED.test(name) ? 0 : 6 }];
		const why = whyNotUnpacked({ name, size: contents.length }, target);
		// A script may build a path from pieces, so the file's own name is enough.
		if (why && source.includes(toBytes(posix.basename(name)))) notUnpacked.set(name, why);
	}
	return { bytes: zipSync(entries, { mtime }), notUnpacked };
}

/** Each file, and each folder with a closing slash. Sorting puts every folder before what it holds. */
function entryNames(files: ModFiles): string[] {
	const names = new Set<string>();
	for (const path of files.paths) {
		const name = `${files.name}/${path}`;
		names.add(name);
		for (const { index } of name.matchAll(/\//g)) names.add(name.slice(0, index + 1));
	}
	return [...names].sort();
}
