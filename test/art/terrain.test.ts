import fc from "fast-check";
import { expect, test } from "vitest";
import { GEOLOGIES } from "../../lib/art/terrain/geology.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";
import { landingSites, surfaceOf } from "../../lib/art/terrain/surface.ts";
import { drawTerrain } from "../../lib/art/terrain/terrain.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";

const KINDS = Object.keys(GEOLOGIES);
const SOLDIER_HEIGHT = 50;

const draw = (kind, seed = 1, width = 3001, height = 1100) =>
	drawTerrain({ geology: GEOLOGIES[kind], width, height, seed, ores: [MATERIAL.gold] });
const made = new Map();
const sample = (kind) => made.get(kind) ?? made.set(kind, draw(kind)).get(kind);

function shares({ pixels }) {
	const counts = new Float64Array(256);
	for (let at = 0; at < pixels.length; at++) counts[pixels[at]] += 1 / pixels.length;
	return counts;
}

function changesAfterColumn(terrain, x) {
	let changes = 0;
	for (let y = 0; y < terrain.height; y++) changes += terrain.get(x, y) !== terrain.get((x + 1) % terrain.width, y);
	return changes;
}

test.for(TARGET_NAMES)("the materials that terrain uses have the same indices in %s", (target) => {
	const names = new Map(
		targetNamed(target)
			.materials()
			.map(({ index, name }) => [index, name]),
	);
	const { cavity, bedrock, redEarth, ...namesakes } = MATERIAL;
	for (const [key, index] of Object.entries(namesakes)) {
		expect(names.get(index).replace(" ", "").toLowerCase()).toBe(key.toLowerCase());
	}
	expect([names.get(cavity), names.get(redEarth)]).toEqual(["Default", "Dense Red Earth"]);
	expect(["Bedrock", "Level End"]).toContain(names.get(bedrock));
});

test.for(KINDS)("%s changes no more across the seam than between other columns", (kind) => {
	const terrain = sample(kind);
	const inside = Array.from({ length: 300 }, (_, step) => changesAfterColumn(terrain, 10 * step));
	expect(changesAfterColumn(terrain, terrain.width - 1)).toBeLessThanOrEqual(Math.max(...inside));
	const { levels } = surfaceOf(terrain);
	expect(Math.abs(levels[0] - levels[terrain.width - 1])).toBeLessThanOrEqual(3);
});

test.for(KINDS)("%s has strata, caves, and gold in every team's quarter", (kind) => {
	const terrain = sample(kind);
	const share = shares(terrain);
	expect(share.slice(3).filter((part) => part > 0.01).length).toBeGreaterThanOrEqual(4);
	expect(share[MATERIAL.cavity]).toBeGreaterThan(0.003);
	for (const quarter of [0, 1, 2, 3]) {
		const { pixels } = terrain.crop(750 * quarter, 0, 750, terrain.height);
		expect(pixels.filter((index) => index === MATERIAL.gold).length).toBeGreaterThan(300);
	}
});

test("any two kinds differ in at least a tenth of their make-up", () => {
	const makeups = KINDS.map((kind) => shares(sample(kind)));
	makeups.forEach((one, position) => {
		for (const other of makeups.slice(position + 1)) {
			expect(one.reduce((sum, share, index) => sum + Math.abs(share - other[index]), 0) / 2).toBeGreaterThan(0.1);
		}
	});
});

test("a soldier can get from the sky into most of the caves of a cave scene", () => {
	const terrain = sample("caves");
	const fits = (x, y) =>
		[0, 0.25, 0.5, 0.75, 1].every((part) => terrain.get(x, y + Math.round(part * SOLDIER_HEIGHT)) <= 1);
	const [columns, rows] = [600, 200];
	const reached = new Set([0]);
	for (const cell of reached) {
		const [column, row] = [cell % columns, Math.floor(cell / columns)];
		for (const [across, down] of [
			[1, 0],
			[-1, 0],
			[0, 1],
			[0, -1],
		]) {
			const [x, y] = [(column + across + columns) % columns, row + down];
			if (y >= 0 && y < rows && fits(5 * x, 5 * y)) reached.add(y * columns + x);
		}
	}
	const cells = Array.from({ length: columns * rows }, (_, cell) => [
		cell,
		5 * (cell % columns),
		5 * Math.floor(cell / columns),
	]);
	const inCaves = cells.filter(([, x, y]) => terrain.get(x, y) === MATERIAL.cavity && fits(x, y));
	expect(inCaves.filter(([cell]) => reached.has(cell)).length / inCaves.length).toBeGreaterThan(0.7);
});

test("any scene has open sky, a solid bottom, and level dry ground for each of four teams", () => {
	const sizes = [fc.integer({ min: 320, max: 2600 }), fc.integer({ min: 240, max: 900 })] as const;
	const property = fc.property(fc.constantFrom(...KINDS), fc.nat(), ...sizes, (kind, seed, width, height) => {
		const terrain = draw(kind, seed, width, height);
		const surface = surfaceOf(terrain);
		expect(Math.min(...surface.levels)).toBeGreaterThan(height / 6);
		expect(terrain.pixels.slice(-width).every((index) => index > MATERIAL.cavity)).toBe(true);
		for (const site of landingSites(surface)) {
			const reach = Math.floor(Math.min(60, width / 30));
			const pad = Array.from({ length: 2 * reach }, (_, step) => site - reach + step);
			expect(pad.every((x) => surface.isFirm(x) && Math.abs(surface.levels[x] - surface.levels[site]) <= 4)).toBe(true);
		}
	});
	fc.assert(property, { seed: 4, numRuns: 40 });
});

test("the same seed gives the same terrain, and another seed another", () => {
	const [first, again, other] = [7, 7, 8].map((seed) => Buffer.from(draw("hills", seed, 600, 400).pixels));
	expect([first.equals(again), first.equals(other)]).toEqual([true, false]);
});
