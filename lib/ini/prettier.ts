import type { AstPath, Doc, Parser, ParserOptions, Plugin } from "prettier";
import { type EntryLine, withoutEndSpace } from "./lines.ts";
import { descendants, holdsData, type IniNode, type IniTree, parseIni, parseOutline } from "./tree.ts";

type Node = IniTree | IniNode;
type Options = ParserOptions<Node> & { readonly keepValueSpaces?: boolean };

const MOST_BLANK_LINES = { betweenPresets: 2, inside: 1 };
// Prettier's own hardline trims the line before it, which would change values in the retail game.
const NEW_LINE: Doc = [{ type: "line", hard: true, literal: true }, { type: "break-parent" }];

function parser(parse: (source: string) => IniTree): Parser<Node> {
	return {
		astFormat: "cortex-ini",
		parse: (source) => withoutSpareBlankLines(parse(source)),
		locStart: () => 0,
		locEnd: () => 0,
	};
}

function withoutSpareBlankLines(tree: IniTree): IniTree {
	const lines = descendants(tree);
	const first = lines.find(({ kind }) => kind !== "blank");
	const last = lines.findLast(({ kind }) => kind !== "blank");
	// The game does not count the tabs of a file's very first line, so an indented line must not become that.
	const start = (first?.number ?? 0) - (first?.indent && first.kind !== "comment" ? 1 : 0);
	const prune = (parent: Node, most: number): void => {
		let run = 0;
		const kept = parent.children.splice(0).filter(({ kind, number }) => {
			run = kind === "blank" && number >= start ? run + 1 : 0;
			return run <= most && number >= start && number <= (last?.number ?? 0);
		});
		for (const child of kept) {
			parent.children.push(child);
			prune(child, MOST_BLANK_LINES.inside);
		}
	};
	prune(tree, MOST_BLANK_LINES.betweenPresets);
	return tree;
}

function printLine(line: IniNode, path: AstPath<Node>, options: Options): string {
	if (line.kind === "blank") return "";
	const tabs = "\t".repeat(path.ancestors.length - 1);
	// In a mod's own file, new tabs would change what the game reads. Mending those is the job of check --fix.
	const mayIndent = options.parser === "cortex-outline" || hasTrueDepth(line, path.parent, tabs);
	const indent = mayIndent ? tabs : line.indent;
	if (line.kind === "entry") return indent + printEntry(line, options);
	return line.kind === "comment" ? indent + withoutEndSpace(line.text.slice(line.indent.length)) : line.text;
}

function hasTrueDepth(line: IniNode, parent: Node | null, tabs: string): boolean {
	if (holdsData(line)) return line.indent === tabs;
	return !parent || parent.kind === "file" || parent.indent === tabs.slice(1);
}

function printEntry({ key, value, gap, comment }: EntryLine, { keepValueSpaces }: Options): string {
	const data = value === "" ? key : `${key} = ${value}`;
	const spaces = keepValueSpaces ? (/^ */.exec(gap)?.[0] ?? "") : "";
	if (comment === "") return data + spaces;
	return data + (keepValueSpaces ? spaces || "\t" : " ") + withoutEndSpace(comment);
}

/** The Prettier plugin for Cortex Command's ini files. */
const plugin: Plugin<Node> = {
	languages: [{ name: "Cortex Command ini", parsers: ["cortex-ini"], extensions: [".ini"] }],
	parsers: { "cortex-ini": parser(parseIni), "cortex-outline": parser(parseOutline) },
	printers: {
		"cortex-ini": {
			print(path, options, print) {
				const { node } = path;
				const children = path.map(print, "children");
				return node.kind === "file" ? children : [printLine(node, path, options), NEW_LINE, children];
			},
		},
	},
	options: {
		keepValueSpaces: {
			category: "Cortex Command",
			type: "boolean",
			default: false,
			description: "For the retail game, which counts spaces after a value as part of it: add and remove none.",
		},
	},
};

export default plugin;
