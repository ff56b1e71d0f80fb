import type { Swatch } from "../../art/swatches.ts";
import type { Rgb } from "../../game/target.ts";
import type { Bytes } from "../../ini/bytes.ts";
import type { Mod, Preset } from "../model.ts";
import { blockOf, numberOf } from "../query.ts";

/** A material that has a slot, and so can be ground. */
export interface GroundMaterial extends Swatch {
	/** What CopyOf must say to find it. */
	readonly rawName: Bytes;
	readonly isOwn: boolean;
}

const UNKNOWN_COLOUR: Rgb = [128, 128, 128];

export function ownMaterials(mod: Mod): GroundMaterial[] {
	return mod.materials.map(({ preset, index }) => {
		const { name, rawName } = preset;
		return { name, rawName, index, colour: colourOf(preset, mod), isOwn: true };
	});
}

/** The mod's own materials, then the stock ones. */
export function groundMaterials(mod: Mod): GroundMaterial[] {
	const stock = mod.target.materials().map(({ name, index, color }) => {
		const isShadowed = mod.findPreset("Material", name)?.module === mod.files.name;
		return { name, rawName: isShadowed ? `Base.rte/${name}` : name, index, colour: color, isOwn: false };
	});
	return [...ownMaterials(mod), ...stock];
}

/** What an index stands for in the mod's terrain images. */
export function materialAt(mod: Mod, index: number): GroundMaterial | undefined {
	return groundMaterials(mod).find((material) => material.index === index);
}

function colourOf(preset: Preset, { target }: Mod): Rgb {
	const colour = blockOf(preset, "Color");
	if (!colour) return target.materials().find(({ name }) => name === preset.copyOf?.name)?.color ?? UNKNOWN_COLOUR;
	const channel = (key: string): number => Math.min(255, Math.max(0, Math.round(numberOf(colour, key) ?? 0)));
	return [channel("R"), channel("G"), channel("B")];
}
