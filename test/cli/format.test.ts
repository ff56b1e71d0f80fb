import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { emptyMod, withChanges } from "../../lib/mod/files.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { loadMod } from "../../lib/mod/load.ts";
import { tidyMod } from "../../lib/mod/writing/tidy.ts";
import { scratch, shared, snapshot } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";

const UNTIDY = Buffer.from("DataModule\r\n\tModuleName=Caf\xe9  \r\n\tSupportedGameVersion  =  6.2.2", "latin1");

test("--check names an untidy file and changes nothing; without it the file is tidied, in its own code page", () => {
	const folder = scratch({ "M.rte/Index.ini": UNTIDY });
	expect(ccmod(folder, ["format", "--check"])).toMatchObject({
		status: 1,
		stdout: `not tidy ${join("M.rte", "Index.ini")}\n`,
	});
	expect(snapshot(folder)["M.rte/Index.ini"]).toBe(UNTIDY.toString("latin1"));
	expect(ccmod(folder, ["format", "M.rte"]).status).toBe(0);
	expect(snapshot(folder)["M.rte/Index.ini"]).toBe(
		"DataModule\r\n\tModuleName = Caf\xe9\r\n\tSupportedGameVersion = 6.2.2\r\n",
	);
	expect(ccmod(folder, ["format", "--check"]).status).toBe(0);
});

test("a UTF-16 file and a binary one are named and left", () => {
	const files = { "M.rte/Wide.ini": Buffer.from("\ufeffA=B", "utf16le"), "M.rte/Junk.ini": Buffer.from("A=B\n\0") };
	const folder = scratch(files);
	const before = snapshot(folder);
	const { status, stderr } = ccmod(folder, ["format"]);
	expect([status, snapshot(folder)]).toEqual([1, before]);
	expect(stderr).toMatch(/Junk.ini.*not a text file[\s\S]*Wide.ini.*UTF-16/);
});

const contentsOf = (block) =>
	block.entries.map((entry) => [entry.key, entry.value, entry.block && contentsOf(entry.block)]);
const presetsOf = (files, target) =>
	loadMod(files, { target }).presets.map((preset) => [preset.rawName, contentsOf(preset)]);

test.for(TARGET_NAMES)("formatting keeps the presets that the %s game reads, with no file held back", async (name) => {
	const target = targetNamed(name);
	const space = fc.constantFrom("", " ", "  ");
	const after = fc.constantFrom(
		"",
		" ",
		"\t",
		"// c",
		" // c ",
		"\t// c",
		"\n",
		"\n \n\n\n",
		"\n  // c",
		"\n/* a\nMass=9 */",
	);
	const LINES = [
		"AddDevice=HDFirearm",
		"\tCopyOf=Pistol",
		"\tPresetName=A b",
		"\tJointOffset=Vector",
		"\t\tX=1.5",
		"\tDescription=x /* y",
		"\tMass=2",
	];
	const styles = fc.array(fc.tuple(space, space, after), { minLength: LINES.length, maxLength: LINES.length });
	const keepsPresets = async (style, end) => {
		const lines = LINES.map((line, n) => line.replace("=", `${style[n][0]}=${style[n][1]}`) + style[n][2]);
		const texts = {
			"Index.ini": "DataModule\n\tIncludeFile = M.rte/A.ini\n",
			"A.ini": lines.join("\n").replaceAll("\n", end),
		};
		const files = withChanges(
			emptyMod("M.rte"),
			new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)])),
		);
		const { changes, skipped } = await tidyMod(files, target);
		expect([[...changes.keys()], [...skipped]]).toEqual([["A.ini"], []]);
		expect(presetsOf(files, target)).toHaveLength(1);
		expect(presetsOf(withChanges(files, changes), target)).toEqual(presetsOf(files, target));
	};
	await fc.assert(fc.asyncProperty(styles, fc.constantFrom("\n", "\r\n"), keepsPresets), { seed: 4, numRuns: 200 });
});

test("a real mod keeps its presets, and needs no second formatting", async (context) => {
	const [files, target] = [openFolder(shared(context, "mods/current/chaoscultists.rte")), targetNamed("community")];
	const { changes, skipped } = await tidyMod(files, target);
	const tidied = withChanges(files, changes);
	expect([changes.size > 0, skipped.size]).toEqual([true, 0]);
	expect(presetsOf(tidied, target)).toEqual(presetsOf(files, target));
	expect((await tidyMod(tidied, target)).changes.size).toBe(0);
});
