import { join } from "node:path";
import fc from "fast-check";
import luaparse from "luaparse";
import { expect, test } from "vitest";
import { LuaFactory } from "wasmoon";
import { requireGame } from "../../lib/game/install.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { neededMods } from "../../lib/play/needed-mods.ts";
import { playersSettings } from "../../lib/play/players-settings.ts";
import { chooseProgramme } from "../../lib/play/programme.ts";
import { BENCH_SCENE, rangeFiles } from "../../lib/play/range.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { guns, indexOf, loaded, modWith } from "./support.ts";

const EVERYTHING = `${guns("Gun")}
AddActor = AHuman\n\tCopyOf = Green Dummy\n\tPresetName = Hidden Dummy\n\tBuyable = 0
AddEffect = MOSRotating\n\tPresetName = Saw\n\tAddToGroup = Hazards
AddEffect = MOSRotating\n\tPresetName = Gib
AddScene = Scene\n\tCopyOf = Null Scene\n\tPresetName = First
AddScene = Scene\n\tCopyOf = Null Scene\n\tPresetName = Second
AddActivity = GAScripted\n\tPresetName = Duel\n\tSceneName = Second
`;

function namesIn(choices: Parameters<typeof chooseProgramme>[1], ini = EVERYTHING) {
	const { scenes, things, activities } = chooseProgramme(loaded(ini), choices);
	return [
		...[...scenes, ...things].map(({ preset }) => preset.name),
		...activities.map((each) => `${each.preset.name} in ${each.scene.name}`),
	];
}

test.each([
	[{}, ["First", "Second", "Gun", "Saw", "Duel in Second"]],
	[{ scene: "ketanot hills" }, ["Ketanot Hills", "Gun", "Saw", "Duel in Second"]],
	[{ only: ["Hidden Dummy"] }, ["First", "Hidden Dummy"]],
	[{ activity: "Duel" }, ["Duel in Second"]],
	[{ activity: "Duel", scene: "First" }, ["Duel in First"]],
	[{ activity: "Saw" }, ["First", "Saw"]],
])("the choices %j try %j", (choices, names) => {
	expect(namesIn(choices)).toEqual(names);
});

test("an activity that names no scene gets one with the areas that its script asks for", () => {
	const raid = "AddActivity = GAScripted\n\tPresetName = Raid\n\tScriptPath = M.rte/Raid.lua\n";
	const vault = "AddScene = Scene\n\tPresetName = Bank\n\tAddArea = Area\n\t\tName = Vault\n";
	const mod = loaded(EVERYTHING + vault + raid, { "M.rte/Raid.lua": 'scene:GetArea("Vault") -- scene:GetArea("Old")' });
	expect(chooseProgramme(mod, { activity: "Raid" }).activities[0]?.scene.name).toBe("Bank");
});

test("a wrong name is refused with the nearest, or with the list", () => {
	expect(() => namesIn({ scene: "Secnod" })).toThrow('M.rte has no scene named "Secnod". Did you mean Second?');
	expect(() => namesIn({ activity: "Deathmatch" })).toThrow('It has "Duel", "Saw".');
});

test("any name that ini can hold reaches the range's Lua byte for byte", async () => {
	const lua = await new LuaFactory().createEngine();
	const piece = fc.constantFrom(
		'"',
		"'",
		"\\",
		"]]",
		"--",
		"<%",
		"%>",
		"$&",
		"\xe9",
		"\xb9\xfe",
		"\x1b",
		" ",
		"a",
		"..",
	);
	await fc.assert(
		fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
			const name = `x${pieces.join("")}x`;
			const mod = loaded(Buffer.from(`${guns(name)}AddActivity = GAScripted\n\tPresetName = ${name}\n`, "latin1"));
			const { things, activities } = chooseProgramme(mod, {});
			const errand = {
				auto: true,
				scene: BENCH_SCENE,
				range: things,
				scenes: [],
				batches: [],
				activity: activities[0],
			};
			const files = await rangeFiles(mod, errand, {});
			const plan = `local plan = (function() ${files.get("ccmod/Plan.lua")}\nend)()`;
			const bytes = lua.doStringSync(`${plan} return table.concat({ plan.range[1].reference:byte(1, -1) }, ",")`);
			expect(bytes).toBe([...Buffer.from(`M.rte/${name}`, "latin1")].join());
			expect(files.get("Userdata/Settings.ini")?.toString("latin1")).toContain(`= UserScenes.rte/${name}\n`);
			expect(files.get("Userdata/UserScenes.rte/Range.ini")?.toString("latin1")).toContain(`CopyOf = M.rte/${name}\n`);
		}),
		{ seed: 5, numRuns: 25 },
	);
	lua.global.close();
});

test("the range's scripts are Lua that the game can parse", () => {
	const scripts = Object.entries(snapshot("templates/range")).filter(([path]) => path.endsWith(".lua"));
	expect(scripts.length).toBeGreaterThan(5);
	for (const [path, text] of scripts) expect(() => luaparse.parse(text, { luaVersion: "LuaJIT" }), path).not.toThrow();
});

test("the mods that a mod names come along, and no others", () => {
	const home = scratch({
		...modWith("// Commented.rte/A.ini\nAddDevice = HDFirearm\n\tCopyOf = Big Guns (2).rte/Gun\n"),
		"M.rte/A.lua": 'CreateAHuman("Bob", "Beside.rte") -- "Commented.rte"',
		"Beside.rte/Index.ini": indexOf("Beside", "\tRequire = deep\r\n"),
		"game/Data/Base.rte/Index.ini": "",
		...Object.fromEntries(
			["M", "Big Guns (2)", "Guns (2)", "Deep", "Commented"].map((name) => [`game/Mods/${name}.rte/Index.ini`, ""]),
		),
	});
	const folder = join(home, "M.rte");
	const needed = neededMods(openFolder(folder), folder, requireGame({ game: join(home, "game") }));
	expect(needed.map(({ name }) => name).sort()).toEqual(["Beside.rte", "Big Guns (2).rte", "Deep.rte"]);
});

test.each([
	["with a byte order mark", Buffer.from("\uFEFFSettingsMan\r\n\tMuteMusic = 1"), "SettingsMan\n\tMuteMusic = 1\n"],
	["in UTF-16", Buffer.from("\uFEFFSettingsMan\r\n\tMuteMusic = 1", "utf16le"), "SettingsMan\n\tMuteMusic = 1\n"],
	["empty", Buffer.alloc(0), undefined],
])("the player's settings, saved %s, do not stop the game", (_, contents, carried) => {
	const game = scratch({ "Data/Base.rte/Index.ini": "", "Userdata/Settings.ini": contents });
	expect(playersSettings(requireGame({ game }))).toBe(carried);
});
