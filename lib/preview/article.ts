import type { Checked, Diagnostic } from "../check/check.ts";
import type { Preset } from "../mod/model.ts";
import { entriesOf } from "../mod/query.ts";
import { type Card, descriptionOf } from "./card.ts";
import { contains, drawExcerpt, type Excerpt, excerptsOf } from "./excerpt.ts";
import { h, type Markup } from "./markup.ts";
import { badge, countBadges, drawProblems, worstOf } from "./problems.ts";

/** A card as it stands in the page, and its link in the list at the side. */
export interface Article {
	readonly article: Markup;
	readonly link: Markup;
	readonly diagnostics: readonly Diagnostic[];
}

export function drawArticle(id: string, preset: Preset, card: Card, { mod, diagnostics: all }: Checked): Article {
	const excerpts = excerptsOf([preset, ...(card.related ?? [])], mod.files.name);
	const scripts = entriesOf(preset, "ScriptPath").map(({ value }) => mod.finder.fileNamed(value));
	const isInIni = (diagnostic: Diagnostic): boolean => excerpts.some((excerpt) => contains(excerpt, diagnostic));
	const diagnostics = all.filter((diagnostic) => isInIni(diagnostic) || scripts.includes(diagnostic.file));
	const article = h(
		"article",
		{ id, class: card.isWide ? "card wide" : "card", "data-name": preset.name },
		drawHeader(preset, card, diagnostics),
		h("div", { class: "beside" }, card.picture, drawSource(excerpts, diagnostics)),
		drawProblems(diagnostics),
	);
	const link = h(
		"a",
		{ href: `#${id}`, title: preset.name, "data-name": preset.name },
		card.thumbnail,
		h("span", { class: "name" }, preset.name),
		diagnostics.length > 0 && badge(diagnostics.length, worstOf(diagnostics)),
	);
	return { article, link, diagnostics };
}

function drawHeader(preset: Preset, card: Card, diagnostics: readonly Diagnostic[]): Markup {
	const facts = card.facts.map(([label, value]) => value && h("div", {}, h("dt", {}, label), h("dd", {}, value)));
	return h(
		"header",
		{},
		h("h3", {}, preset.name),
		badge(preset.className),
		countBadges(diagnostics),
		h("p", { class: "quiet" }, descriptionOf(preset)),
		h("dl", { class: "facts" }, facts),
	);
}

function drawSource(excerpts: readonly Excerpt[], diagnostics: readonly Diagnostic[]): Markup {
	const drawn = excerpts.map((excerpt) => {
		const here = diagnostics.filter((diagnostic) => contains(excerpt, diagnostic));
		return drawExcerpt(excerpt, (line) => worstOf(here.filter((diagnostic) => diagnostic.line === line)));
	});
	return h("div", { class: "source", tabindex: 0 }, drawn);
}
