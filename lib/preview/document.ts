import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "../package-files.ts";
import { type Content, h, Markup } from "./markup.ts";

/** Makes a page reload once the script at `file`, beside it, gives another stamp. */
export interface Stamp {
	readonly file: string;
	readonly stamp: string;
}

/** By which an earlier preview is known, and may be replaced unasked. */
export const PAGE_START = '<!doctype html><html lang="en"><head><meta name="generator" content="ccmod preview">';

/** The whole file, with the script and the styles of browser/ inside it. */
export function htmlDocument(title: string, content: Content, watch: Stamp | undefined): string {
	const script = compiled("page.js");
	const head = [
		h("meta", { charset: "utf-8" }),
		h("meta", { "http-equiv": "Content-Security-Policy", content: policyFor(script, watch) }),
		h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
		h("title", {}, title),
		h("style", {}, compiled("style.css")),
	];
	const stamp = { "data-stamp-file": watch?.file, "data-stamp": watch?.stamp };
	const body = h("body", stamp, content, h("script", {}, script));
	return `${PAGE_START}${head.map(({ source }) => source).join("")}</head>${body.source}</html>\n`;
}

function compiled(name: string): Markup {
	return new Markup(readFileSync(packagePath(`dist/preview/${name}`), "utf8"));
}

/** Whatever a mod holds, the browser is to fetch nothing and to run no script but ours. */
function policyFor(script: Markup, watch: Stamp | undefined): string {
	const digest = createHash("sha256").update(script.source).digest("base64");
	const scripts = `'sha256-${digest}'${watch ? " 'self' file:" : ""}`;
	return `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${scripts}`;
}
