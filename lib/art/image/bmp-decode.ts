import { Bitmap } from "../bitmap.ts";
import { type BmpHeader, bmpRowSize } from "./bmp-header.ts";
import { cutOff } from "./facts.ts";
import { indexedPicture, OPAQUE, type Picture, sampleAt } from "./picture.ts";

export function decodeBmp(header: BmpHeader): Picture {
	if (header.facts.colours !== "indexed") return readColours(header);
	return indexedPicture(header.runLengthEncoded ? readRuns(header) : readIndices(header), header.facts.palette);
}

function rowAt({ facts, pixelData }: BmpHeader, y: number): Buffer {
	const size = bmpRowSize(facts.width, facts.bitsPerPixel);
	const start = size * (facts.topDown ? y : facts.height - 1 - y);
	return pixelData.subarray(start, start + size);
}

function readIndices(header: BmpHeader): Bitmap {
	const { width, height, bitsPerPixel } = header.facts;
	const bitmap = new Bitmap(width, height);
	for (let y = 0; y < height; y++) {
		const row = rowAt(header, y);
		for (let x = 0; x < width; x++) bitmap.pixels[y * width + x] = sampleAt(row, x, bitsPerPixel);
	}
	return bitmap;
}

const END_OF_ROW = 0;
const END_OF_IMAGE = 1;
const JUMP = 2;

/** Pairs of bytes: a count and what to repeat, or 0 and either a command or a count of plain pixels. */
function readRuns({ facts, pixelData }: BmpHeader): Bitmap {
	const { width, height, bitsPerPixel, topDown } = facts;
	const bitmap = new Bitmap(width, height);
	let [at, x, row] = [0, 0, 0];
	const take = (size: number): Buffer => {
		if (at + size > pixelData.length) throw cutOff();
		at += size;
		return pixelData.subarray(at - size, at);
	};
	const put = (count: number, source: Buffer): void => {
		const period = (source.length * 8) / bitsPerPixel;
		for (let done = 0; done < count && x < width; done++) {
			bitmap.set(x++, topDown ? row : height - 1 - row, sampleAt(source, done % period, bitsPerPixel));
		}
	};
	while (row < height) {
		const pair = take(2);
		const [count = 0, command = 0] = pair;
		if (count > 0) put(count, pair.subarray(1));
		else if (command === END_OF_IMAGE) break;
		else if (command === END_OF_ROW) [x, row] = [0, row + 1];
		else if (command === JUMP) {
			const [across = 0, along = 0] = take(2);
			[x, row] = [x + across, row + along];
		} else put(command, take(Math.ceil((command * bitsPerPixel) / 16) * 2));
	}
	return bitmap;
}

function readColours(header: BmpHeader): Picture {
	const { width, height, bitsPerPixel } = header.facts;
	const pixelSize = bitsPerPixel / 8;
	const channels = header.masks.map(channelReader);
	const rgba = new Uint8Array(width * height * 4);
	for (let y = 0; y < height; y++) {
		const row = rowAt(header, y);
		for (let x = 0; x < width; x++) {
			const pixel = row.readUIntLE(x * pixelSize, pixelSize);
			for (let channel = 0; channel < 4; channel++)
				rgba[(y * width + x) * 4 + channel] = channels[channel]?.(pixel) ?? 0;
		}
	}
	// Most programs leave the fourth byte at 0 and mean nothing by it.
	if (!hasAnyAlpha(rgba)) for (let at = 3; at < rgba.length; at += 4) rgba[at] = OPAQUE;
	return { width, height, rgba: () => rgba };
}

function channelReader(mask: number): (pixel: number) => number {
	return (pixel) => (mask === 0 ? 0 : Math.round((((pixel & mask) >>> 0) / mask) * 255));
}

function hasAnyAlpha(rgba: Uint8Array): boolean {
	for (let at = 3; at < rgba.length; at += 4) if (rgba[at]) return true;
	return false;
}
