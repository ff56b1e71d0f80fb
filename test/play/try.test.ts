import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { isRunning } from "../../lib/mod/writing/staging.ts";
import { snapshot } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";
import { fakeWorld, guns, indexOf, judgeOnStage, modWith } from "./support.ts";

const SOON = { timeout: 60_000 };

/** A process whose parent has gone may stay listed for a while after it has ended. */
function isAlive(pid: number | undefined) {
	if (pid === undefined || !isRunning(pid)) return false;
	return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
}

async function firstStart(world: ReturnType<typeof fakeWorld>) {
	return vi.waitUntil(() => world.starts()[0], SOON);
}

describe.skipIf(process.platform === "win32")("with a fake game, which is a script and so needs Unix", () => {
	test("a passing run tries the author's mod, saves the screenshot and leaves every other file as it was", async () => {
		const world = fakeWorld(modWith(guns("Pea Shooter")));
		const before = snapshot(world.home);
		const { status, stdout } = await world.start("play", "--auto", "--screenshot", "range.png").ended;
		expect(stdout.split("\n")).toEqual([
			'ok    scene "Fredeleig Plains" worked',
			'ok    gun "Pea Shooter" worked',
			"ok    no Lua error",
			"Saved range.png.",
			"Passed.",
			"",
		]);
		expect(status).toBe(0);
		expect(world.starts()).toMatchObject([{ mods: ["M.rte"], data: ["Base.rte"], index: before["M.rte/Index.ini"] }]);
		expect(snapshot(world.home)).toEqual({ ...before, "range.png": "by the game" });
		expect(world.leftovers()).toEqual([]);
	});

	test("a failed thing and a Lua error each fail the run, and a crash is traced to the gun that caused it", async () => {
		const world = fakeWorld(modWith(guns("Dud", "Crasher", "Scripted")));
		const { status, stdout } = await world.start("play", "--auto").ended;
		expect(stdout.split("\n").slice(1, -2)).toEqual([
			'FAIL  gun "Dud" did not fire',
			'FAIL  gun "Crasher" did not finish. The game crashed (SIGSEGV).',
			'ok    gun "Scripted" worked',
			"FAIL  Lua error: M.rte/Gun.lua:7: attempt to call a nil value",
		]);
		expect(status).toBe(1);
		expect(world.leftovers()).toEqual([]);
	});

	test("the verdicts also arrive through the log files, as they must on Windows", async () => {
		const world = fakeWorld(modWith(guns("Dud")));
		for (const [name, value] of Object.entries(world.env)) vi.stubEnv(name, value);
		onTestFinished(() => void vi.unstubAllEnvs());
		const { lines } = await judgeOnStage(join(world.home, "M.rte"), "files");
		expect(lines).toEqual(['ok scene "Fredeleig Plains" worked', 'fail gun "Dud" did not fire', "ok no Lua error"]);
	});

	test("a refusal while loading comes back with its place, and the dialog is not waited for", async () => {
		const { status, stderr } = await fakeWorld(modWith(guns("A"))).start("refuse").ended;
		expect(stderr).toContain("The game refused to load: Could not match property 'Mas'!\nat M.rte/Guns.ini:3\n");
		expect(status).toBe(1);
	});

	test("a silent crash while loading names the file that was being read", async () => {
		const { status, stdout } = await fakeWorld(modWith(guns("A"))).start("crashWhileLoading", "--auto").ended;
		expect(stdout).toBe("FAIL  The game crashed (SIGSEGV) while reading M.rte/Guns.ini.\nFailed: 1 of 1.\n");
		expect(status).toBe(1);
	});

	test("the time limit ends a game that hangs", async () => {
		const world = fakeWorld(modWith(guns("A")));
		const { status, stdout } = await world.start("hang", "--auto", "--time-limit", "1").ended;
		expect(stdout).toContain("FAIL  The time limit of 1 second ran out");
		expect(status).toBe(1);
		expect(world.starts().some(({ pid }) => isAlive(pid))).toBe(false);
		expect(world.leftovers()).toEqual([]);
	});

	test("a player keeps their screen settings, and sees each error once", async () => {
		const world = fakeWorld(modWith(guns("A")));
		const { status, stdout, stderr } = await world.start("closedByPlayer").ended;
		expect(stdout).toBe("hello\n");
		expect(stderr.match(/^error: .*/gm)).toEqual(["error: M.rte/Gun.lua:7: attempt to call a nil value"]);
		expect(status).toBe(1);
		const { settings } = await firstStart(world);
		expect(settings).toMatch(/^SettingsMan\n\tResolutionX = 1280\n\tSkipIntro = 0\n\tSkipIntro = 1\n/);
		expect(settings).not.toContain("960");
	});

	test("Ctrl-C ends the game and its children, clears up and exits 130", async () => {
		const world = fakeWorld(modWith(guns("A")));
		const { child, ended } = world.start("hang", "--auto");
		const game = await firstStart(world);
		child.kill("SIGINT");
		expect((await ended).status).toBe(130);
		await vi.waitUntil(() => !isAlive(game.pid) && !isAlive(game.child), SOON);
		expect(world.leftovers()).toEqual([]);
	});

	test("a kill ends the game too and leaves the install untouched, and the next run clears up", async () => {
		const world = fakeWorld(modWith(guns("A")));
		const before = snapshot(world.home);
		const { child, ended } = world.start("hang", "--auto");
		const game = await firstStart(world);
		child.kill("SIGKILL");
		await ended;
		await vi.waitUntil(() => !isAlive(game.pid) && !isAlive(game.child), SOON);
		expect(snapshot(world.home)).toEqual(before);
		expect(world.leftovers()).toHaveLength(1);
		await world.start("closedByPlayer").ended;
		expect(world.leftovers()).toEqual([]);
		expect(snapshot(world.home)).toEqual(before);
	});

	test("a program that may not be run is named, with the cure", async () => {
		const world = fakeWorld(modWith(guns("A")));
		chmodSync(join(world.game, "CortexCommand"), 0o644);
		const { status, stderr } = await world.start("play").ended;
		expect(stderr).toMatch(/Could not start .*CortexCommand: it is not marked as a program/);
		expect(status).toBe(1);
		expect(world.leftovers()).toEqual([]);
	});
});

test.each([
	["a mod with errors", [], { "M.rte/Index.ini": indexOf("M", "\tIncludeFile = M.rte/Gone.ini\n") }, 1, "--no-check"],
	["a classic mod", ["--target", "classic"], modWith(""), 2, "only the Community Project. Nothing was written."],
	["a screenshot without --auto", ["--screenshot", "a.png"], modWith(""), 2, "works only with --auto"],
	["a screenshot in a missing folder", ["--auto", "--screenshot", "no/a.png"], modWith(""), 2, "no such folder"],
	["a time limit that is no number", ["--auto", "--time-limit", "5m"], modWith(""), 2, "number of seconds"],
])("%s is refused before the game starts", (_, args, files, status, words) => {
	const world = fakeWorld(files);
	const result = ccmod(world.home, ["try", "M.rte", "--game-program", "CortexCommand", ...args], world.env);
	expect(result.stderr).toContain(words);
	expect(result.status).toBe(status);
	expect([world.starts(), world.leftovers()]).toEqual([[], []]);
});
