import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { arenasOf, missionsOf } from "../../lib/mod/contents/activities.ts";
import { textOf } from "../../lib/mod/query.ts";
import { handWrittenMod, loaded, play } from "../support/activity.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";

const AWKWARD_NAMES = ['a"b\\n]]--[[ %s <%- 1 %>', "9 Größe", "战".repeat(100), "end"];

function classesIn(mod: string) {
	return loaded(mod).presets.flatMap((preset) => textOf(preset, "LuaClassName") ?? []);
}

describe.each(["arena", "mission"])("%s", (kind) => {
	test("says that it cannot serve the classic target, and writes nothing", async () => {
		const mod = join(scratch(), "Old.rte");
		await expect(generate(mod, kind, "X", {}, { target: "classic" })).rejects.toThrow(
			"cannot serve the classic target",
		);
		expect(existsSync(mod)).toBe(false);
	});

	test.each(AWKWARD_NAMES)("the name %s stays text, on lines short enough for the game's scan", async (name) => {
		const mod = handWrittenMod();
		const stages = [{ id: name.slice(0, 40), type: "destroy", text: name, success: "victory", failure: "defeat" }];
		await generate(mod, kind, name, kind === "mission" ? { stages } : {}, { comments: name !== "end" });
		expect((await play(mod))("World.run(0); return World.screens[0]").replace(/\s/g, "")).toContain(
			name.replace(/\s/g, ""),
		);
		expect(arenasOf(loaded(mod))[0]?.name ?? missionsOf(loaded(mod))[0]?.stages[0]?.text).toBe(name);
		const scripts = Object.entries(snapshot(mod)).filter(([path]) => path.endsWith(".lua"));
		expect(scripts.flatMap(([, script]) => script.split("\n")).filter(({ length }) => length >= 511)).toEqual([]);
	});
});

test("LuaClassName is a Lua name that no other activity or mod has", async () => {
	const classes: string[] = [];
	for (const folder of ["MyMod.rte", "My-Mod.rte", "2MyMod.rte"]) {
		const mod = handWrittenMod({ folder });
		await generate(mod, "arena", "The Pit");
		await generate(mod, "mission", "The Pit!");
		classes.push(...classesIn(mod));
	}
	expect(classes[0]).toBe("MyMod_ThePit");
	expect(new Set(classes).size).toBe(6);
	for (const name of classes) expect(name).toMatch(/^[A-Za-z]\w*$/);
});

test("on a stock terrain, whose ground is unknown, given places are used and others are asked for", async () => {
	const more = `AddScene = Scene
	PresetName = Borrowed
	Terrain = SLTerrain
		CopyOf = Ketanot Hills
`;
	const [mod, scene] = [handWrittenMod({ more }), "Borrowed"];
	await expect(generate(mod, "arena", "Pit", { scene })).rejects.toThrow("Give the centre as X,Y");
	await expect(generate(mod, "mission", "Raid", { scene })).rejects.toThrow("The start must be given as X,Y");
	await generate(mod, "arena", "Pit", { scene, centre: "900,950" });
	expect(arenasOf(loaded(mod))[0]?.spawns.map(({ y }) => y)).toEqual([950, 950, 950, 950]);
});
