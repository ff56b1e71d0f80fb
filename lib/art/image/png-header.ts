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

/** Most chunks are only passed over, so their parts are cut out on demand. */
export class Chunk {
	readonly type: string;
	readonly end: number;
	readonly #file: Buffer;
	readonly #start: number;

	constructor(file: Buffer, start: number) {
		if (start + CHUNK_OVERHEAD > file.length) throw cutOff();
		this.type = file.toString("latin1", start + 4, start + 8);
		if (!/^[a-z]{4}$/i.test(this.type)) throw damaged(`byte ${start} does not start a PNG chunk`);
		this.end = start + CHUNK_OVERHEAD + file.readUInt32BE(start);
		if (this.end > file.length) throw cutOff();
		this.#file = file;
		this.#start = start;
	}

	get data(): Buffer {
		return this.#file.subarray(this.#start + 8, this.end - 4);
	}

	/** The type and the data, which the checksum covers. */
	get covered(): Buffer {
		return this.#file.subarray(this.#start + 4, this.end - 4);
	}

	get checksum(): number {
		return this.#file.readUInt32BE(this.end - 4);
	}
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
	const first = new Chunk(bytes, PNG_SIGNATURE.length);
	const { data } = first;
	if (first.type !== "IHDR" || data.length !== IHDR_SIZE) throw damaged("it does not start with a PNG header");
	const [width, height] = [data.readUInt32BE(0), data.readUInt32BE(4)];
	requireSaneSize(width, height);
	const [depth = 0, colourType = 0, compression, filter, interlace = 0] = data.subarray(8);
	const type = COLOUR_TYPES[colourType];
	if (!type?.depths.includes(depth) || compression || filter || interlace > 1) {
		throw damaged("its header names a kind of PNG that does not exist");
	}
	const chunks = chunksFrom(first, bytes);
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

function chunksFrom(first: Chunk, bytes: Buffer): Chunk[] {
	const chunks = [first];
	let last = first;
	while (last.type !== "IEND") {
		last = new Chunk(bytes, last.end);
		chunks.push(last);
	}
	return chunks;
}
