import { lazy } from "../lazy.ts";
import { readPackageJson } from "../package-files.ts";
import { type ClassFacts, Schema } from "./schema.ts";

export type Rgb = readonly [red: number, green: number, blue: number];
export type Palette = readonly Rgb[];

export interface StockMaterial {
	readonly name: string;
	readonly index: number;
	readonly color: Rgb;
	readonly texture?: string;
	readonly strength?: number;
}

/** Where the versions' readers part ways. */
interface ReaderSwitches {
	/** Spaces in an indent, and a step of two tabs, stop the game. Otherwise spaces count for nothing. */
	readonly checksIndent: boolean;
	/** An object with no lines below it ends at once. Otherwise it takes the next line. */
	readonly endsEmptyObjects: boolean;
	/** Block comments nest, and one that is left open stops the game. */
	readonly checksComments: boolean;
	/** Every value loses its trailing spaces. Otherwise names and classes keep them. */
	readonly trimsValues: boolean;
	/** A CopyOf that finds nothing stops the game. Otherwise it makes a blank preset of that name. */
	readonly checksCopyOf: boolean;
	/** A mod's Index.ini is read once without its includes, and then in full. */
	readonly readsIndexTwice: boolean;
	/** Paths must have the letter case of the files. */
	readonly checksPathCase: boolean;
	/** A missing image or sound is looked for under the other extensions. */
	readonly triesOtherExtensions: boolean;
	/** An object that collides is refused without an AtomGroup. Otherwise it fails in play. */
	readonly checksAtomGroup: boolean;
	/** An actor with no shape for a foot takes that of the Foot on its leg. */
	readonly derivesFootGroups: boolean;
	/** Terrain images, backdrops and scripts must exist while loading. Otherwise they are opened in play. */
	readonly opensFilesEarly: boolean;
}

/** What sets one game version apart, besides its tables in data/<name>/. */
interface Switches {
	readonly title: string;
	/** What a mod must give as SupportedGameVersion. Absent where the game has no such line. */
	readonly gameVersion?: string;
	readonly imageExtension: ".png" | ".bmp";
	/** Where mods go, from the game's folder. */
	readonly modsFolder: string;
	/** Where the stock modules are, from the game's folder. */
	readonly dataFolder: string;
	/** The size of a scene's picture in the scenario menu. */
	readonly scenePreview: { readonly width: number; readonly height: number };
	/** A door's leaf turns the shorter way to its other angle. Otherwise it passes through every angle between the two. */
	readonly doorsTurnShortWay: boolean;
	/** A centred sprite of odd size has its extra pixel above and to the left. Otherwise it is below and to the right. */
	readonly centresUpAndLeft: boolean;
	/** The scenario menu leaves out a scene whose name holds one of these. */
	readonly unlistedSceneWords: readonly string[];
	/** Otherwise the first debris or frosting added to a copied terrain starts that list afresh. */
	readonly copiedTerrainKeepsLists: boolean;
	/** Scripts can use the Community Project's Lua bindings, which hazards, arenas and missions are written for. */
	readonly hasModernLua: boolean;
	/** The stock modules, in load order. */
	readonly officialModules: readonly string[];
	readonly reader: ReaderSwitches;
}

const modules = (names: string): string[] => names.split(" ").map((name) => `${name}.rte`);

const SWITCHES = {
	community: {
		title: "Community Project 6.2.2",
		gameVersion: "6.2.2",
		imageExtension: ".png",
		modsFolder: "Mods",
		dataFolder: "Data",
		scenePreview: { width: 170, height: 80 },
		copiedTerrainKeepsLists: true,
		hasModernLua: true,
		doorsTurnShortWay: true,
		centresUpAndLeft: true,
		unlistedSceneWords: [],
		officialModules: modules("Base Coalition Imperatus Techion Dummy Ronin Browncoats Uzira MuIlaak Missions"),
		reader: {
			checksIndent: true,
			endsEmptyObjects: true,
			checksComments: true,
			trimsValues: true,
			checksCopyOf: true,
			readsIndexTwice: true,
			checksPathCase: true,
			triesOtherExtensions: true,
			checksAtomGroup: true,
			derivesFootGroups: true,
			opensFilesEarly: true,
		},
	},
	classic: {
		title: "retail Build 33",
		imageExtension: ".bmp",
		modsFolder: "",
		dataFolder: "",
		scenePreview: { width: 140, height: 55 },
		copiedTerrainKeepsLists: false,
		hasModernLua: false,
		doorsTurnShortWay: false,
		centresUpAndLeft: false,
		unlistedSceneWords: ["Test", "Editor"],
		officialModules: modules("Base Coalition Techion Imperatus Ronin Dummy Browncoats Tutorial Missions"),
		reader: {
			checksIndent: false,
			endsEmptyObjects: false,
			checksComments: false,
			trimsValues: false,
			checksCopyOf: false,
			readsIndexTwice: false,
			checksPathCase: false,
			triesOtherExtensions: false,
			checksAtomGroup: false,
			derivesFootGroups: false,
			opensFilesEarly: false,
		},
	},
} as const satisfies Record<string, Switches>;

export type TargetName = keyof typeof SWITCHES;
export const TARGET_NAMES = Object.keys(SWITCHES) as TargetName[];

/** What a copy of a stock preset inherits, where that decides whether the game loads the copy. */
export interface StockTraits {
	readonly frames?: number;
	readonly image?: string;
	readonly scripts?: readonly string[];
}

/** A game version. Each table is read on first use. */
export interface Target extends Switches {
	readonly name: TargetName;
	schema(): Schema;
	/** Module (in load order), then class, then preset names. */
	stockPresets(): Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
	/** Folder, such as Base.rte/Sounds, then the names of its files. */
	stockFiles(): Readonly<Record<string, readonly string[]>>;
	/** Class, then preset name. A version whose modules were not at hand has an empty table. */
	stockTraits(): Readonly<Record<string, Readonly<Record<string, StockTraits>>>>;
	materials(): readonly StockMaterial[];
	palettes(): { readonly sprites: Palette; readonly materials: Palette };
}

const made = new Map<TargetName, Target>();

export function targetNamed(name: TargetName): Target {
	const target = made.get(name) ?? makeTarget(name);
	made.set(name, target);
	return target;
}

function makeTarget(name: TargetName): Target {
	const table = <Shape>(file: string): Shape => readPackageJson<Shape>(`data/${name}/${file}.json`);
	return {
		name,
		...SWITCHES[name],
		schema: lazy(() => new Schema(table<Record<string, ClassFacts>>("classes"))),
		stockPresets: lazy(() => table("presets")),
		stockFiles: lazy(() => table("files")),
		stockTraits: lazy(() => table("traits")),
		materials: lazy(() => Object.values(table<Record<string, StockMaterial>>("materials"))),
		palettes: lazy(() => table("palettes")),
	};
}
