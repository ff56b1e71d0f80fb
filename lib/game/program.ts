import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Refusal } from "../errors.ts";
import type { Install } from "./install.ts";

const WINDOWS_PROGRAMS = ["Cortex Command.exe", "Cortex Command x86.exe"];
const MAC_PROGRAMS = ["CortexCommand", "Cortex Command"].map((name) => `${name}.app/Contents/MacOS/CortexCommand`);
const UNIX_PROGRAMS = ["CortexCommand", "CortexCommand.AppImage", "CortexCommand.x86_64", "build/CortexCommand"];

/** Libraries inside the program have versions too, all of them below the game's first release in this layout. */
const VERSION_TEXT = /\0((?:[5-9]|\d\d)\.\d{1,2}\.\d{1,2}(?:-[\w.]+)?)(?=\0)/g;
const VERSION_HEADING = /^## \[Release v(\d+\.\d+\.\d+)\]/m;

function isFile(path: string): boolean {
	return existsSync(path) && statSync(path).isFile();
}

/** The game's executable. `given` is the value of --game-program, from here or from the game's folder. */
export function findProgram(install: Install, given?: string, platform = process.platform): string {
	if (given !== undefined) {
		const places = [resolve(given), resolve(install.folder, given)];
		const found = places.flatMap((path) => [path, join(path, "Contents/MacOS/CortexCommand")]).find(isFile);
		if (found) return found;
		throw new Refusal(`--game-program names ${given}, which is not a file here or in ${install.folder}.`);
	}
	const names = platform === "win32" ? WINDOWS_PROGRAMS : [...MAC_PROGRAMS, ...UNIX_PROGRAMS];
	const found = names.map((name) => join(install.folder, name)).find(isFile);
	if (found) return found;
	throw new Refusal(
		`${install.folder} has the game's data but not its program. Name that with --game-program FILE.\nLooked for: ${names.join(", ")}`,
	);
}

/** No data file states the version, so it comes from the program's own text, else from the change log beside it. */
export function gameVersion(install: Install, program: string): string | undefined {
	const inProgram = new Set([...readFileSync(program, "latin1").matchAll(VERSION_TEXT)].map((match) => match[1]));
	if (inProgram.size === 1) return [...inProgram][0];
	const changeLog = join(install.folder, "CHANGELOG.md");
	return isFile(changeLog) ? VERSION_HEADING.exec(readFileSync(changeLog, "latin1"))?.[1] : undefined;
}
