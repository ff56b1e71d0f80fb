import { existsSync } from "node:fs";
import { basename } from "node:path";
import { Failure } from "../errors.ts";
import { installAround } from "../game/install.ts";
import { type TargetName, targetNamed } from "../game/target.ts";
import { detectTarget } from "../mod/detect-target.ts";
import { emptyMod, INDEX } from "../mod/files.ts";
import { openFolder } from "../mod/folder.ts";
import { modFolderName, modNameOfFolder } from "../mod/names.ts";
import { Plan } from "../mod/writing/plan.ts";
import { planMod } from "./new-mod.ts";
import { type Settings, type Workshop, workshopFor } from "./workshop.ts";

export interface OpenOptions extends Settings {
	/** Overrides what the mod, or the game that it sits in, suggests. */
	readonly target?: TargetName | undefined;
}

/** Starts a plan for a mod's folder, which need not exist. */
export function openWorkshop(folder: string, { target, ...settings }: OpenOptions): Workshop {
	const files = existsSync(folder) ? openFolder(folder) : emptyMod(basename(folder));
	const isNew = !files.paths.has(INDEX);
	const misnamed = isNew && [...files.paths].find((path) => /^index\.(ini|txt|ini\.\w+)$/i.test(path));
	if (misnamed) {
		throw new Failure(`${files.name} has ${misnamed}, and the game wants ${INDEX}. Run ccmod check --fix first.`);
	}
	if (target || isNew) {
		const chosen = target ? targetNamed(target) : (installAround(folder)?.target ?? targetNamed("community"));
		return workshopFor(new Plan(files, chosen), settings);
	}
	const detected = detectTarget(files, folder);
	const workshop = workshopFor(new Plan(files, detected.target), settings);
	if (detected.assumedBecause) {
		workshop.remarks.notes.push(
			`This takes the mod to be for ${detected.target.title}, because ${detected.assumedBecause}. --target overrides that.`,
		);
	}
	return workshop;
}

/** Starts a plan to add a thing, with a new mod round it if the folder holds none. */
export async function openForThing(folder: string, thingName: string, options: OpenOptions): Promise<Workshop> {
	const workshop = openWorkshop(folder, options);
	if (workshop.plan.has(INDEX)) return workshop;
	const folderName = basename(folder);
	await planMod(modFolderName(thingName) === folderName ? thingName : modNameOfFolder(folderName), {}, workshop);
	return workshop;
}
