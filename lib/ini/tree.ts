import type { Bytes } from "./bytes.ts";
import { type Line, splitLines } from "./lines.ts";

/** A line, with the lines that are indented under it. */
export type IniNode = Line & { readonly children: IniNode[] };

/** An ini file as it is laid out. It holds every byte, and says nothing of what the lines mean. */
export interface IniTree {
	readonly kind: "file";
	readonly children: IniNode[];
}

/** Deeper lines become siblings, so that no file can overflow the stack of code that walks the tree. */
const DEEPEST = 100;

export function parseIni(source: Bytes): IniTree {
	return nest(splitLines(source));
}

/** For templates, where any deeper indent makes a child, and users' text may look like a block comment. */
export function parseOutline(source: Bytes): IniTree {
	return nest(splitLines(source, { blockComments: false }));
}

export function printIni(tree: IniTree): Bytes {
	return descendants(tree)
		.map(({ text, end }) => text + end)
		.join("");
}

/** Every line below, in the file's order. */
export function descendants(parent: IniTree | IniNode, found: IniNode[] = []): IniNode[] {
	for (const child of parent.children) {
		found.push(child);
		descendants(child, found);
	}
	return found;
}

export function holdsData(line: Line): boolean {
	return line.kind === "entry" || line.kind === "odd";
}

function nest(lines: readonly Line[]): IniTree {
	const tree: IniTree = { kind: "file", children: [] };
	const widths = nestingWidths(lines);
	const open: IniNode[] = [];
	lines.forEach((line, position) => {
		const width = widths[position] ?? 0;
		while ((open.at(-1)?.indent.length ?? -1) >= width) open.pop();
		const node: IniNode = { ...line, children: [] };
		(open.at(-1) ?? tree).children.push(node);
		if (holdsData(line) && open.length < DEEPEST) open.push(node);
	});
	return tree;
}

/** A comment or a blank line closes no object: it sits at least as deep as whatever follows it. */
function nestingWidths(lines: readonly Line[]): number[] {
	let following = 0;
	const widthOf = (line: Line): number => {
		if (holdsData(line)) following = line.indent.length;
		else if (line.kind === "comment") following = Math.max(following, line.indent.length);
		return following;
	};
	return lines.toReversed().map(widthOf).reverse();
}
