import { BadImage, cutOff, damaged, type ImageFacts, readColourTable, requireSaneSize } from "./facts.ts";

export const BMP_SIGNATURE = "BM";
export const FILE_HEADER_SIZE = 14;
export const INFO_HEADER_SIZE = 40;
const OS2_HEADER_SIZE = 12;
const HEADER_SIZES = [OS2_HEADER_SIZE, INFO_HEADER_SIZE, 52, 56, 64, 108, 124];
const FIRST_HEADER_WITH_ALPHA = 56;

type Storage = "plain" | "runs" | "masks" | "masks with alpha";

/** By the header's compression number. */
const STORAGES: Record<number, { storage: Storage; depths: number[] }> = {
	0: { storage: "plain", depths: [1, 2, 4, 8, 16, 24, 32] },
	1: { storage: "runs", depths: [8] },
	2: { storage: "runs", depths: [4] },
	3: { storage: "masks", depths: [16, 32] },
	6: { storage: "masks with alpha", depths: [16, 32] },
};

export interface BmpHeader {
	readonly facts: ImageFacts;
	readonly runLengthEncoded: boolean;
	/** Which bits of a true-colour pixel are red, green, blue and alpha. */
	readonly masks: readonly number[];
	readonly pixelData: Buffer;
}

/** Rows are padded to a multiple of four bytes. */
export function bmpRowSize(width: number, bitsPerPixel: number): number {
	return Math.ceil((width * bitsPerPixel) / 32) * 4;
}

export function readBmpHeader(bytes: Buffer): BmpHeader {
	if (bytes.length < FILE_HEADER_SIZE + OS2_HEADER_SIZE) throw cutOff();
	const headerSize = bytes.readUInt32LE(FILE_HEADER_SIZE);
	if (!HEADER_SIZES.includes(headerSize)) throw damaged("it does not start with a BMP header");
	const tableStart = FILE_HEADER_SIZE + headerSize;
	if (bytes.length < tableStart) throw cutOff();
	const { width, signedHeight, bitsPerPixel, compression } = readInfo(bytes, headerSize);
	const height = Math.abs(signedHeight);
	requireSaneSize(width, height);
	const kind = STORAGES[compression];
	if (!kind?.depths.includes(bitsPerPixel)) {
		throw new BadImage("is a rare kind of BMP that neither ccmod nor the game reads. Save it as PNG.");
	}
	const pixelStart = Math.max(tableStart, bytes.readUInt32LE(10));
	// Some programs leave the padding off the last row.
	const plainSize = bmpRowSize(width, bitsPerPixel) * (height - 1) + Math.ceil((width * bitsPerPixel) / 8);
	if (bytes.length < pixelStart + (kind.storage === "runs" ? 2 : plainSize)) throw cutOff();
	const indexed = bitsPerPixel <= 8;
	const layout = headerSize === OS2_HEADER_SIZE ? "bgr" : "bgr0";
	const tableEnd = Math.min(pixelStart, tableStart + (indexed ? layout.length << bitsPerPixel : 0));
	const facts: ImageFacts = {
		format: "bmp",
		width,
		height,
		colours: indexed ? "indexed" : "true colour",
		bitsPerPixel,
		palette: readColourTable(bytes.subarray(tableStart, tableEnd), layout),
		hasTransparencyChunk: false,
		headerSize,
		topDown: signedHeight < 0,
	};
	const masks = readMasks(bytes, kind.storage, bitsPerPixel, headerSize);
	return { facts, runLengthEncoded: kind.storage === "runs", masks, pixelData: bytes.subarray(pixelStart) };
}

function readInfo(
	bytes: Buffer,
	headerSize: number,
): Record<"width" | "signedHeight" | "bitsPerPixel" | "compression", number> {
	const old = headerSize === OS2_HEADER_SIZE;
	return {
		width: old ? bytes.readUInt16LE(18) : bytes.readInt32LE(18),
		signedHeight: old ? bytes.readUInt16LE(20) : bytes.readInt32LE(22),
		bitsPerPixel: bytes.readUInt16LE(old ? 24 : 28),
		compression: old ? 0 : bytes.readUInt32LE(30),
	};
}

function readMasks(bytes: Buffer, storage: Storage, bitsPerPixel: number, headerSize: number): number[] {
	if (storage === "plain" || storage === "runs") {
		return bitsPerPixel === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff, 0xff000000];
	}
	const start = FILE_HEADER_SIZE + INFO_HEADER_SIZE;
	const count = storage === "masks with alpha" || headerSize >= FIRST_HEADER_WITH_ALPHA ? 4 : 3;
	if (bytes.length < start + count * 4) throw cutOff();
	return Array.from({ length: count }, (_, channel) => bytes.readUInt32LE(start + channel * 4));
}
