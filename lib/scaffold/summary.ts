import { basename, join } from "node:path";
import { picturesFor } from "../art/image/terminal.ts";
import { installAround } from "../game/install.ts";
import { shownPath } from "../shown-path.ts";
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

/** What a run prints at its end. */
export function summaryOf(finished: Finished): string {
	const { workshop, dryRun, repeat } = finished;
	const paragraphs = [
		...picturesFor(process.stdout, workshop.remarks.pictures, workshop.plan.target.palettes().sprites),
		fileList(finished),
		...workshop.remarks.notes,
		dryRun ? "This was a dry run: nothing was written." : nextSteps(finished),
		`To do the same with no questions:\n  ${repeat}`,
	];
	return `\n${paragraphs.map((paragraph) => paragraph.trimEnd()).join("\n\n")}`;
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
