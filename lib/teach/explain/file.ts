import { basename, relative, resolve, sep } from "node:path";
import { checkMod, type Diagnostic } from "../../check/check.ts";
import { count, withArticle } from "../../check/wording.ts";
import { Refusal } from "../../errors.ts";
import { toText } from "../../ini/bytes.ts";
import { Source } from "../../ini/source.ts";
import { descendants, type IniNode, parseIni } from "../../ini/tree.ts";
import { emptyMod, type ModFiles, withChanges } from "../../mod/files.ts";
import { enclosingModFolder, openFolder } from "../../mod/folder.ts";
import type { Block, Entry, Mod } from "../../mod/model.ts";
import type { Page, Row } from "./page.ts";
import { explainProperty, summaryOf } from "./property.ts";
import { classNotes } from "./tables.ts";

const LONGEST_SHOWN = 100;
const MODULE = "DataModule";

/** A line, with the lines that it stands under. */
interface Located {
	readonly node: IniNode;
	readonly above: readonly IniNode[];
}

/** What the reader made of a file, by line number. */
interface Reading {
	readonly entries: ReadonlyMap<number, { readonly entry: Entry; readonly holder: Block }>;
	readonly diagnostics: readonly Diagnostic[];
}

/** A whole ini file as a tree, or one line of it with what it belongs to and what belongs to it. */
export function explainFile(page: Page, path: string, contents: Buffer, number?: number): void {
	const source = new Source(path, contents);
	const lines = locate(parseIni(source.text.slice(source.start)).children, []);
	const reading = read(page, resolve(path), contents);
	const row = (line: Located): Row => [label(line), meaningOfLine(page, line, reading)];
	if (number === undefined) {
		page.say(`${path} has ${count(lines.length, "line")}. A line belongs to the one above it that has a bar fewer.`);
		page.table(lines.map(row));
		return;
	}
	const line = lines[number - 1];
	if (!line) throw new Refusal(`${path} has ${count(lines.length, "line")}, so there is no line ${number}.`);
	const family = new Set([...line.above, line.node, ...descendants(line.node)]);
	page.say(`Line ${number} of ${path}, with what it belongs to:`);
	page.table(lines.filter(({ node }) => family.has(node)).map(row));
	if (line.node.kind === "entry") explainProperty(page, classAround(line, reading), line.node.key);
}

function locate(nodes: readonly IniNode[], above: readonly IniNode[]): Located[] {
	return nodes.flatMap((node) => [{ node, above }, ...locate(node.children, [...above, node])]);
}

function label({ node, above }: Located): string {
	const text = node.kind === "entry" ? [node.key, node.value].filter(Boolean).join(" = ") : node.text.trim();
	const shown = toText(text).replaceAll("\t", " ");
	const cut = shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}...` : shown;
	return `${String(node.number).padStart(3)}  ${shown && "│ ".repeat(above.length)}${cut}`;
}

function classAround({ node, above }: Located, { entries }: Reading): string {
	const parent = above.at(-1);
	const asLaidOut = parent?.kind === "entry" ? parent.value || parent.key : MODULE;
	return entries.get(node.number)?.holder.className ?? asLaidOut;
}

function meaningOfLine(page: Page, line: Located, reading: Reading): string {
	const { node } = line;
	const problems = reading.diagnostics
		.filter((diagnostic) => diagnostic.line === node.number)
		.map(({ severity, message }) => `${severity.toUpperCase()}: ${message}`);
	const isComment = node.kind === "comment" || node.kind === "block-comment";
	const words = isComment ? "A comment, which the game skips." : meaningOfData(page, line, reading);
	return [words, ...problems].filter(Boolean).join("\n");
}

function meaningOfData({ target }: Page, line: Located, reading: Reading): string | undefined {
	const { node } = line;
	const known = reading.entries.get(node.number);
	const { key, value } = (node.kind === "entry" ? node : known?.entry) ?? {};
	if (key === undefined || value === undefined) return node.kind === "odd" ? "Not a line of the form Key = Value." : "";
	const className = classAround(line, reading);
	const purpose = (name: string): string => classNotes().get(name)?.purpose ?? "";
	if (key === MODULE) return purpose(MODULE);
	if (key === "IncludeFile") return summaryOf(target, MODULE, key);
	if (className === MODULE && target.schema().isDefinable(value))
		return `Defines ${withArticle(value)}. ${purpose(value)}`;
	const origin = key === "CopyOf" ? known?.holder.copyOf : undefined;
	if (origin) return `Starts as a copy of that ${className} from ${origin.module}.`;
	const takesAnyKey = target.schema().classes.get(className)?.anyProperty && className !== MODULE;
	return (
		summaryOf(target, className, key) ??
		(takesAnyKey ? "A name of your own choosing." : `${className} has no such property.`)
	);
}

function read({ target }: Page, path: string, contents: Buffer): Reading {
	const folder = enclosingModFolder(path);
	if (folder === undefined) return readAlone(target, basename(path), contents);
	const files = openFolder(folder);
	return readingOf(checkMod(files, { target }), `${files.name}/${relative(folder, path).replaceAll(sep, "/")}`);
}

/** Outside a mod, the files and presets that it names cannot be looked for, so only its layout is judged. */
function readAlone(target: Page["target"], name: string, contents: Buffer): Reading {
	const index = Buffer.from(`${MODULE}\n\tIncludeFile = Alone.rte/File.ini\n`);
	const path = name === "Index.ini" ? name : "File.ini";
	const files: ModFiles = withChanges(
		emptyMod("Alone.rte"),
		new Map([
			["Index.ini", index],
			[path, contents],
		]),
	);
	const { entries, diagnostics } = readingOf(checkMod(files, { target }), `${files.name}/${path}`);
	return { entries, diagnostics: diagnostics.filter(({ rule }) => !/^missing-|^unknown-preset$/.test(rule)) };
}

function readingOf({ mod, diagnostics }: { mod: Mod; diagnostics: readonly Diagnostic[] }, file: string): Reading {
	const entries = new Map<number, { entry: Entry; holder: Block }>();
	const holders = [mod.root];
	for (const holder of holders) {
		for (const entry of holder.entries) {
			if (entry.keySpan.source.file === file) entries.set(entry.place.line, { entry, holder });
			if (entry.block?.opener === entry) holders.push(entry.block);
		}
	}
	return { entries, diagnostics: diagnostics.filter((each) => each.file === file && each.severity !== "hint") };
}
