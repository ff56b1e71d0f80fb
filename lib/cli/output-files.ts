import { readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Refusal } from "../errors.ts";
import { commit } from "../mod/writing/commit.ts";
import { COMMON_FLAGS } from "../scaffold/usage.ts";
import { shownPath } from "../shown-path.ts";

export const OUTPUT_FLAGS = {
	force: { help: "Replace files that are in the way." },
	dryRun: COMMON_FLAGS.dryRun,
} as const;

/** Writes files by path. Unless forced, it writes none if any would replace something different. */
export function writeOutputs(outputs: ReadonlyMap<string, Buffer>, flags: { force?: boolean; dryRun?: boolean }): void {
	const changed = [...outputs].filter(([path, contents]) => !holds(path, contents));
	const inTheWay = changed.map(([path]) => path).filter((path) => statSync(path, { throwIfNoEntry: false }));
	if (inTheWay.length > 0 && !flags.force) {
		const list = inTheWay.map((path) => `\n  ${shownPath(path)}`).join("");
		throw new Refusal(`Nothing was written, as it would replace:${list}\nAdd --force to do so, or use --out.`);
	}
	if (flags.dryRun) return;
	for (const folder of new Set(changed.map(([path]) => dirname(path)))) {
		const here = changed.filter(([path]) => dirname(path) === folder);
		commit(folder, new Map(here.map(([path, contents]) => [basename(path), contents])));
	}
}

function holds(path: string, contents: Buffer): boolean {
	const facts = statSync(path, { throwIfNoEntry: false });
	if (facts && !facts.isFile()) throw new Refusal(`${shownPath(path)} is in the way, and is not a file.`);
	return facts?.size === contents.length && readFileSync(path).equals(contents);
}
