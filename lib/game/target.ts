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

/** What sets one game version apart, besides its tables in data/<name>/. */
interface Switches {
	readonly title: string;
	/** What a mod must give as SupportedGameVersion. Absent where the game has no such line. */
	readonly gameVersion?: string;
	readonly imageExtension: ".png" | ".bmp";
	/** Where mods go, from the game's folder. */
	readonly modsFolder: string;
}

const SWITCHES = {
	community: { title: "Community Project 6.2.2", gameVersion: "6.2.2", imageExtension: ".png", modsFolder: "Mods" },
	classic: { title: "retail Build 33", imageExtension: ".bmp", modsFolder: "" },
} as const satisfies Record<string, Switches>;

export type TargetName = keyof typeof SWITCHES;
export const TARGET_NAMES = Object.keys(SWITCHES) as TargetName[];

/** A game version. Each table is read on first use. */
export interface Target extends Switches {
	readonly name: TargetName;
	schema(): Schema;
	/** Module (in load order), then class, then preset names. */
	stockPresets(): Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
	/** Folder, such as Base.rte/Sounds, then the names of its files. */
	stockFiles(): Readonly<Record<string, readonly string[]>>;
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
		materials: lazy(() => Object.values(table<Record<string, StockMaterial>>("materials"))),
		palettes: lazy(() => table("palettes")),
	};
}
