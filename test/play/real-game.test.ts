import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { inspectImage } from "../../lib/art/image/inspect.ts";
import { requireGame } from "../../lib/game/install.ts";
import { packMod } from "../../lib/mod/archive/pack.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { USUAL_CHANNEL } from "../../lib/play/game-process.ts";
import { hasScreen } from "../../lib/play/session.ts";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { scratch, shared, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { guns, indexOf, judgeOnStage, modWith, startCcmod, TIME_LIMIT } from "./support.ts";

const TRIALS = resolve("test/fixtures/try/Trials.rte");

if (!process.env.CCMOD_GAME) process.stderr.write("Skipping the tests in the real game: CCMOD_GAME is not set.\n");

async function tryAuto(cwd: string, ...args: string[]) {
	const { status, stdout, stderr } = await startCcmod(cwd, ["try", "--auto", `--time-limit=${TIME_LIMIT}`, ...args], {})
		.ended;
	return { status, said: stdout + stderr, lines: stdout.replace(/\d+ shots?/g, "N shots").split("\n") };
}

function listing(folder: string) {
	return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => {
		const { size, mtimeMs } = statSync(join(folder, path));
		return `${path} ${size} ${mtimeMs}`;
	});
}

describe.skipIf(!process.env.CCMOD_GAME)("in the real game (needs CCMOD_GAME)", { timeout: TIME_LIMIT * 1100 }, () => {
	let screen: ChildProcess | undefined;
	beforeAll(async () => {
		if (hasScreen()) return;
		const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"]);
		screen = xvfb;
		vi.stubEnv("DISPLAY", `:${String(await once(xvfb.stdout, "data")).trim()}`);
	});
	afterAll(() => void screen?.kill());

	test("a generated mod with every kind passes, and the install is left as it was", async () => {
		const home = scratch();
		for (const kind of KINDS.keys()) await generate(join(home, "All.rte"), kind, `My ${kind}`);
		const before = listing(requireGame({}).folder);
		const { status, said } = await tryAuto(home, "--screenshot", "range.png");
		expect(status, said).toBe(0);
		for (const kind of ["scene", "gun", "door", "hazard", "arena", "mission"]) {
			expect(said).toMatch(new RegExp(`^ok +\\w+ "My ${kind}"`, "m"));
		}
		expect(inspectImage(readFileSync(join(home, "range.png")))).toMatchObject({ width: 960, height: 540 });
		expect(listing(requireGame({}).folder)).toEqual(before);
	});

	test("each fault of a hand-written mod gets its own verdict, also through the log files that Windows needs", async () => {
		expect((await judgeOnStage(TRIALS, "files")).lines).toEqual([
			'ok scene "Fredeleig Plains" started',
			'fail gun "No Magazine" did not fire: it has no Magazine',
			'ok gun "Bob\'s "]]" \\n ..print(1)" fired N shots',
			'fail gun "No Rate" did not fire: its RateOfFire is 0',
			'ok gun "Slow Starter" fired N shots',
			'fail gun "Empty" did not fire: its magazine is empty (see RoundCount)',
			'fail gun "Blanks" fired only blanks: its round has no Particle, or a ParticleCount of 0',
			'ok gun "Bad Script" fired N shots',
			'skip gun "Only A Base" did not fire: it has no Magazine (not counted, as it is not on offer to players)',
			expect.stringContaining('gun "Players Only" fired N shots'),
			'warn gun "Throwaway" was used up by one pull of the trigger',
			'ok device "Grenade" was held and used',
			'ok door "Slider" opened for a visitor and closed again',
			'ok door "Stands Open" stands open, closed for an enemy and opened again',
			'fail door "Goes Nowhere" never moves: its leaf is in the same place when open and when closed',
			'fail door "No Sensor" did not open for a visitor: it has no AddSensor',
			'fail door "Buried Sensor" did not open for a visitor: its sensors run only inside the door itself',
			'ok activity "Calm" started and ran for 1 second',
			'fail activity "False Start" did not finish. The game stopped: The activity failed at its start.',
			expect.stringContaining(
				"fail Lua error: Trials.rte/Scripts/A folder with a name so long that Lua cuts it short/OnFire.lua:2:",
			),
			expect.stringContaining("fail Lua error: Trials.rte/Scripts/FalseStart.lua:3:"),
		]);
	});

	test.each([...new Set([USUAL_CHANNEL, "files" as const])])(
		"a refusal comes back with its line, by %s",
		async (channel) => {
			const { lines } = await judgeOnStage(join(scratch(modWith(`${guns("A")}\tMas = 1\n`)), "M.rte"), channel);
			expect(lines).toEqual([expect.stringMatching(/^fail The game refused to load: .*Mas.*\nat M.rte\/Guns.ini:4$/)]);
		},
	);

	test("the guns of a published mod fire", async (context) => {
		const mod = shared(context, "mods/current/chaoscultists.rte");
		const { status, said, lines } = await tryAuto(scratch(), mod, "--only=Lasrifle", "--only=Heavy Stubber");
		expect(lines, said).toEqual(
			expect.arrayContaining(['ok    gun "Lasrifle" fired N shots', 'ok    gun "Heavy Stubber" fired N shots']),
		);
		expect(status).toBe(0);
	});

	test("the game unpacks a packed zip, file for file, and plays it", async () => {
		const home = scratch({ "M.rte/Index.ini": indexOf("M"), "M.rte/A/B/C/deep.txt": "deep" });
		await generate(join(home, "M.rte"), "gun", "Zipper");
		const { bytes } = packMod(openFolder(join(home, "M.rte")), requireGame({}).target);
		const { lines, mods } = await judgeOnStage(join(home, "M.rte"), USUAL_CHANNEL, (stage) =>
			stage.write("Mods/M.rte.zip", Buffer.from(bytes)),
		);
		expect(lines).toContain('ok gun "Zipper" fired N shots');
		expect(mods).toEqual(snapshot(home));
	});
});
