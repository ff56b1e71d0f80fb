import type { WriteStream } from "node:tty";
import type { Palette, Rgb } from "../../game/target.ts";
import { type Bitmap, TRANSPARENT } from "../bitmap.ts";

export interface TerminalLimits {
	readonly columns?: number;
	readonly rows?: number;
	/** In bits, as `stdout.getColorDepth()` gives it. Under 24, the 256 standard colours are used. */
	readonly colourDepth?: number;
}

const LEAST_COLOURS = 256;
const RESET = "\x1b[0m";
const FOREGROUND = 38;
const BACKGROUND = 48;

/** The images, drawn to suit this stream. None if it is not a terminal with enough colours. */
export function picturesFor(stream: WriteStream, bitmaps: readonly Bitmap[], palette: Palette): string[] {
	if (!stream.isTTY || !stream.hasColors(LEAST_COLOURS)) return [];
	const limits = { columns: stream.columns || undefined, colourDepth: stream.getColorDepth() };
	return bitmaps.map((bitmap) => terminalPicture(bitmap, palette, limits));
}

/** Draws an image in half blocks, two pixels to a character, shrunk if it would not fit. */
export function terminalPicture(bitmap: Bitmap, palette: Palette, limits: TerminalLimits = {}): string {
	const { columns = 78, rows = 24, colourDepth = 24 } = limits;
	const step = Math.ceil(Math.max(1, bitmap.width / Math.max(1, columns), bitmap.height / Math.max(2, rows * 2)));
	const paint = (layer: number, index: number): string => {
		const colour = palette[index] ?? [0, 0, 0];
		return colourDepth >= 24 ? `\x1b[${layer};2;${colour.join(";")}m` : `\x1b[${layer};5;${standardColour(colour)}m`;
	};
	const cell = (upper: number, lower: number): string => {
		if (upper === TRANSPARENT) return lower === TRANSPARENT ? " " : `${paint(FOREGROUND, lower)}▄${RESET}`;
		return `${paint(FOREGROUND, upper)}${lower === TRANSPARENT ? "" : paint(BACKGROUND, lower)}▀${RESET}`;
	};
	const lines: string[] = [];
	for (let y = 0; y < bitmap.height; y += 2 * step) {
		let line = "";
		for (let x = 0; x < bitmap.width; x += step) line += cell(bitmap.get(x, y), bitmap.get(x, y + step));
		lines.push(line.trimEnd());
	}
	return lines.join("\n");
}

/** xterm's colours 16 to 231 are a cube with levels 0, 95, 135 ... 255, and 232 to 255 are the greys 8, 18 ... 238. */
function standardColour(colour: Rgb): number {
	const [least, most] = [Math.min(...colour), Math.max(...colour)];
	if (most - least < 20 && most > 3 && least < 244) {
		return 232 + Math.max(0, Math.min(23, Math.round(((least + most) / 2 - 8) / 10)));
	}
	const level = (channel: number): number => (channel < 48 ? 0 : Math.max(1, Math.round((channel - 55) / 40)));
	return 16 + 36 * level(colour[0]) + 6 * level(colour[1]) + level(colour[2]);
}
