import type { Target } from "../game/target.ts";
import { Source, type Span } from "../ini/source.ts";
import { INDEX, MERGED_INDEX, type ModFiles } from "./files.ts";
import { type GameFolders, Library, type LoadedModule } from "./library.ts";
import type { Block, Mod } from "./model.ts";
import { numberOf } from "./query.ts";
import { FileReader, type ModuleState } from "./reader/file-reader.ts";
import { Includes } from "./reader/includes.ts";
import { type Mended, type Mishap, MishapLog } from "./reader/mishaps.ts";
import { Line, ReadBlock, shapesOf, UNKNOWN_SHAPE } from "./reader/nodes.ts";
import { Registry } from "./reader/registry.ts";

export interface LoadOptions {
	readonly target: Target;
	readonly game?: GameFolders | undefined;
}

/** A mod, with all that was noticed while reading it. */
export interface Reading extends Mod, LoadedModule {
	readonly library: Library;
	readonly registry: Registry;
	readonly sources: ReadonlyMap<string, Source>;
	/** Every object, named or not, in the order in which they end. The last is the module. */
	readonly blocks: readonly Block[];
	readonly mishaps: readonly Mishap[];
	/** The module as its first reading leaves it, in a version that reads Index.ini twice. */
	readonly firstRoot?: Block | undefined;
	/** Where the game stops reading, if that is before the end. */
	readonly earlyEnd?: Span | undefined;
}

/** Reads a mod as the game would. Past a mistake that stops the game, it reads on as the author seems to have meant. */
export function loadMod(files: ModFiles, options: LoadOptions): Mod {
	return readMod(files, openLibrary(options, [files]));
}

/** The game with these mods in it. */
export function openLibrary({ target, game }: LoadOptions, mods: readonly ModFiles[]): Library {
	const library = new Library(target, game, readMod);
	for (const files of mods) library.finder.offer(files.name, () => files);
	return library;
}

/** DataModule::Create. */
export function readMod(files: ModFiles, library: Library, mended: Mended = new Set()): Reading {
	const { target } = library;
	const log = new MishapLog(mended);
	const includes = new Includes(library.finder);
	const registry = new Registry(library, files.name);
	const open = (path: string): Source | undefined => includes.open(`${files.name}/${path}`, log);
	const indexPath = findIndex(files, target, log);
	const index = indexPath === undefined ? undefined : open(indexPath);
	const newState = (): ModuleState => ({ target, registry, log, blocks: [], root: newRoot(files.name, target, index) });

	const readsTwice = index && target.reader.readsIndexTwice && !library.isOfficial(files.name);
	const first = readsTwice ? { ...newState(), log: new MishapLog(mended) } : undefined;
	registry.beforeIncludes = true;
	if (index && first) new FileReader(index, true, first).read();
	registry.beforeIncludes = false;

	const state = { ...newState(), includes };
	const main = files.paths.has(MERGED_INDEX) ? open(MERGED_INDEX) : index;
	const ends = [main && new FileReader(main, true, state).read()];
	registry.overwrites = false;
	for (const path of numberOf(state.root, "ScanFolderContents") ? scannedPaths(files) : []) {
		const source = open(path);
		if (source) ends.push(new FileReader(source, false, state).read());
	}

	state.blocks.push(state.root);
	const schema = target.schema();
	return {
		files,
		target,
		library,
		finder: library.finder,
		registry,
		name: files.name,
		root: state.root,
		firstRoot: first?.root,
		blocks: state.blocks,
		table: registry.table,
		presets: registry.table.all(),
		materials: registry.materials,
		includes: includes.followed,
		sources: includes.sources,
		mishaps: [...log.mishaps, ...(first ? onlyOfFirstReading(first.log.mishaps, log.mishaps) : [])],
		earlyEnd: ends.find(Boolean),
		findPreset: (className, rawName) => registry.scope.find(className, rawName),
		stockPresets: (ancestor) =>
			registry.scope.official.flatMap((table) =>
				table.all().filter(({ className }) => schema.isA(className, ancestor)),
			),
	};
}

function newRoot(name: string, target: Target, index: Source | undefined): ReadBlock {
	const source = index ?? new Source(`${name}/${INDEX}`, Buffer.alloc(0));
	const shape = shapesOf(target.schema())("DataModule") ?? UNKNOWN_SHAPE;
	const root = new ReadBlock(shape, new Line(source, source.start, ""), undefined, name);
	root.isPartial = !index;
	return root;
}

/** Index.ini, or the file that was meant to be it. */
function findIndex({ paths }: ModFiles, target: Target, log: MishapLog): string | undefined {
	if (paths.has(INDEX)) return INDEX;
	const all = [...paths];
	const inOtherCase = all.find((path) => /^index\.ini$/i.test(path));
	if (!target.reader.checksPathCase && (inOtherCase || paths.has(MERGED_INDEX))) return inOtherCase;
	const found = inOtherCase ?? all.find((path) => /^index(\.ini)?(\.txt|\.ini)?$/i.test(path));
	log.report({ kind: "noIndex", found });
	return found;
}

function scannedPaths(files: ModFiles): string[] {
	return [...files.paths].filter((path) => /^[^/]+\.ini$/.test(path) && path !== INDEX).sort();
}

/** With includes skipped, the game misses their presets, and takes the line after an include whatever its indent. */
function onlyOfFirstReading(first: readonly Mishap[], second: readonly Mishap[]): Mishap[] {
	const missedAgain = new Set(second.flatMap((each) => (each.kind === "missingPreset" ? [each.line.value] : [])));
	const isFatalLine = ({ kind, slip }: Mishap): boolean =>
		!slip && ["noEquals", "unknownKey", "badClass", "badValue"].includes(kind);
	return first.filter((each) =>
		each.kind === "missingPreset" ? !missedAgain.has(each.line.value) : isFatalLine(each),
	);
}
