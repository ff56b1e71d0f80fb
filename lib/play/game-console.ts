import { stripVTControlCharacters } from "node:util";
import { printable } from "../check/report/text.ts";
import { type Bytes, toText } from "../ini/bytes.ts";
import type { ModFiles } from "../mod/files.ts";

export type Status = "ok" | "warn" | "fail";

export type ConsoleEvent =
	| { readonly type: "begun"; readonly id: number }
	| { readonly type: "verdict"; readonly id: number; readonly status: Status; readonly text: string }
	/** A Lua error, or another complaint that the game carries on from. */
	| { readonly type: "error"; readonly text: string }
	/** What the mod's scripts print. */
	| { readonly type: "print"; readonly text: string }
	/** The game saves a screenshot in the background, and must not be ended before it has. */
	| { readonly type: "screenshot due" }
	| { readonly type: "screenshot"; readonly path: string }
	/** The game is about to wait at a dialog, or in its menu. The reason is whole a moment later. */
	| { readonly type: "halt" };

const VERDICT = /^CCMOD (\d+) (begun|ok|warn|fail) ?(.*)/;
const LOADED = "SYSTEM: Activity was reset";
const READING = /^\s*(\S.*\.ini) (?:on|reading) line \d+/;
const FATAL = /^Runtime Error (?:in file|due to unhandled exception!)/;
const ASSERTION = /^ERROR: Assertion in file .*? because: (.*)/;
const AFTER_THE_REASON = /^(The game has saved|The last frame has|The console |SYSTEM:|PRINT:|CCMOD |Runtime Error)/;
const NOT_STARTED = /^(ERROR: Activity ".*" was NOT started|CCMOD no start)/;
/** One only repeats the error before it. The other comes whenever the game is started straight into an activity. */
const HARMLESS = /^ERROR: (An error occured while trying to run|Finding Scene preset '' failed)/;
const LONGEST_REASON = 12;

/** Reads the game's console, line by line. */
export class GameConsole {
	/** Whether the mods have been read to the end. */
	hasLoaded = false;
	/** The ini file that the game spoke of last. */
	lastFile: string | undefined;
	readonly #mod: ModFiles;
	readonly #stopsAtAssertions: boolean;
	#reason: string[] | undefined;
	#isInReason = false;

	/** A player at the screen can choose to ignore an assertion in mid-game. One while loading always halts. */
	constructor(mod: ModFiles, stopsAtAssertions: boolean) {
		this.#mod = mod;
		this.#stopsAtAssertions = stopsAtAssertions;
	}

	/** Why the game halted, in its own words. */
	get reason(): string | undefined {
		return this.#reason?.join("\n").replace(/^.*?because:\n/s, "");
	}

	read(raw: Bytes): ConsoleEvent | undefined {
		const line = this.#withModPaths(plainText(raw));
		if (this.#extendsReason(line)) return undefined;
		this.hasLoaded ||= line.startsWith(LOADED);
		this.lastFile = READING.exec(line)?.[1] ?? this.lastFile;
		return reportIn(line) ?? this.#troubleIn(line);
	}

	#extendsReason(line: string): boolean {
		if (!this.#reason || !this.#isInReason) return false;
		this.#isInReason = !AFTER_THE_REASON.test(line) && this.#reason.length < LONGEST_REASON;
		if (this.#isInReason && line) this.#reason.push(line);
		return this.#isInReason;
	}

	#troubleIn(line: string): ConsoleEvent | undefined {
		const assertion = ASSERTION.exec(line)?.[1];
		if (FATAL.test(line)) return this.#halt([], true);
		if (assertion !== undefined && (this.#stopsAtAssertions || !this.hasLoaded)) return this.#halt([assertion], true);
		if (NOT_STARTED.test(line)) return this.#halt(["The activity failed at its start."], false);
		const text = assertion ?? after("ERROR: ", line);
		return text === undefined || HARMLESS.test(line) ? undefined : { type: "error", text };
	}

	#halt(reason: string[], continues: boolean): ConsoleEvent | undefined {
		if (this.#reason) return undefined;
		this.#reason = reason;
		this.#isInReason = continues;
		return { type: "halt" };
	}

	/** Gives places as ccmod check does, Mod.rte/File.ini:12, and restores the start of a path that Lua cut off. */
	#withModPaths(line: string): string {
		const paths = (): string[] => [...this.#mod.paths].map((path) => `Mods/${this.#mod.name}/${path}`);
		return line
			.replace(/\.\.\.([^:]+\.lua)(?=:\d)/g, (cut, end) => paths().find((path) => path.endsWith(end)) ?? cut)
			.replace(/\bMods\/(?=[^/]+\.rte\/)/g, "")
			.replace(/^Error happened in (.+) at line (\d+)!$/, "at $1:$2");
	}
}

/** With no colours, and nothing else that could steer a terminal. */
export function plainText(line: Bytes): string {
	return printable(stripVTControlCharacters(toText(line)).replace(/\s/g, " ").trim());
}

/** What the range and the mod's scripts say. */
function reportIn(line: string): ConsoleEvent | undefined {
	const [, id, status, text = ""] = VERDICT.exec(line) ?? [];
	if (status === "begun") return { type: "begun", id: Number(id) };
	if (status === "ok" || status === "warn" || status === "fail") {
		return { type: "verdict", id: Number(id), status, text };
	}
	if (line === "CCMOD picture") return { type: "screenshot due" };
	const path = after("SYSTEM: Screen was dumped to: ", line);
	if (path !== undefined) return { type: "screenshot", path };
	const printed = after("PRINT: ", line);
	return printed === undefined ? undefined : { type: "print", text: printed };
}

function after(label: string, line: string): string | undefined {
	return line.startsWith(label) ? line.slice(label.length) : undefined;
}
