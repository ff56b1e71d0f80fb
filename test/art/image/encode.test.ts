import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fc from "fast-check";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { Bitmap } from "../../../lib/art/bitmap.ts";
import { decodeImage } from "../../../lib/art/image/decode.ts";
import { encodeImage } from "../../../lib/art/image/encode.ts";
import { Random } from "../../../lib/art/random.ts";
import { targetNamed } from "../../../lib/game/target.ts";

const [community, classic] = [targetNamed("community"), targetNamed("classic")];

const bitmaps = fc
	.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }))
	.chain(([width, height]) =>
		fc
			.uint8Array({ minLength: width * height, maxLength: width * height })
			.map((pixels) => new Bitmap(width, height, pixels)),
	);

test("another decoder reads our PNG to the same indices and palette, with no transparency chunk", () => {
	const sameAgain = fc.property(bitmaps, (bitmap) => {
		const png = decode(encodeImage(bitmap, community, "sprites"), { checkCrc: true });
		expect([png.width, png.depth, ...png.data]).toEqual([bitmap.width, 8, ...bitmap.pixels]);
		expect(png.palette).toEqual(community.palettes().sprites);
	});
	fc.assert(sameAgain, { seed: 1, numRuns: 30 });
});

test("our BMP has the 40-byte header, 8 bits a pixel, no compression and its rows from the bottom", () => {
	const bytes = encodeImage(new Bitmap(3, 2, Uint8Array.of(1, 2, 3, 4, 5, 6)), classic, "materials");
	expect([bytes.readUInt32LE(14), bytes.readUInt16LE(28), bytes.readUInt32LE(30)]).toEqual([40, 8, 0]);
	expect([bytes.readUInt32LE(2), bytes.readUInt32LE(10)]).toEqual([54 + 1024 + 8, 54 + 1024]);
	expect([...bytes.subarray(-8)]).toEqual([4, 5, 6, 0, 1, 2, 3, 0]);
});

test("ImageMagick reads our BMP to the same indices and palette", (context) => {
	const bitmap = new Bitmap(
		37,
		7,
		Uint8Array.from({ length: 37 * 7 }, (_, at) => at * 7),
	);
	const read = (input: Buffer) => spawnSync("convert", ["bmp:-", "-depth", "8", "rgb:-"], { input }).stdout;
	const greys = Array.from({ length: 256 }, (_, index) => [index, index, index] as const);
	const indices = read(encodeImage(bitmap, classic, greys));
	if (!indices?.length) context.skip("needs ImageMagick");
	expect([...indices].filter((_, at) => at % 3 === 0)).toEqual([...bitmap.pixels]);
	const colours = [...bitmap.pixels].flatMap((index) => classic.palettes().sprites[index] ?? []);
	expect([...read(encodeImage(bitmap, classic, "sprites"))]).toEqual(colours);
});

test("what is written is read back, for both targets", () => {
	const sameAgain = fc.property(bitmaps, fc.constantFrom(community, classic), (bitmap, target) => {
		expect(decodeImage(encodeImage(bitmap, target, "materials")).indexed?.bitmap).toEqual(bitmap);
	});
	fc.assert(sameAgain, { seed: 1, numRuns: 50 });
});

// The digest was the same on Node 20, 22 and 24, which each carry a different zlib.
test("a large image has the same bytes on every version of Node", () => {
	const random = new Random(1);
	const terrain = new Bitmap(2000, 600);
	for (let at = 0; at < terrain.pixels.length; ) {
		const run = random.whole(1, random.pick([2, 8, 600]));
		terrain.pixels.fill(random.whole(0, 40), at, at + run);
		at += run;
	}
	const digest = createHash("sha256")
		.update(encodeImage(terrain, community, "materials"))
		.digest("hex");
	expect(digest).toBe("c595aeab6b65db2eeb60be47c0b8fa270fd8fb8598ff5a653ac02c5da0e34986");
});
