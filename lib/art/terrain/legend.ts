import type { Rgb } from "../../game/target.ts";
import { nearestAmong } from "../colour.ts";
import { OPAQUE } from "../image/picture.ts";
import { isBlank } from "../image/sprite.ts";
import type { Swatch } from "../swatches.ts";
import { MATERIAL } from "./materials.ts";
import type { Meaning, Paint, Painting } from "./painted.ts";

export interface Legend {
	/** What the user has said. */
	readonly given: readonly Swatch[];
	/** The colours that ccmod's palette gives the materials. */
	readonly exact: readonly Swatch[];
	/** The mod's own materials. */
	readonly own: readonly Swatch[];
}

type Guess = readonly [colour: Rgb, meaning: Meaning];

const { cavity, gold, snow, sand, topsoil, earth, stone, redEarth, grass, water, concrete } = MATERIAL;

/** What people mean by a colour, as 0xRRGGBB. The materials' own colours would make mid grey a kind of earth. */
const USUAL_COLOURS: readonly (readonly [number, Meaning])[] = [
	[0x000000, cavity],
	[0x99d9ea, "open"],
	[0x7fb8f0, "open"],
	[0xf0f4f4, snow],
	[0xb4b4b4, concrete],
	[0x808080, stone],
	[0x505050, stone],
	[0x5c3c20, topsoil],
	[0x8c6440, topsoil],
	[0xb48250, earth],
	[0xdcbe80, sand],
	[0xefe4b0, sand],
	[0x882814, redEarth],
	[0xd03020, redEarth],
	[0xffc814, gold],
	[0xfff200, gold],
	[0x69c850, grass],
	[0x208030, grass],
	[0x2048d0, water],
	[0x1080c0, water],
];

/** A mod's material is meant only by a colour this close to its own, in every channel. */
const NEARLY = 10;
/** With a greater share of blends than this, the picture is shaded all over, and they are not its edges. */
const MOST_EDGES = 0.15;
/** Grass is too soft to stand on, so a colour that covers more of the picture than this is soil, with grass on top. */
const MOST_GRASS = 0.05;

/** The meaning of each of a painting's paints. */
export function interpret({ paints, overhead, pixels }: Painting, { given, exact, own }: Legend): Meaning[] {
	const [said, listed] = [byColour(given), byColour(exact)];
	const isNatural = (index: number | undefined): boolean =>
		Object.values<number>(MATERIAL).some((known) => known === index) || own.some((known) => known.index === index);
	const certain = (paint: Paint): Meaning | undefined => {
		if (!paint.colour) return "open";
		const match = listed.get(String(paint.colour));
		// White is a listed colour too, but nobody paints a sky of bullet metal.
		const unsaid = paint === overhead && !isNatural(match) ? "open" : match;
		return said.get(String(paint.colour)) ?? (isBlank(paint.colour, OPAQUE) ? MATERIAL.air : unsaid);
	};
	const guess = guesser(own, overhead?.colour && [overhead.colour, certain(overhead) ?? "open"]);
	const blended = paints.reduce((sum, paint) => sum + (paint.isBlend ? paint.pixels : 0), 0);
	return paints.map((paint) => {
		const known = certain(paint);
		if (known !== undefined || !paint.colour) return known ?? "open";
		if (paint.isBlend && blended <= MOST_EDGES * pixels.length) return "edge";
		const guessed = guess(paint.colour);
		return guessed === grass && paint.pixels > MOST_GRASS * pixels.length ? topsoil : guessed;
	});
}

/** As paint programs write it. */
export function hexOf(colour: Rgb): string {
	return `#${Buffer.from(colour).toString("hex")}`;
}

function byColour(swatches: readonly Swatch[]): Map<string, number> {
	return new Map(swatches.map(({ colour, index }) => [String(colour), index]));
}

function guesser(own: readonly Swatch[], sky: Guess | undefined): (colour: Rgb) => Meaning {
	const usual = USUAL_COLOURS.map(([hex, meaning]): Guess => [[hex >> 16, (hex >> 8) & 255, hex & 255], meaning]);
	const guesses = sky ? [sky, ...usual] : usual;
	const nearest = nearestAmong(guesses.map(([colour]) => colour));
	return (colour) =>
		own.find((material) => material.colour.every((channel, at) => Math.abs(channel - (colour[at] ?? 0)) <= NEARLY))
			?.index ??
		guesses[nearest(colour)]?.[1] ??
		earth;
}
