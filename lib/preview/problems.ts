import type { Diagnostic } from "../check/check.ts";
import { lineRange } from "./excerpt.ts";
import { h, type Markup } from "./markup.ts";

const WORST_FIRST = ["error", "warning", "hint"] as const;

export function badge(text: string | number, tone = ""): Markup {
	return h("span", { class: `badge ${tone}` }, text);
}

export function worstOf(diagnostics: readonly Diagnostic[]): string | undefined {
	return WORST_FIRST.find((severity) => diagnostics.some((each) => each.severity === severity));
}

export function countBadges(diagnostics: readonly Diagnostic[]): Markup[] {
	return WORST_FIRST.flatMap((severity) => {
		const count = diagnostics.filter((each) => each.severity === severity).length;
		return count > 0 ? badge(`${count} ${severity}${count === 1 ? "" : "s"}`, severity) : [];
	});
}

export function drawProblems(diagnostics: readonly Diagnostic[]): Markup {
	const rank = ({ severity }: Diagnostic): number => WORST_FIRST.indexOf(severity);
	return h("ul", {}, diagnostics.toSorted((one, other) => rank(one) - rank(other)).map(drawProblem));
}

function drawProblem({ severity, rule, file, line, title, advice }: Diagnostic): Markup {
	return h(
		"li",
		{ class: `problem ${severity}`, "data-lines": lineRange(file, line) },
		badge(`${severity}[${rule}]`),
		h("code", {}, `${file}:${line}`),
		h("p", {}, h("b", {}, `${title}. `), advice),
	);
}

/** Folded away, unless one of them stops the game. */
export function problemsElsewhere(diagnostics: readonly Diagnostic[]): Markup {
	const summary = h("summary", {}, "Problems in lines that have no picture ", countBadges(diagnostics));
	return h(
		"details",
		{ class: "elsewhere", open: worstOf(diagnostics) === "error" },
		summary,
		drawProblems(diagnostics),
	);
}
