import { readFileSync } from "node:fs";
import ejs from "ejs";
import type { Bytes } from "../ini/bytes.ts";
import { packagePath } from "../package-files.ts";

export type TemplateData = Readonly<Record<string, unknown>>;

/** Turns the value of a `<%= %>` tag into text that means only that value. */
export type Escape = (value: unknown) => Bytes;

const DECIMALS = 4;
const compiled = new Map<string, ejs.TemplateFunction>();

/**
 * Renders templates/<name>.ejs. So that a template reads like its output, a line that holds only a `<% %>` tag leaves
 * nothing behind, and `<%- include("folder/name.ini", data) %>` indents all that it brings in as deep as itself.
 */
export function render(name: string, data: TemplateData, escapeValue: Escape): Bytes {
	const includeAt = (indent: string, part: string, more: TemplateData = {}): Bytes =>
		render(part, { ...data, ...more }, escapeValue).replace(/^(?=[^\n])/gm, indent);
	const template = compiled.get(name) ?? compile(name, escapeValue);
	compiled.set(name, template);
	return template({ ...data, includeAt });
}

function compile(name: string, escapeValue: Escape): ejs.TemplateFunction {
	const filename = packagePath(`templates/${name}.ejs`);
	const source = readFileSync(filename, "latin1")
		.replace(/^([ \t]*)<%- include\((.*)\) -?%>$/gm, '<%- includeAt("$1", $2) -%>')
		.replace(/^[ \t]*(<%[ #](?:(?!%>).)*?)-?%>$/gm, "$1-%>");
	return ejs.compile(source, { filename, escape: escapeValue });
}

/** With no exponent, and no float noise. */
export function plainNumber(value: number): string {
	if (!Number.isFinite(value)) throw new Error(`A template was given ${value} as a number`);
	return String(Number(value.toFixed(DECIMALS)));
}

/** The exact bytes of a preset's name, where the value is a preset. */
export function rawNameOf(value: unknown): Bytes | undefined {
	return value instanceof Object && "rawName" in value ? String(value.rawName) : undefined;
}
