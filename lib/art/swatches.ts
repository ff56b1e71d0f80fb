import type { Palette, Rgb, Target } from "../game/target.ts";

/** An entry of a palette, as a paint program lists it. */
export interface Swatch {
	readonly index: number;
	readonly name: string;
	readonly colour: Rgb;
}

/**
 * Each material with a colour of its own to paint it in. That is its colour in the game's material palette, but the
 * palette leaves some stock materials black, and knows nothing of a mod's. A mod's material replaces a stock one at
 * its index.
 */
export function materialSwatches(target: Target, own: readonly Swatch[] = []): Swatch[] {
	const palette = target.palettes().materials;
	const listed = (index: number): Rgb | undefined => (palette[index]?.some(Boolean) ? palette[index] : undefined);
	const taken = new Set(palette.map(String));
	const distinct = (wanted: Rgb): Rgb => {
		let colour = wanted;
		for (let step = 1; taken.has(String(colour)); step++) colour = nudged(wanted, step);
		taken.add(String(colour));
		return colour;
	};
	const stock = target.materials().map(({ index, name, color }) => ({
		index,
		name,
		colour: listed(index) ?? distinct(color),
	}));
	const all = [...stock, ...own.map((swatch) => ({ ...swatch, colour: distinct(swatch.colour) }))];
	return [...new Map(all.map((swatch) => [swatch.index, swatch])).values()].sort((a, b) => a.index - b.index);
}

function nudged([red, green, blue]: Rgb, step: number): Rgb {
	const moved = (channel: number, by: number): number => (channel < 128 ? channel + by : channel - by);
	return [moved(red, step % 128), green, moved(blue, Math.floor(step / 128))];
}

/** All 256 entries, black where there is no swatch. */
export function paletteOf(swatches: readonly Swatch[]): Palette {
	const colours = new Map(swatches.map(({ index, colour }) => [index, colour]));
	return Array.from({ length: 256 }, (_, index) => colours.get(index) ?? [0, 0, 0]);
}
