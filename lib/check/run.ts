import { basename } from "node:path";
import { Failure } from "../errors.ts";
import { findGame, type Install, installAround } from "../game/install.ts";
import { type Target, type TargetName, targetNamed } from "../game/target.ts";
import { type Detection, detectTarget } from "../mod/detect-target.ts";
import { INDEX, type ModFiles } from "../mod/files.ts";
import { openFolder } from "../mod/folder.ts";
import type { Library } from "../mod/library.ts";
import { openLibrary } from "../mod/load.ts";
import { entryOf } from "../mod/query.ts";
import { MEGABYTE, readUserFile } from "../text-file.ts";
import { checkIn, type Diagnostic, toDiagnostic } from "./check.ts";
import { type Finding, hint, warning } from "./finding.ts";
import type { Mending } from "./fix/mend.ts";
import { groupsOf } from "./subjects.ts";

export interface RunOptions {
	readonly target?: TargetName | undefined;
	/** The value of --game. */
	readonly game?: string | undefined;
	readonly mend?: { readonly dryRun: boolean } | undefined;
}

export interface CheckedMod {
	/** As the diagnostics describe them: after any fixes, made or only shown. */
	readonly files: ModFiles;
	/** Absent for a mod in a zip. */
	readonly folder?: string | undefined;
	readonly target: Target;
	readonly diagnostics: readonly Diagnostic[];
	readonly presets: readonly { readonly class: string; readonly name: string }[];
	readonly mending?: Mending | undefined;
}

export interface Run {
	readonly mods: readonly CheckedMod[];
	readonly isDryRun: boolean;
}

interface Subject {
	readonly files: ModFiles;
	readonly folder?: string;
	/** What is wrong with the zip that holds it. */
	readonly faults?: (target: Target) => Finding[];
}

/** All that `ccmod check` does, short of printing. */
export async function checkPaths(args: readonly string[], options: RunOptions): Promise<Run> {
	// An install that is only found in a usual place is left out, so that a mod checks the same on every machine.
	const given = options.game !== undefined || process.env.CCMOD_GAME ? findGame({ game: options.game }) : undefined;
	const mods: CheckedMod[] = [];
	for (const { folders, zip } of groupsOf(args)) {
		const subjects = zip ? await subjectsInZip(zip) : folders.map((folder) => ({ folder, files: openFolder(folder) }));
		mods.push(...(await checkTogether(subjects, given, options)));
	}
	return { mods, isDryRun: options.mend?.dryRun ?? false };
}

async function checkTogether(
	subjects: readonly Subject[],
	given: Install | undefined,
	options: RunOptions,
): Promise<CheckedMod[]> {
	const folder = subjects[0]?.folder;
	const install = given ?? (folder === undefined ? undefined : installAround(folder));
	const libraries = new Map<Target, Library>();
	const libraryFor = (target: Target): Library => {
		const game = install?.target === target ? install : undefined;
		const library =
			libraries.get(target) ??
			openLibrary(
				{ target, game },
				subjects.map(({ files }) => files),
			);
		libraries.set(target, library);
		return library;
	};
	const detected = subjects.map((subject) => {
		const detection: Detection = options.target
			? { target: targetNamed(options.target) }
			: detectTarget(subject.files, subject.folder, given);
		return { ...subject, ...detection, library: libraryFor(detection.target) };
	});
	const checked: CheckedMod[] = [];
	for (const subject of detected.sort((a, b) => a.library.compare(a.files.name, b.files.name))) {
		checked.push(await checkSubject(subject, subject.library, options));
	}
	return checked;
}

async function checkSubject(subject: Subject & Detection, library: Library, { mend }: RunOptions): Promise<CheckedMod> {
	const { target, folder, assumedBecause } = subject;
	const mending =
		mend && folder !== undefined ? await mendFolder(library, subject.files, folder, mend.dryRun) : undefined;
	const files = mending?.after ?? subject.files;
	const { mod, diagnostics } = checkIn(library, files);
	// A fix may have added the line that settles it.
	const isAssumed = assumedBecause !== undefined && !entryOf(mod.root, "SupportedGameVersion");
	const outer = [
		...(subject.faults?.(target) ?? []),
		...(isAssumed ? [assumption(files, target, assumedBecause)] : []),
	];
	const presets = mod.presets.map(({ className, name }) => ({ class: className, name }));
	return { files, folder, target, mending, presets, diagnostics: [...outer.map(toDiagnostic), ...diagnostics] };
}

function assumption({ name }: ModFiles, target: Target, because: string): Finding {
	const title = `${name} was checked for ${target.title} (${target.name})`;
	const advice = `That is assumed because ${because}.`;
	if (target.gameVersion)
		return hint("assumed-target", `${name}/${INDEX}`, title, `${advice} Give --target to choose.`);
	const others =
		'As it stands it crashes the Community Project: --target community lists what to change for that game. To settle on this one, add "LoadFirst = 0" to Index.ini.';
	return warning("assumed-target", `${name}/${INDEX}`, title, `${advice} ${others}`);
}

async function mendFolder(library: Library, files: ModFiles, folder: string, dryRun: boolean): Promise<Mending> {
	const mending = (await import("./fix/mend.ts")).mendIn(library, files);
	if (!dryRun) (await import("../mod/writing/commit.ts")).commit(folder, mending.changes, mending.before);
	return mending;
}

async function subjectsInZip(path: string): Promise<Subject[]> {
	const [{ MOST_ZIP_BYTES, openZip }, { zipFaults }] = await Promise.all([
		import("../mod/archive/zip.ts"),
		import("../mod/archive/unpacking.ts"),
	]);
	const name = basename(path);
	const zip = openZip(readUserFile(path, name, MOST_ZIP_BYTES / MEGABYTE), name);
	if (zip.mods.length === 0) throw new Failure(`${name} holds no mod: it has no .rte folder and no ${INDEX}.`);
	const faults = (target: Target): Finding[] =>
		zipFaults(zip, target).map(({ rule, severity, message }) => {
			const [title = message, ...advice] = message.replace(/\.$/, "").split(/\. (?=[A-Z])/);
			return { rule, severity, at: name, title, advice: `${advice.join(". ")}.` };
		});
	return zip.mods.map(({ files }, position) => (position === 0 ? { files, faults } : { files }));
}
