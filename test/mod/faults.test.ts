import { execFile } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { apply, check, plan } from "../../lib/api.ts";
import { commit } from "../../lib/mod/writing/commit.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { CLI, ccmod } from "../support/run.ts";

const ADD_SCOPE = ["attachable", "Scope", "--attach-to", "Rifle", "--mod", "M.rte", "--yes"];
const errorsIn = (mod) => check(mod).diagnostics.filter(({ severity }) => severity === "error");

async function folderWithRifle() {
	const folder = scratch();
	await generate(join(folder, "M.rte"), "gun", "Rifle");
	return folder;
}

/** Runs a command on a fresh copy of a folder once for each write that it makes, with the fault at that write. */
function* faultAtEachWrite(start: string, args: string[], fault: string) {
	for (let write = 1; ; write++) {
		const folder = scratch();
		cpSync(start, folder, { recursive: true });
		const preload = `--require ${JSON.stringify(resolve("test/support/faults.cjs"))}`;
		const run = ccmod(folder, args, { NODE_OPTIONS: preload, FAULT: fault, FAULT_AT: String(write) });
		if (!run.stderr.includes("fault injected")) return expect(write).toBeGreaterThan(4);
		yield { ...run, folder, mod: join(folder, "M.rte") };
	}
}

test("a full disk at any write leaves the mod as it was, and is named", async () => {
	const start = await folderWithRifle();
	for (const { folder, status, stderr, mod } of faultAtEachWrite(start, ADD_SCOPE, "ENOSPC")) {
		expect([status, stderr]).toEqual([1, expect.stringMatching(/the disk is full\. Nothing was changed\.\n$/)]);
		expect(snapshot(folder)).toEqual(snapshot(start));
		expect(readdirSync(mod).sort()).toEqual(readdirSync(join(start, "M.rte")).sort());
	}
});

test("a kill at any write leaves a mod that loads, and a forced second run finishes the job", async () => {
	const start = await folderWithRifle();
	const whole = await folderWithRifle();
	ccmod(whole, ADD_SCOPE);
	for (const { folder, mod } of faultAtEachWrite(start, ADD_SCOPE, "SIGKILL")) {
		expect(errorsIn(mod)).toEqual([]);
		expect(check(mod).presets).toContainEqual({ class: "HDFirearm", name: "Rifle" });
		expect(ccmod(folder, [...ADD_SCOPE, "--force"]).status).toBe(0);
		expect(snapshot(folder)).toEqual(snapshot(whole));
	}
});

test("a kill while a new mod is made leaves no half mod for the game to find", () => {
	for (const { folder } of faultAtEachWrite(scratch(), ["new", "M", "--yes"], "SIGKILL")) {
		expect(readdirSync(folder).filter((name) => name.includes(".rte"))).toEqual([]);
		expect(ccmod(folder, ["new", "M", "--yes"]).status).toBe(0);
		expect(readdirSync(folder)).toEqual(["M.rte"]);
	}
});

test("Ctrl-C in the middle of the writes does not cut them short", async () => {
	const whole = await folderWithRifle();
	ccmod(whole, ADD_SCOPE);
	for (const { folder } of faultAtEachWrite(await folderWithRifle(), ADD_SCOPE, "SIGINT")) {
		expect(snapshot(folder)).toEqual(snapshot(whole));
	}
});

test("a kill at any write of a build that swaps a gun's part leaves a mod that loads, and the next build mends it", () => {
	const blueprint = (part) => `mod: { name: M }\nthings:\n  - gun: Rifle\n    parts: [attachable: ${part}]\n`;
	const [start, whole] = [scratch({ "mod.yaml": blueprint("Scope") }), scratch({ "mod.yaml": blueprint("Blade") })];
	for (const folder of [start, whole]) ccmod(folder, ["build"]);
	writeFileSync(join(start, "mod.yaml"), blueprint("Blade"));
	for (const { folder, mod } of faultAtEachWrite(start, ["build"], "SIGKILL")) {
		expect(errorsIn(mod)).toEqual([]);
		expect(ccmod(folder, ["build"]).stdout).not.toContain("by hand");
		expect(snapshot(folder)).toEqual(snapshot(whole));
	}
});

test("a read-only file stops the run before anything is written", async () => {
	const folder = await folderWithRifle();
	chmodSync(join(folder, "M.rte/Devices/Rifle/Rifle.ini"), 0o444);
	const before = snapshot(folder);
	const { status, stderr } = ccmod(folder, ADD_SCOPE);
	expect([status, stderr]).toEqual([1, expect.stringContaining("Rifle.ini: it is read-only")]);
	expect(snapshot(folder)).toEqual(before);
});

test.for([
	["a mod that exists", folderWithRifle],
	["a mod that none of them has made yet", async () => scratch()],
] as const)("runs at once on %s all get their gun in", async ([, makeFolder]) => {
	const cwd = await makeFolder();
	const names = ["A", "B", "C", "D"];
	const run = (name) => promisify(execFile)(process.execPath, [CLI, "gun", name, "--mod", "M.rte", "--yes"], { cwd });
	await Promise.all(names.map(run));
	const { presets, diagnostics } = check(join(cwd, "M.rte"));
	expect(presets.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
	expect(diagnostics).toEqual([]);
});

test("a file that is saved between planning and writing is not overwritten", async () => {
	const mod = join(await folderWithRifle(), "M.rte");
	const planned = await plan("gun", "Second", { mod });
	writeFileSync(join(mod, "Index.ini"), "saved meanwhile");
	expect(() => apply(planned)).toThrow("Index.ini changed meanwhile");
	expect(readFileSync(join(mod, "Index.ini"), "utf8")).toBe("saved meanwhile");
});

test.skipIf(process.platform === "win32")("nothing is written through a link that leads out of the mod", () => {
	const folder = scratch({ "M.rte/Index.ini": "", "outside/kept.ini": "kept" });
	symlinkSync(join(folder, "outside"), join(folder, "M.rte/Devices"));
	expect(() => commit(join(folder, "M.rte"), [["Devices/New/New.ini", Buffer.from("new")]])).toThrow("outside the mod");
	expect(snapshot(join(folder, "outside"))).toEqual({ "kept.ini": "kept" });
});
