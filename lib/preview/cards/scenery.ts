// The parts of a scene that are no more than an image.
import { Bitmap } from "../../art/bitmap.ts";
import type { Block, MaterialSlot } from "../../mod/model.ts";
import { blockOf, numberOf, pointOf } from "../../mod/query.ts";
import { amount, type Card, type Fact, nameOf } from "../card.ts";
import { pair } from "../marks.ts";
import { ORIGIN } from "../pose.ts";
import { textured } from "../scene/landscape.ts";
import type { Materials } from "../scene/materials.ts";
import { boxOf, drawStage, miniature } from "../stage.ts";
import type { Studio } from "../studio.ts";

const SAMPLE = { width: 192, height: 128 };
const PIECE_GAP = 3;

export function materialCard(studio: Studio, materials: Materials, { preset, index }: MaterialSlot): Card {
	const sample = new Bitmap(SAMPLE.width, SAMPLE.height);
	sample.pixels.fill(index);
	const image = textured(sample, () => materials.frontOf(index));
	return imageCard(studio, image, [
		["Index", String(index)],
		["Strength", amount(preset, "StructuralIntegrity")],
		["Density", amount(preset, "DensityKGPerVolumeL", "kg a litre")],
	]);
}

export function debrisCard(studio: Studio, debris: Block): Card {
	const pieces = studio.images.framesOf(debris, "DebrisFile", "DebrisPieceCount");
	const nameAt = (key: string): string | undefined => {
		const material = blockOf(debris, key);
		return material && nameOf(material);
	};
	return imageCard(studio, pieces.length > 0 ? inGrid(pieces) : undefined, [
		["Pieces", String(pieces.length)],
		["Made of", nameAt("DebrisMaterial")],
		["Lies in", nameAt("TargetMaterial")],
		["Depth", `${numberOf(debris, "MinDepth") ?? 0} to ${numberOf(debris, "MaxDepth") ?? 10}`],
		["Density", amount(debris, "DensityPerMeter", "a metre")],
	]);
}

function inGrid(pieces: readonly Bitmap[]): Bitmap {
	const cell = (side: "width" | "height"): number => Math.max(...pieces.map((piece) => piece[side])) + PIECE_GAP;
	const [width, height, columns] = [cell("width"), cell("height"), Math.ceil(Math.sqrt(pieces.length * 1.5))];
	const grid = new Bitmap(width * Math.min(columns, pieces.length), height * Math.ceil(pieces.length / columns));
	pieces.forEach((piece, at) => {
		const [left, top] = [(at % columns) * width, Math.floor(at / columns) * height];
		grid.stamp(piece, left + ((width - piece.width) >> 1), top + ((height - piece.height) >> 1));
	});
	return grid;
}

export function backdropCard(studio: Studio, layer: Block): Card {
	const image = studio.images.imageOf(layer, "BitmapFile");
	const scroll = pointOf(layer, "ScrollRatio");
	return imageCard(studio, image, [
		["Size", image && `${image.width} × ${image.height}`],
		["Scroll ratio", scroll && pair(scroll)],
	]);
}

function imageCard(studio: Studio, image: Bitmap | undefined, facts: readonly Fact[]): Card {
	const [view, art] = [boxOf(image ?? new Bitmap(1, 1)), image && studio.draw(image)];
	return {
		picture: drawStage({ view, art, origins: [{ label: "Pixel", pose: ORIGIN }] }),
		thumbnail: miniature(view, art),
		facts: [...facts, ["No picture for", image ? undefined : "its image"]],
	};
}
