import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyMod } from "../../lib/mod/files.ts";
import { GameConsole } from "../../lib/play/game-console.ts";
import { LogFiles } from "../../lib/play/log-files.ts";
import { scratch } from "../support/folders.ts";

const LOADED = "SYSTEM: Activity was reset!";
const ASSERTION = "ERROR: Assertion in file 'A.cpp', line 5, in function 'f' because: Too new.\n\nAsk the author.";

function read(text: string, stopsAtAssertions = true) {
	const mod = { ...emptyMod("M.rte"), paths: new Set(["Devices/A very long way down/Gun.lua"]) };
	const gameConsole = new GameConsole(mod, stopsAtAssertions);
	const events = text.split("\n").flatMap((line) => gameConsole.read(line) ?? []);
	return { events, reason: gameConsole.reason };
}

test("a Lua error loses its colours and gets the path that check would give", () => {
	expect(read("\x1b[1;31mERROR:\x1b[0;0m Mods/\x1b[1;32mM.rte/a.lua\x1b[0;0m:3: boom").events).toEqual([
		{ type: "error", text: "M.rte/a.lua:3: boom" },
	]);
});

test("a path that Lua cut short is restored", () => {
	expect(read("ERROR: ...ery long way down/Gun.lua:2: boom").events).toEqual([
		{ type: "error", text: "M.rte/Devices/A very long way down/Gun.lua:2: boom" },
	]);
});

test("the complaint that comes with every direct start is no error, but a missing scene is", () => {
	expect(read("ERROR: Finding Scene preset '' failed!\nERROR: Finding Scene preset 'X' failed!").events).toHaveLength(
		1,
	);
});

test("what a mod prints is never taken for an error or a verdict, and cannot steer the terminal", () => {
	expect(read("PRINT: ERROR: no\nPRINT: CCMOD 1 ok x\nPRINT: \x07\x1b[2Ja").events).toEqual([
		{ type: "print", text: "ERROR: no" },
		{ type: "print", text: "CCMOD 1 ok x" },
		{ type: "print", text: "\ufffda" },
	]);
});

test("a fatal error, which the game prints twice, gives its reason once and without the call stack", () => {
	const message = [
		"Runtime Error in file 'Reader.cpp', line 310,\nin function 'ReportError'\nbecause:\n",
		"No such preset.\nError happened in Mods/M.rte/A.ini at line 7!\n",
		"The last frame has been dumped to 'AbortScreen.png'.\nCall stack:\nmain",
	].join("\n");
	expect(read(`${message}\n${message}`)).toEqual({
		events: [{ type: "halt" }],
		reason: "No such preset.\nat M.rte/A.ini:7",
	});
});

test("an unhandled exception gives its description", () => {
	expect(read("Runtime Error due to unhandled exception!\n\nstoi.\n\nThe last frame has been").reason).toBe("stoi.");
});

test("an assertion halts loading, but in mid-game it is left to a player who is there", () => {
	expect(read(ASSERTION, false).reason).toBe("Too new.\nAsk the author.");
	expect(read(`${LOADED}\n${ASSERTION}`, true).reason).toBe("Too new.\nAsk the author.");
	expect(read(`${LOADED}\n${ASSERTION}`, false)).toEqual({ events: [{ type: "error", text: "Too new." }] });
});

test("the saved logs give each line once, though they are rewritten, cut off in mid-line and doubled by an abort", () => {
	const folder = scratch({ "AbortLog.txt": "from\nan\nearlier\nstart\nof\nthe game" });
	const logs = new LogFiles(folder);
	const log = join(folder, "LogConsole.txt");
	expect(logs.newLines(false)).toEqual([]);
	writeFileSync(log, "one\r\ntw");
	expect(logs.newLines(false)).toEqual(["one"]);
	writeFileSync(log, "");
	expect(logs.newLines(false)).toEqual([]);
	appendFileSync(log, "one\r\ntwo\r\nthree");
	expect(logs.newLines(false)).toEqual(["two"]);
	writeFileSync(join(folder, "AbortLog.txt"), "one\r\ntwo\r\nthree\r\nfour");
	expect(logs.newLines(true)).toEqual(["three", "four"]);
});
