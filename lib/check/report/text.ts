import { toText } from "../../ini/bytes.ts";
import { Source, textIn } from "../../ini/source.ts";
import type { ModFiles } from "../../mod/files.ts";
import { splitFile } from "../../mod/finder.ts";
import { wrap } from "../../wrap.ts";
import type { Diagnostic } from "../finding.ts";

const STYLES = {
	error: "1;31",
	warning: "1;33",
	hint: "1;36",
	strong: "1",
	faint: "2",
	added: "32",
	removed: "31",
} as const;
export const SHOWN_TAB = "→   ";
/** A long line is cut to about this many characters on each side of the fault. */
const CONTEXT = 60;
const MARGIN = "  ";
const NARROWEST_TEXT = 20;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function painter(colour: boolean): Paint {
	return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** Keeps a mod's text from moving the cursor or recolouring the terminal. */
export function printable(text: string): string {
	return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069\ufeff]/gu, "\ufffd");
}

/** Each diagnostic with its line, a caret, the effect and the cure. `columns` is the width of a terminal. */
export function formatDiagnostics(
	diagnostics: readonly Diagnostic[],
	files: ModFiles,
	colour = false,
	columns?: number,
): string {
	const paint = painter(colour);
	const linesOf = (text: string): string[] =>
		columns ? wrap(printable(text), Math.max(NARROWEST_TEXT, columns - MARGIN.length - 1)) : [printable(text)];
	const sources = new Map<string, Source | undefined>();
	const format = (diagnostic: Diagnostic): string => {
		const { severity, rule, title, file, line, column, length, advice } = diagnostic;
		if (length !== undefined && !sources.has(file)) sources.set(file, sourceOf(file, files));
		const source = length === undefined ? undefined : sources.get(file);
		const label = `${severity}[${rule}]`;
		const [heading = "", ...restOfTitle] = linesOf(`${label} ${title}`);
		return [
			`${paint(severity, label)} ${paint("strong", heading.slice(label.length + 1))}`,
			...restOfTitle.map((text) => MARGIN + paint("strong", text)),
			`${MARGIN}${printable(file)}${length === undefined ? "" : `:${line}:${column}`}`,
			...(source ? excerpt(diagnostic, source, paint) : []),
			...linesOf(advice).map((text) => MARGIN + text),
		].join("\n");
	};
	return diagnostics.map(format).join("\n\n");
}

function sourceOf(file: string, files: ModFiles): Source | undefined {
	const [module, path] = splitFile(file);
	try {
		return module === files.name && files.paths.has(path) ? new Source(file, files.read(path)) : undefined;
	} catch {
		// The diagnostic says why the file cannot be read.
		return undefined;
	}
}

function excerpt({ severity, line, column, length = 0 }: Diagnostic, source: Source, paint: Paint): string[] {
	const text = toText(textIn(source.line(line)));
	const start = column - 1;
	const characters = Array.from(text.slice(0, 2 * (start + 2 * CONTEXT)));
	const end = start + Math.min(length, CONTEXT);
	const from = Math.max(0, start - CONTEXT);
	const indent = /^[\t \xa0]*/.exec(text)?.[0].length ?? 0;
	const show = (first: number, last: number): string =>
		characters
			.slice(first, last)
			.map((character, index) => visible(character, first + index < indent))
			.join("");
	const before = (from > 0 ? "..." : "") + show(from, start);
	const fault = show(start, end);
	const after = show(end, end + CONTEXT) + (characters.length > end + CONTEXT ? "..." : "");
	const gutter = " ".repeat(String(line).length);
	return [
		`${MARGIN}${paint("faint", `${line} │`)} ${before}${fault}${after}`,
		`${MARGIN}${paint("faint", `${gutter} │`)} ${" ".repeat(widthOf(before))}${paint(severity, "^".repeat(Math.max(1, widthOf(fault))))}`,
	];
}

function visible(character: string, isIndent: boolean): string {
	if (character === "\t") return SHOWN_TAB;
	if (character === "\xa0") return "°";
	return character === " " && isIndent ? "·" : printable(character);
}

/** East Asian letters take two columns of a terminal. */
function widthOf(text: string): number {
	return [...text].length + (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0);
}
