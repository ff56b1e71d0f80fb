import { readdirSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeImage } from "../../../lib/art/image/decode.ts";
import { inspectImage } from "../../../lib/art/image/inspect.ts";
import { Refusal } from "../../../lib/errors.ts";
import { FIXTURES, fixture } from "./support.ts";

const [WIDTH, HEIGHT] = [13, 7];
const PATTERN = /^(grey|colour)(\d+)(holes)?-/;
const SAMPLES = readdirSync(FIXTURES).filter((name) => PATTERN.test(name));

/** What make.sh asked ImageMagick to draw. */
function drawn(name: string) {
	const [, kind, count, holes] = PATTERN.exec(name) ?? [];
	return Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
		const k = ((at % WIDTH) + 2 * Math.floor(at / WIDTH)) % Number(count);
		const grey = (k * 255) / (Number(count) - 1);
		if (holes && k === 1) return "clear";
		return String(kind === "grey" ? [grey, grey, grey, 255] : [k * 15, 255 - k * 15, (k * 40) % 256, 255]);
	});
}

function decoded(bytes: Buffer) {
	const rgba = decodeImage(bytes).rgba();
	return Array.from({ length: rgba.length / 4 }, (_, at) =>
		rgba[at * 4 + 3] === 0 ? "clear" : String(rgba.subarray(at * 4, at * 4 + 4)),
	);
}

function chunk(type: string, data: Buffer) {
	const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
	bytes.writeUInt32BE(data.length);
	bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
	return bytes;
}

/** An 8-bit grey PNG, whose size need not agree with its rows. */
function greyPng(width: number, height: number, rows: Buffer) {
	const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
	header.writeUInt32BE(width, 0);
	header.writeUInt32BE(height, 4);
	const signature = Buffer.from("89504e470d0a1a0a", "hex");
	return Buffer.concat([
		signature,
		chunk("IHDR", header),
		chunk("IDAT", deflateSync(rows)),
		chunk("IEND", Buffer.alloc(0)),
	]);
}

/** The same 24-bit file with 32 bits a pixel and a fourth byte of 0, stored from the top. */
function topDown32(bottomUp24: Buffer) {
	const header = Buffer.from(bottomUp24.subarray(0, 54));
	header.writeInt32LE(-HEIGHT, 22);
	header.writeUInt16LE(32, 28);
	const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
		const from = 54 + (HEIGHT - 1 - Math.floor(at / WIDTH)) * 40 + (at % WIDTH) * 3;
		return [...bottomUp24.subarray(from, from + 3), 0];
	});
	return Buffer.concat([header, Buffer.from(pixels.flat())]);
}

describe("files from another encoder", () => {
	test.each(SAMPLES)("%s has the pixels that were drawn", (name) => {
		expect(decoded(fixture(name))).toEqual(drawn(name));
	});

	test("a PNG that uses every filter has the pixels of the BMP that it was made from", () => {
		expect(decoded(fixture("plasma.png"))).toEqual(decoded(fixture("plasma.bmp")));
	});

	test("a top-down 32-bit BMP whose fourth bytes are all 0 is upright and opaque", () => {
		const bytes = topDown32(fixture("colour16-24-bit.bmp"));
		expect(inspectImage(bytes)).toMatchObject({ topDown: true, height: HEIGHT, bitsPerPixel: 32 });
		expect(decoded(bytes)).toEqual(drawn("colour16-"));
	});

	test("a 4-bit run-length BMP may mix runs, plain stretches and jumps", () => {
		const header = Buffer.from(fixture("colour16-4-bit.bmp").subarray(0, 118));
		header.writeInt32LE(6, 18);
		header.writeInt32LE(2, 22);
		header.writeUInt32LE(2, 30);
		const bottomRow = [3, 0x12, 0, 3, 0x34, 0x50, 0, 0];
		const topRow = [0, 2, 4, 0, 2, 0x77, 0, 1];
		const { indexed } = decodeImage(Buffer.concat([header, Buffer.from([...bottomRow, ...topRow])]));
		expect([...(indexed?.bitmap.pixels ?? [])]).toEqual([0, 0, 0, 0, 7, 7, 1, 2, 1, 3, 4, 5]);
	});

	test.each([
		["colour16holes-indexed-trns.png", { format: "png", colours: "indexed", hasTransparencyChunk: true }],
		["grey16holes-alpha-16-bit-plain.png", { colours: "grey", bitsPerPixel: 32, hasTransparencyChunk: false }],
		["colour17-8-bit.bmp", { format: "bmp", colours: "indexed", bitsPerPixel: 8, headerSize: 40, topDown: false }],
		["colour16-24-bit-v5.bmp", { colours: "true colour", headerSize: 124, palette: [] }],
	])("the headers of %s are told", (name, facts) => {
		expect(inspectImage(fixture(name))).toMatchObject({ width: WIDTH, height: HEIGHT, ...facts });
	});
});

describe("bad files", () => {
	test.each([
		["other.jpg", "a JPEG"],
		["other.gif", "a GIF"],
		["other.webp", "a WebP picture"],
		["other.tiff", "a TIFF"],
	])("%s is named for what it is, with what to save it as", (name, what) => {
		expect(() => decodeImage(fixture(name), "gun.png")).toThrow(new RegExp(`^gun.png is ${what}, .* save it as PNG`));
	});

	test.each(["colour16-rgb-8-bit-plain.png", "colour16holes-32-bit-v5.bmp", "colour17-8-bit-runs.bmp"])(
		"%s is refused wherever it is cut off",
		(name) => {
			const whole = fixture(name);
			// The last two bytes of a run-length file only say that it is over.
			for (let length = 2; length < whole.length - 2; length++) {
				expect(() => decodeImage(whole.subarray(0, length))).toThrow(/is cut off/);
			}
		},
	);

	test("an empty file is called empty", () => {
		expect(inspectImage(Buffer.alloc(0))).toEqual({ problem: expect.stringMatching(/^is empty/) });
	});

	test("a PNG that went through a text editor is called damaged", () => {
		const mangled = Buffer.from(fixture("grey2-1-bit-plain.png").toString("utf8"));
		expect(() => decodeImage(mangled)).toThrow(/copied as if it were text/);
	});

	test("a changed pixel byte fails the checksum", () => {
		const bytes = fixture("colour16-rgb-8-bit-plain.png");
		bytes.fill(0x55, bytes.indexOf("IDAT") + 10, bytes.indexOf("IDAT") + 12);
		expect(() => decodeImage(bytes)).toThrow(/IDAT chunk fails its checksum/);
	});

	test.each([
		[40_000, 1],
		[8000, 8000],
		[2 ** 32 - 1, 2 ** 32 - 1],
	])("%i by %i pixels is refused from the header alone", (width, height) => {
		expect(() => decodeImage(greyPng(width, height, Buffer.alloc(1)))).toThrow(`too large: ${width} by ${height}`);
	});

	test("pixel data that swells far past the picture's size is not unpacked", () => {
		expect(() => decodeImage(greyPng(1, 1, Buffer.alloc(5e6)))).toThrow(/cannot be unpacked/);
	});

	test("too few rows are refused", () => {
		expect(() => decodeImage(greyPng(2, 2, Buffer.alloc(3)))).toThrow(/fewer pixels/);
	});

	test("whatever byte is changed, the result is a picture or a refusal", () => {
		const change = fc.property(fc.constantFrom(...SAMPLES), fc.nat(140), fc.nat(255), (name, at, value) => {
			const bytes = fixture(name);
			bytes[at % bytes.length] = value;
			try {
				const picture = decodeImage(bytes);
				return picture.rgba().length === picture.width * picture.height * 4;
			} catch (error) {
				return error instanceof Refusal;
			}
		});
		fc.assert(change, { seed: 1, numRuns: 1500 });
	});
});
