import { seedFromName } from "../../lib/art/random.ts";
import { Refusal } from "../../lib/errors.ts";
import { groundMaterials } from "../../lib/mod/contents/materials.ts";
import type { Mod } from "../../lib/mod/model.ts";

export const INDICES = { least: 2, most: 254 };
/** The longest run of slots that no stock module uses. */
const OPEN_RUN = { first: 52, length: 76 };

/** Who has each slot, leaving out an earlier material of this name, which is about to be replaced. */
function holders(name: string, mod: Mod): Map<number, string> {
	const others = groundMaterials(mod).filter((material) => !material.isOwn || material.name !== name);
	return new Map(others.map((material) => [material.index, material.name]));
}

/**
 * A replaced material keeps its index, which terrain images may hold. A new one starts looking at a place that follows
 * from its name, so that two mods seldom ask for the same slot.
 */
export function freeIndex(name: string, mod: Mod): number {
	const earlier = mod.materials.find(({ preset }) => preset.name === name);
	const taken = holders(name, mod);
	const inRun = Array.from(
		{ length: OPEN_RUN.length },
		(_, step) => OPEN_RUN.first + ((seedFromName(name) + step) % OPEN_RUN.length),
	);
	const anywhere = Array.from({ length: INDICES.most - INDICES.least + 1 }, (_, step) => INDICES.least + step);
	const index = earlier?.index ?? [...inRun, ...anywhere].find((candidate) => !taken.has(candidate));
	if (index === undefined) throw new Refusal("The game has 256 slots for materials, and the mod has filled them all.");
	return index;
}

export function requireFree(index: number, name: string, mod: Mod): number {
	const holder = holders(name, mod).get(index);
	if (holder) throw new Refusal(`Index ${index} belongs to ${holder}. ${freeIndex(name, mod)} is free.`);
	return index;
}
