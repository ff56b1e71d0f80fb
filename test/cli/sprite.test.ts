import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { beforeEach, expect, test, vi } from "vitest";
import { inspectImage } from "../../lib/art/image/inspect.ts";
import sprite from "../../lib/cli/commands/sprite.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { fixture, indexedPng, rgbaPng } from "../art/image/support.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { ccmod } from "../support/run.ts";

/** Black, white, magenta and red, which the palette has at 245, 254, 0 and 13. */
const GUN = rgbaPng([
	[
		[0, 0, 0],
		[255, 255, 255],
		[255, 0, 255],
		[234, 21, 7],
	],
]);
const indicesIn = (...path: string[]) => [...decode(readFileSync(join(...path))).data];

beforeEach(() => {
	const log = vi.spyOn(console, "log").mockImplementation(() => {});
	return () => log.mockRestore();
});

test("a PNG is converted beside its original, which stays as it was", () => {
	const folder = scratch({ "gun.png": GUN });
	const { status, stdout } = ccmod(folder, ["sprite", "gun.png"]);
	expect([status, stdout]).toEqual([0, expect.stringContaining("gun.png -> gun-game.png (4 by 1)")]);
	expect(indicesIn(folder, "gun-game.png")).toEqual([245, 254, 0, 13]);
	expect(readFileSync(join(folder, "gun.png"))).toEqual(GUN);
});

test("the original is replaced only with --force", () => {
	const folder = scratch({ "gun.png": GUN });
	const file = join(folder, "gun.png");
	for (const out of [file, folder]) expect(() => sprite.run([file], { out })).toThrow(/would replace:\n.*gun\.png/);
	expect(readFileSync(file)).toEqual(GUN);
	sprite.run([file], { out: file, force: true });
	expect(indicesIn(file)).toEqual([245, 254, 0, 13]);
});

test("converting a second time needs no --force", () => {
	const file = join(scratch({ "gun.png": GUN }), "gun.png");
	expect([sprite.run([file], {}), sprite.run([file], {})]).toEqual([0, 0]);
});

test("a strip becomes numbered frames, in a folder that is made for them", () => {
	const folder = scratch({ "walk.png": GUN });
	sprite.run([join(folder, "walk.png")], { frames: "2", out: join(folder, "new", "Step.png") });
	expect(readdirSync(join(folder, "new"))).toEqual(["Step000.png", "Step001.png"]);
	expect(indicesIn(folder, "new", "Step001.png")).toEqual([0, 13]);
});

test("a picture that goes into a classic mod becomes a BMP", async () => {
	const folder = scratch({ "gun.png": GUN });
	await generate(join(folder, "Old.rte"), "attachable", "Hat", {}, { target: "classic" });
	sprite.run([join(folder, "gun.png")], { out: join(folder, "Old.rte") });
	const facts = inspectImage(readFileSync(join(folder, "Old.rte", "gun.bmp")));
	expect(facts).toMatchObject({ format: "bmp", bitsPerPixel: 8, headerSize: 40 });
});

test("a terrain image keeps its material numbers", () => {
	const folder = scratch({ "map.png": indexedPng([0, 2, 10, 177], targetNamed("community").palettes().materials) });
	sprite.run([join(folder, "map.png")], {});
	expect(indicesIn(folder, "map-game.png")).toEqual([0, 2, 10, 177]);
});

test("a wildcard works where the shell has not expanded it", () => {
	const folder = scratch({ "a (1).PNG": GUN, "b.png": GUN, "notes.txt": "" });
	sprite.run([join(folder, "*.png")], { out: join(folder, "out") });
	expect(readdirSync(join(folder, "out"))).toEqual(["a (1).png", "b.png"]);
});

test.each([
	["a JPEG among the files", ["gun.png", "photo.png"], {}, /photo\.png is a JPEG/],
	["a missing file", ["gun.png", "gone.png"], {}, /gone\.png: it does not exist/],
	["a wildcard with no match", ["*.bmp"], {}, /No file matches/],
	["two files for one name", ["gun.png", "other.png"], { out: "one.png" }, /would both become/],
	["a strip that does not divide", ["gun.png"], { frames: "3" }, /gun\.png is 4 pixels wide/],
	["a frame count that is no number", ["gun.png"], { frames: "1.5" }, /whole number/],
	["the other target's format", ["gun.png"], { out: "gun.bmp" }, /add --target classic/],
	["no file at all", [], {}, /Name the pictures/],
])("%s is refused, and nothing is written", (_, names, flags: { out?: string; frames?: string }, message) => {
	const folder = scratch({ "gun.png": GUN, "other.png": GUN, "photo.png": fixture("other.jpg") });
	const before = snapshot(folder);
	const paths = names.map((name) => join(folder, name));
	expect(() => sprite.run(paths, { ...flags, out: flags.out && join(folder, flags.out) })).toThrow(message);
	expect(snapshot(folder)).toEqual(before);
});
