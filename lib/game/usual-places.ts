import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, posix, win32 } from "node:path";

const GAME_NAME = /cortex|cccp/i;
/** The Community Project comes as a zip, so it lives wherever people unpack things. */
const PERSONAL_FOLDERS = ["", "Games", "Desktop", "Documents", "Downloads"];

interface Computer {
	readonly platform: NodeJS.Platform;
	readonly home: string;
	readonly env: NodeJS.ProcessEnv;
}

/** The folders that may hold the game's folder. */
export function usualPlaces(
	{ platform, home, env }: Computer = { platform: process.platform, home: homedir(), env: process.env },
): string[] {
	const path = platform === "win32" ? win32 : posix;
	const below = (parent: string | undefined, ...names: string[]): string[] =>
		parent ? names.map((name) => path.join(parent, name)) : [];
	const steam = (roots: string[]): string[] =>
		roots.flatMap(steamLibraries).map((library) => path.join(library, "steamapps", "common"));
	const bySystem = (): string[] => {
		if (platform === "win32") {
			return [
				...below(env.OneDrive, "Desktop", "Documents"),
				...below(`${env.SystemDrive ?? "C:"}\\`, "", "Games"),
				...below(env.ProgramFiles, ""),
				...below(env["ProgramFiles(x86)"], ""),
				...steam(below(env["ProgramFiles(x86)"], "Steam")),
			];
		}
		if (platform === "darwin") {
			return [
				...below(home, "Applications"),
				"/Applications",
				...steam(below(home, "Library/Application Support/Steam")),
			];
		}
		const share = env.XDG_DATA_HOME || path.join(home, ".local/share");
		return [share, "/opt", "/usr/local/share", "/usr/share", ...steam(below(share, "Steam"))];
	};
	return [...new Set([...below(home, ...PERSONAL_FOLDERS), ...bySystem()])];
}

/** Steam lists its libraries on other drives in a file of its own. */
function steamLibraries(root: string): string[] {
	try {
		const list = readFileSync(join(root, "steamapps", "libraryfolders.vdf"), "utf8");
		return [root, ...[...list.matchAll(/"path"\s+"(.+)"/g)].map(([, path = ""]) => path.replaceAll("\\\\", "\\"))];
	} catch {
		return [root];
	}
}

/** What is named like the game in a place, highest version first. Unpacking a zip often nests it one folder deeper. */
export function gameFoldersIn(place: string): string[] {
	return namedLikeTheGame(place).flatMap((folder) => [folder, ...namedLikeTheGame(folder)]);
}

function namedLikeTheGame(place: string): string[] {
	try {
		const names = readdirSync(place).filter((name) => GAME_NAME.test(name));
		return names.sort((a, b) => b.localeCompare(a, "en", { numeric: true })).map((name) => join(place, name));
	} catch {
		return [];
	}
}
