import { cutOff, damaged, type ImageFacts, readColourTable, requireSaneSize } from "./facts.ts";

export const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";
export const PNG_INDEXED = 3;

/** The length and the type come before a chunk's data, and the checksum after. */
const CHUNK_OVERHEAD = 12;
const IHDR_SIZE = 13;

const COLOUR_TYPES: Record<number, { colours: ImageFacts["colours"]; channels: number; depths: number[] }> = {
	0: { colours: "grey", channels: 1, depths: [1, 2, 4, 8, 16] },
	2: { colours: "true colour", channels: 3, depths: [8, 16] },
	[PNG_INDEXED]: { colours: "indexed", channels: 1, depths: [1, 2, 4, 8] },
	4: { colours: "grey", channels: 2, depths: [8, 16] },
	6: { colours: "true colour", channels: 4, depths: [8, 16] },
};

export interface Chunk {
	readonly type: string;
	readonly data: Buffer;
	/** The type and the data, which the checksum covers. */
	readonly covered: Buffer;
	readonly checksum: number;
}

export interface PngHeader {
	readonly facts: ImageFacts;
	readonly channels: number;
	/** Bits in each channel. */
	readonly depth: number;
	readonly interlaced: boolean;
	readonly chunks: readonly Chunk[];
}

export function readPngHeader(bytes: Buffer): PngHeader {
	const first = chunkAt(bytes, PNG_SIGNATURE.length);
	if (first.type !== "IHDR" || first.data.length !== IHDR_SIZE) throw damaged("it does not start with a PNG header");
	const [width, height] = [first.data.readUInt32BE(0), first.data.readUInt32BE(4)];
	requireSaneSize(width, height);
	const [depth = 0, colourType = 0, compression, filter, interlace = 0] = first.data.subarray(8);
	const type = COLOUR_TYPES[colourType];
	if (!type?.depths.includes(depth) || compression || filter || interlace > 1) {
		throw damaged("its header names a kind of PNG that does not exist");
	}
	const chunks = readChunks(bytes);
	if (!chunkData(chunks, "IDAT")) throw damaged("it holds no pixels");
	const table = type.colours === "indexed" ? chunkData(chunks, "PLTE") : Buffer.alloc(0);
	if (!table) throw damaged("it has no palette");
	const facts: ImageFacts = {
		format: "png",
		width,
		height,
		colours: type.colours,
		bitsPerPixel: depth * type.channels,
		palette: readColourTable(table.subarray(0, 256 * 3), "rgb"),
		hasTransparencyChunk: chunkData(chunks, "tRNS") !== undefined,
	};
	return { facts, channels: type.channels, depth, interlaced: interlace === 1, chunks };
}

export function chunkData(chunks: readonly Chunk[], type: string): Buffer | undefined {
	return chunks.find((chunk) => chunk.type === type)?.data;
}

function readChunks(bytes: Buffer): Chunk[] {
	const chunks: Chunk[] = [];
	for (let at = PNG_SIGNATURE.length; chunks.at(-1)?.type !== "IEND"; ) {
		const chunk = chunkAt(bytes, at);
		chunks.push(chunk);
		at += chunk.data.length + CHUNK_OVERHEAD;
	}
	return chunks;
}

function chunkAt(bytes: Buffer, at: number): Chunk {
	if (at + CHUNK_OVERHEAD > bytes.length) throw cutOff();
	const type = bytes.toString("latin1", at + 4, at + 8);
	if (!/^[a-z]{4}$/i.test(type)) throw damaged(`byte ${at} does not start a PNG chunk`);
	const end = at + CHUNK_OVERHEAD + bytes.readUInt32BE(at);
	if (end > bytes.length) throw cutOff();
	const covered = bytes.subarray(at + 4, end - 4);
	return { type, data: covered.subarray(4), covered, checksum: bytes.readUInt32BE(end - 4) };
}
