import { dirname, join, relative, sep } from "node:path";
import { readPackageJson } from "../../package-files.ts";
import { RULES } from "../catalogue/all.ts";
import type { Diagnostic } from "../finding.ts";
import type { Run } from "../run.ts";

const GITHUB_LEVELS = { error: "error", warning: "warning", hint: "notice" } as const;
const SARIF_LEVELS = { error: "error", warning: "warning", hint: "note" } as const;

/** These services find a file from the top of the repository, which is where they run the command. */
function fromWorkingFolder({ mods }: Run): Diagnostic[] {
	return mods.flatMap(({ folder, diagnostics }) =>
		diagnostics.map((diagnostic) => {
			const file =
				folder === undefined ? diagnostic.file : relative(".", join(dirname(folder), diagnostic.file)) || ".";
			return { ...diagnostic, file: file.replaceAll(sep, "/") };
		}),
	);
}

/** Workflow commands, which GitHub shows beside the lines of a pull request. */
export function asGithub(run: Run): string {
	const data = (text: string): string => text.replace(/[%\p{Cc}]/gu, encodeURIComponent);
	const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
	const command = ({ severity, file, line, column, rule, message }: Diagnostic): string =>
		`::${GITHUB_LEVELS[severity]} file=${property(file)},line=${line},col=${column},title=${rule}::${data(message)}\n`;
	return fromWorkingFolder(run).map(command).join("");
}

export function asSarif(run: Run): unknown {
	const diagnostics = fromWorkingFolder(run);
	const ids = [...new Set(diagnostics.map(({ rule }) => rule))];
	const { version } = readPackageJson<{ version: string }>("package.json");
	const rules = ids.map((id) => ({ id, shortDescription: { text: RULES[id].summary } }));
	const results = diagnostics.map(({ rule, severity, message, file, line, column, length }) => {
		const artifactLocation = { uri: file.split("/").map(encodeURIComponent).join("/") };
		const region = { startLine: line, startColumn: column, ...(length ? { endColumn: column + length } : {}) };
		const locations = [{ physicalLocation: { artifactLocation, region } }];
		return {
			ruleId: rule,
			ruleIndex: ids.indexOf(rule),
			level: SARIF_LEVELS[severity],
			message: { text: message },
			locations,
		};
	});
	return {
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [{ tool: { driver: { name: "ccmod", version, rules } }, columnKind: "unicodeCodePoints", results }],
	};
}
