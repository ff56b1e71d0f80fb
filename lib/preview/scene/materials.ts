import { Bitmap } from "../../art/bitmap.ts";
import { nearestIndex } from "../../art/colour.ts";
import { materialSwatches, paletteOf, type Swatch } from "../../art/swatches.ts";
import { MATERIAL } from "../../art/terrain/materials.ts";
import type { Rgb } from "../../game/target.ts";
import { type GroundMaterial, groundMaterials, ownMaterials } from "../../mod/contents/materials.ts";
import type { Block } from "../../mod/model.ts";
import { numberOf, rawNameOf } from "../../mod/query.ts";
import { type Attributes, h, type Markup } from "../markup.ts";
import { toggle } from "../stage.ts";
import { imageElement, type Studio } from "../studio.ts";

/** Stands in for a background texture that is not at hand. */
const CAVE_WALL: Rgb = [48, 36, 30];
const UNKNOWN_MATERIAL: Rgb = [255, 0, 128];

/** What each index of a terrain image stands for in one mod, and how it looks. */
export class Materials {
	readonly #studio: Studio;
	readonly #known: readonly GroundMaterial[];
	readonly #swatches: readonly Swatch[];
	readonly #nearest: (colour: Rgb) => number;

	constructor(studio: Studio) {
		const { mod } = studio;
		this.#studio = studio;
		this.#known = groundMaterials(mod);
		this.#swatches = materialSwatches(mod.target, ownMaterials(mod));
		this.#nearest = nearestIndex(mod.target.palettes().sprites);
	}

	/** The index of the material that a block names. */
	indexOf(material: Block | undefined): number | undefined {
		const name = material && rawNameOf(material);
		return this.#known.find(({ rawName }) => rawName === name)?.index ?? numberOf(material, "Index");
	}

	/** A tile: the material's texture, or one pixel of its colour. */
	frontOf(index: number): Bitmap {
		const { images } = this.#studio;
		const preset = this.#presetAt(index);
		const texture = images.imageOf(preset, "FGTextureFile") ?? images.imageOf(preset, "TextureFile");
		return texture ?? this.plain(this.#at(index)?.colour ?? UNKNOWN_MATERIAL);
	}

	/** The tile that shows where the material has been dug away. */
	backOf(index: number, terrain: Block | undefined): Bitmap {
		const { images } = this.#studio;
		if (index === MATERIAL.air) return new Bitmap(1, 1);
		const texture =
			images.imageOf(this.#presetAt(index), "BGTextureFile") ?? images.imageOf(terrain, "BackgroundTexture");
		return texture ?? this.plain(CAVE_WALL);
	}

	plain(colour: Rgb): Bitmap {
		return new Bitmap(1, 1, Uint8Array.of(this.#nearest(colour)));
	}

	/** An image of material indices, each in its own colour, and a legend of those that it holds. */
	draw(bitmap: Bitmap, box: Attributes): { image: Markup; legend: Markup[] } {
		const isUsed = new Uint8Array(256);
		const { pixels } = bitmap;
		for (let at = 0; at < pixels.length; at++) isUsed[pixels[at] ?? MATERIAL.air] = 1;
		const used = [...isUsed.keys()]
			.filter((index) => isUsed[index] && index !== MATERIAL.air)
			.map((index) => this.#swatchAt(index));
		return {
			image: imageElement(bitmap, paletteOf(used), { class: "materials", ...box }),
			legend: [toggle("show-materials", "Material colours", false), ...used.map(materialChip)],
		};
	}

	#swatchAt(index: number): Swatch {
		const swatch = this.#swatches.find((each) => each.index === index);
		if (!swatch) return { index, name: "No such material", colour: [UNKNOWN_MATERIAL[0], 1, index] };
		return index === MATERIAL.cavity ? { ...swatch, name: "Cavity" } : swatch;
	}

	#at(index: number): GroundMaterial | undefined {
		return this.#known.find((material) => material.index === index);
	}

	#presetAt(index: number): Block | undefined {
		const material = this.#at(index);
		return material && this.#studio.mod.findPreset("Material", material.rawName);
	}
}

function materialChip({ index, name, colour }: Swatch): Markup {
	const channels = colour.join(" ");
	const attributes = {
		class: "chip",
		style: `--ink: rgb(${channels})`,
		"data-colour": channels,
		"data-material": `${name} (${index})`,
	};
	return h("span", attributes, name, h("code", {}, index));
}
