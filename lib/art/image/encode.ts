import { constants, crc32, deflateSync, type ZlibOptions } from "node:zlib";
import type { Palette, Target } from "../../game/target.ts";
import type { Bitmap } from "../bitmap.ts";
import { BMP_SIGNATURE, bmpRowSize, FILE_HEADER_SIZE, INFO_HEADER_SIZE } from "./bmp-header.ts";
import { PNG_INDEXED, PNG_SIGNATURE } from "./png-header.ts";

const BITS_PER_PIXEL = 8;
const PIXELS_PER_METRE_AT_72_DPI = 2835;

const ENCODERS = { ".png": encodePng, ".bmp": encodeBmp };

/** The file that the game version reads index for index. The game ignores its palette, which is for paint programs. */
export function encodeImage(bitmap: Bitmap, target: Target, palette: "sprites" | "materials" | Palette): Buffer {
	return ENCODERS[target.imageExtension](bitmap, typeof palette === "string" ? target.palettes()[palette] : palette);
}

/** Index 0 is not marked transparent: a tRNS chunk would make the game load the file as true colour. */
export function encodePng(bitmap: Bitmap, palette: Palette): Buffer {
	// zlib's usual search for matches varies with its version and the processor. Runs come out the same, and faster.
	return indexedPng(bitmap, palette, [], { strategy: constants.Z_RLE });
}

/** For a browser: index 0 is transparent, and a repeating texture packs small. */
export function encodeWebPng(bitmap: Bitmap, palette: Palette): Buffer {
	return indexedPng(bitmap, palette, [chunk("tRNS", Buffer.of(0))], { level: 4 });
}

function indexedPng({ width, height, pixels }: Bitmap, palette: Palette, more: Buffer[], packing: ZlibOptions): Buffer {
	const header = Buffer.alloc(13);
	header.writeUInt32BE(width, 0);
	header.writeUInt32BE(height, 4);
	header.set([BITS_PER_PIXEL, PNG_INDEXED], 8);
	// Each row starts with its filter type, which stays 0.
	const rows = Buffer.alloc((1 + width) * height);
	for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * width, (y + 1) * width), y * (1 + width) + 1);
	return Buffer.concat([
		Buffer.from(PNG_SIGNATURE, "latin1"),
		chunk("IHDR", header),
		chunk("PLTE", Buffer.from(palette.flat())),
		...more,
		chunk("IDAT", deflateSync(rows, packing)),
		chunk("IEND", Buffer.alloc(0)),
	]);
}

function chunk(type: string, data: Buffer): Buffer {
	const bytes = Buffer.alloc(data.length + 12);
	bytes.writeUInt32BE(data.length, 0);
	bytes.write(type, 4, "latin1");
	bytes.set(data, 8);
	bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
	return bytes;
}

/** The retail game's loader knows no header later than the 40-byte one, and wants the rows from the bottom up. */
function encodeBmp({ width, height, pixels }: Bitmap, palette: Palette): Buffer {
	const rowSize = bmpRowSize(width, BITS_PER_PIXEL);
	const tableStart = FILE_HEADER_SIZE + INFO_HEADER_SIZE;
	const pixelStart = tableStart + palette.length * 4;
	const bytes = Buffer.alloc(pixelStart + rowSize * height);
	bytes.write(BMP_SIGNATURE, 0, "latin1");
	bytes.writeUInt32LE(bytes.length, 2);
	bytes.writeUInt32LE(pixelStart, 10);
	bytes.writeUInt32LE(INFO_HEADER_SIZE, 14);
	bytes.writeInt32LE(width, 18);
	bytes.writeInt32LE(height, 22);
	bytes.writeUInt16LE(1, 26); // Planes
	bytes.writeUInt16LE(BITS_PER_PIXEL, 28);
	bytes.writeUInt32LE(rowSize * height, 34);
	bytes.writeInt32LE(PIXELS_PER_METRE_AT_72_DPI, 38);
	bytes.writeInt32LE(PIXELS_PER_METRE_AT_72_DPI, 42);
	bytes.writeUInt32LE(palette.length, 46);
	bytes.set(
		palette.flatMap(([red, green, blue]) => [blue, green, red, 0]),
		tableStart,
	);
	for (let y = 0; y < height; y++) {
		bytes.set(pixels.subarray(y * width, (y + 1) * width), pixelStart + (height - 1 - y) * rowSize);
	}
	return bytes;
}
