import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../../lib/api.ts";
import { entriesOf, pointOf } from "../../../lib/mod/query.ts";
import { GROUND, handWrittenMod, levelTerrain, loaded } from "../../support/activity.ts";
import { scratch, snapshot } from "../../support/folders.ts";
import { generate } from "../../support/generate.ts";

function placed(folder: string) {
	const scenes = loaded(folder).presets.filter(({ className }) => className === "Scene");
	return scenes.flatMap((scene) => entriesOf(scene, "PlaceSceneObject")).map(({ block }) => pointOf(block, "Position"));
}

test("a mod with no scene gets one, with the hazard in it", async () => {
	const folder = join(scratch(), "M.rte");
	await generate(folder, "hazard", "Trap");
	expect([placed(folder).length, check(folder).diagnostics]).toEqual([1, []]);
});

test("a scene that was not named is left as it was", async () => {
	const folder = handWrittenMod();
	const before = snapshot(folder)["Plain.ini"];
	await generate(folder, "hazard", "Trap");
	expect(snapshot(folder)["Plain.ini"]).toBe(before);
});

test("X,Y is kept, and X alone stands it on the ground", async () => {
	const folder = handWrittenMod();
	await generate(folder, "hazard", "High", { scene: "Plain", at: "300,200" });
	await generate(folder, "hazard", "Low", { at: 700 });
	expect(placed(folder)).toEqual([
		{ x: 300, y: 200 },
		{ x: 700, y: GROUND },
	]);
	expect(check(folder).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("a crate starts wholly above the ground, or the game would let it sink", async () => {
	const folder = handWrittenMod();
	await generate(folder, "hazard", "Box", { kind: "obstacle", motion: "loose", size: 40, at: 700 });
	const halfWithOutline = 21;
	expect(placed(folder)[0].y + halfWithOutline).toBeLessThan(GROUND);
});

test("with no place given, hazards keep apart, off rough ground, and where they were under --force", async () => {
	const terrain = levelTerrain();
	for (let x = 0; x < 2000; x += 20) terrain.fill(x, GROUND, 10, 30, 0);
	const folder = handWrittenMod({ terrain });
	for (const name of ["One", "Two"]) await generate(folder, "hazard", name, { scene: "Plain" });
	const [one, two] = placed(folder);
	expect([Math.min(one.x, two.x) > 1990, Math.abs(one.x - two.x) > 100]).toEqual([true, true]);
	await generate(folder, "hazard", "Two", { scene: "Plain" }, { force: true });
	expect(placed(folder)).toEqual([one, two]);
});

test.for([
	[{ at: "5000,10" }, /outside "Plain"/],
	[{ kind: "saw", motion: "loose" }, /one of fixed, travelling/],
	[{ kind: "flame", motion: "sliding" }, /Only a saw and an obstacle/],
	[{ kind: "obstacle", damage: 5 }, /harmless/],
	[{ kind: "obstacle", trigger: "timer" }, /fixed obstacle does nothing/],
	[{ kind: "flame", below: 5 }, /Only a pit/],
])("%j is refused, and nothing is written", async ([answers, reason]) => {
	const folder = handWrittenMod();
	const before = snapshot(folder);
	await expect(generate(folder, "hazard", "Trap", answers)).rejects.toThrow(reason);
	expect(snapshot(folder)).toEqual(before);
});
