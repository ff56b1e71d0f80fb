import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../lib/api.ts";
import { scratch, shared, snapshot, writableCopy } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { ccmod } from "../support/run.ts";

const HEADER = "DataModule\n\tModuleName = M\n\tSupportedGameVersion = 6.2.2\n";
const gunCopy = (name) => `AddDevice = HDFirearm\n\tCopyOf = SMG\n\tPresetName = ${name}\n`;
const modOf = (files) =>
	join(
		scratch(
			Object.fromEntries(Object.entries(files).map(([path, text]) => [`M.rte/${path}`, Buffer.from(text, "latin1")])),
		),
		"M.rte",
	);
const problemsIn = (mod) => check(mod).diagnostics.filter(({ severity }) => severity !== "hint");
const includesOf = (mod) => snapshot(mod)["Index.ini"].match(/\w+(?=\.ini)/g);

/** The old lines, ends and all, are still there in their order. */
function expectOnlyAdded(before: string, after: string) {
	const lines = after.split(/(?<=\n)/);
	for (const line of before.split(/(?<=\n)/)) {
		const position = lines.findIndex((candidate) => candidate.startsWith(line));
		expect(position, JSON.stringify(line)).not.toBe(-1);
		lines.splice(0, position + 1);
	}
}

test("a CRLF mod in Windows-1252 with no last line end only gains CRLF lines", async () => {
	const crlf = (text) => text.trimEnd().replaceAll("\n", "\r\n");
	const files = { "Index.ini": crlf(`${HEADER}\tIncludeFile = M.rte/Gun.ini`), "Gun.ini": crlf(gunCopy("Caf\xe9")) };
	const mod = modOf(files);
	await generate(mod, "attachable", "Scope", { attachTo: "Café" });
	for (const [path, before] of Object.entries(files)) {
		expectOnlyAdded(before, snapshot(mod)[path]);
		expect(snapshot(mod)[path]).not.toMatch(/[^\r]\n/);
	}
	expect([includesOf(mod), problemsIn(mod)]).toEqual([["Scope", "Gun"], []]);
});

test("the four kinds join a real mod from one of its subfolders, and its own bytes stay", (context) => {
	const mod = writableCopy(shared(context, "mods/current/chaoscultists.rte"));
	const [before, problems] = [snapshot(mod), problemsIn(mod).map(({ message }) => message)];
	const gun = check(mod).presets.find((preset) => preset.class === "HDFirearm").name;
	const subfolder = readdirSync(mod, { withFileTypes: true }).find((entry) => entry.isDirectory()).name;
	for (const args of [["gun"], ["door"], ["attachable", "--attach-to", gun], ["scene"]]) {
		expect(ccmod(join(mod, subfolder), [...args, "--yes"]).stderr).toBe("");
	}
	const after = snapshot(mod);
	const changed = Object.keys(before).filter((path) => before[path] !== after[path]);
	expect(changed).toHaveLength(2);
	for (const path of changed) expectOnlyAdded(before[path], after[path]);
	// Two of its own materials have stock indices, which starts to matter once it has a terrain.
	const added = problemsIn(mod).filter(({ message }) => !problems.includes(message));
	expect(added.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual(Array(2).fill("warning material-index"));
});

test("a used name is refused, and --force replaces the thing without doubling anything", async () => {
	const mod = modOf({ "Index.ini": `${HEADER}\tIncludeFile = M.rte/Gun.ini\n`, "Gun.ini": gunCopy("Gun") });
	await generate(mod, "attachable", "Scope", { attachTo: "Gun", parentOffset: "1,1" });
	await expect(generate(mod, "door", "Scope")).rejects.toThrow('already uses the name "Scope"');
	await generate(mod, "attachable", "Scope", { attachTo: "Gun", parentOffset: "7,7" }, { force: true });
	expect(snapshot(mod)["Gun.ini"].match(/AddAttachable|X = \d/g)).toEqual(["AddAttachable", "X = 7"]);
	expect([includesOf(mod), problemsIn(mod)]).toEqual([["Scope", "Gun"], []]);
});

test("--force on a hand-written name leaves its file, and the new thing wins", async () => {
	const mod = modOf({ "Index.ini": `${HEADER}\tIncludeFile = M.rte/Old.ini\n`, "Old.ini": gunCopy("Gun") });
	await generate(mod, "gun", "Gun", {}, { force: true });
	expect([snapshot(mod)["Old.ini"], includesOf(mod)]).toEqual([gunCopy("Gun"), ["Old", "Gun"]]);
});

test("--force on a parent names the parts that it no longer has", async () => {
	const mod = modOf({ "Index.ini": HEADER });
	await generate(mod, "gun", "Rifle");
	await generate(mod, "attachable", "Scope", { attachTo: "Rifle" });
	const { notes } = await generate(mod, "gun", "Rifle", { seed: 2 }, { force: true });
	expect(notes).toContainEqual(expect.stringContaining('no longer has "Scope"'));
});

test("--force on an activity's first arena keeps the arenas that have joined it", async () => {
	const mod = modOf({ "Index.ini": HEADER });
	await generate(mod, "arena", "First");
	await generate(mod, "arena", "Second", { activity: "First" });
	await generate(mod, "arena", "First", { radius: 321 }, { force: true });
	expect(snapshot(mod)["Activities/First/First.lua"]).toMatch(/"First"[\s\S]*321[\s\S]*"Second"/);
});

test("files never collide by letter case, with each other or with the user's", async () => {
	const mod = modOf({ "Index.ini": HEADER, "devices/ak47/notes.txt": "mine" });
	for (const name of ["AK47", "ak 47", "AK-47"]) await generate(mod, "gun", name);
	expect(readdirSync(mod).sort()).toEqual(["Index.ini", "devices"]);
	expect(readdirSync(join(mod, "devices")).sort()).toEqual(["AK47_2", "AK47_4", "Ak47_3", "ak47"]);
	expect(problemsIn(mod)).toEqual([]);
});

test("a part whose material is defined after its parent brings that include up too", async () => {
	const mod = modOf({ "Index.ini": HEADER });
	await generate(mod, "gun", "Rifle");
	await generate(mod, "material", "Slag");
	await generate(mod, "attachable", "Plate", { attachTo: "Rifle", material: "Slag" });
	expect([includesOf(mod), problemsIn(mod)]).toEqual([["Slag", "Plate", "Rifle"], []]);
});

test("a part that needs one preset of a file, and rides on the next, is included between the two", async () => {
	const material = "AddMaterial = Material\n\tCopyOf = Metal\n\tPresetName = Slag\n\tIndex = 90\n";
	const mod = modOf({ "Index.ini": `${HEADER}\tIncludeFile = M.rte/All.ini\n`, "All.ini": material + gunCopy("Gun") });
	await generate(mod, "attachable", "Plate", { attachTo: "Gun", material: "Slag" });
	expect(snapshot(mod)["All.ini"]).toMatch(/Index = 90\nIncludeFile = M.rte\/\w+\/Plate\/Plate.ini\nAddDevice/);
	expect(problemsIn(mod)).toEqual([]);
});

test("a part for a gun in a scanned file is included from Index.ini", async () => {
	const mod = modOf({ "Index.ini": `${HEADER}\tScanFolderContents = 1\n`, "Gun.ini": gunCopy("Gun") });
	await generate(mod, "attachable", "Scope", { attachTo: "Gun" });
	expect([includesOf(mod), problemsIn(mod)]).toEqual([["Scope"], []]);
});

test("a mod that already has errors can be added to, and that is said", async () => {
	const mod = modOf({
		"Index.ini": `${HEADER}\tIncludeFile = M.rte/Gun.ini\n`,
		"Gun.ini": `${gunCopy("Gun")}\tMas = 1\n`,
	});
	expect((await generate(mod, "gun", "New")).notes).toContainEqual(expect.stringContaining("had errors before"));
});

test.for([
	["saved as UTF-16", { "Index.ini": Buffer.from(`\ufeff${HEADER}`, "utf16le").toString("latin1") }, "UTF-16"],
	["called Index.ini.txt", { "Index.ini.txt": HEADER }, "Index.ini.txt"],
	["that ends inside a comment", { "Index.ini": `${HEADER}/* never closed\n` }, "ccmod check"],
])("nothing is added to an Index.ini %s", async ([, files, cause]) => {
	const mod = modOf(files);
	await expect(generate(mod, "gun", "New")).rejects.toThrow(cause);
	expect(snapshot(mod)).toEqual(files);
});
