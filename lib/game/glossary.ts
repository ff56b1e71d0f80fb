import { lazy } from "../lazy.ts";
import { readPackageJson } from "../package-files.ts";
import type { Schema } from "./schema.ts";
import { TARGET_NAMES, targetNamed } from "./target.ts";

export interface Meaning {
	/** Unit and effect, short enough to be a comment. True of every game version that has the property. */
	readonly brief: string;
	readonly more?: string;
}

/** By class, then by property. A `#` in a property's name stands for the number of a player or a team. */
type Glossary = Readonly<Record<string, Readonly<Record<string, string | Meaning>>>>;

const glossary = lazy(() => readPackageJson<Glossary>("data/glossary/properties.json"));

export function brief(className: string, key: string): string | undefined {
	return meaningOf(className, key)?.brief;
}

/** The nearest class that has words for the property wins: a gun's JointOffset is its grip. */
export function meaningOf(className: string, key: string): Meaning | undefined {
	for (const name of TARGET_NAMES) {
		const schema = targetNamed(name).schema();
		const usualKey = schema.propertiesOf(className).get(key)?.aliasOf ?? key;
		const meaning = inherited(schema, className, key) ?? inherited(schema, className, usualKey);
		if (meaning) return meaning;
	}
	return undefined;
}

function inherited(schema: Schema, className: string, key: string): Meaning | undefined {
	const facts = schema.classes.get(className);
	if (!facts) return undefined;
	const entries = glossary()[className] ?? {};
	const numberless = key.replace(/[1-4]/, "#");
	const entry = Object.hasOwn(entries, numberless) ? entries[numberless] : undefined;
	if (entry) return typeof entry === "string" ? { brief: entry } : entry;
	return facts.parent ? inherited(schema, facts.parent, key) : undefined;
}
