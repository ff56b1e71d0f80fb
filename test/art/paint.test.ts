import { describe, expect, it } from "vitest";
import { drawModIcon } from "../../lib/art/icon.ts";
import { visibleBounds } from "../../lib/art/paint/bounds.ts";
import { Canvas } from "../../lib/art/paint/canvas.ts";
import { RAMPS, TONE } from "../../lib/art/paint/ramps.ts";
import { box, line, polygon, rounded, type Shape, stripes, turned } from "../../lib/art/paint/shapes.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";

function rowsOf(shape: Shape, width: number, height: number): string[] {
	const row = (y: number): string => Array.from({ length: width }, (_, x) => (shape(x, y) ? "#" : ".")).join("");
	return Array.from({ length: height }, (_, y) => row(y));
}

describe("shapes", () => {
	it("a rounded box loses its corners", () => {
		expect(rowsOf(rounded(0, 0, 4, 3), 4, 3)).toEqual([".##.", "####", ".##."]);
	});

	it("a polygon holds its edges", () => {
		expect(rowsOf(polygon([0, 0], [2, 2], [0, 2]), 3, 3)).toEqual(["#..", "##.", "###"]);
	});

	it("a diagonal line is one pixel thick", () => {
		expect(rowsOf(line([0, 0], [2, 2]), 3, 3)).toEqual(["#..", ".#.", "..#"]);
	});

	it("a quarter turn takes what points right to point down", () => {
		expect(rowsOf(turned(box(1, 1, 2, 1), { x: 1, y: 1 }, Math.PI / 2), 3, 3)).toEqual(["...", ".#.", ".#."]);
	});
});

describe("the canvas", () => {
	it("lights a plate from above and outlines it in its own hue", () => {
		const [outline, shadow, base, light] = RAMPS.red;
		const bitmap = new Canvas(5, 5)
			.paint(box(1, 1, 3, 3), RAMPS.red)
			.outline()
			.toBitmap();
		expect([0, 1, 2, 3, 4].map((y) => bitmap.get(2, y))).toEqual([outline, light, base, shadow, outline]);
		expect(bitmap.get(0, 0)).toBe(0);
	});

	it("does not wrap an outline round the side of the image", () => {
		const bitmap = new Canvas(4, 3)
			.paint(box(3, 1, 1, 1), RAMPS.red)
			.outline()
			.toBitmap();
		expect(visibleBounds(bitmap)).toEqual({ left: 2, top: 0, width: 2, height: 3 });
	});

	it("shades no further than the ends of a ramp", () => {
		const canvas = new Canvas(2, 1).ink(box(0, 0, 2, 1), RAMPS.red, TONE.base);
		const { pixels } = canvas
			.shade(box(0, 0, 1, 1), -9)
			.shade(box(1, 0, 1, 1), 9)
			.toBitmap();
		expect([...pixels]).toEqual([RAMPS.red[0], RAMPS.red[4]]);
	});

	it("can light a shape that has no end", () => {
		const bitmap = new Canvas(2, 2).paint(stripes("down", 1), RAMPS.red, "tube").toBitmap();
		expect(visibleBounds(bitmap)).toEqual({ left: 0, top: 0, width: 1, height: 2 });
	});
});

it.each(TARGET_NAMES)("every ramp runs from dark to light in the %s palette", (name) => {
	const palette = targetNamed(name).palettes().sprites;
	for (const [rampName, ramp] of Object.entries(RAMPS)) {
		const lightness = ramp.map((index) => {
			const [red = 0, green = 0, blue = 0] = palette[index] ?? [];
			return 0.21 * red + 0.72 * green + 0.07 * blue;
		});
		expect(lightness, rampName).toEqual(lightness.toSorted((a, b) => a - b));
	}
});

it("a mod's icon has the stock size and differs by name, in any script", () => {
	const icons = ["Iron Works", "Größe 9", "武器", "?"].map((name) => drawModIcon(name));
	for (const icon of icons) expect(visibleBounds(icon)).toEqual({ left: 0, top: 0, width: 23, height: 23 });
	expect(new Set(icons.map((icon) => icon.pixels.join())).size).toBe(icons.length);
});
