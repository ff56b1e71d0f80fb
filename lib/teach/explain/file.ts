import { resolve } from "node:path";
import { count, withArticle } from "../../check/wording.ts";
import { Refusal } from "../../errors.ts";
import type { Target } from "../../game/target.ts";
import { toText } from "../../ini/bytes.ts";
import { Source } from "../../ini/source.ts";
import { descendants, type IniNode, parseIni } from "../../ini/tree.ts";
import { type FileReading, readFile } from "./file-reading.ts";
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

/** A whole ini file as a tree, or one line of it with what it belongs to and what belongs to it. */
export function explainFile(page: Page, path: string, contents: Buffer, number?: number): void {
	const source = new Source(path, contents);
	const lines = locate(parseIni(source.text.slice(source.start)).children, []);
	const reading = readFile(resolve(path), contents, page.target);
	if (number === undefined) {
		page.say(`${path} has ${count(lines.length, "line")}. A line belongs to the one above it that has a bar fewer.`);
		page.table(rowsFor(page, lines, reading));
		return;
	}
	const line = lines[number - 1];
	if (!line) throw new Refusal(`${path} has ${count(lines.length, "line")}, so there is no line ${number}.`);
	const family = new Set([...line.above, line.node, ...descendants(line.node)]);
	page.say(`Line ${number} of ${path}, with what it belongs to:`);
	const shown = lines.filter(({ node }) => family.has(node));
	page.table(rowsFor(page, shown, reading));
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

function classAround({ node, above }: Located, { entries }: FileReading): string {
	const parent = above.at(-1);
	const asLaidOut = parent?.kind === "entry" ? parent.value || parent.key : MODULE;
	return entries.get(node.number)?.holder.className ?? asLaidOut;
}

/** Only the first comment is explained: the others speak for themselves. */
function rowsFor(page: Page, lines: readonly Located[], reading: FileReading): Row[] {
	const firstComment = lines.find(isComment);
	return lines.map((line) => {
		const problems = (reading.problems.get(line.node.number) ?? []).map(
			({ severity, message }) => `${severity.toUpperCase()}: ${message}`,
		);
		const words = isComment(line)
			? line === firstComment && "A comment, which the game skips."
			: meaningOfData(page, line, reading);
		return [label(line), [words, ...problems].filter(Boolean).join("\n")];
	});
}

function isComment({ node }: Located): boolean {
	return node.kind === "comment" || node.kind === "block-comment";
}

function meaningOfData({ target }: Page, line: Located, reading: FileReading): string {
	const { node } = line;
	const known = reading.entries.get(node.number);
	const data = node.kind === "entry" ? node : known?.entry;
	if (!data) return node.kind === "odd" ? "Not a line of the form Key = Value." : "";
	const className = classAround(line, reading);
	const origin = data.key === "CopyOf" ? known?.holder.copyOf : undefined;
	if (origin) return `Starts as a copy of that ${className} from ${origin.module}.`;
	return meaningOfEntry(target, className, data.key, data.value);
}

function meaningOfEntry(target: Target, className: string, key: string, value: string): string {
	const schema = target.schema();
	const purpose = (name: string): string => classNotes().get(name)?.purpose ?? "";
	if (key === MODULE) return purpose(MODULE);
	if (className === MODULE && schema.isDefinable(value)) return `Defines ${withArticle(value)}. ${purpose(value)}`;
	const summary = summaryOf(target, key === "IncludeFile" ? MODULE : className, key);
	if (summary) return summary;
	// Under a misspelt class nothing is known, and the line above has the report.
	if (!schema.classes.has(className)) return "";
	const takesAnyKey = className !== MODULE && schema.classes.get(className)?.anyProperty;
	return takesAnyKey ? "A name of your own choosing." : `${className} has no such property.`;
}
