import { readFileSync } from "node:fs";
import type { PropertyFacts } from "../../game/schema.ts";
import type { TargetName } from "../../game/target.ts";
import { lazy, lazyPackage } from "../../lazy.ts";
import { packagePath, readPackageJson } from "../../package-files.ts";

type ByClassAndKey<Value> = Readonly<Record<string, Readonly<Record<string, Value>>>>;

interface ClassNotes {
	readonly purpose: string;
	/** Everyday words for it. */
	readonly knownAs?: readonly string[];
	readonly needs?: readonly string[];
	readonly example?: string;
}

interface CourseWord {
	readonly means: string;
	/** Other words for it. */
	readonly also?: readonly string[];
	readonly example?: string;
	/** What to look up next. */
	readonly see?: readonly string[];
}

export interface GameMessage {
	/** Patterns for its wordings. */
	readonly says: readonly string[];
	/** A pattern whose first group is the name that the message quotes. */
	readonly names?: { readonly property?: string; readonly preset?: string };
	readonly cause: string;
	readonly cure: string;
	readonly example?: string;
}

export type StockNumbers = readonly [uses: number, least: number, middle: number, most: number];
export type StockNames = readonly [uses: number, ...commonest: string[]];

const yaml = lazyPackage<typeof import("yaml")>("yaml");

function readYaml<Shape>(name: string): Shape {
	return yaml().parse(readFileSync(packagePath(`data/glossary/${name}.yaml`), "utf8"));
}

export const classNotes = lazy(() => new Map(Object.entries(readYaml<Record<string, ClassNotes>>("classes"))));

export const courseWords = lazy(() => new Map(Object.entries(readYaml<Record<string, CourseWord>>("words"))));

export const gameMessages = lazy(() => readYaml<readonly GameMessage[]>("messages"));

/** The only version whose stock modules were at hand to be counted. */
export const COUNTED_TARGET: TargetName = "community";

/** A Vector's axes are counted apart, as Key.X and Key.Y. A copied preset is written `Class: Name`. */
export const stockValues = lazy(() =>
	readPackageJson<ByClassAndKey<StockNumbers | StockNames>>("data/glossary/stock-values.json"),
);

/** The defaults that a version's schema lacks, by the class that declares the property. */
export const moreDefaults = lazy(() =>
	readPackageJson<Record<TargetName, ByClassAndKey<PropertyFacts["default"]>>>("data/glossary/defaults.json"),
);
