import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { report } from "../../lib/check/report/report.ts";
import { checkPaths, type RunOptions } from "../../lib/check/run.ts";
import { scratch, shared, snapshot } from "../support/folders.ts";
import { CLI, ccmod } from "../support/run.ts";
import { CLASSIC_INDEX, GUN, INDEX } from "./support.ts";

const mod = (things: string, name = "My.rte") => ({
	[`${name}/Index.ini`]: INDEX.replace("My.rte", name),
	[`${name}/Things.ini`]: things,
});
const MISSPELT = `${GUN}\tRateOfFier = 500\n`;

async function rulesAt(path: string, options: RunOptions = {}) {
	const { mods } = await checkPaths([path], options);
	return mods.flatMap(({ diagnostics }) => diagnostics.map(({ severity, rule }) => `${severity} ${rule}`));
}

test("a report gives the place, the effect and the cure", () => {
	expect(ccmod(scratch(mod(MISSPELT)), ["check"])).toEqual({
		status: 1,
		stderr: "",
		stdout: `error[unknown-property] HDFirearm has no property "RateOfFier"
  My.rte/Things.ini:4:2
  4 │ →   RateOfFier = 500
    │     ^^^^^^^^^^
  The game stops here while loading. Did you mean RateOfFire?

My.rte: 1 error, in 1 preset.
`,
	});
});

test("a warning fails only under --strict, and colour can be forced", () => {
	const folder = scratch(mod(`${GUN}\tRateOfFire = 0\n`));
	expect(ccmod(folder, ["check"]).status).toBe(0);
	expect(ccmod(folder, ["check", "--strict"], { NO_COLOR: "", FORCE_COLOR: "1" })).toMatchObject({
		status: 1,
		stdout: expect.stringContaining("\x1b[1;33mwarning"),
	});
});

test("--dry-run shows the diff and writes nothing, and --fix then writes it", () => {
	const folder = scratch(mod(`${GUN}\tFullAuto = true\n`));
	const before = snapshot(folder);
	expect(ccmod(folder, ["check", "--fix", "--dry-run"])).toMatchObject({
		status: 1,
		stdout: expect.stringContaining("-\tFullAuto = true\n+\tFullAuto = 1"),
	});
	expect(snapshot(folder)).toEqual(before);
	expect(ccmod(folder, ["check", "--fix"])).toMatchObject({
		status: 0,
		stdout: expect.stringContaining('Things.ini:4  Changed "true" to "1"'),
	});
	expect(snapshot(folder)).toEqual({ ...before, "My.rte/Things.ini": `${GUN}\tFullAuto = 1\n` });
});

test("--watch checks again after a save", async () => {
	const folder = scratch(mod(MISSPELT));
	const child = spawn(process.execPath, [CLI, "check", "--watch"], {
		cwd: folder,
		env: { ...process.env, CCMOD_GAME: "" },
	});
	onTestFinished(() => void child.kill());
	child.stderr.once("data", () => writeFileSync(join(folder, "My.rte/Things.ini"), GUN));
	let output = "";
	for await (const chunk of child.stdout) {
		output += chunk;
		if (output.includes("no problems")) break;
	}
	expect(output).toMatch(/1 error.*no problems/s);
});

test("each format for programs carries the rule and the place", async () => {
	const run = await checkPaths([scratch(mod(MISSPELT, "My, 100%.rte"))], {});
	const json = JSON.parse((await report(run, "json", false)).out);
	expect(json).toEqual({
		diagnostics: [
			{
				rule: "unknown-property",
				severity: "error",
				file: "My, 100%.rte/Things.ini",
				line: 4,
				column: 2,
				message: expect.stringContaining("RateOfFire?"),
			},
		],
		presets: [{ class: "HDFirearm", name: "Pea Shooter" }],
	});
	expect((await report(run, "github", false)).out).toMatch(
		/^::error file=.*My%2C 100%25\.rte\/Things\.ini,line=4,col=2,title=unknown-property::HDFirearm/,
	);
	const [{ results, tool }] = JSON.parse((await report(run, "sarif", false)).out).runs;
	expect(tool.driver.rules[results[0].ruleIndex].id).toBe("unknown-property");
	expect(results[0].locations[0].physicalLocation.region).toEqual({ startLine: 4, startColumn: 2, endColumn: 12 });
});

test("in a folder of mods, a mod sees those whose names sort before its own", async () => {
	const user = "AddDevice = HDFirearm\n\tCopyOf = M.rte/Pea Shooter\n\tPresetName = Borrowed\n";
	expect(await rulesAt(scratch({ ...mod(GUN, "M.rte"), ...mod(user, "a.rte") }))).toEqual([]);
	expect(await rulesAt(scratch({ ...mod(GUN, "M.rte"), ...mod(user, "A.rte") }))).toEqual(["error unknown-preset"]);
});

test("--game puts the install's modules in place of the tables", async () => {
	const base = { "Data/Base.rte/Index.ini": "DataModule\n\tAddEffect = MOPixel\n\t\tPresetName = Newcomer\n" };
	const folder = scratch(mod("AddEffect = MOPixel\n\tCopyOf = Newcomer\n\tPresetName = Mine\n"));
	expect(await rulesAt(folder)).toEqual(["error unknown-preset"]);
	expect(await rulesAt(folder, { game: scratch(base) })).toEqual([]);
});

test("a zip is checked inside and out", async () => {
	const entries = Object.entries(mod(MISSPELT)).map(([path, text]) => [`My-main/${path}`, Buffer.from(text)]);
	const folder = scratch({ "My.zip": Buffer.from(zipSync(Object.fromEntries(entries))) });
	expect(await rulesAt(join(folder, "My.zip"))).toEqual([
		"error zip-top-folder",
		"error zip-folder-entries",
		"error unknown-property",
	]);
});

test("a mod with no version line is never passed in silence, until --fix has added one", async () => {
	const unversioned = (things: string) => scratch({ ...mod(things), "My.rte/Index.ini": CLASSIC_INDEX });
	expect(await rulesAt(unversioned(GUN))).toEqual(["hint assumed-target", "error game-version"]);
	expect(await rulesAt(unversioned(`${GUN}\tFireSound = Sound\n\t\tPriority = 1\n`))).toEqual([
		"warning assumed-target",
	]);
	expect(await rulesAt(unversioned(GUN), { mend: { dryRun: false } })).toEqual([]);
});

test("a folder named .RTE is one that the game passes over", async () => {
	expect(await rulesAt(scratch(mod(GUN, "My.RTE")))).toEqual(["warning folder-name"]);
});

test("a path that does not exist is refused, with the nearest mod's name", async () => {
	await expect(rulesAt(join(scratch(mod(GUN)), "Mu.rte"))).rejects.toThrow("Did you mean My.rte?");
});

test.for(["game/Data", "mods/current"])("%s has no error", async (path, context) => {
	expect((await rulesAt(shared(context, path))).filter((each) => each.startsWith("error"))).toEqual([]);
});

test.for(["Havoc.rte", "Movator.rte", "OMAE.rte", "TEM.rte"])(
	"the old mod %s is told that 6.2.2 needs a version",
	async (name, context) => {
		expect(await rulesAt(shared(context, `mods/old/${name}`), { target: "community" })).toContain("error game-version");
	},
);
