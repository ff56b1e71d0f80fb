import { statSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../errors.ts";
import { openFolder } from "./folder.ts";

const LOOK_EVERY_MS = 200;

/**
 * Calls back after each save in a mod, until the function that it gives is called. It looks rather than listens:
 * the system's own notices miss editors that save by renaming, and do not come from network drives.
 */
export function watchMod(folder: string, onSave: () => void): () => void {
	let reported = stateOf(folder);
	let latest = reported;
	const timer = setInterval(() => {
		const before = latest;
		latest = stateOf(folder);
		// Notepad empties a file before it writes it, so a change counts once it has held still for one look.
		if (latest !== before || latest === reported) return;
		reported = latest;
		onSave();
	}, LOOK_EVERY_MS);
	return () => clearInterval(timer);
}

function stateOf(folder: string): string {
	const stamp = (path: string): string => {
		const { mtimeMs, size } = statSync(join(folder, path));
		return `${path} ${mtimeMs} ${size}`;
	};
	try {
		return [...openFolder(folder).paths].map(stamp).join("\n");
	} catch (error) {
		// A file that goes away in mid-look is a change like any other.
		return causeOf(error);
	}
}
