import type { Rgb, Target } from "../game/target.ts";
import { Bitmap } from "./bitmap.ts";
import { drawLabel, LETTER_ADVANCE, LETTER_HEIGHT } from "./font.ts";
import { encodePng } from "./image/encode.ts";
import { resize } from "./resize.ts";
import { paletteOf, type Swatch } from "./swatches.ts";

/** Paint.NET ignores the colours of a palette past this many. */
const PAINT_NET_COLOURS = 96;

/** Both palettes in each paint program's format, and the chart of materials, by file name. */
export function paletteFiles(target: Target, materials: readonly Swatch[]): Map<string, Buffer> {
	const sprites = target.palettes().sprites.map((colour, index) => ({
		index,
		colour,
		name: index === 0 ? "Transparent" : `Index ${index}`,
	}));
	return new Map([
		...filesFor("sprites", sprites),
		...filesFor("materials", materials),
		["materials.png", chart(materials)],
	]);
}

function filesFor(what: string, swatches: readonly Swatch[]): [name: string, contents: Buffer][] {
	const title = `Cortex Command ${what}`;
	const pages = Array.from({ length: Math.ceil(swatches.length / PAINT_NET_COLOURS) }, (_, page) =>
		swatches.slice(page * PAINT_NET_COLOURS, (page + 1) * PAINT_NET_COLOURS),
	);
	return [
		[`${what}-gimp.gpl`, Buffer.from(`${gimpLines(title, swatches).join("\n")}\n`)],
		[
			`${what}-aseprite.pal`,
			windowsText(["JASC-PAL", "0100", "256", ...paletteOf(swatches).map((rgb) => rgb.join(" "))]),
		],
		...pages.map((page, number): [string, Buffer] => [
			`${what}-paint-net${pages.length > 1 ? `-${number + 1}` : ""}.txt`,
			windowsText([`; ${title}`, ...page.flatMap(({ name, colour }) => [`; ${name}`, `FF${hexOf(colour)}`])]),
		]),
	];
}

/** Every index is listed, used or not, so that an image in this palette has the game's indices. */
function gimpLines(title: string, swatches: readonly Swatch[]): string[] {
	const names = new Map(swatches.map(({ index, name }) => [index, name]));
	const entries = paletteOf(swatches).map((colour, index) => {
		const channels = colour.map((channel) => String(channel).padStart(3)).join(" ");
		return `${channels}\t${names.get(index) ?? "Unused"}`;
	});
	return ["GIMP Palette", `Name: ${title}`, "Columns: 16", "#", ...entries];
}

function windowsText(lines: readonly string[]): Buffer {
	return Buffer.from(`${lines.join("\r\n")}\r\n`);
}

function hexOf(colour: Rgb): string {
	return Buffer.from(colour).toString("hex").toUpperCase();
}

const COLUMNS = 3;
const MARGIN = 6;
const PATCH = { width: 24, height: 13 };
const ROW_HEIGHT = PATCH.height + 3;
const LONGEST_NAME = 24;
const PAPER: Rgb = [246, 244, 238];
const INK: Rgb = [30, 32, 38];

/** A patch of each material to pick colours from, with its index, colour code and name. */
function chart(materials: readonly Swatch[]): Buffer {
	// The chart's own two colours come first, which leaves room for this many.
	const shown = materials.slice(0, 254);
	const [paper, ink, firstPatch] = [0, 1, 2];
	const rows = Math.ceil(shown.length / COLUMNS);
	const columnWidth = PATCH.width + MARGIN + ("255 FFFFFF ".length + LONGEST_NAME) * LETTER_ADVANCE;
	const page = new Bitmap(COLUMNS * columnWidth + 2 * MARGIN, rows * ROW_HEIGHT + 2 * MARGIN);
	page.pixels.fill(paper);
	shown.forEach(({ index, name, colour }, position) => {
		const left = MARGIN + Math.floor(position / rows) * columnWidth;
		const top = MARGIN + (position % rows) * ROW_HEIGHT;
		page.fill(left, top, PATCH.width, PATCH.height, ink);
		page.fill(left + 1, top + 1, PATCH.width - 2, PATCH.height - 2, firstPatch + position);
		const label = `${String(index).padStart(3)} ${hexOf(colour)} ${name.slice(0, LONGEST_NAME)}`;
		drawLabel(page, label, left + PATCH.width + MARGIN / 2, top + (PATCH.height - LETTER_HEIGHT) / 2, ink);
	});
	return encodePng(resize(page, 2), [PAPER, INK, ...shown.map(({ colour }) => colour)]);
}
