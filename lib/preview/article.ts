import type { Diagnostic } from "../check/check.ts";
import { toText } from "../ini/bytes.ts";
import type { Block, Mod, Preset } from "../mod/model.ts";
import { blockOf, entriesOf, entryOf } from "../mod/query.ts";
import type { Card } from "./card.ts";
import { contains, drawExcerpt, excerptsOf, lineRange } from "./excerpt.ts";
import { type Content, h, type Markup } from "./markup.ts";

/** A card as it stands in the page, and its link in the list at the side. */
export interface Article {
	readonly article: Markup;
	readonly link: Markup;
	readonly diagnostics: readonly Diagnostic[];
}

const SEVERITIES = ["error", "warning", "hint"] as const;

export function drawArticle(id: string, preset: Preset, card: Card, mod: Mod, all: readonly Diagnostic[]): Article {
	const excerpts = excerptsOf([preset, ...(card.related ?? [])], mod.files.name);
	const scripts = entriesOf(preset, "ScriptPath").map(({ value }) => mod.finder.fileNamed(value));
	const diagnostics = all.filter(
		(each) => scripts.includes(each.file) || excerpts.some((excerpt) => contains(excerpt, each)),
	);
	const source = excerpts.map((excerpt) =>
		drawExcerpt(excerpt, (line) =>
			worstOf(diagnostics.filter((each) => each.line === line && contains(excerpt, each))),
		),
	);
	const facts = card.facts.map(([label, value]) => value && h("div", {}, h("dt", {}, label), h("dd", {}, value)));
	const heading = [
		h("h3", {}, preset.name),
		h("span", { class: "badge" }, preset.className),
		" ",
		drawCounts(diagnostics),
	];
	const worst = worstOf(diagnostics);
	return {
		diagnostics,
		article: h(
			"article",
			{ id, class: card.isWide ? "card wide" : "card", "data-name": preset.name },
			h("header", {}, heading, h("p", { class: "quiet" }, descriptionOf(preset)), h("dl", { class: "facts" }, facts)),
			h("div", { class: "beside" }, card.picture, h("div", { class: "source", tabindex: 0 }, source)),
			drawProblems(diagnostics),
		),
		link: h(
			"a",
			{ href: `#${id}`, "data-name": preset.name },
			card.thumbnail,
			h("span", { class: "name" }, preset.name),
			worst && h("span", { class: `badge ${worst}` }, diagnostics.length),
		),
	};
}

export function descriptionOf(block: Block): string {
	const lines = entriesOf(blockOf(block, "Description"), "AddLine");
	return toText(
		lines.length > 0 ? lines.map(({ value }) => value).join(" ") : (entryOf(block, "Description")?.value ?? ""),
	);
}

function worstOf(diagnostics: readonly Diagnostic[]): string | undefined {
	return SEVERITIES.find((severity) => diagnostics.some((each) => each.severity === severity));
}

export function drawCounts(diagnostics: readonly Diagnostic[]): Content {
	return SEVERITIES.map((severity) => {
		const count = diagnostics.filter((each) => each.severity === severity).length;
		return (
			count > 0 && [h("span", { class: `badge ${severity}` }, `${count} ${severity}${count === 1 ? "" : "s"}`), " "]
		);
	});
}

export function drawProblems(diagnostics: readonly Diagnostic[]): Markup {
	const item = ({ severity, rule, file, line, title, advice }: Diagnostic): Markup =>
		h(
			"li",
			{ class: `problem ${severity}`, "data-lines": lineRange(file, line) },
			h("span", { class: "badge" }, `${severity}[${rule}]`),
			h("code", {}, `${file}:${line}`),
			h("p", {}, h("b", {}, `${title}. `), advice),
		);
	return h("ul", { class: "problems" }, diagnostics.map(item));
}
