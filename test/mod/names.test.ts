import fc from "fast-check";
import { expect, test } from "vitest";
import { checkedName, checkedText, checkNewFolderName, fileStem, modFolderName } from "../../lib/mod/names.ts";

test.for([
	['.50 Cal "Bess"', "50CalBess"],
	["Größe 9", "Grosse9"],
	["R&D <% 1 %>", "RD1"],
	["Aux", "AuxGun"],
	["com 1", "Com1Gun"],
	["Mk: II?", "MkII"],
	["Bob's café", "BobsCafe"],
	["步枪", "Gun"],
])("the name %s is accepted, and its files are called %s", ([name, stem]) => {
	expect(fileStem(checkedName(name), "gun")).toBe(stem);
});

test("any name gives a short file name of ASCII letters and digits", () => {
	const isPlain = (name) => /^[A-Za-z0-9]{1,40}$/.test(fileStem(name, "gun"));
	fc.assert(fc.property(fc.string({ unit: "binary", maxLength: 100 }), isPlain), { seed: 3, numRuns: 500 });
});

test.for([
	["", "empty"],
	["  ", "empty"],
	["None", "no name"],
	["AK/47", "slash"],
	["a=b", "contain ="],
	["a // b", "comment"],
	["a\tb", "tab"],
	["a\nb", "line break"],
	["a\x1ab", "control"],
	["x".repeat(101), "limit of 100"],
])("the name %j is refused with its reason", ([name, reason]) => {
	expect(() => checkedName(name)).toThrow(reason);
});

test("mods named in another script get folders of their own", () => {
	const folders = ["Пушки", "Броня", "Пушки 2", "Броня 2"].map(modFolderName);
	expect(new Set(folders).size).toBe(4);
	for (const folder of folders) expect(folder).toMatch(/^\w+\.rte$/);
});

test("a description may hold one slash, but not a web address", () => {
	expect(checkedText(" 5 m/s ")).toBe("5 m/s");
	expect(() => checkedText("see http://example.com")).toThrow("comment");
});

test("a mod is never given the folder of a module that the game would load in its place", () => {
	expect(["Dummy", "base", "Scenes", "Nul", "Iron Works.rte"].map(modFolderName)).toEqual([
		"DummyMod.rte",
		"BaseMod.rte",
		"ScenesMod.rte",
		"NulMod.rte",
		"IronWorks.rte",
	]);
	expect(() => checkNewFolderName("Ronin.rte")).toThrow("would skip");
	expect(() => checkNewFolderName("a=b.rte")).toThrow("Use AB.rte");
});
