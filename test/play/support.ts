import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { requireGame } from "../../lib/game/install.ts";
import { findProgram } from "../../lib/game/program.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { loadMod } from "../../lib/mod/load.ts";
import { judge } from "../../lib/play/judge.ts";
import { onStage } from "../../lib/play/on-stage.ts";
import { chooseProgramme } from "../../lib/play/programme.ts";
import type { Stage } from "../../lib/play/stage.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { CLI } from "../support/run.ts";

export const TIME_LIMIT = 900;

export function indexOf(name: string, more = "") {
	return `DataModule\n\tModuleName = ${name}\n\tSupportedGameVersion = 6.2.2\n${more}`;
}

/** The files of a mod named M.rte that holds this ini. */
export function modWith(ini: string | Buffer) {
	return { "M.rte/Index.ini": indexOf("M", "\tIncludeFile = M.rte/Guns.ini\n"), "M.rte/Guns.ini": ini };
}

export function guns(...names: string[]) {
	return names.map((name) => `AddDevice = HDFirearm\n\tCopyOf = Pistol\n\tPresetName = ${name}\n`).join("\n");
}

export function loaded(ini: string | Buffer, more: Record<string, string> = {}) {
	return loadMod(openFolder(join(scratch({ ...modWith(ini), ...more }), "M.rte")), {
		target: targetNamed("community"),
	});
}

export function startCcmod(cwd: string, args: string[], env: NodeJS.ProcessEnv) {
	const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
	const output = { stdout: "", stderr: "" };
	child.stdout.on("data", (chunk) => (output.stdout += chunk));
	child.stderr.on("data", (chunk) => (output.stderr += chunk));
	return { child, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

/** Runs the judge in this process, on a stage that `prepare` may alter. */
export async function judgeOnStage(folder: string, channel: "pipe" | "files", prepare?: (stage: Stage) => void) {
	const game = requireGame({});
	const mod = loadMod(openFolder(folder), { target: game.target, game });
	return onStage(game, prepare ? [] : [mod.files], async (stage, stop) => {
		prepare?.(stage);
		const venue = { mod, stage, stop, channel, program: stage.admit(findProgram(game)) };
		const options = { watchSeconds: 1, mostSeconds: TIME_LIMIT, wantsScreenshot: false, onBegun() {} };
		const { findings } = await judge(venue, chooseProgramme(mod, {}), options);
		const lines = findings.map(({ status, text }) => `${status} ${text.replace(/\d+ shots?/, "N shots")}`);
		return { lines, mods: snapshot(join(stage.folder, "Mods")) };
	});
}

interface Start {
	pid: number;
	child?: number;
	folder: string;
	mods: string[];
	data: string[];
	index: string;
	settings: string;
}

/** A player's install with fake-game.cjs for its program, a mod elsewhere, and a folder for temporary files. */
export function fakeWorld(files: Record<string, string | Buffer>) {
	const home = scratch({
		"game/Data/Base.rte/Index.ini": "DataModule\n\tModuleName = Base\n",
		"game/CortexCommand": `#!${process.execPath}\n${readFileSync("test/play/fake-game.cjs", "utf8")}`,
		"game/Mods/M.rte/Index.ini": indexOf("The player's copy"),
		"game/LogLoading.txt": "the player's log",
		"game/ScreenShots/old.png": "the player's picture",
		"game/Userdata/Settings.ini": "SettingsMan\r\n\tResolutionX = 1280\r\n\tDisableMod = M.rte\r\n\tSkipIntro = 0",
		...files,
	});
	const [game, temp, diary] = [join(home, "game"), scratch(), join(scratch(), "diary")];
	chmodSync(join(game, "CortexCommand"), 0o755);
	const env = { CCMOD_GAME: game, TMPDIR: temp, FAKE_GAME_DIARY: diary };
	const start = (behaviour: string, ...args: string[]) =>
		startCcmod(home, ["try", "M.rte", "--no-check", ...args], { ...env, FAKE_GAME: behaviour });
	const starts = (): Start[] =>
		(existsSync(diary) ? readFileSync(diary, "utf8").split("\n").slice(0, -1) : []).map((line) => JSON.parse(line));
	return { home, game, env, start, starts, leftovers: () => readdirSync(temp) };
}
