import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { paletteFiles } from "../../lib/art/palette-files.ts";
import { materialSwatches } from "../../lib/art/swatches.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { scratch } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { ccmod } from "../support/run.ts";

const target = targetNamed("community");
const files = paletteFiles(target, materialSwatches(target));
const linesOf = (name: string) => String(files.get(name)).trimEnd().split(/\r?\n/);
const coloursIn = (lines: string[]) => lines.map((line) => line.trim().split(/\s+/, 3).map(Number));

test("GIMP and Aseprite get all 256 sprite colours, in the game's order", () => {
	const [gimp, aseprite] = [linesOf("sprites-gimp.gpl"), linesOf("sprites-aseprite.pal")];
	expect([gimp[0], ...aseprite.slice(0, 3)]).toEqual(["GIMP Palette", "JASC-PAL", "0100", "256"]);
	expect(coloursIn(gimp.slice(4))).toEqual(target.palettes().sprites);
	expect(coloursIn(aseprite.slice(3))).toEqual(target.palettes().sprites);
});

test("Paint.NET gets them in files of at most 96", () => {
	const pages = [1, 2, 3].map((page) =>
		linesOf(`sprites-paint-net-${page}.txt`).filter((line) => !line.startsWith(";")),
	);
	expect(pages.map((page) => page.length)).toEqual([96, 96, 64]);
	expect(pages.flat().map((code) => [...Buffer.from(code, "hex")])).toEqual(
		target.palettes().sprites.map((rgb) => [255, ...rgb]),
	);
});

test("a material stands at its index in the palette, under its name", () => {
	expect(linesOf("materials-gimp.gpl")[4 + 10]).toBe("180 130  80\tEarth");
});

test.each(TARGET_NAMES)("in %s no two materials share a colour, even where a mod repeats one", (name) => {
	const swatches = materialSwatches(targetNamed(name), [{ index: 100, name: "Fool's Earth", colour: [180, 130, 80] }]);
	expect(new Set(swatches.map(({ colour }) => String(colour))).size).toBe(targetNamed(name).materials().length + 1);
});

test("every material's colour can be picked from the chart", () => {
	const { data, palette = [] } = decode(files.get("materials.png") ?? Buffer.alloc(0));
	const shown = [...new Set(data)].map((index) => palette[index]);
	expect(shown).toEqual(expect.arrayContaining(materialSwatches(target).map(({ colour }) => colour)));
});

test("inside a mod, its own materials are added, and the files go beside it", async () => {
	const folder = scratch();
	await generate(join(folder, "Gems.rte"), "material", "Jade");
	expect(ccmod(join(folder, "Gems.rte"), ["palette"]).status).toBe(0);
	expect(readFileSync(join(folder, "palettes", "materials-gimp.gpl"), "utf8")).toContain("\tJade\n");
});
