import { posix } from "node:path";
import { Failure } from "../../errors.ts";
import { lazyPackage } from "../../lazy.ts";
import { MEGABYTE } from "../../text-file.ts";
import type { ModFiles } from "../files.ts";

const fflate = lazyPackage<typeof import("fflate")>("fflate");

export const MOST_ZIP_BYTES = 1024 * MEGABYTE;
const READABLE_METHODS = [0, 8];
/** What macOS adds to every zip that it makes. */
const MAC_EXTRAS = "__MACOSX/";

export interface ZipEntry {
	/** As stored. A folder's ends in a slash. */
	readonly name: string;
	readonly size: number;
}

export interface ZippedMod {
	readonly files: ModFiles;
	/** The folder of the zip that holds its Index.ini, with a closing slash; empty for the top of the zip. */
	readonly prefix: string;
}

export interface Zip {
	/** In stored order, which is the order of unpacking. */
	readonly entries: readonly ZipEntry[];
	/** At least one. A mod under a wrong top folder is here too, so that the rest of it can be checked. */
	readonly mods: readonly ZippedMod[];
}

/** Reads a zip into memory. `label` names it in messages. Throws a Failure if it is unreadable or holds no mod. */
export function openZip(bytes: Uint8Array, label = "The zip"): Zip {
	const { entries, contents } = inflate(bytes, label);
	const prefixes = modPrefixes([...contents.keys()]);
	if (prefixes.length === 0) throw new Failure(`${label} holds no mod: it has no .rte folder and no Index.ini.`);
	return { entries, mods: prefixes.map((prefix) => ({ prefix, files: filesUnder(prefix, contents) })) };
}

export function withForwardSlashes(name: string): string {
	return name.replaceAll("\\", "/");
}

function inflate(bytes: Uint8Array, label: string): { entries: ZipEntry[]; contents: Map<string, Buffer> } {
	const entries: ZipEntry[] = [];
	try {
		// A first pass reads only the listing, so that a zip bomb is refused before any of it is unpacked.
		fflate().unzipSync(bytes, {
			filter({ name, originalSize, compression }) {
				if (!READABLE_METHODS.includes(compression)) {
					throw new Failure(`${label} uses a compression or a password that the game cannot read. Use ccmod pack.`);
				}
				entries.push({ name, size: originalSize });
				return false;
			},
		});
		if (entries.reduce((total, { size }) => total + size, 0) > MOST_ZIP_BYTES) {
			throw new Failure(`${label} unpacks to more than ${MOST_ZIP_BYTES / MEGABYTE} MB, the most that ccmod reads.`);
		}
		const files = Object.entries(fflate().unzipSync(bytes))
			.map(
				([name, data]) => [withForwardSlashes(name), Buffer.from(data.buffer, data.byteOffset, data.length)] as const,
			)
			.filter(([name]) => !name.endsWith("/") && !name.startsWith(MAC_EXTRAS));
		return { entries, contents: new Map(files) };
	} catch (error) {
		if (error instanceof Failure) throw error;
		throw new Failure(`${label} cannot be read: it is not a zip, is cut short or damaged, or has a password.`);
	}
}

/** The outermost .rte folders, or failing those the shallowest folder with an Index.ini. */
function modPrefixes(paths: readonly string[]): string[] {
	const modules = new Set(paths.flatMap((path) => /^.*?\.rte\//i.exec(path) ?? []));
	if (modules.size > 0) return [...modules];
	const indexes = paths.filter((path) => posix.basename(path).toLowerCase() === "index.ini");
	return indexes
		.sort((a, b) => a.length - b.length)
		.slice(0, 1)
		.map((path) => path.slice(0, path.lastIndexOf("/") + 1));
}

function filesUnder(prefix: string, contents: ReadonlyMap<string, Buffer>): ModFiles {
	const paths = [...contents.keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
	const name = /\.rte\/$/i.test(prefix) ? posix.basename(prefix) : nameUsedIn(contents.get(`${prefix}Index.ini`));
	return {
		name,
		paths: new Set(paths),
		read(path) {
			const data = contents.get(prefix + path);
			if (!data) throw new Failure(`${name} has no file ${path}.`);
			return data;
		},
	};
}

/** A mod that has lost its folder still tells its name by the paths in its Index.ini. */
function nameUsedIn(index: Buffer | undefined): string {
	const included = /^\s*IncludeFile\s*=\s*(?:Mods[/\\])?([^/\\\r\n]+\.rte)[/\\]/m;
	return included.exec(index?.toString("utf8") ?? "")?.[1] ?? "Mod.rte";
}
