import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Checked, Diagnostic } from "../check/check.ts";
import { textOf } from "../mod/query.ts";
import { packagePath } from "../package-files.ts";
import { descriptionOf, drawArticle, drawCounts, drawProblems } from "./article.ts";
import { type Content, h, Markup } from "./markup.ts";
import { sectionsOf } from "./sections.ts";
import { boxOf, miniature } from "./stage.ts";
import { Studio } from "./studio.ts";

export interface PageOptions {
	/** Whether the mod was read with the game's own files. */
	readonly hasGame: boolean;
	/** Why the target was assumed, where the mod does not say. */
	readonly assumedBecause?: string | undefined;
	/** Makes the page reload once the script at `file`, beside it, gives another stamp. */
	readonly watch?: { readonly file: string; readonly stamp: string } | undefined;
	/** Leaves out the things that do not have this in their names. */
	readonly only?: string | undefined;
	readonly progress?: (doing: string) => void;
}

export interface Page {
	readonly html: string;
	/** How many things each section shows. */
	readonly counts: readonly (readonly [title: string, count: number])[];
}

/** By which an earlier preview is known, and may be replaced unasked. */
export const PAGE_START =
	'<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="generator" content="ccmod">';

const MANY_CARDS = 40;

export function drawPage({ mod, diagnostics }: Checked, options: PageOptions): Page {
	const studio = new Studio(mod);
	const sections = sectionsOf(studio, options.only).map(({ title, subjects }) => {
		const idOf = idMaker(title);
		const articles = subjects.map(({ preset, draw }) => {
			options.progress?.(`Drawing ${title.toLowerCase()}: ${preset.name}`);
			return drawArticle(idOf(preset.name), preset, draw(), mod, diagnostics);
		});
		return { title, articles };
	});
	const placed = new Set(sections.flatMap(({ articles }) => articles.flatMap((article) => article.diagnostics)));
	const elsewhere = diagnostics.filter((diagnostic) => !placed.has(diagnostic));
	const list = (part: "link" | "article"): Markup[] =>
		sections.map(({ title, articles }) =>
			h(
				"section",
				{},
				h("h2", {}, title),
				articles.map((each) => each[part]),
			),
		);

	const name = textOf(mod.root, "ModuleName") ?? mod.files.name;
	const search = h("input", { type: "search", placeholder: "Find by name", "aria-label": "Find by name" });
	const main = h(
		"main",
		{ class: sections.flatMap(({ articles }) => articles).length > MANY_CARDS && "long" },
		masthead(studio, name, diagnostics, options),
		elsewhere.length > 0 && problemsElsewhere(elsewhere),
		list("article"),
		sections.length === 0 &&
			h("p", {}, "There is nothing to draw yet. Add something with ccmod gun, door, attachable or scene."),
		options.hasGame && h("footer", { class: "quiet" }, "This page holds images from your copy of the game."),
	);
	return {
		html: inDocument(name, [h("nav", {}, search, list("link")), main, studio.definitions()], options),
		counts: sections.map(({ title, articles }) => [title, articles.length]),
	};
}

/** An id comes from the name, so that a link to a thing still holds when others are added. */
function idMaker(section: string): (name: string) => string {
	const uses = new Map<string, number>();
	return (name) => {
		const id = `${section} ${name}`.toLowerCase().replace(/[^a-z0-9]+/g, "-");
		uses.set(id, (uses.get(id) ?? 0) + 1);
		return uses.get(id) === 1 ? id : `${id}_${uses.get(id)}`;
	};
}

function masthead(studio: Studio, name: string, diagnostics: readonly Diagnostic[], options: PageOptions): Markup {
	const { root, files, target } = studio.mod;
	const icon = studio.images.imageOf(root, "IconFile");
	const author = textOf(root, "Author");
	const notes = [
		descriptionOf(root),
		options.assumedBecause && `It is taken to be for ${target.title}, because ${options.assumedBecause}.`,
		!options.hasGame && "Stock sprites and textures are left out. To see them, add --game with the game's folder.",
	];
	const badges = [files.name, target.title, author && `by ${author}`].map(
		(text) => text && h("span", { class: "badge" }, text),
	);
	return h(
		"header",
		{ class: "masthead" },
		icon && miniature(boxOf(icon), studio.draw(icon)),
		h(
			"div",
			{},
			h("h1", {}, name),
			notes.map((note) => note && h("p", { class: "quiet" }, note)),
			h(
				"p",
				{ class: "badges" },
				badges,
				diagnostics.length > 0 ? drawCounts(diagnostics) : h("span", { class: "badge good" }, "No problems"),
			),
		),
	);
}

function problemsElsewhere(diagnostics: readonly Diagnostic[]): Markup {
	const open = diagnostics.some(({ severity }) => severity === "error");
	const summary = h("summary", {}, "Problems in lines that have no picture ", drawCounts(diagnostics));
	return h("details", { class: "elsewhere", open }, summary, drawProblems(diagnostics));
}

function inDocument(title: string, body: Content, { watch }: PageOptions): string {
	const [script, style] = ["page.js", "style.css"].map((name) =>
		readFileSync(packagePath(`dist/preview/${name}`), "utf8"),
	);
	const digest = createHash("sha256")
		.update(script ?? "")
		.digest("base64");
	// Whatever a mod holds, the browser is to fetch nothing and to run no script but ours.
	const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${digest}'${watch ? " 'self' file:" : ""}`;
	const head = [
		h("meta", { "http-equiv": "Content-Security-Policy", content: policy }),
		h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
		h("title", {}, `${title} - ccmod preview`),
		h("style", {}, new Markup(style ?? "")),
	];
	const page = h(
		"body",
		{ "data-stamp-file": watch?.file, "data-stamp": watch?.stamp },
		body,
		h("script", {}, new Markup(script ?? "")),
	);
	return `${PAGE_START}${head.map(({ source }) => source).join("")}</head>${page.source}</html>\n`;
}
