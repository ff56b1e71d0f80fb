import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, encode } from "fast-png";
import { describe, expect, test } from "vitest";
import { check } from "../../../lib/api.ts";
import { GUN_KINDS } from "../../../lib/art/gun/designs.ts";
import { TARGET_NAMES, targetNamed } from "../../../lib/game/target.ts";
import { openFolder } from "../../../lib/mod/folder.ts";
import { loadMod } from "../../../lib/mod/load.ts";
import { blockOf, entriesOf, numberOf, pointOf, textOf } from "../../../lib/mod/query.ts";
import { scratch, snapshot } from "../../support/folders.ts";
import { generate } from "../../support/generate.ts";

async function made(answers = {}, target = "community") {
	const folder = join(scratch(), "M.rte");
	const planned = await generate(folder, "gun", "Bess", answers, { target });
	const gun = loadMod(openFolder(folder), { target: targetNamed(target) }).findPreset("HDFirearm", "Bess");
	const magazine = blockOf(gun, "Magazine");
	const round = blockOf(magazine, "RegularRound");
	return { folder, planned, gun, magazine, round, particle: blockOf(round, "Particle") };
}

/** A true-colour PNG in which # is grey, and all else is see-through. */
function pngOf(rows: string[]) {
	const data = Uint8Array.from([...rows.join("")].flatMap((mark) => [90, 90, 90, mark === "#" ? 255 : 0]));
	return join(
		scratch({ "gun.png": Buffer.from(encode({ width: rows[0].length, height: rows.length, data })) }),
		"gun.png",
	);
}

/** The pixel of the gun's picture that an offset points at. */
function pixelOf(gun, key: string) {
	const [offset, corner] = [pointOf(gun, key), pointOf(gun, "SpriteOffset")];
	return [offset.x - corner.x, offset.y - corner.y];
}

/** The least and the most among the hand-held stock guns of each kind in 6.2.2. `pierce` is mass x sharpness x speed. */
const STOCK = {
	pistol: { mass: [1.5, 4], price: [10, 30], rate: [100, 1200], rounds: [6, 18], speed: [75, 105], pierce: [170, 546] },
	smg: { mass: [4, 7], price: [20, 35], rate: [800, 1000], rounds: [24, 30], speed: [75, 90], pierce: [180, 297] },
	rifle: { mass: [9, 17], price: [30, 90], rate: [240, 800], rounds: [15, 75], speed: [100, 125], pierce: [308, 375] },
	shotgun: { mass: [5, 12], price: [20, 60], rate: [108, 1000], rounds: [2, 10], speed: [85, 100], pierce: [90, 102] },
	sniper: { mass: [6, 20], price: [35, 130], rate: [60, 250], rounds: [4, 8], speed: [140, 190], pierce: [273, 756] },
	launcher: { mass: [7, 27], price: [75, 150], rate: [120, 200], rounds: [1, 6], speed: [25, 50] },
};

describe.for(GUN_KINDS)("a %s", (kind) => {
	test("has figures within those of the stock guns of its kind", async () => {
		const { gun, magazine, round, particle } = await made({ kind });
		const speed = numberOf(round, "FireVelocity");
		const figures = {
			mass: numberOf(gun, "Mass"),
			price: numberOf(gun, "GoldValue"),
			rate: numberOf(gun, "RateOfFire"),
			rounds: numberOf(magazine, "RoundCount"),
			speed,
			pierce: Math.round(numberOf(particle, "Mass") * numberOf(particle, "Sharpness") * speed),
		};
		const outside = Object.entries(STOCK[kind]).filter(
			([key, [least, most]]) => !(figures[key] >= least && figures[key] <= most),
		);
		expect(outside, JSON.stringify(figures)).toEqual([]);
	});

	test("has its muzzle and both hands on pixels of the picture that was written", async () => {
		const { folder, gun } = await made({ kind });
		const { width, data } = decode(readFileSync(join(folder, "Devices/Bess/Bess.png")));
		const pixels = ["MuzzleOffset", "JointOffset", "SupportOffset"].map((key) => pixelOf(gun, key));
		expect(pixels.map(([x, y]) => data[y * width + x] > 0)).toEqual([true, true, true]);
		expect(pixels[0][0]).toBe(width - 1);
	});

	test("at its fastest, kicks less than the joint that holds it can bear", async () => {
		const { gun, round, particle } = await made({ kind, rateOfFire: 10_000, bulletSpeed: 400 });
		// At 60 updates a second, 10,000 a minute is up to three rounds in one update.
		const momentum = 3 * numberOf(round, "ParticleCount") * numberOf(particle, "Mass") * 400;
		expect(momentum * numberOf(gun, "JointStiffness")).toBeLessThan(numberOf(gun, "JointStrength"));
	});
});

test("each answer reaches its property", async () => {
	const answers = { rateOfFire: 123, mass: 4.5, price: 7, reloadTime: 890, fullAuto: false, spread: 2.5 };
	const { gun, magazine, round } = await made({
		...answers,
		rounds: 11,
		bulletSpeed: 66,
		muzzle: "9,-1",
		grip: "-3,2",
	});
	const keys = ["RateOfFire", "Mass", "GoldValue", "ReloadTime", "FullAuto", "ParticleSpreadRange"];
	expect(keys.map((key) => numberOf(gun, key))).toEqual([123, 4.5, 7, 890, 0, 2.5]);
	expect([numberOf(magazine, "RoundCount"), numberOf(round, "FireVelocity")]).toEqual([11, 66]);
	expect([pointOf(gun, "MuzzleOffset"), pointOf(gun, "JointOffset")]).toEqual([
		{ x: 9, y: -1 },
		{ x: -3, y: 2 },
	]);
});

test("a bullet at half the speed lives twice as long, and so flies as far", async () => {
	const lifeAt = async (bulletSpeed: number) => numberOf((await made({ bulletSpeed })).particle, "LifeTime");
	expect(await lifeAt(50)).toBe(2 * (await lifeAt(100)));
});

test.for(TARGET_NAMES)("the slowest rocket hits hard enough to burst all round, in the %s game", async (target) => {
	const { particle } = await made({ kind: "launcher", bulletSpeed: 5 }, target);
	expect(numberOf(particle, "GibImpulseLimit")).toBeLessThan(5 * numberOf(particle, "Mass"));
	const fragments = entriesOf(particle, "AddGib").find(({ block }) =>
		/Fragment/.test(blockOf(block, "GibParticle").copyOf.name),
	);
	expect(numberOf(fragments.block, "Spread")).toBeCloseTo(Math.PI);
});

describe.for(TARGET_NAMES)("a stock magazine of the %s game", (target) => {
	test("is copied under a new name, and no round is defined", async () => {
		const { folder } = await made({ kind: "launcher", magazine: "Magazine SMG" }, target);
		const { presets, diagnostics } = check(folder);
		expect([presets.map(({ name }) => name), diagnostics]).toEqual([["Bess Magazine", "Bess"], []]);
		expect(snapshot(folder)["Devices/Bess/Bess.ini"]).toMatch(/CopyOf = Magazine SMG\b(?![\s\S]*RoundCount)/);
	});

	test("takes a count of rounds, but not a speed", async () => {
		expect(numberOf((await made({ magazine: "Magazine SMG", rounds: 5 }, target)).magazine, "RoundCount")).toBe(5);
		await expect(made({ magazine: "Magazine SMG", bulletSpeed: 5 }, target)).rejects.toThrow(/their own speed/);
	});
});

describe("with a picture of the modder's own", () => {
	const PISTOL = [
		"..............",
		"..#########...",
		"..#######.....",
		"...##.........",
		"...##.........",
		"...##.........",
	];

	test("the muzzle and the grip are found in it", async () => {
		const { gun } = await made({ sprite: pngOf(PISTOL) });
		expect([pixelOf(gun, "MuzzleOffset"), pixelOf(gun, "JointOffset")]).toEqual([
			[10, 1],
			[4, 4],
		]);
	});

	test("flags override both", async () => {
		const { gun } = await made({ sprite: pngOf(PISTOL), muzzle: "3,0", grip: "0,1" });
		expect([pointOf(gun, "MuzzleOffset"), pointOf(gun, "JointOffset")]).toEqual([
			{ x: 3, y: 0 },
			{ x: 0, y: 1 },
		]);
	});

	test("a strip becomes numbered frames, which the ini names without a number", async () => {
		const { folder, gun } = await made({ sprite: pngOf(PISTOL.map((row) => row.repeat(3))), frames: 3 });
		expect(Object.keys(snapshot(folder)).filter((path) => /\d/.test(path))).toEqual(
			["000", "001", "002"].map((number) => `Devices/Bess/Bess${number}.png`),
		);
		expect(textOf(blockOf(gun, "SpriteFile"), "FilePath")).toBe("M.rte/Devices/Bess/Bess.png");
		expect([numberOf(gun, "FrameCount"), check(folder).diagnostics]).toEqual([3, []]);
	});

	test.for([
		["a solid background", ["####", "####"], /background will show/],
		["a great length", ["#".repeat(100), ".".repeat(100)], /look huge/],
		["a barrel on the left", PISTOL.map((row) => [...row].reverse().join("")), /point left/],
	])("%s is remarked on", async ([, rows, remark]) => {
		expect((await made({ sprite: pngOf(rows) })).planned.notes.join()).toMatch(remark);
		expect((await made({ sprite: pngOf(PISTOL) })).planned.notes.join()).not.toMatch(remark);
	});

	test("an empty or an oversized one is refused", async () => {
		await expect(made({ sprite: pngOf(["..."]) })).rejects.toThrow(/wholly transparent/);
		await expect(made({ sprite: pngOf(["#".repeat(257)]) })).rejects.toThrow(/limit is 256/);
	});
});
