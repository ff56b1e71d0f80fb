import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Bitmap } from "../../../lib/art/bitmap.ts";
import { encodeImage } from "../../../lib/art/image/encode.ts";
import { TARGET_NAMES, targetNamed } from "../../../lib/game/target.ts";
import { ModImages } from "../../../lib/mod/contents/sprites.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../../../lib/mod/query.ts";
import { copied, SMALL, workshop } from "./support.ts";

const PARTS = ["material", "debris", "backdrop", "terrain-object"];
const [CAVITY, SAND, WOOD, CONCRETE] = [1, 8, 129, 177];

/** A scene as people write it: its terrain is a preset of its own, with CRLF, a Latin-1 byte and no last newline. */
function handWritten(name = "community", terrainLines = []) {
	const target = targetNamed(name);
	const [layer, near, version] =
		name === "classic"
			? ["SceneLayer", "Near Layer", "// Build 33"]
			: ["SLBackground", "Default Front", "SupportedGameVersion = 6.2.2"];
	const sand = new Bitmap(2400, 600);
	sand.fill(0, 400, 2400, 200, SAND);
	const image = `Test.rte/Land${target.imageExtension}`;
	const lines = [
		"// caf\xe9",
		"AddTerrain = SLTerrain",
		"\tPresetName = Land",
		"\tBitmapFile = ContentFile",
		`\t\tFilePath = ${image}`,
		"\tWrapY = 0",
		"\tBackgroundTexture = ContentFile",
		`\t\tFilePath = Base.rte/Scenes/Textures/DirtDark${target.imageExtension}`,
		"\tAddTerrainDebris = TerrainDebris",
		"\t\tCopyOf = Boulders",
		...terrainLines,
		"AddScene = Scene",
		"\tPresetName = Vale",
		"\tLocationOnPlanet = Vector",
		"\t\tX = 9",
		"\tGlobalAcceleration = Vector",
		"\t\tY = 20",
		"\tTerrain = SLTerrain",
		"\t\tCopyOf = Land",
		...[near, "Mountains Back", "Cloudy Sky Layer"].flatMap((stock) => [
			`\tAddBackgroundLayer = ${layer}`,
			`\t\tCopyOf = ${stock}`,
		]),
	];
	const shop = workshop(name, {
		"Test.rte/Index.ini": `DataModule\n\tModuleName = Test\n\t${version}\n\tIncludeFile = Test.rte/Vale.ini\n`,
		"Test.rte/Vale.ini": Buffer.from(lines.join("\r\n"), "latin1"),
		[image]: encodeImage(sand, target, "materials"),
	});
	return { ...shop, lines };
}

const inTerrain = (scene, key) => entriesOf(blockOf(scene, "Terrain"), key);

describe.for(TARGET_NAMES)("for %s", (target) => {
	test.for(PARTS)("a %s with no answers makes a mod that checks clean", async (kind) => {
		const shop = workshop(target);
		await shop.add(kind, "Thing");
		expect(shop.read().mod.presets.map(({ name }) => name)).toEqual(["Thing"]);
	});

	test("every part joins a hand-written scene, whose own lines stay as they were", async () => {
		const shop = handWritten(target);
		for (const kind of PARTS) await shop.add(kind, `My ${kind}`, { scene: "Vale" });
		const { mod, scene } = shop.read();
		expect(copied(inTerrain(scene, "AddTerrainDebris"))).toEqual(["Boulders", "My material Ore", "My debris"]);
		expect(copied(inTerrain(scene, "PlaceTerrainObject"))).toEqual(["My terrain-object"]);
		expect(copied(entriesOf(scene, "AddBackgroundLayer")).slice(1)).toEqual([
			"My backdrop",
			"Mountains Back",
			"Cloudy Sky Layer",
		]);
		expect(blockOf(mod.findPreset("TerrainDebris", "My debris"), "TargetMaterial").copyOf.name).toBe("Sand");
		// The retail game would forget the boulders if the copy had debris of its own.
		const inCopy = blockOf(scene, "Terrain").entries.some(({ key }) => key === "AddTerrainDebris");
		expect(inCopy).toBe(target === "community");
		const now = readFileSync(join(shop.folder, "Vale.ini"), "latin1").split("\r\n");
		expect(now.reduce((matched, line) => matched + (line === shop.lines[matched]), 0)).toBe(shop.lines.length);
	});
});

test("making each part again with --force leaves the scene as it was", async () => {
	const shop = handWritten();
	const parts = [...PARTS.map((kind) => [kind, kind, {}]), ["material", "Ash", { as: "frosting" }]];
	const make = async (force) => {
		for (const [kind, name, answers] of parts) await shop.add(kind, name, { scene: "Vale", ...answers }, { force });
		const { scene } = shop.read();
		return {
			layers: copied(entriesOf(scene, "AddBackgroundLayer")),
			debris: copied(inTerrain(scene, "AddTerrainDebris")).sort(),
			frostings: inTerrain(scene, "AddTerrainFrosting").length,
			places: inTerrain(scene, "PlaceTerrainObject").map(({ block }) => pointOf(block, "Position")),
		};
	};
	const first = await make(false);
	expect(await make(true)).toEqual(first);
});

test("a scene from the game's editor takes a terrain object as a scene object, and refuses debris", async () => {
	const layer = (key) => [
		`\t${key} = SceneLayer`,
		"\t\tBitmapFile = ContentFile",
		"\t\t\tFilePath = Base.rte/Scenes/Textures/DirtDark.png",
	];
	const shop = handWritten("community", [...layer("FGColorLayer"), ...layer("BGColorLayer")]);
	await shop.add("terrain-object", "Hut", { scene: "Vale" });
	expect(copied(entriesOf(shop.read().scene, "PlaceSceneObject"))).toEqual(["Hut"]);
	await expect(shop.add("debris", "Stones", { scene: "Vale" })).rejects.toThrow(/FGColorLayer/);
});

test("debris for a material that the scene lacks comes with a warning", async () => {
	const shop = handWritten();
	expect((await shop.add("debris", "Lost", { scene: "Vale", ground: "Snow" })).notes.join()).toMatch(/has no Snow/);
	expect((await shop.add("debris", "Found", { scene: "Vale" })).notes.join()).not.toMatch(/has no/);
});

test("materials get indices that nothing else has, and a scene can be made of them", async () => {
	const shop = workshop();
	await shop.add("material", "Jade");
	await shop.add("material", "Ash");
	await shop.add("scene", "Vale", { ...SMALL, ground: "Ash", ore: ["Jade"], frosting: "Ash" });
	const { mod, scene, ground } = shop.read();
	const indices = mod.materials.map(({ index }) => index);
	const stock = mod.target.materials().map(({ index }) => index);
	expect(new Set([...indices, ...stock]).size).toBe(stock.length + 2);
	expect(indices.every((index) => ground.terrain.pixels.includes(index))).toBe(true);
	expect(blockOf(inTerrain(scene, "AddTerrainFrosting")[0].block, "FrostingMaterial").copyOf.name).toBe("Ash");
	await expect(shop.add("material", "Third", { index: indices[0] })).rejects.toThrow(/belongs to Jade/);
	await expect(shop.add("material", "Third", { index: 10 })).rejects.toThrow(/belongs to Earth/);
});

test("parts that have stock names do not take the place of the stock ones in a new scene", async () => {
	const shop = workshop();
	await shop.add("material", "Grass");
	await shop.add("debris", "Boulders");
	await shop.add("scene", "Vale", SMALL);
	const { scene } = shop.read();
	expect(blockOf(inTerrain(scene, "AddTerrainFrosting")[0].block, "FrostingMaterial").copyOf.module).toBe("Base.rte");
	expect(inTerrain(scene, "AddTerrainDebris").map(({ block }) => block.copyOf?.module)).not.toContain("Test.rte");
});

test("a frosting goes on top of the grass, and a sky in front of the old sky only", async () => {
	const shop = workshop();
	await shop.add("scene", "Vale", { ...SMALL, kind: "plains" });
	await shop.add("material", "Ash", { scene: "Vale", as: "frosting" });
	await shop.add("backdrop", "Night", { kind: "sky", weather: "night", scene: "Vale" });
	const { scene } = shop.read();
	expect(blockOf(inTerrain(scene, "AddTerrainFrosting")[1].block, "TargetMaterial").copyOf.name).toBe("Grass");
	expect(copied(entriesOf(scene, "AddBackgroundLayer")).indexOf("Night")).toBe(4);
});

test("an imported strip of land is mirrored to wrap, and reaches the bottom of the screen", async () => {
	const shop = workshop();
	await shop.add("backdrop", "Ramp", {
		sprite: shop.paint("ramp.png", 100, 60, (x, y) => (y > x / 2 ? 0x606060 : undefined)),
	});
	const { mod } = shop.read();
	const layer = mod.findPreset("SLBackground", "Ramp");
	const image = new ModImages(mod).imageOf(layer, "BitmapFile");
	expect([image.width, image.height, image.get(0, 0), image.get(0, 719)]).toEqual([200, 720, 0, 251]);
	expect(numberOf(layer, "DrawTransparent")).toBe(1);
});

test("imported debris is cut into numbered pieces that stand on the middle of their images", async () => {
	const shop = workshop();
	const sprite = shop.paint("posts.png", 30, 12, (x, y) => (x % 10 < 4 && y >= 2 ? 0x606060 : undefined));
	const { files } = await shop.add("debris", "Posts", { sprite, pieces: 3 });
	expect([...files.keys()].filter((path) => /Posts00[012]\.png$/.test(path))).toHaveLength(3);
	const { mod } = shop.read();
	const piece = new ModImages(mod).imageOf(mod.findPreset("TerrainDebris", "Posts"), "DebrisFile");
	expect([piece.width, piece.height, piece.get(0, 9), piece.get(0, 10)]).toEqual([4, 20, 251, 0]);
});

test("a bunker is solid where it is drawn, has a way right through, and its children are SOPlacers", async () => {
	const shop = workshop();
	await shop.add("terrain-object", "Fort", { child: ["Brain Case@10", "Door Slide Short@-84,-24,rotation=90"] });
	const { mod } = shop.read();
	const fort = mod.findPreset("TerrainObject", "Fort");
	const [materials, front] = ["MaterialFile", "FGColorFile"].map((key) => new ModImages(mod).imageOf(fort, key));
	expect(materials.pixels.every((index, at) => (index === CONCRETE) === (front.pixels[at] !== 0))).toBe(true);
	expect(new Set(materials.crop(0, 48, 192, 48).pixels)).toEqual(new Set([CAVITY]));
	const [brain, door] = entriesOf(fort, "AddChildObject").map(({ block }) => block);
	// The floor is 36 below the middle, and a brain case reaches 8 below its own.
	expect([brain.className, pointOf(brain, "Offset")]).toEqual(["SOPlacer", { x: 10, y: 28 }]);
	expect([blockOf(door, "PlacedObject").className, numberOf(blockOf(door, "Rotation"), "AngleDegrees")]).toEqual([
		"ADoor",
		90,
	]);
});

test("an imported terrain object is solid under its picture and hollow under its background", async () => {
	const shop = workshop();
	const sprite = shop.paint("roof.png", 30, 30, (_, y) => (y < 10 ? 0x785028 : undefined));
	const background = shop.paint("room.png", 30, 30, (_, y) => (y < 20 ? 0x202020 : undefined));
	await shop.add("terrain-object", "Shed", { sprite, background, material: "Wood" });
	const { mod } = shop.read();
	const materials = new ModImages(mod).imageOf(mod.findPreset("TerrainObject", "Shed"), "MaterialFile");
	expect([5, 15, 25].map((y) => materials.get(3, y))).toEqual([WOOD, CAVITY, 0]);
});

test("a long, low terrain object is made taller than a tenth of its width, which the build menu needs", async () => {
	const shop = workshop();
	await shop.add("terrain-object", "Rail", {
		sprite: shop.paint("rail.png", 200, 6, (_, y) => (y ? undefined : 0x606060)),
	});
	const { mod } = shop.read();
	expect(new ModImages(mod).imageOf(mod.findPreset("TerrainObject", "Rail"), "FGColorFile").height).toBe(21);
});

test("terrain objects that pick their own places do not overlap", async () => {
	const shop = handWritten();
	for (const name of "ABCDE") await shop.add("terrain-object", name, { scene: "Vale" });
	const places = inTerrain(shop.read().scene, "PlaceTerrainObject").map(({ block }) => pointOf(block, "Position").x);
	const gaps = places
		.sort((a, b) => a - b)
		.slice(1)
		.map((x, before) => x - places[before]);
	expect(Math.min(...gaps)).toBeGreaterThanOrEqual(192);
});

test.for([
	["debris", { minDepth: 9, maxDepth: 3 }, /more than --max-depth/],
	["debris", { scene: "Ketanot Hills" }, /has no Scene of that name/],
	["backdrop", { kind: "sky", distance: "near" }, /for land/],
	["material", { as: "ore" }, /for --scene/],
	["terrain-object", { width: 100 }, /multiple of 24 .* 96/],
	["terrain-object", { child: ["Brain Case@0,team=1"] }, /--team/],
	["terrain-object", { scene: "Vale", at: "5000" }, /outside the scene/],
])("a %s with %j is refused with the reason", async ([kind, answers, reason]) => {
	await expect(handWritten().add(kind, "Thing", answers)).rejects.toThrow(reason);
});
