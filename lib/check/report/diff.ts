import { structuredPatch } from "diff";
import { toText } from "../../ini/bytes.ts";
import { Source } from "../../ini/source.ts";
import type { Mending } from "../fix/mend.ts";
import { type Paint, printable } from "./text.ts";

/** Comparing two wholly different files takes the square of their length. */
const MOST_DIFFERING_LINES = 4000;

/** A unified diff of the text files, and a line for each of the others. */
export function diffOf({ changes, before, after }: Mending, paint: Paint): string {
	return [...changes]
		.flatMap(([path, contents]) => {
			const file = printable(`${after.name}/${path}`);
			const old = before.get(path);
			if (!contents || !old) return [`${contents ? "New file" : "Removed"}: ${file}`];
			if (!/\.(ini|lua)$/i.test(path)) return [`Replaced: ${file}`];
			const [from, to] = [textOf(old), textOf(contents)];
			const patch = structuredPatch(file, file, from, to, "", "", { context: 2, maxEditLength: MOST_DIFFERING_LINES });
			if (!patch?.hunks.length) return [`${patch ? "Saved again, with the same text" : "Changed throughout"}: ${file}`];
			const hunks = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
				paint("faint", `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
				...lines.map((line) => painted(line, paint)),
			]);
			return [paint("strong", `--- ${file}`), paint("strong", `+++ ${file}`), ...hunks];
		})
		.join("\n");
}

function textOf(contents: Buffer): string {
	const { text, start } = new Source("", contents);
	return toText(text.slice(start)).replace(/\r\n?/g, "\n");
}

function painted(line: string, paint: Paint): string {
	const text = line.split("\t").map(printable).join("\t");
	return line.startsWith("+") ? paint("added", text) : line.startsWith("-") ? paint("removed", text) : text;
}
