import { causeOf } from "../../errors.ts";
import type { Target } from "../../game/target.ts";
import { formatIni } from "../../ini/format.ts";
import { MEGABYTE, wideEncodingOf } from "../../text-file.ts";
import { type ModFiles, withChanges } from "../files.ts";
import { loadMod } from "../load.ts";
import type { Block } from "../model.ts";

export interface Tidying {
	/** The files that are not tidy yet, as they would be. */
	readonly changes: ReadonlyMap<string, Buffer>;
	/** What those files hold now. */
	readonly before: ReadonlyMap<string, Buffer>;
	/** The files that cannot be formatted, each with the cause. */
	readonly skipped: ReadonlyMap<string, string>;
}

/** Formatting holds a file in memory many times over. The stock game's largest is a fraction of this. */
const LARGEST_MEGABYTES = 8;

/** Works out how to format each ini file of a mod, and makes sure that the game would read the same from it. */
export async function tidyMod(files: ModFiles, target: Target): Promise<Tidying> {
	const [changes, before, skipped] = [new Map<string, Buffer>(), new Map<string, Buffer>(), new Map<string, string>()];
	const layout = { keepValueSpaces: !target.reader.trimsValues };
	for (const path of [...files.paths].filter((each) => /\.ini$/i.test(each)).sort()) {
		try {
			const source = readText(files, path);
			const tidy = Buffer.from(await formatIni(source.toString("latin1"), layout), "latin1");
			if (tidy.equals(source)) continue;
			changes.set(path, tidy);
			before.set(path, source);
		} catch (error) {
			skipped.set(path, causeOf(error));
		}
	}
	for (const path of changingTheMeaning(files, changes, target)) {
		changes.delete(path);
		before.delete(path);
		skipped.set(path, "the game would read it differently once tidied. Run ccmod check on it first");
	}
	return { changes, before, skipped };
}

function readText(files: ModFiles, path: string): Buffer {
	const source = files.read(path);
	const encoding = wideEncodingOf(source);
	if (encoding) throw new Error(`it is saved as ${encoding}, which the game cannot read. Run ccmod check --fix`);
	if (source.includes(0)) throw new Error("it is not a text file");
	if (source.length > LARGEST_MEGABYTES * MEGABYTE) throw new Error(`it is past the limit of ${LARGEST_MEGABYTES} MB`);
	return source;
}

/** The formatter knows layout, not types, so the model of the game's reader has the last word. */
function changingTheMeaning(files: ModFiles, changes: ReadonlyMap<string, Buffer>, target: Target): string[] {
	if (changes.size === 0) return [];
	const meaningWith = (some: readonly [string, Buffer][]): string =>
		meaningOf(loadMod(withChanges(files, new Map(some)), { target }).root);
	const original = meaningWith([]);
	const culprits = (some: readonly [string, Buffer][]): string[] => {
		if (meaningWith(some) === original) return [];
		const half = Math.ceil(some.length / 2);
		return some.length === 1
			? some.map(([path]) => path)
			: [...culprits(some.slice(0, half)), ...culprits(some.slice(half))];
	};
	return culprits([...changes]);
}

function meaningOf({ entries }: Block): string {
	return entries.map(({ key, value, block }) => `${key}=${value}\n${block ? `{${meaningOf(block)}}` : ""}`).join("");
}
