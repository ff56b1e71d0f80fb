import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { checkMod, type Diagnostic } from "../check/check.ts";
import { Refusal } from "../errors.ts";
import { findGame, type Install } from "../game/install.ts";
import { type Target, type TargetName, targetNamed } from "../game/target.ts";
import { type Detection, detectTarget } from "../mod/detect-target.ts";
import { enclosingModFolder, isFolder, openFolder } from "../mod/folder.ts";
import { commit } from "../mod/writing/commit.ts";
import { PAGE_START } from "./document.ts";
import { drawPage, type Page, type PageOptions } from "./page.ts";

export interface PreviewOptions extends Pick<PageOptions, "watch" | "only" | "progress"> {
	readonly out?: string | undefined;
	readonly game?: string | undefined;
	readonly target?: TargetName | undefined;
	/** Replace a file that is not an earlier preview. */
	readonly force?: boolean | undefined;
}

export interface Preview extends Detection, Pick<Page, "counts"> {
	/** The page's absolute path. */
	readonly file: string;
	readonly diagnostics: readonly Diagnostic[];
	readonly game: Install | undefined;
}

/** Writes the page for a mod's folder. A mod with errors gets one too: they are shown in it. */
export function writePreview(folder: string, options: PreviewOptions = {}): Preview {
	const file = previewFile(folder, options.out);
	if (!options.force && existsSync(file) && !isPreview(file)) {
		throw new Refusal(`${file} exists, and is not a preview. Choose another --out, or add --force to replace it.`);
	}
	options.progress?.("Reading the mod");
	const files = openFolder(folder);
	const detection: Detection = options.target ? { target: targetNamed(options.target) } : detectTarget(files, folder);
	const game = gameFor(detection.target, folder, options.game);
	const checked = checkMod(files, { target: detection.target, game });
	const { html, counts } = drawPage(checked, { ...options, ...detection, hasGame: game !== undefined });
	if (options.only && counts.length === 0 && !options.watch) {
		throw new Refusal(`Nothing that can be drawn has "${options.only}" in its name.`);
	}
	commit(dirname(file), new Map([[basename(file), Buffer.from(html)]]));
	return { ...detection, file, counts, game, diagnostics: checked.diagnostics };
}

/** By default it goes in the working folder, but never into the mod, where it would be shipped with it. */
export function previewFile(folder: string, out: string | undefined): string {
	const name = `${basename(resolve(folder)).replace(/\.rte$/i, "")}-preview.html`;
	if (out === undefined) return join(dirname(enclosingModFolder(".") ?? resolve(name)), name);
	return isFolder(out) || /[\\/]$/.test(out) ? resolve(out, name) : resolve(out);
}

function isPreview(file: string): boolean {
	const facts = statSync(file);
	if (!facts.isFile()) return false;
	const [start, handle] = [Buffer.alloc(PAGE_START.length), openSync(file, "r")];
	try {
		return readSync(handle, start) === 0 || start.toString() === PAGE_START;
	} finally {
		closeSync(handle);
	}
}

/** Another version's sprites and presets would show a mod that does not exist. */
function gameFor(target: Target, modFolder: string, given: string | undefined): Install | undefined {
	const game = findGame({ game: given, modFolder, target });
	if (!game || game.target === target) return game;
	if (given === undefined) return undefined;
	throw new Refusal(
		`--game names ${game.target.title}, but the mod is for ${target.title}. Leave it out, or give --target.`,
	);
}
