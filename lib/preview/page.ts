import type { Checked, Diagnostic } from "../check/check.ts";
import { textOf } from "../mod/query.ts";
import { type Article, drawArticle } from "./article.ts";
import { descriptionOf } from "./card.ts";
import { htmlDocument, type Stamp } from "./document.ts";
import { h, type Markup } from "./markup.ts";
import { badge, countBadges, problemsElsewhere } from "./problems.ts";
import { sectionsOf } from "./sections.ts";
import { boxOf, miniature } from "./stage.ts";
import { Studio } from "./studio.ts";

export interface PageOptions {
	/** Whether the mod was read with the game's own files. */
	readonly hasGame: boolean;
	/** Why the target was assumed, where the mod does not say. */
	readonly assumedBecause?: string | undefined;
	readonly watch?: Stamp | undefined;
	/** Leaves out the things that do not have this in their names. */
	readonly only?: string | undefined;
	readonly progress?: (doing: string) => void;
}

export interface Page {
	readonly html: string;
	/** How many things each section shows. */
	readonly counts: readonly (readonly [title: string, count: number])[];
}

interface DrawnSection {
	readonly title: string;
	readonly articles: readonly Article[];
}

const MANY_CARDS = 40;
const NOTHING_YET = "There is nothing to draw yet. Add something with ccmod gun, door, attachable or scene.";

export function drawPage(checked: Checked, options: PageOptions): Page {
	const { mod, diagnostics } = checked;
	const studio = new Studio(mod);
	const sections = drawSections(studio, checked, options);
	const articles = sections.flatMap((section) => section.articles);
	const shown = new Set(articles.flatMap((article) => article.diagnostics));
	const elsewhere = diagnostics.filter((diagnostic) => !shown.has(diagnostic));
	const name = textOf(mod.root, "ModuleName") ?? mod.files.name;
	const search = h("input", { type: "search", placeholder: "Find by name", "aria-label": "Find by name" });
	const nav = h("nav", {}, search, listed(sections, "link"));
	const main = h(
		"main",
		{ class: articles.length > MANY_CARDS && "long" },
		masthead(studio, name, diagnostics, options),
		elsewhere.length > 0 && problemsElsewhere(elsewhere),
		articles.length > 0 ? listed(sections, "article") : h("p", {}, NOTHING_YET),
		options.hasGame && h("footer", { class: "quiet" }, "This page holds images from your copy of the game."),
	);
	return {
		html: htmlDocument(`${name} - ccmod preview`, [nav, main, studio.definitions()], options.watch),
		counts: sections.map((section) => [section.title, section.articles.length]),
	};
}

function drawSections(studio: Studio, checked: Checked, { only, progress }: PageOptions): DrawnSection[] {
	const uses = new Map<string, number>();
	// An id comes from the name, so that a link to a thing still holds when others are added.
	const idFor = (words: string): string => {
		const id = words.toLowerCase().replace(/[^a-z0-9]+/g, "-");
		const use = (uses.get(id) ?? 0) + 1;
		uses.set(id, use);
		return use === 1 ? id : `${id}_${use}`;
	};
	return sectionsOf(studio, only).map(({ title, subjects }) => ({
		title,
		articles: subjects.map(({ preset, draw }) => {
			progress?.(`Drawing ${title.toLowerCase()}: ${preset.name}`);
			return drawArticle(idFor(`${title} ${preset.name}`), preset, draw(), checked);
		}),
	}));
}

function listed(sections: readonly DrawnSection[], part: "link" | "article"): Markup[] {
	return sections.map(({ title, articles }) => {
		const items = articles.map((article) => article[part]);
		return h("section", {}, h("h2", {}, title), items);
	});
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
	const verdict = diagnostics.length > 0 ? countBadges(diagnostics) : badge("No problems", "good");
	const text = [
		h("h1", {}, name),
		notes.map((note) => note && h("p", { class: "quiet" }, note)),
		h("p", { class: "badges" }, badge(files.name), badge(target.title), author && badge(`by ${author}`), verdict),
	];
	return h("header", { class: "masthead" }, icon && miniature(boxOf(icon), studio.draw(icon)), h("div", {}, text));
}
