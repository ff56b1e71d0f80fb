import { toText } from "../ini/bytes.ts";
import { placeOf, textIn } from "../ini/source.ts";
import type { ModFiles } from "../mod/files.ts";
import type { Library } from "../mod/library.ts";
import { type LoadOptions, openLibrary } from "../mod/load.ts";
import type { Mod } from "../mod/model.ts";
import { type Diagnostic, type Finding, fileOf } from "./finding.ts";
import { together } from "./fix/edits.ts";
import { isSilenced } from "./silence.ts";
import { judge, type Verdict } from "./verdict.ts";
import { list, where } from "./wording.ts";

export type { Diagnostic };

export interface Checked {
	readonly mod: Mod;
	readonly diagnostics: Diagnostic[];
}

/** What the game will do with a mod. */
export function checkMod(files: ModFiles, options: LoadOptions): Checked {
	return checkIn(openLibrary(options, [files]), files);
}

/** Checks one of a library's mods, which later ones can then copy from. */
export function checkIn(library: Library, files: ModFiles): Checked {
	const { reading, findings } = findingsIn(library, files);
	library.keep(reading);
	return { mod: reading, diagnostics: findings.map(toDiagnostic) };
}

/** One finding for each mistake, in the order in which the game meets the files. */
export function findingsIn(library: Library, files: ModFiles): Verdict {
	const { reading, findings } = judge(files, library);
	const fileOrder = new Map([...reading.sources.keys()].map((file, position) => [file, position]));
	const rank = (finding: Finding): number => fileOrder.get(fileOf(finding)) ?? fileOrder.size;
	const offset = ({ at }: Finding): number => (typeof at === "string" ? -1 : at.start);
	const sorted = findings
		.filter((finding) => !isSilenced(finding))
		.sort(
			(a, b) =>
				rank(a) - rank(b) ||
				Number(fileOf(a) > fileOf(b)) - Number(fileOf(a) < fileOf(b)) ||
				offset(a) - offset(b) ||
				Number(b.severity === "error") - Number(a.severity === "error"),
		);
	return { reading, findings: onePerMistake(sorted) };
}

function onePerMistake(findings: readonly Finding[]): Finding[] {
	const groups = new Map<string, [Finding, ...Finding[]]>();
	const seen = new Set<string>();
	for (const finding of findings) {
		const { rule, severity, at, cause, title } = finding;
		// A line that is included twice, or copied, is met more than once.
		const identity = `${rule} ${fileOf(finding)} ${typeof at === "string" ? title : at.start}`;
		if (seen.has(identity)) continue;
		seen.add(identity);
		const key = cause === undefined ? identity : `${rule} ${severity} ${cause}`;
		const group = groups.get(key);
		if (group) group.push(finding);
		else groups.set(key, [finding]);
	}
	return [...groups.values()].map(merged);
}

function merged([first, ...others]: readonly [Finding, ...Finding[]]): Finding {
	if (others.length === 0) return first;
	const places = others.map(({ at }) => (typeof at === "string" ? at : where(at, first.at)));
	// One move puts a preset above all that copy it.
	const fix =
		first.fix && first.rule !== "copy-order"
			? together([first.fix, ...others.flatMap((other) => other.fix ?? [])])
			: first.fix;
	return { ...first, fix, advice: `${first.advice} The same goes for ${list([...new Set(places)])}.` };
}

export function toDiagnostic({ rule, severity, at, title, advice, fix }: Omit<Finding, "cause">): Diagnostic {
	const place =
		typeof at === "string"
			? { file: at, line: 1, column: 1 }
			: { ...placeOf(at), length: [...toText(textIn(at))].length };
	return { rule, severity, ...place, message: `${title}. ${advice}`, title, advice, isFixable: fix !== undefined };
}
