import type { Palette } from "../../game/target.ts";

/** What the headers of a PNG or BMP file say. */
export interface ImageFacts {
	/** Told from the contents, whatever the file's name says. */
	readonly format: "png" | "bmp";
	readonly width: number;
	readonly height: number;
	readonly colours: "indexed" | "grey" | "true colour";
	readonly bitsPerPixel: number;
	/** The file's own colour table. Empty unless it is indexed. */
	readonly palette: Palette;
	/** A PNG's tRNS chunk, which makes the game load even an indexed image as true colour. */
	readonly hasTransparencyChunk: boolean;
	/** The size of a BMP's info header: 12, 40, or more in later versions. */
	readonly headerSize?: number;
	/** Set for a BMP whose rows are stored from the top. */
	readonly topDown?: boolean;
}

/** Why bytes cannot be read as an image, in words that can follow the file's name. */
export class BadImage extends Error {}

export function cutOff(): BadImage {
	return new BadImage("is cut off before its end. Save or copy it again.");
}

export function damaged(how: string): BadImage {
	return new BadImage(`is damaged: ${how}. Save it again from your paint program.`);
}

const MOST_SIDE = 32_768;
/** The largest terrain that ships with the game has 160 million pixels. */
const MOST_MEGAPIXELS = 200;

export function requireSaneSize(width: number, height: number, mostMegapixels = MOST_MEGAPIXELS): void {
	if (width < 1 || height < 1) throw damaged(`it gives its size as ${width} by ${height} pixels`);
	if (Math.max(width, height) > MOST_SIDE || width * height > mostMegapixels * 1e6) {
		const limit = `${MOST_SIDE} on a side and ${mostMegapixels} million in all`;
		throw new BadImage(`is too large: ${width} by ${height} pixels, where the limit is ${limit}. Scale it down.`);
	}
}

/** Reads a colour table whose entries are `size` bytes apart, with red, green and blue at these offsets. */
export function readColourTable(table: Buffer, size: number, [red, green, blue]: [number, number, number]): Palette {
	return Array.from({ length: Math.floor(table.length / size) }, (_, entry) => {
		const at = entry * size;
		return [table[at + red] ?? 0, table[at + green] ?? 0, table[at + blue] ?? 0];
	});
}
