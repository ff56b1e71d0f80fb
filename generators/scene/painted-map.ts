import type { Bitmap } from "../../lib/art/bitmap.ts";
import { nearestAmong } from "../../lib/art/colour.ts";
import { decodeImage } from "../../lib/art/image/decode.ts";
import { inspectImage } from "../../lib/art/image/inspect.ts";
import { indexedPicture, type Picture } from "../../lib/art/image/picture.ts";
import { isCopyOfPalette } from "../../lib/art/image/sprite.ts";
import { materialSwatches, type Swatch } from "../../lib/art/swatches.ts";
import { hexOf, interpret } from "../../lib/art/terrain/legend.ts";
import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import { type Meaning, type Painting, readPainting, toTerrain } from "../../lib/art/terrain/painted.ts";
import { Refusal } from "../../lib/errors.ts";
import { ownMaterials } from "../../lib/mod/contents/materials.ts";
import type { Mod } from "../../lib/mod/model.ts";
import { type InputFile, parseColour } from "../../lib/scaffold/questions/basic.ts";
import { groundMaterialNamed } from "../../lib/scaffold/questions/material.ts";
import { requireSceneSize } from "./size.ts";

const OPENINGS = [
	{ name: "Air", index: MATERIAL.air },
	{ name: "Cave", index: MATERIAL.cavity },
];
const COLOURS_LISTED = 16;

export function readMap({ path, bytes }: InputFile, mod: Mod): Painting {
	const facts = inspectImage(bytes);
	if ("width" in facts) requireSceneSize(facts);
	return readPainting(withTrueIndices(decodeImage(bytes, path), mod));
}

/** A file in the material palette means its indices. Its colours may have drifted, and some materials share black. */
function withTrueIndices(picture: Picture, mod: Mod): Picture {
	const { indexed } = picture;
	if (!indexed || !isCopyOfPalette(indexed.palette, mod.target.palettes().materials)) return picture;
	const colours = new Map(materialSwatches(mod.target, ownMaterials(mod)).map(({ index, colour }) => [index, colour]));
	return indexedPicture(
		indexed.bitmap,
		indexed.palette.map((colour, index) => colours.get(index) ?? colour),
	);
}

/** Reads "#785028=Earth". */
export function parseMapping(typed: string, painting: Painting | undefined, mod: Mod): Swatch {
	const [written = "", wanted] = typed.split(/=(.*)/s);
	if (!wanted) throw new Refusal('Write a colour, then =, then a material, as in "#785028=Earth".');
	const colour = parseColour(written);
	const colours = painting?.paints.flatMap((paint) => (paint.colour ? [paint.colour] : [])) ?? [];
	const nearest = colours[nearestAmong(colours)(colour)];
	if (nearest && hexOf(nearest) !== hexOf(colour)) {
		throw new Refusal(`The map has no pixel of that colour. The nearest that it has is ${hexOf(nearest)}.`);
	}
	const opening = OPENINGS.find(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase());
	const { name, index } = opening ?? groundMaterialNamed(wanted, mod);
	return { name, index, colour };
}

/** The terrain, and a table of which colour became which material. */
export function convertMap(painting: Painting, given: readonly Swatch[], mod: Mod): { terrain: Bitmap; table: string } {
	const own = ownMaterials(mod);
	const exact = materialSwatches(mod.target, own);
	const meanings = interpret(painting, { given, exact, own });
	if (!meanings.some((meaning) => typeof meaning === "number" && isSolid(meaning))) {
		throw new Refusal(
			"The map has no ground: all of it became air. Paint the ground in a colour of its own, or name it with --map.",
		);
	}
	const nameOf = (meaning: Meaning | undefined): string =>
		[...OPENINGS, ...exact].find(({ index }) => index === meaning)?.name ?? "Air, or Cave where it is shut in";
	const rows = painting.paints
		.map((paint, place) => ({ ...paint, meaning: meanings[place] }))
		.filter(({ meaning }) => meaning !== "edge")
		.sort((a, b) => b.pixels - a.pixels);
	const lines = rows.slice(0, COLOURS_LISTED).map(({ colour, pixels, meaning }) => {
		const share = `${((100 * pixels) / painting.pixels.length).toFixed(1)}%`;
		return `  ${(colour ? hexOf(colour) : "clear").padEnd(7)} ${share.padStart(6)}  ${nameOf(meaning)}`;
	});
	const unlisted = rows.length - lines.length;
	const table = [
		"The map's colours became these materials:",
		...lines,
		...(unlisted > 0 ? [`  Rarer colours (${unlisted}) were matched in the same way.`] : []),
		...(rows.length < meanings.length ? ["  Soft edges between them were made sharp."] : []),
		'To change one, add a flag such as --map "#785028=Earth". Air and Cave work there too.',
	];
	return { terrain: toTerrain(painting, meanings), table: table.join("\n") };
}
