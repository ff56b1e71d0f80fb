import { fileStem } from "../mod/names.ts";
import type { Plan } from "../mod/writing/plan.ts";
import type { Kind } from "./kind.ts";

/**
 * The folder for a thing's files, and the stem of their names. It is a new folder even where letter case is ignored,
 * as on Windows, unless the thing is taking the place of one that lives there.
 */
export function homeFor(kind: Kind, name: string, plan: Plan): { folder: string; stem: string } {
	const paths = [...plan.files().paths];
	const lowerPaths = paths.map((path) => `${path.toLowerCase()}/`);
	const startingWith = (folder: string): number =>
		lowerPaths.findIndex((path) => path.startsWith(`${folder.toLowerCase()}/`));
	const parent = paths[startingWith(kind.folder)]?.slice(0, kind.folder.length) ?? kind.folder;
	const earlierFiles = plan.mod().presets.flatMap((preset) => (preset.name === name && preset.place?.file) || []);
	const firstChoice = fileStem(name, kind.name);
	for (let attempt = 1; ; attempt++) {
		const stem = attempt === 1 ? firstChoice : `${firstChoice}_${attempt}`;
		const folder = `${parent}/${stem}`;
		const isOwn = earlierFiles.includes(`${plan.original.name}/${folder}/${stem}.ini`);
		if (isOwn || startingWith(folder) === -1) return { folder, stem };
	}
}
