import {
	closeSync,
	type Dirent,
	existsSync,
	fstatSync,
	openSync,
	readdirSync,
	readFileSync,
	readSync,
	realpathSync,
	statSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { causeOf, Failure, Refusal } from "../errors.ts";
import { lazy } from "../lazy.ts";
import { didYouMean } from "../suggest.ts";
import { MEGABYTE } from "../text-file.ts";
import type { ModFiles } from "./files.ts";
import { LIMITS } from "./limits.ts";

/** Version control, and what a write in progress stages. */
const NOT_OF_THE_MOD = /^\.(git|hg|svn|ccmod-.*)$/;

/** A mod's folder. Links are followed only as far as they stay inside it. */
export function openFolder(path: string): ModFiles {
	const name = basename(resolve(path));
	const root = realpathSync(path);
	const paths = new Set<string>();
	const passedOver = new Map<string, string>();

	const add = (entry: Dirent, inner: string, real: string, above: readonly string[]): void => {
		const target = entry.isSymbolicLink() ? realpathSync(real) : real;
		if (!(target + sep).startsWith(root + sep)) throw new Error("it is a link that leads out of the mod");
		if (above.includes(target)) throw new Error("its links go round in a loop");
		const facts = entry.isSymbolicLink() ? statSync(target) : entry;
		if (facts.isDirectory()) walk(`${inner}/`, target, above);
		else if (facts.isFile()) paths.add(inner);
		else throw new Error("it is not a plain file");
	};
	let visited = 0;
	const walk = (prefix: string, folder: string, above: readonly string[]): void => {
		if (above.length > LIMITS.folderDepth) throw new Error(`it lies more than ${LIMITS.folderDepth} folders deep`);
		const chain = [...above, folder];
		for (const entry of readdirSync(folder, { withFileTypes: true })) {
			if (++visited > LIMITS.files) throw new Failure(`${name} has more than ${LIMITS.files} files, the limit.`);
			if (NOT_OF_THE_MOD.test(entry.name)) continue;
			try {
				if (entry.isFile()) paths.add(prefix + entry.name);
				else add(entry, prefix + entry.name, folder + sep + entry.name, chain);
			} catch (error) {
				if (error instanceof Failure) throw error;
				passedOver.set(prefix + entry.name, causeOf(error));
			}
		}
	};
	walk("", root, []);
	return {
		name,
		paths,
		passedOver,
		read: (inner) => Buffer.from(borrowFile(root + sep + inner)),
		borrow: (inner, mostBytes) => borrowFile(root + sep + inner, mostBytes),
	};
}

/** Nearly every file fits in this, and then takes one call to read and none to measure. */
const scratch = lazy(() => Buffer.allocUnsafeSlow(MEGABYTE));

function borrowFile(file: string, mostBytes: number = scratch().length): Buffer {
	const descriptor = openSync(file, "r");
	try {
		const got = readSync(descriptor, scratch(), 0, mostBytes, 0);
		if (got < scratch().length) return scratch().subarray(0, got);
		if (fstatSync(descriptor).size <= LIMITS.fileMegabytes * MEGABYTE) return readFileSync(descriptor);
		throw new Failure(`it is larger than the limit of ${LIMITS.fileMegabytes} MB`);
	} finally {
		closeSync(descriptor);
	}
}

export function isFolder(path: string): boolean {
	return existsSync(path) && statSync(path).isDirectory();
}

export function hasModName(path: string): boolean {
	return /\.rte$/i.test(path);
}

/** The names of the .rte folders in a folder, in the order of their bytes, as the game sorts them. */
export function modNamesIn(folder: string): string[] {
	if (!isFolder(folder)) return [];
	return readdirSync(folder)
		.filter((name) => hasModName(name) && isFolder(join(folder, name)))
		.sort();
}

/** The .rte folder that holds this path, or is it. */
export function enclosingModFolder(start: string): string | undefined {
	const path = resolve(start);
	if (hasModName(path) && isFolder(path)) return path;
	return dirname(path) === path ? undefined : enclosingModFolder(dirname(path));
}

/** For a `[MOD]` argument: the mod that it names, else the one that we are in, else the only one here. */
export function modFolderFrom(argument: string | undefined): string {
	const start = argument === undefined ? resolve() : existingPath(argument);
	const enclosing = enclosingModFolder(start);
	if (enclosing) return enclosing;
	const [only, ...others] = modNamesIn(start);
	if (only !== undefined && others.length === 0) return join(start, only);
	if (only !== undefined) throw new Refusal(`There are several mods here. Name one: ${[only, ...others].join(", ")}.`);
	if (existsSync(join(start, "Index.ini"))) {
		throw new Refusal(`The game loads only folders whose name ends in .rte. Rename ${basename(start)}.`);
	}
	const where = argument === undefined ? "There is no mod here" : `${argument} is not a mod`;
	throw new Refusal(`${where}. A mod is a folder whose name ends in .rte: name one, or make one with ccmod new.`);
}

/** The absolute path of what the user named. The .rte may be left off. */
export function existingPath(argument: string): string {
	const path = resolve(argument);
	const found = [path, `${path}.rte`].find((each) => existsSync(each));
	if (found) return found;
	throw new Refusal(`${argument} does not exist.${didYouMean(basename(path), modNamesIn(dirname(path)))}`);
}
