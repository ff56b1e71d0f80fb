import { counterpartOf, otherTargets, renamedLine } from "../../game/dialect.ts";
import type { Target } from "../../game/target.ts";
import { nearestNames } from "../../suggest.ts";
import { presetsNamed } from "./preset.ts";
import { ownersOf } from "./property.ts";
import { classNotes } from "./tables.ts";

const MOST_SUGGESTIONS = 8;
const SHORTEST_PART = 3;

export function propertyNames(target: Target): string[] {
	return [...target.schema().classes.values()].flatMap(({ properties }) => Object.keys(properties));
}

/** What to say of a name that only another game version has. */
export function otherVersionOf(target: Target, name: string): string | undefined {
	for (const other of otherTargets(target)) {
		const owners = ownersOf(other, name);
		const isClass = other.schema().classes.has(name);
		if (!isClass && owners.length === 0 && presetsNamed(other, name).length === 0) continue;
		const renamed = owners.map((owner) => renamedLine(target, counterpartOf(target, owner), name, "")?.key);
		const here = [counterpartOf(target, name), ...renamed].find((each) => each && each !== name);
		const cure = here ? `In the ${target.title}, write ${here}.` : `The ${target.title} does not have it.`;
		return `${name} belongs to the ${other.title} (--target ${other.name}). ${cure}`;
	}
	return undefined;
}

/** What a word would be without its ending, if it is a plural. Some of these are no words, and so match nothing. */
export function singularsOf(word: string): string[] {
	const forms = [word.replace(/s$/i, ""), word.replace(/(s|x|ch)es$/i, "$1"), word.replace(/ies$/i, "y")];
	return forms.filter((form) => form !== word);
}

/** The class for an everyday word, such as gun or guns. */
export function classKnownAs(target: Target, word: string): string | undefined {
	const forms = [word, ...singularsOf(word)];
	const [className] =
		[...classNotes()].find(([, { knownAs = [] }]) => forms.some((form) => respelt(form, knownAs))) ?? [];
	return !className || target.schema().classes.has(className) ? className : counterpartOf(target, className);
}

const letters = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** The known name that differs only in capitals and spaces, as "rate of fire" does from RateOfFire. */
export function respelt(name: string, known: readonly string[]): string | undefined {
	const wanted = letters(name);
	return known.find((each) => letters(each) === wanted);
}

/** The names that start with this one, then near misses, then the names that hold it. */
export function suggestions(name: string, known: readonly string[]): string[] {
	const wanted = letters(name);
	const holding = wanted.length < SHORTEST_PART ? [] : known.filter((each) => letters(each).includes(wanted));
	const byLength = holding.sort((a, b) => a.length - b.length);
	const starting = byLength.filter((each) => letters(each).startsWith(wanted));
	return [...new Set([...starting, ...nearestNames(name, known), ...byLength])].slice(0, MOST_SUGGESTIONS);
}
