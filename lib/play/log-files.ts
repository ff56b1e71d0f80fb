import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Bytes } from "../ini/bytes.ts";

/** The game saves its console here when it is closed, and whenever the range asks it to. */
export const LOG_FILE = "LogConsole.txt";
/** And here just before it shows a fatal dialog. */
const ABORT_FILE = "AbortLog.txt";

/** Follows the game's console through the files that it saves. Each holds the whole console up to some moment. */
export class LogFiles {
	readonly #paths: readonly string[];
	#linesSeen = 0;

	/** Removes the logs of an earlier start. */
	constructor(folder: string) {
		this.#paths = [LOG_FILE, ABORT_FILE].map((name) => join(folder, name));
		for (const path of this.#paths) rmSync(path, { force: true });
	}

	/** The lines since the last call. Until the game has ended, a file's last line may be only half written. */
	newLines(hasEnded: boolean): Bytes[] {
		const [longest = []] = this.#paths.map(linesOf).sort((a, b) => b.length - a.length);
		const lines = longest.slice(this.#linesSeen, hasEnded ? undefined : -1);
		this.#linesSeen += lines.length;
		return lines;
	}
}

function linesOf(path: string): Bytes[] {
	try {
		return readFileSync(path, "latin1").split(/\r?\n/);
	} catch {
		// It is not there yet, or the game is writing it.
		return [];
	}
}
