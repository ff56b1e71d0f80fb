import { RULES } from "../../check/catalogue/all.ts";
import type { Rule } from "../../check/catalogue/rule.ts";
import type { Severity } from "../../check/finding.ts";
import type { Page } from "./page.ts";

const EFFECTS: Readonly<Record<Severity, string>> = {
	error: "an error, where the game would refuse the mod or crash",
	warning: "a warning, where the mod loads but not as it was meant",
	hint: "a hint, where it is only a matter of style",
};

export function ruleNames(): string[] {
	return Object.keys(RULES);
}

/** Tells whether there is such a rule. */
export function explainRule(page: Page, id: string): boolean {
	const rule = new Map<string, Rule>(Object.entries(RULES)).get(id);
	if (!rule) return false;
	page.say(`${id} is a rule of ccmod check.`, rule.summary);
	page.table([
		["Reported as", rule.severities.map((severity) => EFFECTS[severity]).join("\nor ")],
		["--fix", rule.fixes ?? "Leaves it to you. The report says what to do."],
		[rule.wrong ? "Given" : "Example", rule.given],
	]);
	page.example(rule.wrong, "This breaks it:");
	return true;
}
