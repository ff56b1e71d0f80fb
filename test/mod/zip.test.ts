import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { targetNamed } from "../../lib/game/target.ts";
import { zipFaults } from "../../lib/mod/archive/unpacking.ts";
import { openZip } from "../../lib/mod/archive/zip.ts";

const INDEX = "DataModule\n\tIncludeFile = M.rte/A/B.ini\n";

function zipOf(...names: string[]) {
	return zipSync(Object.fromEntries(names.map((name) => [name, strToU8(/[/\\]$/.test(name) ? "" : INDEX)])));
}

function faultsOf(names: string[], target: "community" | "classic" = "community") {
	return zipFaults(openZip(zipOf(...names)), targetNamed(target)).map(({ severity, rule }) => `${severity} ${rule}`);
}

test.each([
	[["M.rte/", "M.rte/Index.ini", "M.rte/A/", "M.rte/A/B.ini"], []],
	[["M.rte/Index.ini", "M.rte/A/B.ini"], ["warning zip-folder-entries"]],
	[["M.rte/A/B.ini", "M.rte/Index.ini"], ["error zip-folder-entries"]],
	[["M.rte/A/", "M.rte/", "M.rte/Index.ini"], ["error zip-folder-entries"]],
	[["Index.ini", "A/", "A/B.ini"], ["error zip-top-folder"]],
	[["M-main/", "M-main/Index.ini"], ["error zip-top-folder"]],
	[["Mods/", "Mods/M.rte/", "Mods/M.rte/Index.ini"], ["error zip-top-folder"]],
	[["M.RTE/", "M.RTE/Index.ini"], ["error zip-top-folder"]],
])("a zip of %j has the faults %j", (names, faults) => {
	expect(faultsOf(names)).toEqual(faults);
});

test("the retail game makes missing parent folders by itself", () => {
	expect(faultsOf(["M.rte/A/B.ini", "M.rte/Index.ini"], "classic")).toEqual([]);
});

test.each([
	[["M-main/Index.ini", "M-main/A/B.ini"]],
	[["M.rte\\Index.ini", "M.rte\\A\\B.ini"]],
	[["M.rte/Index.ini", "M.rte/A/B.ini", "__MACOSX/M.rte/._Index.ini", "README.md"]],
])("the mod in %j is found, with its name and files", (names) => {
	const { mods } = openZip(zipOf(...names));
	expect(mods.map(({ files }) => [files.name, ...files.paths])).toEqual([["M.rte", "Index.ini", "A/B.ini"]]);
	expect(mods[0]?.files.read("A/B.ini").toString()).toBe(INDEX);
});

test("a zip may hold several mods", () => {
	expect(openZip(zipOf("A.rte/Index.ini", "B.rte/Index.ini")).mods.map(({ prefix }) => prefix)).toEqual([
		"A.rte/",
		"B.rte/",
	]);
});

test("what is no zip, is cut short or holds no mod is refused by name", () => {
	expect(() => openZip(strToU8("Rar!"), "a.zip")).toThrow("a.zip cannot be read");
	expect(() => openZip(zipOf("M.rte/Index.ini").subarray(0, -30), "a.zip")).toThrow("a.zip cannot be read");
	expect(() => openZip(zipOf("holiday.jpg"), "a.zip")).toThrow("a.zip holds no mod");
});

test("a zip that claims to unpack to gigabytes is refused before it is unpacked", () => {
	const zip = Buffer.from(zipSync({ "M.rte/Index.ini": [strToU8(INDEX), { level: 0 }] }));
	const sizeInListing = zip.indexOf("PK\x01\x02") + 24;
	zip.writeUInt32LE(2 ** 31, sizeInListing);
	expect(() => openZip(zip)).toThrow("more than 1024 MB");
});
