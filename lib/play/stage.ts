import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { systemCode } from "../errors.ts";
import type { Install } from "../game/install.ts";
import type { ModFiles } from "../mod/files.ts";
import { readOrFail } from "../mod/source-text.ts";
import { isRunning } from "../mod/writing/staging.ts";
import { packagePath } from "../package-files.ts";

/** The game loads this module after every mod and asks no version of it, so no mod can clash with the range. */
export const RANGE_MODULE = "Userdata/UserScenes.rte";
export const SETTINGS_FILE = "Userdata/Settings.ini";

const STAGE_NAME = /^ccmod-try-(\d+)-\w{6}$/;
const DATA_LINK = "Data";

/**
 * A game folder of our own, among the temporary files. The game reads and writes everything relative to its working
 * folder, so when it is started here it has no cause to touch the player's install, however it ends.
 */
export class Stage {
	readonly folder: string;

	constructor() {
		removeAbandonedStages();
		this.folder = fs.mkdtempSync(join(tmpdir(), `ccmod-try-${process.pid}-`));
	}

	/** Mods are copied, since their scripts may write into their own folders. */
	furnish(install: Install, mods: readonly ModFiles[]): void {
		linkOrCopy(install.dataFolder, join(this.folder, DATA_LINK));
		fs.cpSync(packagePath("templates/range/ccmod"), join(this.folder, "ccmod"), { recursive: true });
		fs.cpSync(packagePath("templates/range/module"), join(this.folder, RANGE_MODULE), { recursive: true });
		for (const mod of mods) {
			for (const path of mod.paths) this.write(join("Mods", mod.name, path), readOrFail(mod, path));
		}
	}

	write(path: string, contents: Buffer): void {
		const file = join(this.folder, path);
		fs.mkdirSync(dirname(file), { recursive: true });
		fs.writeFileSync(file, contents);
	}

	/** The program to start. On macOS the game moves to the folder that holds its .app, so the .app comes along. */
	admit(program: string): string {
		const bundle = /^(.*\.app)[/\\]Contents[/\\]MacOS[/\\]/.exec(program)?.[1];
		if (!bundle) return program;
		const copy = join(this.folder, basename(bundle));
		fs.cpSync(bundle, copy, { recursive: true, verbatimSymlinks: true });
		return join(copy, relative(bundle, program));
	}

	remove(): void {
		removeStage(this.folder);
	}
}

/** On Windows the link is a junction, which needs no special rights but cannot lead to a network drive. */
function linkOrCopy(target: string, path: string): void {
	try {
		fs.symlinkSync(target, path, "junction");
	} catch {
		fs.cpSync(target, path, { recursive: true, dereference: true });
	}
}

function removeStage(folder: string): void {
	try {
		// The link goes first and by itself, so that nothing recursive ever runs while it leads to the player's files.
		const link = join(folder, DATA_LINK);
		if (fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(link);
		// Windows holds a program's files for a moment after it ends.
		fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
	} catch (error) {
		// What cannot be removed now is left to the next run.
		if (!systemCode(error)) throw error;
	}
}

/** Clears up after runs that were killed. */
function removeAbandonedStages(): void {
	for (const entry of fs.readdirSync(tmpdir(), { withFileTypes: true })) {
		const owner = STAGE_NAME.exec(entry.name)?.[1];
		if (owner && entry.isDirectory() && !isRunning(Number(owner))) removeStage(join(tmpdir(), entry.name));
	}
}
