import { join } from "node:path";
import type { Target } from "../game/target.ts";
import type { Bytes } from "../ini/bytes.ts";
import { lazy } from "../lazy.ts";
import type { ModFiles } from "./files.ts";
import { FileFinder } from "./finder.ts";
import { modNamesIn, openFolder } from "./folder.ts";
import type { MaterialSlot, Preset } from "./model.ts";
import { ListedPresets, type PresetTable } from "./preset-table.ts";

/** An install whose real modules stand in for the built-in tables. */
export interface GameFolders {
	readonly dataFolder: string;
	readonly modsFolder: string;
}

/** What a loaded module offers to those that load after it. */
export interface LoadedModule {
	readonly name: string;
	readonly table: PresetTable;
	readonly materials: readonly MaterialSlot[];
}

type ReadModule = (files: ModFiles, library: Library) => LoadedModule;

/** The game around a mod: the stock modules and the other mods. Each is read only when something asks for it. */
export class Library {
	readonly target: Target;
	readonly finder: FileFinder;
	readonly #read: ReadModule;
	readonly #loaded = new Map<string, LoadedModule>();

	constructor(target: Target, game: GameFolders | undefined, read: ReadModule) {
		this.target = target;
		this.finder = new FileFinder(target);
		this.#read = read;
		if (!game) return;
		for (const folder of new Set([game.modsFolder, game.dataFolder])) {
			for (const name of modNamesIn(folder)) this.finder.offer(name, () => openFolder(join(folder, name)));
		}
	}

	isOfficial(name: string): boolean {
		return this.target.officialModules.includes(name);
	}

	/** The game's order: the stock modules, then the mods by the bytes of their names. */
	compare(first: string, second: string): number {
		const { officialModules } = this.target;
		const rank = (name: string): number =>
			this.isOfficial(name) ? officialModules.indexOf(name) : officialModules.length;
		return rank(first) - rank(second) || Number(first > second) - Number(first < second);
	}

	keep(module: LoadedModule): void {
		this.#loaded.set(module.name, module);
	}

	/** The stock modules that have loaded by the time that this one does. */
	officialBefore(name: string): string[] {
		return this.target.officialModules.filter((each) => this.compare(each, name) < 0);
	}

	/** The mods that have loaded by the time that this one does. */
	modsBefore(name: string): LoadedModule[] {
		return this.finder
			.moduleNames()
			.filter((each) => !this.isOfficial(each) && this.compare(each, name) < 0)
			.sort()
			.map((each) => this.module(each));
	}

	/** A module by any form of its name, if it loads before this one. */
	loadedBefore(name: string, wanted: Bytes): LoadedModule | undefined {
		const folder = this.finder.folderNamed(wanted);
		return folder !== undefined && this.compare(folder, name) < 0 ? this.module(folder) : undefined;
	}

	/** The material slots that are in use by the time that this module loads. Mods count once they have been read. */
	slotsBefore(name: string): MaterialSlot[] {
		const mods = [...this.#loaded.values()].filter((each) => !this.isOfficial(each.name) && each.name < name);
		return [...this.officialBefore(name).map((each) => this.module(each)), ...mods].flatMap(
			(module) => module.materials,
		);
	}

	module(name: string): LoadedModule {
		const known = this.#loaded.get(name);
		if (known) return known;
		const files = this.finder.realFiles(name);
		const module = files ? this.#read(files, this) : listedModule(this.target, name);
		this.keep(module);
		return module;
	}
}

function listedModule(target: Target, name: string): LoadedModule {
	const table = new ListedPresets(name, target.stockPresets()[name] ?? {});
	return {
		name,
		table,
		get materials() {
			return target.materials().flatMap(({ name: rawName, index }) => {
				const preset = table.find("Material", rawName);
				return preset ? [{ preset, index, slot: index }] : [];
			});
		},
	};
}

/** Looks for presets as one module sees them (PresetMan::GetEntityPreset). */
export class PresetScope {
	readonly #library: Library;
	readonly #name: string;
	readonly #own: PresetTable;
	readonly #byPrefix = new Map<Bytes, PresetTable | undefined>();
	#official: readonly PresetTable[] | undefined;

	constructor(library: Library, name: string, own: PresetTable) {
		this.#library = library;
		this.#name = name;
		this.#own = own;
	}

	/** An install's module is read only once a search gets as far as it. */
	get official(): readonly PresetTable[] {
		this.#official ??= this.#library.officialBefore(this.#name).map((name) => {
			const table = lazy(() => this.#library.module(name).table);
			return { find: (className, rawName) => table().find(className, rawName), all: () => table().all() };
		});
		return this.#official;
	}

	find(className: string, reference: Bytes): Preset | undefined {
		const slash = reference.indexOf("/");
		if (slash < 0) return this.#own.find(className, reference) ?? firstIn(this.official, className, reference);
		const rawName = reference.slice(slash + 1);
		const table = this.#tableNamed(reference.slice(0, slash));
		if (!table) return this.findAnywhere(className, rawName);
		return table.find(className, rawName) ?? firstIn(this.official, className, rawName);
	}

	#tableNamed(prefix: Bytes): PresetTable | undefined {
		const library = this.#library;
		if (!this.#byPrefix.has(prefix)) {
			const isOwn = library.finder.folderNamed(prefix) === this.#name;
			this.#byPrefix.set(prefix, isOwn ? this.#own : library.loadedBefore(this.#name, prefix)?.table);
		}
		return this.#byPrefix.get(prefix);
	}

	/** In every loaded module, as the game does for a loadout or a prefix that it does not know. */
	findAnywhere(className: string, rawName: Bytes): Preset | undefined {
		const near = firstIn(this.official, className, rawName) ?? this.#own.find(className, rawName);
		const mods = near ? [] : this.#library.modsBefore(this.#name).map((module) => module.table);
		return near ?? firstIn(mods, className, rawName);
	}
}

function firstIn(tables: readonly PresetTable[], className: string, rawName: Bytes): Preset | undefined {
	for (const table of tables) {
		const preset = table.find(className, rawName);
		if (preset) return preset;
	}
	return undefined;
}
