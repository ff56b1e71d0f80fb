import { join } from "node:path";
import { expect, test } from "vitest";
import { Bitmap } from "../../../lib/art/bitmap.ts";
import { encodeImage } from "../../../lib/art/image/encode.ts";
import { targetNamed } from "../../../lib/game/target.ts";
import { blockOf, entriesOf } from "../../../lib/mod/query.ts";
import { copied, SMALL, workshop } from "./support.ts";

const [AIR, CAVE, GOLD, TOPSOIL, EARTH, STONE, GRASS] = [0, 1, 2, 9, 10, 12, 128];
const [WHITE, BROWN, GREY] = [0xffffff, 0x785028, 0x7f7f7f];

/** White sky over brown soil over grey rock, with a white hollow, a yellow nugget and a soft edge. */
function landscape(x, y) {
	const within = (left, top) => x >= left && x < left + 20 && y >= top && y < top + 10;
	if (y === 40) return 0xbba894 + (x % 2);
	if (y < 40 || within(20, 60)) return WHITE;
	if (within(60, 60)) return 0xffff00;
	return y < 80 ? BROWN : GREY;
}

async function convert(colourAt, answers = {}, shop = workshop()) {
	const { notes } = await shop.add("scene", "Vale", { from: shop.paint("map.png", 120, 100, colourAt), ...answers });
	return { ...shop.read(), notes: notes.join("\n") };
}

test.for(["community", "classic"])(
	"a painted map's colours become what a person means by them, for %s",
	async (target) => {
		const { ground, notes } = await convert(landscape, {}, workshop(target));
		const spots = [
			[5, 5],
			[5, 40],
			[5, 41],
			[25, 65],
			[65, 65],
			[5, 90],
		];
		expect(spots.map(([x, y]) => ground.terrain.get(x, y))).toEqual([AIR, AIR, TOPSOIL, CAVE, GOLD, STONE]);
		expect(notes).toMatch(/#7f7f7f +20\.0% +Stone/);
		expect(ground.wraps).toBe(true);
	},
);

test("--map overrides a guess, and takes a material of the mod, or air", async () => {
	const shop = workshop();
	await shop.add("material", "Jade", { index: 77 });
	const { ground, notes } = await convert(landscape, { map: ["#785028=earth", "7F7F7F=Jade", "#ffffff=Air"] }, shop);
	expect(
		[
			[5, 50],
			[5, 90],
			[25, 65],
		].map(([x, y]) => ground.terrain.get(x, y)),
	).toEqual([EARTH, 77, AIR]);
	expect(notes).toMatch(/#785028 .* Earth/);
});

test("a terrain image that ccmod wrote comes back as the same materials", async () => {
	const shop = workshop();
	await shop.add("material", "Jade");
	await shop.add("scene", "First", { ...SMALL, kind: "islands", ore: ["Jade"] });
	await shop.add("scene", "Vale", { from: join(shop.folder, "Scenes/First/FirstTerrain.png") });
	const [first, second] = ["First", "Vale"].map((name) => Buffer.from(shop.read(name).ground.terrain.pixels));
	expect(second.equals(first)).toBe(true);
});

test("a file in the game's material palette keeps its indices, even those that the palette leaves black", async () => {
	const [denseSnow, sandbag] = [19, 196];
	const map = new Bitmap(64, 64);
	map.fill(0, 32, 32, 32, denseSnow);
	map.fill(32, 32, 32, 32, sandbag);
	const shop = workshop("community", { "map.png": encodeImage(map, targetNamed("community"), "materials") });
	await shop.add("scene", "Vale", { from: "map.png" });
	expect(shop.read().ground.terrain.pixels).toEqual(map.pixels);
});

test("a line of green is grass, but a hill of it is soil", async () => {
	const line = await convert((_, y) => (y < 40 ? undefined : y < 43 ? 0x22b14c : BROWN));
	const hill = await convert((_, y) => (y < 40 ? undefined : 0x22b14c));
	expect([line, hill].map(({ ground }) => ground.terrain.get(5, 41))).toEqual([GRASS, TOPSOIL]);
});

test("a map whose edges differ does not wrap, and one with no gold is given some", async () => {
	const { scene, ground, notes } = await convert((x, y) => (y < 20 + x / 2 ? 0x99d9ea : BROWN));
	expect(ground.wraps).toBe(false);
	expect(notes).toMatch(/60 pixels apart/);
	expect(copied(entriesOf(blockOf(scene, "Terrain"), "AddTerrainDebris"))).toContain("Gold");
});

test.for([
	["a blank map", () => WHITE, {}, /no ground/],
	["a colour that the map lacks", landscape, { map: ["#785029=Earth"] }, /nearest that it has is #785028/],
	["an unknown material", landscape, { map: ["#785028=Erth"] }, /Did you mean "?Earth/],
	["a size besides the map's", landscape, { width: 500 }, /painted map decides/],
	[
		"standing over a void",
		(x, y) => (y > 50 && x > 30 ? BROWN : WHITE),
		{ place: ["Brain Case@9"] },
		/no ground at x = 9/,
	],
])("%s is refused with the reason", async ([, colourAt, answers, reason]) => {
	await expect(convert(colourAt, answers)).rejects.toThrow(reason);
});
