import { checkMod } from "../check/check.ts";
import type { Diagnostic } from "../check/finding.ts";
import { formatDiagnostics, printable } from "../check/report/text.ts";
import { Failure } from "../errors.ts";
import type { Target } from "../game/target.ts";
import { toText } from "../ini/bytes.ts";
import type { ModFiles } from "../mod/files.ts";
import { INDEX } from "../mod/files.ts";
import type { Remarks, Workshop } from "./workshop.ts";

export function review({ plan, remarks }: Workshop): void {
	reviewChange(plan.original, plan.files(), plan.target, remarks);
}

/** Checks the mod as it would be. A new error stops the run; errors that the mod already had are only mentioned. */
export function reviewChange(original: ModFiles, files: ModFiles, target: Target, remarks: Remarks): void {
	const { mod, diagnostics } = checkMod(files, { target });
	const found = diagnostics.filter(({ severity }) => severity !== "hint");
	const hadMod = found.length > 0 && original.paths.has(INDEX);
	const added = notAmong(found, hadMod ? checkMod(original, { target }).diagnostics : []);
	const errors = added.filter(isError);
	if (errors.length > 0) {
		throw new Failure(`${formatDiagnostics(errors, files)}\nThe game would refuse the mod, so nothing was written.`);
	}
	const loaded = new Set(mod.presets.map(({ className, rawName }) => `${className}/${rawName}`));
	const dropped = remarks.defined.find(({ className, rawName }) => !loaded.has(`${className}/${rawName}`));
	if (dropped) {
		throw new Failure(
			`The game stops reading ${files.name} before it would reach "${toText(dropped.rawName)}", so nothing was written. ` +
				"Run ccmod check to see where.",
		);
	}
	if (added.length > 0) remarks.notes.push(formatDiagnostics(added, files));
	const old = found.find(isError);
	if (old) {
		const first = `${old.file}:${old.line}: ${printable(old.title)}`;
		remarks.notes.push(`The mod had errors before this, and ccmod check shows them all. The first is:\n  ${first}`);
	}
}

function isError({ severity }: Diagnostic): boolean {
	return severity === "error";
}

/** Added lines move the old reports, so those are matched without their line numbers. */
function notAmong(diagnostics: readonly Diagnostic[], earlier: readonly Diagnostic[]): Diagnostic[] {
	const keyOf = ({ rule, severity, file, message }: Diagnostic): string =>
		`${severity} ${rule} ${file} ${message.replace(/\d+/g, "")}`;
	const unmatched = new Map<string, number>();
	for (const key of earlier.map(keyOf)) unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
	return diagnostics.filter((diagnostic) => {
		const left = unmatched.get(keyOf(diagnostic)) ?? 0;
		unmatched.set(keyOf(diagnostic), left - 1);
		return left <= 0;
	});
}
