// fast-png misreads interlaced files of under 8 bits, and sets no limit on what it inflates. Hence this decoder.
import { crc32, inflateSync } from "node:zlib";
import { Bitmap } from "../bitmap.ts";
import { damaged } from "./facts.ts";
import { indexedPicture, OPAQUE, type Picture, sampleAt } from "./picture.ts";
import { chunkData, type PngHeader } from "./png-header.ts";

type Grid = readonly [left: number, top: number, stepX: number, stepY: number];

const EVERY_PIXEL: readonly Grid[] = [[0, 0, 1, 1]];
const ADAM7: readonly Grid[] = [
	[0, 0, 8, 8],
	[4, 0, 8, 8],
	[0, 4, 4, 8],
	[2, 0, 4, 4],
	[0, 2, 2, 4],
	[1, 0, 2, 2],
	[0, 1, 1, 2],
];

/** One stored row: `count` pixels, which belong `step` apart from pixel number `first` of the image. */
interface Scanline {
	readonly data: Uint8Array;
	readonly count: number;
	readonly first: number;
	readonly step: number;
}

export function decodePng(header: PngHeader): Picture {
	for (const { type, covered, checksum } of header.chunks) {
		// As in libpng, only the chunks that the picture depends on must be whole. Their names start with a capital.
		if (/^[A-Z]/.test(type) && crc32(covered) !== checksum) throw damaged(`its ${type} chunk fails its checksum`);
	}
	return header.facts.colours === "indexed" ? readIndices(header) : readColours(header);
}

function readIndices(header: PngHeader): Picture {
	const { width, height, palette } = header.facts;
	const bitmap = new Bitmap(width, height);
	for (const { data, count, first, step } of scanlines(header)) {
		if (header.depth === 8 && step === 1) bitmap.pixels.set(data, first);
		else for (let x = 0; x < count; x++) bitmap.pixels[first + x * step] = sampleAt(data, x, header.depth);
	}
	return indexedPicture(bitmap, palette, chunkData(header.chunks, "tRNS"));
}

function readColours(header: PngHeader): Picture {
	const { facts, channels, depth } = header;
	const rgba = new Uint8ClampedArray(facts.width * facts.height * 4);
	const scale = 255 / (2 ** depth - 1);
	const [greenAt, blueAt] = facts.colours === "grey" ? [0, 0] : [1, 2];
	const hasAlpha = channels % 2 === 0;
	const key = chunkData(header.chunks, "tRNS");
	const [keyRed, keyGreen, keyBlue] = [0, greenAt, blueAt].map((channel) => key && sampleAt(key, channel, 16));
	for (const { data, count, first, step } of scanlines(header)) {
		for (let x = 0; x < count; x++) {
			const from = x * channels;
			const to = (first + x * step) * 4;
			const red = sampleAt(data, from, depth);
			const green = sampleAt(data, from + greenAt, depth);
			const blue = sampleAt(data, from + blueAt, depth);
			rgba[to] = red * scale;
			rgba[to + 1] = green * scale;
			rgba[to + 2] = blue * scale;
			if (hasAlpha) rgba[to + 3] = sampleAt(data, from + channels - 1, depth) * scale;
			else rgba[to + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : OPAQUE;
		}
	}
	return { width: facts.width, height: facts.height, rgba: () => new Uint8Array(rgba.buffer) };
}

function* scanlines(header: PngHeader): Generator<Scanline> {
	const { width, height, bitsPerPixel } = header.facts;
	const passes = (header.interlaced ? ADAM7 : EVERY_PIXEL)
		.map(([left, top, step, stepY]) => {
			const count = Math.ceil((width - left) / step);
			const rows = Math.ceil((height - top) / stepY);
			return { left, top, step, stepY, count, rows, rowSize: Math.ceil((count * bitsPerPixel) / 8) };
		})
		.filter(({ count, rows }) => count > 0 && rows > 0);
	const size = passes.reduce((sum, { rows, rowSize }) => sum + rows * (1 + rowSize), 0);
	const stored = inflate(header, size);
	let at = 0;
	for (const { left, top, step, stepY, count, rows, rowSize } of passes) {
		let above: Uint8Array = new Uint8Array(rowSize);
		for (let row = 0; row < rows; row++, at += 1 + rowSize) {
			const data = stored.subarray(at + 1, at + 1 + rowSize);
			unfilter(stored[at] ?? 0, data, above, Math.ceil(bitsPerPixel / 8));
			yield { data, count, first: (top + row * stepY) * width + left, step };
			above = data;
		}
	}
}

/** Some encoders leave a little data after the last row, which other decoders ignore. */
const SPARE_BYTES = 65_536;

function inflate({ chunks }: PngHeader, size: number): Buffer {
	const packed = Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
	let stored: Buffer;
	try {
		stored = inflateSync(packed, { maxOutputLength: size + SPARE_BYTES });
	} catch {
		throw damaged("its pixels cannot be unpacked");
	}
	if (stored.length < size) throw damaged("it holds fewer pixels than its size needs");
	return stored;
}

/** By filter type: what the encoder took away from each byte. Type 0 takes nothing. */
const PREDICTORS: Record<number, (left: number, above: number, corner: number) => number> = {
	1: (left) => left,
	2: (_, above) => above,
	3: (left, above) => (left + above) >> 1,
	4: (left, above, corner) => {
		const [fromLeft, fromAbove] = [Math.abs(above - corner), Math.abs(left - corner)];
		const fromCorner = Math.abs(left + above - 2 * corner);
		if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
		return fromAbove <= fromCorner ? above : corner;
	},
};

function unfilter(type: number, row: Uint8Array, above: Uint8Array, pixelSize: number): void {
	if (type === 0) return;
	const predict = PREDICTORS[type];
	if (!predict) throw damaged("a row of its pixels has an unknown filter");
	for (let at = 0; at < row.length; at++) {
		const left = at < pixelSize ? 0 : (row[at - pixelSize] ?? 0);
		const corner = at < pixelSize ? 0 : (above[at - pixelSize] ?? 0);
		row[at] = (row[at] ?? 0) + predict(left, above[at] ?? 0, corner);
	}
}
