import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Install } from "../game/install.ts";
import { type Bytes, toBytes } from "../ini/bytes.ts";
import { decodeText, readUserFile } from "../text-file.ts";

const MOST_MEGABYTES = 1;
/** These could switch off the mod that is being tried, or switch on scripts that change how it plays. */
const NOT_CARRIED_OVER = /^\s*(DisableMod|EnableGlobalScript)\b/;

/** The settings that the game would use if the player started it, ending in a line break. They are only read. */
export function playersSettings({ folder }: Install): Bytes | undefined {
	const path = resolve(folder, process.env.CCCP_SETTINGSPATH || join("Userdata", "Settings.ini"));
	if (!existsSync(path)) return undefined;
	const lines = decodeText(readUserFile(path, path, MOST_MEGABYTES)).split("\n");
	if (!lines.some((line) => line.trim() === "SettingsMan")) return undefined;
	return toBytes(`${lines.filter((line) => !NOT_CARRIED_OVER.test(line)).join("\n")}\n`);
}
