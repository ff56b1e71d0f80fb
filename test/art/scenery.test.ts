import { expect, test } from "vitest";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { visibleBounds } from "../../lib/art/paint/bounds.ts";
import { RAMPS } from "../../lib/art/paint/ramps.ts";
import { Random } from "../../lib/art/random.ts";
import { hasSeam, withMirrorImage } from "../../lib/art/scenery/imported.ts";
import { drawLand } from "../../lib/art/scenery/land.ts";
import { LANDSCAPES } from "../../lib/art/scenery/landscapes.ts";
import { drawPieces } from "../../lib/art/scenery/pieces.ts";
import { drawClouds, drawSky, WEATHERS } from "../../lib/art/scenery/sky.ts";
import { drawTexture, TEXTURES } from "../../lib/art/scenery/textures.ts";
import { targetNamed } from "../../lib/game/target.ts";

const palette = targetNamed("community").palettes().sprites;

test.for(Object.keys(LANDSCAPES))("%s is clear above, solid below, and has no holes or seam", (name) => {
	const land = drawLand(LANDSCAPES[name], "near", new Random(1));
	expect(land.pixels.subarray(0, 100 * land.width).some(Boolean)).toBe(false);
	expect(land.pixels.subarray(400 * land.width).includes(0)).toBe(false);
	expect(hasSeam(land, palette)).toBe(false);
});

test.for(Object.keys(WEATHERS))(
	"a %s sky has no transparent pixel, and its clouds leave most of it showing",
	(name) => {
		expect(drawSky(WEATHERS[name], new Random(1)).pixels.includes(0)).toBe(false);
		const { pixels } = drawClouds(WEATHERS[name], new Random(1));
		const cover = pixels.filter(Boolean).length / pixels.length;
		expect(cover).toBeGreaterThan(0.01);
		expect(cover).toBeLessThan(0.3);
	},
);

test("a picture that is dark at the left and light at the right has a seam until it is mirrored", () => {
	const picture = new Bitmap(40, 10);
	for (const [step, grey] of [245, 247, 248, 249, 250, 251, 94, 124].entries()) picture.fill(5 * step, 0, 5, 10, grey);
	expect([hasSeam(picture, palette), hasSeam(withMirrorImage(picture), palette)]).toEqual([true, false]);
});

test.for(Object.keys(TEXTURES))("the %s texture is solid, and has several tones", (name) => {
	const tones = new Set(drawTexture(name, RAMPS.steel, new Random(1)).pixels);
	expect(tones.has(0)).toBe(false);
	expect(tones.size).toBeGreaterThanOrEqual(3);
});

test.for(["trees", "pines", "palms", "cacti"])("%s have their roots just under the middle of their images", (sort) => {
	for (const piece of drawPieces(sort, 3, new Random(1))) {
		const { top, height } = visibleBounds(piece);
		expect(top + height - 1 - (piece.height - 1) / 2).toBe(5);
		expect(piece.get((piece.width - 1) / 2, (piece.height - 1) / 2 + 4)).not.toBe(0);
	}
});
