import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../../lib/api.ts";
import { MATERIAL } from "../../../lib/art/terrain/materials.ts";
import { arenasOf } from "../../../lib/mod/contents/activities.ts";
import { groundOf } from "../../../lib/mod/contents/ground.ts";
import { GROUND, handWrittenMod, levelTerrain, loaded, play } from "../../support/activity.ts";
import { scratch, snapshot } from "../../support/folders.ts";
import { generate } from "../../support/generate.ts";

async function arenaIn(mod: string, answers: Record<string, unknown> = {}) {
	await generate(mod, "arena", "Pit", answers);
	const [arena] = arenasOf(loaded(mod));
	if (!arena) throw new Error("There is no arena");
	return arena;
}

test("with no answers and no mod it makes a scene, and spawn points stand apart on its ground inside the circle", async () => {
	const folder = join(scratch(), "New.rte");
	const { spawns, centre, radius = 0, scene } = await arenaIn(folder);
	const mod = loaded(folder);
	const ground = groundOf(mod, mod.findPreset("Scene", scene) ?? mod.root);
	expect(check(folder).diagnostics).toEqual([]);
	expect(spawns).toHaveLength(4);
	for (const [position, { x, y }] of spawns.entries()) {
		expect(y).toBe(ground?.heightAt(x));
		expect(Math.hypot(x - centre.x, y - centre.y)).toBeLessThan(radius);
		expect(x - (spawns[position - 1]?.x ?? 0)).toBeGreaterThan(100);
	}
});

test("a hand-written scene is used as it is", async () => {
	const mod = handWrittenMod();
	const before = snapshot(mod)["Plain.ini"];
	expect((await arenaIn(mod)).scene).toBe("Plain");
	expect(snapshot(mod)["Plain.ini"]).toBe(before);
});

test("the chosen centre avoids a chasm, and an arena in a cave is on the cave's floor", async () => {
	const terrain = levelTerrain();
	terrain.fill(0, 0, 2000, 900, MATERIAL.air);
	terrain.fill(2500, 650, 600, 100, MATERIAL.cavity);
	expect((await arenaIn(handWrittenMod({ terrain }))).centre.x).toBeGreaterThanOrEqual(2450);
	const { spawns } = await arenaIn(handWrittenMod({ terrain }), { centre: "2800,700", width: 500, height: 300 });
	expect(spawns.map(({ y }) => y)).toEqual([750, 750, 750, 750]);
});

test("given places are kept and dropped to the ground, and the rest are chosen", async () => {
	const answers = { centre: "1000", spawnAt: ["900,200"], crateAt: ["1100"], crates: 3, propAt: ["950,700"] };
	const { spawns, crates, props } = await arenaIn(handWrittenMod(), answers);
	expect([spawns[0], crates[0], ...props]).toEqual([900, 1100, 950].map((x) => ({ x, y: GROUND })));
	expect([spawns.length, crates.length]).toEqual([4, 3]);
});

test.each([
	[{ centre: "9000" }, 'The centre at x 9000 is outside "Plain", which is 4000 by 900'],
	[{ centre: "1000", spawnAt: ["2000"] }, "The spawn point at 2000,500 is outside the arena"],
	[{ centre: "1000", spawnAt: ["990", "1000"] }, "The spawn point at 1000,500 is within 50 pixels of another"],
	[{ centre: "1000,100", radius: 100 }, "too little ground for 4 spawn points"],
	[{ radius: 150, maxPlayers: 16 }, "too little ground for 16 spawn points"],
	[{ minPlayers: 6, maxPlayers: 4 }, "at least 6, the least number of players"],
	[{ crateAt: ["500", "600"], crates: 1 }, "at least 2"],
	[{ width: 600, radius: 300 }, "With a width, the arena is a rectangle"],
	[{ loadout: ["Battle Rifel"] }, 'Did you mean "Battle Rifle"?'],
	[{ prop: "Dent Metal" }, "It is of the class AEmitter"],
	[{ activity: "Other" }, "no activity"],
])("%j is refused, and nothing is written", async (answers, reason) => {
	const mod = handWrittenMod();
	const before = snapshot(mod);
	await expect(generate(mod, "arena", "Pit", answers)).rejects.toThrow(reason);
	expect(snapshot(mod)).toEqual(before);
});

test("the mod's own gun is the default loadout", async () => {
	const mod = handWrittenMod();
	await generate(mod, "gun", "Größe 9");
	await generate(mod, "arena", "Pit");
	expect((await play(mod))("return game.bodies[0].inventory")).toEqual(["Hand.rte/Größe 9"]);
});

test("joining an activity only inserts into its edited script, in that script's line ends", async () => {
	const mod = handWrittenMod();
	await generate(mod, "arena", "Pit");
	const script = join(mod, "Activities/Pit/Pit.lua");
	const before = `\xEF\xBB\xBF-- caf\xE9 }\n${readFileSync(script, "latin1")}`.replaceAll("\n", "\r\n");
	writeFileSync(script, before, "latin1");
	await generate(mod, "arena", "Yard", { activity: "Pit" });
	const after = readFileSync(script, "latin1");
	expect(after.replace(/,\r\n\t\t\{\r\n\t\t\tname = "Yard".*?\r\n\t\t\}/s, "")).toBe(before);
	expect(after).not.toMatch(/[^\r]\n/);
	const [pit, yard] = arenasOf(loaded(mod));
	expect(Math.abs((pit?.centre.x ?? 0) - (yard?.centre.x ?? 0))).toBeGreaterThanOrEqual(900);
});

test("an arena's name is refused twice in an activity, unless forced, which replaces it", async () => {
	const mod = handWrittenMod();
	await generate(mod, "arena", "Pit");
	await generate(mod, "arena", "Yard", { activity: "Pit" });
	await expect(generate(mod, "arena", "Yard", { activity: "Pit" })).rejects.toThrow(
		'already has an arena named "Yard"',
	);
	await generate(mod, "arena", "Yard", { activity: "Pit", radius: 300 }, { force: true });
	expect(arenasOf(loaded(mod)).map(({ name, radius }) => `${name} ${radius}`)).toEqual(["Pit 450", "Yard 300"]);
});
