import type { Palette, Rgb } from "../../game/target.ts";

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

/** How each format lays out an entry of its colour table. */
type TableLayout = "rgb" | "bgr" | "bgr0";

const MOST_TABLES_KEPT = 64;
/** A mod's thousands of images share a few tables. Equal ones give the same object, which callers may rely on. */
const tablesRead = new Map<string, Palette>();

export function readColourTable(table: Buffer, layout: TableLayout): Palette {
	const key = `${layout} ${table.toString("latin1")}`;
	const known = tablesRead.get(key);
	if (known) return known;
	const palette = Array.from({ length: Math.floor(table.length / layout.length) }, (_, entry): Rgb => {
		const channel = (letter: string): number => table[entry * layout.length + layout.indexOf(letter)] ?? 0;
		return [channel("r"), channel("g"), channel("b")];
	});
	if (tablesRead.size >= MOST_TABLES_KEPT) tablesRead.clear();
	tablesRead.set(key, palette);
	return palette;
}
