import { isSolid } from "../../art/terrain/materials.ts";
import { Refusal } from "../../errors.ts";
import { type GroundMaterial, groundMaterials } from "../../mod/contents/materials.ts";
import type { Mod } from "../../mod/model.ts";
import { didYouMean } from "../../suggest.ts";
import { custom } from "./basic.ts";
import type { Question, Wording } from "./question.ts";

function solids(mod: Mod): GroundMaterial[] {
	return groundMaterials(mod).filter(({ index }) => isSolid(index));
}

/** The solid material that a typed name stands for, in any letter case. */
export function groundMaterialNamed(typed: string, mod: Mod): GroundMaterial {
	const known = solids(mod);
	const name = typed.trim();
	const found =
		known.find((one) => one.name === name) ?? known.find((one) => one.name.toLowerCase() === name.toLowerCase());
	if (found) return found;
	const names = known.map((one) => one.name);
	const advice = didYouMean(name, names) || " ccmod palette shows them all, and ccmod material makes a new one.";
	throw new Refusal(`The mod and the game have no ground material named "${name}".${advice}`);
}

/** A material that ground can be made of, picked from a list that can be searched. */
export function groundMaterial<Answers>(wording: Wording<Answers>): Question<GroundMaterial, Answers> {
	return custom({
		...wording,
		placeholder: "MATERIAL",
		offers: ({ mod }) => [...new Set(solids(mod()).map(({ name }) => name))],
		parse: (typed, _answers, { mod }) => groundMaterialNamed(typed, mod()),
	});
}
