import type { Severity } from "../finding.ts";

/** What `ccmod explain` and docs/rules.md say of a rule. A test checks that each example breaks its rule. */
export interface Rule {
	/** The gravest first. Which one a mistake gets depends on what the game does with it. */
	readonly severities: readonly Severity[];
	readonly summary: string;
	/** What --fix does, where it can do anything. */
	readonly fixes?: string;
	/** Lines of an included file, My.rte/Things.ini, that break the rule. */
	readonly wrong?: string;
	/** The lines go in Index.ini instead. */
	readonly inIndex?: true;
	/** What the example needs besides its lines, or the whole example where it has none. */
	readonly given?: string;
}

export const ERROR = ["error"] as const;
export const WARNING = ["warning"] as const;
export const EITHER = ["error", "warning"] as const;
