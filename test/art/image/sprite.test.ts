import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Bitmap } from "../../../lib/art/bitmap.ts";
import { decodeImage } from "../../../lib/art/image/decode.ts";
import { cutFrames, importSprite } from "../../../lib/art/image/sprite.ts";
import { terminalPicture } from "../../../lib/art/image/terminal.ts";
import { targetNamed } from "../../../lib/game/target.ts";
import { shared } from "../../support/folders.ts";
import { indexedPng, rgbaPng } from "./support.ts";

const target = targetNamed("community");
const palette = target.palettes().sprites;
const imported = (bytes: Buffer) => [...importSprite(bytes, target).pixels];
const [BLACK, WHITE, RED] = [245, 254, 13];

describe("conversion", () => {
	test("each colour of the palette stays that colour", () => {
		const visible = palette.slice(1, 255);
		expect(imported(rgbaPng([visible])).map((index) => palette[index])).toEqual(visible);
	});

	test("see-through pixels and magenta become index 0", () => {
		expect(
			imported(
				rgbaPng([
					[
						[255, 0, 255],
						[0, 0, 0, 0],
						[255, 255, 255, 127],
					],
				]),
			),
		).toEqual([0, 0, 0]);
	});

	test("black, near-magenta and half-opaque pixels stay visible", () => {
		const [black, white, ...pinks] = imported(
			rgbaPng([
				[
					[0, 0, 0],
					[255, 255, 255, 128],
					[254, 0, 255],
					[250, 5, 250],
				],
			]),
		);
		expect([black, white]).toEqual([BLACK, WHITE]);
		expect(pinks).not.toContain(0);
	});

	test("an image in the palette keeps its indices, those of repeated colours too", () => {
		const all = [...palette.keys()];
		expect(imported(indexedPng(all, palette))).toEqual(all);
	});

	test("an entry of the palette that was repainted is matched by its new colour", () => {
		expect(imported(indexedPng([30, 100], palette.with(100, [234, 21, 7])))).toEqual([30, RED]);
	});

	test("an image in some other palette is matched by colour, its index 0 too", () => {
		expect(
			imported(
				indexedPng(
					[0, 1, 2],
					[
						[0, 0, 0],
						[255, 0, 255],
						[255, 255, 255],
					],
				),
			),
		).toEqual([BLACK, 0, WHITE]);
	});

	test("the game's colours, moved along by one entry, are matched by colour", () => {
		const moved = [[0, 0, 0], ...palette.slice(0, 255)];
		expect(imported(indexedPng([1, 2, RED + 1], moved))).toEqual([0, 1, RED]);
	});

	test("stock sprites keep their indices, whichever copy of the palette they carry", (context) => {
		const folders = ["Base.rte/Effects/Pyro/Flame", "Coalition.rte/Actors/Infantry/CoalitionLight"];
		for (const folder of folders.map((path) => shared(context, `game/Data/${path}`))) {
			for (const name of readdirSync(folder).filter((each) => each.endsWith(".png"))) {
				const bytes = readFileSync(join(folder, name));
				expect(importSprite(bytes, target), name).toEqual(decodeImage(bytes).indexed?.bitmap);
			}
		}
	});
});

describe("frames", () => {
	const six = Uint8Array.of(1, 2, 3, 4, 5, 6);
	const cut = (strip: Bitmap, count: number) => cutFrames(strip, count).map(({ pixels }) => [...pixels].join(""));

	test("a wide strip is cut from left to right", () => {
		expect(cut(new Bitmap(3, 2, six), 3)).toEqual(["14", "25", "36"]);
	});

	test("a tall strip is cut from top to bottom", () => {
		expect(cut(new Bitmap(2, 3, six), 3)).toEqual(["12", "34", "56"]);
	});

	test("upright frames side by side are not mistaken for a tall strip", () => {
		const posts = new Bitmap(4, 6);
		for (const x of [0, 2]) posts.fill(x, 1, 1, 5, 7);
		expect(cut(posts, 2)).toEqual(["007070707070", "007070707070"]);
	});

	test("level frames one above the other are recognised, though the width divides too", () => {
		const barrels = new Bitmap(4, 4);
		for (const y of [0, 2]) barrels.fill(1, y, 3, 1, 7);
		expect(cut(barrels, 2)).toEqual(["07770000", "07770000"]);
	});

	test("a strip that does not divide is refused", () => {
		expect(() => cut(new Bitmap(3, 2, six), 2)).toThrow(/3 pixels wide, and cannot be cut into 2/);
	});
});

describe("in a terminal", () => {
	const column = (...indices: number[]) => new Bitmap(1, indices.length, Uint8Array.from(indices));

	test("two pixels share a character, and a transparent one shows the terminal's own colour", () => {
		expect(terminalPicture(column(WHITE, RED, 0, BLACK, WHITE), palette).split("\n")).toEqual([
			"\x1b[38;2;255;255;255m\x1b[48;2;234;21;7m▀\x1b[0m",
			"\x1b[38;2;0;0;0m▄\x1b[0m",
			"\x1b[38;2;255;255;255m▀\x1b[0m",
		]);
	});

	test("with 256 colours, xterm's own white and red are used", () => {
		expect(terminalPicture(column(WHITE, RED), palette, { colourDepth: 8 })).toBe(
			"\x1b[38;5;231m\x1b[48;5;160m▀\x1b[0m",
		);
	});

	test("a large picture is shrunk to fit", () => {
		const lines = terminalPicture(new Bitmap(400, 40, new Uint8Array(16_000).fill(RED)), palette, { columns: 40 });
		expect(lines.split("\n").map((line) => line.split("▀").length - 1)).toEqual([40, 40]);
	});
});
