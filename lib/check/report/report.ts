import type { CheckedMod, Run } from "../run.ts";
import { count, list } from "../wording.ts";
import { formatDiagnostics, painter, printable } from "./text.ts";

export const REPORT_FORMATS = ["text", "json", "github", "sarif"] as const;

export interface Report {
	readonly out: string;
	/** What is for people, while `out` is for a program. */
	readonly aside: string;
}

export async function report(
	run: Run,
	format: (typeof REPORT_FORMATS)[number],
	colour: boolean,
	columns?: number,
): Promise<Report> {
	const mends = await describeMends(run, colour && format === "text");
	if (format === "text") {
		const problems = run.mods.map(({ diagnostics, files }) => formatDiagnostics(diagnostics, files, colour, columns));
		return { out: paragraphs([mends, ...problems, summary(run)]), aside: "" };
	}
	const aside = paragraphs([mends]);
	if (format === "json") return { out: `${JSON.stringify(asJson(run))}\n`, aside };
	const { asGithub, asSarif } = await import("./services.ts");
	return {
		out: format === "github" ? `${asGithub(run)}${summary(run)}\n` : `${JSON.stringify(asSarif(run), null, 2)}\n`,
		aside,
	};
}

function paragraphs(texts: readonly string[]): string {
	return texts
		.filter(Boolean)
		.map((text) => `${text}\n`)
		.join("\n");
}

function asJson({ mods }: Run): unknown {
	const diagnostics = mods
		.flatMap((mod) => mod.diagnostics)
		.map(({ rule, severity, file, line, column, message }) => ({ rule, severity, file, line, column, message }));
	return { diagnostics, presets: mods.flatMap(({ presets }) => presets) };
}

async function describeMends({ mods, isDryRun }: Run, colour: boolean): Promise<string> {
	const mendings = mods.flatMap(({ mending }) => mending ?? []);
	const mends = mendings.flatMap((mending) => mending.mends);
	if (mends.length === 0) return mendings.length > 0 ? "There was nothing that --fix could mend." : "";
	const lines = mends.map(({ file, line, summary }) => printable(`  ${file}:${line}  ${summary}`));
	if (!isDryRun) return [`Made ${count(mends.length, "change")}:`, ...lines].join("\n");
	const { diffOf } = await import("./diff.ts");
	const diffs = mendings.map((mending) => diffOf(mending, painter(colour)));
	return [
		`Nothing was written. Without --dry-run, ${count(mends.length, "change")} would be made:`,
		...lines,
		"",
		...diffs.filter(Boolean),
	].join("\n");
}

function summary({ mods, isDryRun }: Run): string {
	const diagnostics = mods.flatMap((mod) => mod.diagnostics);
	const counts = ["error", "warning", "hint"].flatMap((severity) => {
		const number = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
		return number > 0 ? [count(number, severity)] : [];
	});
	const fixable = mods.some(({ mending }) => mending)
		? 0
		: mods
				.filter(({ folder }) => folder)
				.flatMap((mod) => mod.diagnostics)
				.filter(({ isFixable }) => isFixable).length;
	const presets = count(
		mods.reduce((sum, mod) => sum + mod.presets.length, 0),
		"preset",
	);
	const after = isDryRun ? " after those changes" : "";
	const advice =
		fixable > 0
			? ` ccmod check --fix can mend ${fixable === diagnostics.length ? (fixable === 1 ? "it" : "them") : fixable}.`
			: "";
	return printable(`${subjectOf(mods)}: ${list(counts) || "no problems"}${after}, in ${presets}.${advice}`);
}

function subjectOf([first, ...others]: readonly CheckedMod[]): string {
	return first && others.length === 0 ? first.files.name : count(others.length + 1, "mod");
}
