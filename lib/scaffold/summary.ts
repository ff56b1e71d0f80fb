import { basename, join, relative } from "node:path";
import { terminalPicture } from "../art/image/terminal.ts";
import { installAround } from "../game/install.ts";
import { shellWord } from "./command-line.ts";
import type { Workshop } from "./workshop.ts";

export interface Finished {
	readonly workshop: Workshop;
	readonly folder: string;
	readonly cwd: string;
	readonly dryRun: boolean;
	/** The command that does the same with no questions. */
	readonly repeat: string;
}

const LEAST_COLOURS_FOR_PICTURES = 256;

/** A path as short as it can be typed from the working folder. */
export function shownPath(path: string, cwd: string): string {
	const near = relative(cwd, path) || ".";
	return near.length < path.length ? near : path;
}

/** What a run prints at its end. */
export function summaryOf(finished: Finished): string {
	const { workshop, dryRun, repeat } = finished;
	const paragraphs = [
		...picturesOf(workshop),
		fileList(finished),
		...workshop.remarks.notes,
		dryRun ? "This was a dry run: nothing was written." : nextSteps(finished),
		`To do the same with no questions:\n  ${repeat}`,
	];
	return `\n${paragraphs.map((paragraph) => paragraph.trimEnd()).join("\n\n")}`;
}

function picturesOf({ plan, remarks }: Workshop): string[] {
	const { stdout } = process;
	if (!stdout.isTTY || !stdout.hasColors(LEAST_COLOURS_FOR_PICTURES)) return [];
	const limits = { columns: stdout.columns || undefined, colourDepth: stdout.getColorDepth() };
	return remarks.pictures.map((picture) => terminalPicture(picture, plan.target.palettes().sprites, limits));
}

function fileList({ workshop: { plan }, folder, cwd }: Finished): string {
	const verb = (path: string): string => (plan.original.paths.has(path) ? "update" : "create");
	const lines = [...plan.changes().keys()].map((path) => `  ${verb(path)} ${shownPath(join(folder, path), cwd)}`);
	return lines.join("\n") || "Every file is already as it would be written.";
}

function nextSteps({ workshop: { plan, remarks }, folder, cwd }: Finished): string {
	const { modsFolder } = plan.target;
	const mod = basename(folder);
	const isInstalled = installAround(folder)?.modsFolder === join(folder, "..");
	const home = modsFolder ? `the game's ${modsFolder} folder` : "the game's folder, beside Base.rte";
	const argument = folder === cwd ? "" : ` ${shellWord(shownPath(folder, cwd))}`;
	return [
		isInstalled ? `${mod} is in ${home}: start the game to play it.` : `To play it, put ${mod} in ${home}.`,
		...remarks.whereToFind,
		...(remarks.defined.length > 0 ? [`To look at it first: ccmod preview${argument}`] : []),
	].join("\n");
}
