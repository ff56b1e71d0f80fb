import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { check } from "../../lib/api.ts";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { blueprintIn, buildIn, HEAD } from "../support/blueprint.ts";
import { scratch, snapshot, writableCopy } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { ccmod } from "../support/run.ts";

const guns = (...names) => `${HEAD}things:\n${names.map((name) => `  - gun: ${name}\n`).join("")}`;
const rewrite = (folder, text) => writeFileSync(join(folder, "mod.yaml"), text);
const read = (folder, path) => readFileSync(join(folder, "M.rte", path), "utf8");
const gunsIn = (folder) =>
	check(join(folder, "M.rte")).presets.flatMap((preset) => (preset.class === "HDFirearm" ? preset.name : []));

async function built(text) {
	const folder = blueprintIn(text);
	await buildIn(folder);
	return folder;
}

test("a blueprint gives the files that the same commands give, one after another", async () => {
	const folder = await built(`${HEAD}things:
  - gun: Rivet Gun
    kind: rifle
    rateOfFire: 650
    fullAuto: false
    parts:
      - attachable: Bayonet
        parentOffset: [9, 1]
        parts: [emitter: Sparks]
  - door: 007
`);
	const byHand = scratch();
	const mod = join(byHand, "M.rte");
	await generate(mod, "gun", "Rivet Gun", { kind: "rifle", rateOfFire: 650, fullAuto: false });
	await generate(mod, "attachable", "Bayonet", { attachTo: "Rivet Gun", parentOffset: "9,1" });
	await generate(mod, "emitter", "Sparks", { attachTo: "Bayonet" });
	await generate(mod, "door", "007");
	const { ".ccmod-build.json": _, ...files } = snapshot(join(folder, "M.rte"));
	expect(files).toEqual(snapshot(mod));
});

test("things may name each other in any order", async () => {
	const folder = await built(`${HEAD}things:
  - debris: Stones
  - attachable: Plate
    attachTo: Gate
    material: Slag
  - scene: Fields
    place: [Gate@300]
  - door: Gate
  - material: Slag
`);
	const { diagnostics, presets } = check(join(folder, "M.rte"));
	expect([diagnostics, presets.filter((preset) => preset.class === "Scene").length]).toEqual([[], 1]);
});

test("a scene can be made of a material that is one of its parts, and take a paragraph as its description", async () => {
	const folder = await built(`${HEAD}things:
  - scene: Land
    width: 1000
    height: 600
    ore: Mith
    description: >
      Two
      lines
    parts: [material: Mith]
`);
	expect(read(folder, "Scenes/Land/Land.ini")).toMatch(/Description = Two lines\b/);
	expect(check(join(folder, "M.rte")).diagnostics).toEqual([]);
});

test("the example uses every kind, checks clean, and a second build changes nothing", () => {
	const folder = writableCopy("examples");
	const text = readFileSync(join(folder, "mod.yaml"), "utf8");
	expect([...KINDS.keys()].filter((kind) => !text.includes(`- ${kind}: `))).toEqual([]);
	expect(ccmod(scratch(), ["build", join(folder, "mod.yaml")]).stderr).toBe("");
	expect(check(join(folder, "IronWorks.rte")).diagnostics).toEqual([]);
	const before = snapshot(folder);
	expect(ccmod(folder, ["build"]).stdout).toBe("Nothing in IronWorks.rte needed to change.\n");
	expect(snapshot(folder)).toEqual(before);
});

test("a changed blueprint ends in the files of a fresh build, and the user's own stay", async () => {
	const folder = await built(guns("A", "B"));
	writeFileSync(join(folder, "M.rte/notes.txt"), "mine");
	const changed = `${guns("C", "B")}    rounds: 3\n`;
	rewrite(folder, changed);
	await buildIn(folder);
	expect(snapshot(folder)).toEqual({ ...snapshot(await built(changed)), "M.rte/notes.txt": "mine" });
	expect(existsSync(join(folder, "M.rte/Devices/A"))).toBe(false);
});

test("a file edited by hand is named and left, build after build, until --force", async () => {
	const folder = await built(guns("A"));
	appendFileSync(join(folder, "M.rte/Devices/A/A.ini"), "// mine\n");
	rewrite(folder, `${guns("A")}    rounds: 3\n`);
	for (const _ of [1, 2]) expect(ccmod(folder, ["build"]).stdout).toMatch(/left .*A\.ini: it was edited by hand/);
	expect(read(folder, "Devices/A/A.ini")).toContain("// mine");
	await buildIn(folder, { force: true });
	expect(read(folder, "Devices/A/A.ini")).toMatch(/RoundCount = 3\b(?![\s\S]*mine)/);
});

test("an edited thing that leaves the blueprint leaves the game, and keeps its folder until --force", async () => {
	const folder = await built(guns("A", "B"));
	appendFileSync(join(folder, "M.rte/Devices/A/A.ini"), "// mine\n");
	const before = snapshot(join(folder, "M.rte/Devices/A"));
	rewrite(folder, guns("B"));
	expect((await buildIn(folder)).left).toEqual(["Devices/A/A.ini"]);
	expect([gunsIn(folder), snapshot(join(folder, "M.rte/Devices/A"))]).toEqual([["B"], before]);
	await buildIn(folder, { force: true });
	expect(existsSync(join(folder, "M.rte/Devices/A"))).toBe(false);
});

test("a build that would break an edited file writes nothing, and names it", async () => {
	const folder = await built(`${guns("A")}    parts: [attachable: Scope]\n`);
	appendFileSync(join(folder, "M.rte/Devices/A/A.ini"), "// mine\n");
	rewrite(folder, guns("A"));
	const before = snapshot(folder);
	await expect(buildIn(folder)).rejects.toThrow(/edited by hand.*Devices\/A\/A.ini/);
	expect(snapshot(folder)).toEqual(before);
});

test("what a command or a hand added to Index.ini outlasts later builds, also forced ones", async () => {
	const folder = await built(guns("A"));
	await generate(join(folder, "M.rte"), "gun", "Own");
	for (const force of [false, true, false]) {
		rewrite(folder, guns("B", "C"));
		await buildIn(folder, { force });
		expect(gunsIn(folder)).toEqual(["B", "C", "Own"]);
	}
});

test("a file that is in the way and was never the build's is left", async () => {
	const folder = await built(guns("A"));
	writeFileSync(join(folder, "M.rte/Devices/A/A.ini"), `${read(folder, "Devices/A/A.ini")}// mine\n`);
	rmSync(join(folder, "M.rte/.ccmod-build.json"));
	expect((await buildIn(folder)).left).toEqual(["Devices/A/A.ini"]);
});

test("line ends that Git has changed are no edit by hand", async () => {
	const folder = await built(guns("A"));
	for (const path of ["Index.ini", "Devices/A/A.ini", ".ccmod-build.json"]) {
		writeFileSync(join(folder, "M.rte", path), read(folder, path).replaceAll("\n", "\r\n"));
	}
	expect(await buildIn(folder)).toMatchObject({ left: [], changed: new Map() });
});

test("a record of format version 1 opens", async () => {
	// The SHA-256 of "abc", from the standard's own example.
	const abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
	const record = { formatVersion: 1, includes: [], files: { "Old.txt": abc, "Edited.txt": abc, "../mod.yaml": abc } };
	const files = {
		"M.rte/.ccmod-build.json": JSON.stringify(record),
		"M.rte/Old.txt": "abc",
		"M.rte/Edited.txt": "abd",
	};
	const { changed, left } = await buildIn(scratch({ "mod.yaml": HEAD, ...files }));
	expect([[...changed].filter(([, verb]) => verb === "remove"), left]).toEqual([
		[["Old.txt", "remove"]],
		["Edited.txt"],
	]);
});

test.for([
	['{"formatVersion": 2}', "newer ccmod"],
	['{"formatVers', "damaged"],
])("the record %s stops the build with its cause", async ([record, cause]) => {
	await expect(buildIn(scratch({ "mod.yaml": HEAD, "M.rte/.ccmod-build.json": record }))).rejects.toThrow(cause);
});

test.for(["utf8", "utf16le", "utf16be", "windows-1252"])(
	"a CRLF blueprint saved as %s builds the same mod",
	async (encoding) => {
		const text = guns("Größe 9");
		const saved = iconv.encode(text.replaceAll("\n", "\r\n"), encoding, { addBOM: encoding !== "windows-1252" });
		expect(snapshot(join(await built(saved), "M.rte"))).toEqual(snapshot(join(await built(text), "M.rte")));
	},
);

test("no-break spaces and split accents, as pasted text has them, build the same mod", async () => {
	const text = guns("Größe 9");
	const pasted = text.normalize("NFD").replaceAll(" ", "\u00a0");
	expect(snapshot(join(await built(pasted), "M.rte"))).toEqual(snapshot(join(await built(text), "M.rte")));
});

test.for([
	["Windows-1251", iconv.encode(guns("Пушка"), "windows-1251")],
	["UTF-8 with one stray byte", Buffer.concat([Buffer.from(guns("Größe").trimEnd()), Buffer.from([0xe9])])],
] as const)("a blueprint in %s is refused at its line, not garbled", async ([, saved]) => {
	await expect(built(saved)).rejects.toThrow(/mod.yaml:3: .*Save the file as UTF-8/);
});

test("a dry run lists what would change, and changes nothing", async () => {
	const folder = blueprintIn(guns("A"));
	expect((await buildIn(folder, { dryRun: true })).changed.get("Devices/A/A.ini")).toBe("create");
	expect(Object.keys(snapshot(folder))).toEqual(["mod.yaml"]);
});
