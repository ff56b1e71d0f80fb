import { basename, relative, sep } from "node:path";
import type { RuleId } from "../../check/catalogue/all.ts";
import { checkMod, type Diagnostic } from "../../check/check.ts";
import type { Target } from "../../game/target.ts";
import { emptyMod, type ModFiles, withChanges } from "../../mod/files.ts";
import { enclosingModFolder, openFolder } from "../../mod/folder.ts";
import type { Block, Entry } from "../../mod/model.ts";

/** What the game's reader makes of one file, by line number. */
export interface FileReading {
	readonly entries: ReadonlyMap<number, { readonly entry: Entry; readonly holder: Block }>;
	readonly problems: ReadonlyMap<number, readonly Diagnostic[]>;
}

const INDEX = "Index.ini";
const STAND_IN = { mod: "Alone.rte", file: "File.ini" };
/** A file outside any mod cannot be held to these: what it names may well exist where it belongs. */
const NEED_THE_MOD: readonly RuleId[] = ["missing-file", "missing-frames", "missing-module", "unknown-preset"];

export function readFile(path: string, contents: Buffer, target: Target): FileReading {
	const folder = enclosingModFolder(path);
	if (folder) return readingOf(openFolder(folder), relative(folder, path).replaceAll(sep, "/"), target, []);
	const inner = basename(path) === INDEX ? INDEX : STAND_IN.file;
	const index = Buffer.from(`DataModule\n\tIncludeFile = ${STAND_IN.mod}/${STAND_IN.file}\n`);
	const files = withChanges(emptyMod(STAND_IN.mod), new Map<string, Buffer>([[INDEX, index]]).set(inner, contents));
	return readingOf(files, inner, target, NEED_THE_MOD);
}

function readingOf(files: ModFiles, path: string, target: Target, ignored: readonly RuleId[]): FileReading {
	const file = `${files.name}/${path}`;
	const { mod, diagnostics } = checkMod(files, { target });
	const entries = new Map<number, { entry: Entry; holder: Block }>();
	const holders = [mod.root];
	for (const holder of holders) {
		for (const entry of holder.entries) {
			if (entry.keySpan.source.file === file) entries.set(entry.place.line, { entry, holder });
			if (entry.block?.opener === entry) holders.push(entry.block);
		}
	}
	const problems = new Map<number, Diagnostic[]>();
	for (const each of diagnostics) {
		if (each.file !== file || each.severity === "hint" || ignored.includes(each.rule)) continue;
		problems.set(each.line, [...(problems.get(each.line) ?? []), each]);
	}
	return { entries, problems };
}
