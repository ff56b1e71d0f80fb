import { posix } from "node:path";
import { Failure } from "../errors.ts";
import type { Target } from "../game/target.ts";
import { type Bytes, toText } from "../ini/bytes.ts";
import { Source } from "../ini/source.ts";
import { lazy } from "../lazy.ts";
import { MEGABYTE } from "../text-file.ts";
import { glanceAt, type ModFiles } from "./files.ts";
import { LIMITS } from "./limits.ts";

/** A path as the module's folder and the rest. */
export function splitFile(file: string): [module: string, inner: string] {
	const slash = file.indexOf("/");
	return slash < 0 ? ["", file] : [file.slice(0, slash), file.slice(slash + 1)];
}

/** Finds the files that paths name, by looking in lists of files. A mod's path is never handed to the system. */
export class FileFinder {
	readonly #target: Target;
	/** Each module by its name in small letters. */
	readonly #folders: Map<string, string>;
	readonly #real = new Map<string, () => ModFiles>();
	readonly #listed = new Map<string, ReadonlySet<string>>();
	readonly #byLowerCase = new WeakMap<ReadonlySet<string>, ReadonlyMap<string, string>>();

	constructor(target: Target) {
		this.#target = target;
		this.#folders = new Map(target.officialModules.map((name) => [name.toLowerCase(), name]));
	}

	offer(name: string, open: () => ModFiles): void {
		this.#real.set(name, lazy(open));
		this.#folders.set(name.toLowerCase(), name);
	}

	/** The folder that a module's name stands for. Letter case and the .rte do not matter to the game. */
	folderNamed(name: Bytes): string | undefined {
		const wanted = toText(name).toLowerCase();
		return this.#folders.get(wanted) ?? this.#folders.get(`${wanted}.rte`);
	}

	moduleNames(): string[] {
		return [...this.#folders.values()];
	}

	/** Undefined for a stock module that is known only from the tables. */
	realFiles(module: string): ModFiles | undefined {
		return this.#real.get(module)?.();
	}

	pathsIn(module: string): ReadonlySet<string> {
		return this.realFiles(module)?.paths ?? this.#listedPaths(module);
	}

	/** A path of an ini file as `Module.rte/...` (PresetMan::GetFullModulePath). */
	fileNamed(path: Bytes): string {
		const { officialModules, dataFolder, modsFolder, reader } = this.#target;
		const file = toText(path).replaceAll("\\", "/");
		// A version that leaves case to the system leaves it "." and ".." too.
		if (!reader.checksPathCase) return file && posix.normalize(file);
		const [top, rest] = splitFile(file);
		if (top !== dataFolder && top !== modsFolder) return file;
		return top === (officialModules.includes(splitFile(rest)[0]) ? dataFolder : modsFolder) ? rest : file;
	}

	/** The file that the game would open. */
	find(file: string): string | undefined {
		const [module, inner] = splitFile(file);
		if (this.pathsIn(module).has(inner)) return file;
		return this.#target.reader.checksPathCase ? undefined : this.findInAnyCase(file);
	}

	findInAnyCase(file: string): string | undefined {
		const [wanted, inner] = splitFile(file.toLowerCase());
		const module = this.#folders.get(wanted);
		if (module === undefined) return undefined;
		const paths = this.pathsIn(module);
		const index = this.#byLowerCase.get(paths) ?? new Map([...paths].map((path) => [path.toLowerCase(), path]));
		this.#byLowerCase.set(paths, index);
		const path = index.get(inner);
		return path === undefined ? undefined : `${module}/${path}`;
	}

	/** The contents of a file that was found. Undefined if only its name is known. Throws if it cannot be read. */
	read(file: string): Buffer | undefined {
		const [module, inner] = splitFile(file);
		return this.realFiles(module)?.read(inner);
	}

	/** A text file that was found, under the same terms as `read`. */
	readSource(file: string): Source | undefined {
		const [module, inner] = splitFile(file);
		const files = this.realFiles(module);
		const contents = files && glanceAt(files, inner);
		if (contents && contents.length > LIMITS.textMegabytes * MEGABYTE) {
			throw new Failure(`it is larger than the limit of ${LIMITS.textMegabytes} MB for text`);
		}
		return contents && new Source(file, contents);
	}

	#listedPaths(module: string): ReadonlySet<string> {
		const known = this.#listed.get(module);
		if (known) return known;
		const paths = new Set<string>();
		for (const [folder, names] of Object.entries(this.#target.stockFiles())) {
			if (!`${folder}/`.startsWith(`${module}/`)) continue;
			const prefix = `${folder}/`.slice(module.length + 1);
			for (const name of names) paths.add(prefix + name);
		}
		this.#listed.set(module, paths);
		return paths;
	}
}
