import { posix } from "node:path";
import type { Span } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { Block, Entry, Preset } from "../../mod/model.ts";
import type { Fix } from "../finding.ts";
import { describe } from "../wording.ts";
import { indentOf, linesOf, moving } from "./edits.ts";

function outermost(block: Block): Block {
	return block.holder?.holder ? outermost(block.holder) : block;
}

/** The lines by which an object is reached: each IncludeFile from Index.ini down, then the line that opens it. */
function route({ includes }: Reading, block: Block): Entry[] {
	const { opener } = outermost(block);
	const steps = opener ? [opener] : [];
	for (let [first] = steps; first; [first] = steps) {
		const { file } = first.keySpan.source;
		const include = includes.find(({ value }) => value === file);
		if (!include || steps.includes(include)) break;
		steps.unshift(include);
	}
	return steps;
}

/** Lines with the comments that lead up to them. */
function withCommentsAbove(lines: Span): Span {
	const { source } = lines;
	let { start } = lines;
	while (start > source.start && /^\s*\/\//.test(source.text.slice(source.lineStart(start - 1), start))) {
		start = source.lineStart(start - 1);
	}
	return { ...lines, start: start === source.start ? lines.start : start };
}

/** Moves the include or the definition of a preset to just above what copies it. */
export function definingEarlier(reading: Reading, preset: Preset, copy: Entry, copier: Block): Fix | undefined {
	const [early, late] = [route(reading, copier), route(reading, preset)];
	const fork = late.findIndex((step, index) => step !== early[index]);
	const [before, moved] = [early[fork], late[fork]];
	const lines = moved && linesOf(moved);
	if (!moved || !lines || before?.keySpan.source !== lines.source || lines.start < before.keySpan.start)
		return undefined;
	if (copy.keySpan.source.file !== early.at(-1)?.keySpan.source.file) return undefined;
	// Two files that copy from each other have no right order.
	const needsCopier = (block: Block): boolean =>
		block.copyOf?.module === reading.name && route(reading, block.copyOf)[fork] === before;
	if (reading.blocks.some((block) => needsCopier(block) && route(reading, block)[fork] === moved)) return undefined;
	const what = moved.block ? describe(moved.block) : `the include of ${posix.basename(moved.value)}`;
	const edits = moving(withCommentsAbove(lines), withCommentsAbove(indentOf(before)).start);
	return { summary: `Moved ${what} above what copies from it`, edits };
}
