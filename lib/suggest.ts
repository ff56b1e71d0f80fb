import { lazyPackage } from "./lazy.ts";

const levenshtein = lazyPackage<typeof import("fastest-levenshtein")>("fastest-levenshtein");

/** The same words in another order are nearer than one wrong letter. */
const REORDERED = 0.5;

function sortedWords(name: string): string {
	return name.split(" ").sort().join(" ");
}

/** The known names that a misspelling most likely stands for, best first. Letter case costs nothing. */
export function nearestNames(misspelt: string, known: Iterable<string>, most = 3): string[] {
	const wanted = misspelt.toLowerCase();
	const allowed = Math.max(2, Math.floor(wanted.length / 3));
	const words = sortedWords(wanted);
	const distanceTo = (name: string): number => {
		if (name === wanted) return 0;
		return name.length === wanted.length && sortedWords(name) === words
			? REORDERED
			: levenshtein().distance(wanted, name);
	};
	return [...new Set(known)]
		.filter((name) => Math.abs(name.length - wanted.length) <= allowed)
		.map((name) => ({ name, distance: distanceTo(name.toLowerCase()) }))
		.filter(({ distance }) => distance <= allowed && distance < wanted.length)
		.sort((a, b) => a.distance - b.distance)
		.slice(0, most)
		.map(({ name }) => name);
}

/** A sentence to append to a message, with its leading space; empty when nothing is near. */
export function didYouMean(misspelt: string, known: Iterable<string>): string {
	const [nearest] = nearestNames(misspelt, known, 1);
	return nearest === undefined ? "" : ` Did you mean ${nearest.includes(" ") ? `"${nearest}"` : nearest}?`;
}
