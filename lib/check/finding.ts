import type { Bytes } from "../ini/bytes.ts";
import type { Span } from "../ini/source.ts";
import type { Changes } from "../mod/files.ts";
import type { RuleId } from "./catalogue/all.ts";

export type Severity = "error" | "warning" | "hint";

export interface TextEdit {
	readonly span: Span;
	readonly text: Bytes;
}

/** The one sensible cure for a mistake. */
export interface Fix {
	/** In the past tense, for the list of what changed. */
	readonly summary: string;
	readonly edits?: readonly TextEdit[];
	/** Whole files, worked out only if the fix is made. Gives nothing if it turns out to be impossible. */
	readonly changes?: () => Changes | undefined;
}

/** What a rule found. */
export interface Finding {
	readonly rule: RuleId;
	readonly severity: Severity;
	/** A stretch of text, or a whole file. */
	readonly at: Span | string;
	/** What is wrong, with no full stop. */
	readonly title: string;
	/** What the game does about it, and the cure. */
	readonly advice: string;
	readonly fix?: Fix | undefined;
	/** Findings of one rule that share a cause are one mistake, and get one report. */
	readonly cause?: string | undefined;
}

/** A finding as it is reported. */
export interface Diagnostic {
	readonly rule: RuleId;
	readonly severity: Severity;
	/** Starts with the mod's folder name. */
	readonly file: string;
	readonly line: number;
	readonly column: number;
	/** How many characters are at fault. Absent where the whole file is. */
	readonly length?: number;
	/** The title and the advice, as one text. */
	readonly message: string;
	readonly title: string;
	readonly advice: string;
	/** `ccmod check --fix` mends it. */
	readonly isFixable: boolean;
}

type Details = Pick<Finding, "fix" | "cause">;
type Report = (rule: RuleId, at: Span | string, title: string, advice: string, details?: Details) => Finding;

export function reportAs(severity: Severity): Report {
	return (rule, at, title, advice, details) => ({ rule, severity, at, title, advice, ...details });
}

export const error = reportAs("error");
export const warning = reportAs("warning");
export const hint = reportAs("hint");

export function fileOf({ at }: Finding): string {
	return typeof at === "string" ? at : at.source.file;
}
