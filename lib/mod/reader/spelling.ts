import type { Bytes } from "../../ini/bytes.ts";

/** A word without what the eye does not see: letter case, blanks and no-break spaces. */
export function bare(word: Bytes): string {
	return word.replace(/[ \xc2\xa0]/g, "").toLowerCase();
}

/** The one known word that looks the same as this one. */
export function lookalikeOf(word: Bytes, known: Iterable<string>): string | undefined {
	const wanted = bare(word);
	const [only, another] = new Set([...known].filter((each) => bare(each) === wanted));
	return another === undefined ? only : undefined;
}
