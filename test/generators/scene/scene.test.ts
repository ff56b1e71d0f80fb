import { expect, test } from "vitest";
import { areasOf } from "../../../lib/mod/contents/ground.ts";
import { ModImages } from "../../../lib/mod/contents/sprites.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../../../lib/mod/query.ts";
import { scratch } from "../../support/folders.ts";
import { ccmod } from "../../support/run.ts";
import { copied, SMALL, workshop } from "./support.ts";

test.for([
	["community", "plains", 170, 80],
	["community", "caves", 170, 80],
	["community", "tundra", 170, 80],
	["community", "islands", 170, 80],
	["classic", "hills", 140, 55],
	["classic", "mountains", 140, 55],
	["classic", "desert", 140, 55],
])("a %s scene of %s checks clean, and has all that the Scenario menu needs", async ([target, kind, width, height]) => {
	const shop = workshop(target);
	await shop.add("scene", "Vale", { kind, ...SMALL });
	const { mod, scene, ground } = shop.read();
	expect(new ModImages(mod).imageOf(scene, "PreviewBitmapFile")).toMatchObject({ width, height });
	expect(pointOf(scene, "LocationOnPlanet")).not.toEqual({ x: 0, y: 0 });
	const areas = new Map(areasOf(scene).map(({ name, boxes }) => [name, boxes]));
	const needed = ["LZ Team 1", "LZ All", "Red Brain", "Green Brain", "LZ Attacker", "Main Bunker", "Brain"];
	expect([...areas.keys()]).toEqual(expect.arrayContaining(needed));
	for (const { x, width: across } of areas.get("LZ All")) expect([x, x + across - 1].every(ground.isFirm)).toBe(true);
	for (const name of ["Red Brain", "Green Brain", "Brain"]) {
		const [{ x, y, height: tall }] = areas.get(name);
		expect(ground.heightAt(x) - y - tall).toBeGreaterThan(15);
		expect(ground.heightAt(x) - y - tall).toBeLessThan(40);
	}
	const layers = entriesOf(scene, "AddBackgroundLayer").map(({ block }) => block);
	// A saved game names each layer, and the game crashes on loading one that has no name.
	expect(new Set(layers.map((layer) => layer.rawName ?? "None")).size).toBe(5);
	const speeds = layers.map((layer) => pointOf(layer, "ScrollRatio").x);
	expect(speeds).toEqual(speeds.toSorted((a, b) => b - a));
	expect(layers.map((layer) => numberOf(layer, "DrawTransparent"))).toEqual([1, 1, 1, 1, 0]);
	for (const list of ["AddTerrainFrosting", "AddTerrainDebris"]) {
		expect(entriesOf(blockOf(scene, "Terrain"), list)).not.toEqual([]);
	}
});

test("size, gravity, wrapping and place on the planet are as asked", async () => {
	const shop = workshop();
	await shop.add("scene", "Vale", { width: 701, height: 333, gravity: 6.5, wrap: false, location: "-30,0" });
	const { scene, ground } = shop.read();
	expect(ground).toMatchObject({ width: 701, height: 333, wraps: false });
	expect(pointOf(scene, "GlobalAcceleration")).toEqual({ x: 0, y: 6.5 });
	expect(pointOf(scene, "LocationOnPlanet")).toEqual({ x: -30, y: 0 });
});

test("a placed thing gets the property that its class needs, and with no y it stands on the ground", async () => {
	const shop = workshop();
	await shop.add("terrain-object", "Hut @ Home");
	const place = ["Soldier Light@300,team=2", "Brain Case@100,50,rotation=90", "Hut @ Home@600"];
	await shop.add("scene", "Vale", { ...SMALL, place });
	const { scene, ground } = shop.read();
	const [soldier, brain] = entriesOf(scene, "PlaceSceneObject").map(({ block }) => block);
	expect([soldier.className, numberOf(soldier, "Team")]).toEqual(["AHuman", 1]);
	expect(pointOf(soldier, "Position")).toEqual({ x: 300, y: ground.heightAt(300) - 34 });
	expect([pointOf(brain, "Position"), numberOf(blockOf(brain, "Rotation"), "AngleDegrees")]).toEqual([
		{ x: 100, y: 50 },
		90,
	]);
	const huts = entriesOf(blockOf(scene, "Terrain"), "PlaceTerrainObject");
	expect(copied(huts)).toEqual(["Hut @ Home"]);
	// The bunker is 120 tall with a floor of 24, so that floor is 36 below its middle.
	expect(pointOf(huts[0].block, "Position")).toEqual({ x: 600, y: ground.heightAt(600) - 36 });
});

test("the retail game's menu leaves out a scene named Test, and the run says so", () => {
	const { stdout } = ccmod(scratch(), [
		"scene",
		"Test",
		"--target",
		"classic",
		"--width",
		"960",
		"--height",
		"540",
		"--yes",
	]);
	expect(stdout).toMatch(/leaves out any scene with "Test" in its name/);
});

test.for([
	[{ location: "0,0" }, /out of the Scenario menu/],
	[{ location: "200,200" }, /off the planet/],
	[{ width: 20_000, height: 8000 }, /past the limit/],
	[{ place: ["Brain Case"] }, /then @/],
	[{ place: ["Brain Cse@5"] }, /Did you mean "?Brain Case/],
	[{ place: ["Brain Case@99999"] }, /outside the scene/],
	[{ place: ["Brain Case@5,5,5"] }, /team=2/],
	[{ place: ["Brain Case@5,team=5"] }, /from 1 to 4/],
	[{ place: ["Brain Case@5,side=1"] }, /not side=/],
	[{ place: ["Concrete Block@5,rotation=9"] }, /cannot turn a TerrainObject/],
	[{ ore: ["Air"] }, /no ground material named "Air"/],
	[{ map: ["#000000=Earth"] }, /--from/],
])("%j is refused with the reason", async ([answers, reason]) => {
	await expect(workshop().add("scene", "Vale", answers)).rejects.toThrow(reason);
});
