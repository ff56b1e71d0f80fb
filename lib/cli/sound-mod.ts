import { checkIn } from "../check/check.ts";
import { formatDiagnostics, printable } from "../check/report/text.ts";
import { count } from "../check/wording.ts";
import { Failure } from "../errors.ts";
import { TARGET_NAMES, type Target, type TargetName, targetNamed } from "../game/target.ts";
import { detectTarget } from "../mod/detect-target.ts";
import type { ModFiles } from "../mod/files.ts";
import { modFolderFrom, openFolder } from "../mod/folder.ts";
import { type LoadOptions, openLibrary } from "../mod/load.ts";
import type { Mod } from "../mod/model.ts";

export const TARGET_FLAG = {
	value: "GAME",
	choices: TARGET_NAMES,
	help: "The game that the mod is for. Default: told from the mod.",
} as const;

interface OpenMod {
	readonly folder: string;
	readonly files: ModFiles;
	readonly target: Target;
}

/** The mod of a `[MOD]` argument. If its target had to be guessed, this says so. */
export function openMod(argument: string | undefined, targetName: TargetName | undefined): OpenMod {
	const folder = modFolderFrom(argument);
	const files = openFolder(folder);
	if (targetName) return { folder, files, target: targetNamed(targetName) };
	const { target, assumedBecause } = detectTarget(files, folder);
	if (assumedBecause) {
		console.error(printable(`Taking ${files.name} to be for ${target.title}, because ${assumedBecause}.`));
	}
	return { folder, files, target };
}

/** Checks a mod before other work. Errors are shown and end the command with `refusal`; warnings are only counted. */
export function requireSoundMod(files: ModFiles, options: LoadOptions, refusal: string, others: ModFiles[] = []): Mod {
	const { mod, diagnostics } = checkIn(openLibrary(options, [files, ...others]), files);
	const errors = diagnostics.filter(({ severity }) => severity === "error");
	const warnings = diagnostics.filter(({ severity }) => severity === "warning");
	if (errors.length > 0) {
		console.error(formatDiagnostics(errors, files, false, process.stderr.columns));
		throw new Failure(`${files.name} has ${count(errors.length, "error")}. ${refusal}`);
	}
	if (warnings.length > 0) console.error(`${files.name} has ${count(warnings.length, "warning")}: see ccmod check.`);
	return mod;
}
