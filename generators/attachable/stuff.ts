import { RAMPS, type Ramp } from "../../lib/art/paint/ramps.ts";
import { rampAround } from "../../lib/art/part/colours.ts";
import type { Rgb, Target } from "../../lib/game/target.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { blockOf, numberOf } from "../../lib/mod/query.ts";

/** How a material takes damage. Each list of sounds ends with one that every game version has. */
interface Damage {
	readonly wound: string;
	readonly hitSounds: readonly string[];
	readonly breakSounds: readonly string[];
	readonly scrap: string;
}

export const USUAL_MATERIAL = "Military Stuff";

const METAL: Damage = {
	wound: "Dent Metal",
	hitSounds: ["Metal Impact Helmet", "Metal Penetration Hit"],
	breakSounds: ["Metal Gib Helmet", "Metal Body Blunt Hit"],
	scrap: "Gib Metal Grey Tiny A",
};

const OTHER_DAMAGE: readonly (readonly [RegExp, Damage])[] = [
	[
		/flesh/i,
		{
			wound: "Wound Flesh Entry",
			hitSounds: ["Flesh Penetration Hit"],
			breakSounds: ["Flesh Limb Gib", "Bone Crack"],
			scrap: "Gib Flesh Tiny A",
		},
	],
	[
		/bone|wood/i,
		{ wound: "Wound Bone Entry", hitSounds: ["Bone Hit"], breakSounds: ["Bone Crack"], scrap: "Gib Bone Tiny A" },
	],
	[
		/glass|\bice\b/i,
		{
			wound: "Dent Metal No Spark",
			hitSounds: ["Brain Pod Hit"],
			breakSounds: ["Brain Pod Hit"],
			scrap: "Gib Glass Tiny A",
		},
	],
];

/** Materials whose colour in the game's table is not how they look. */
const LOOKS = new Map<string, Ramp>([
	["Gold", RAMPS.yellow],
	["Wood", RAMPS.wood],
	["Rubber", RAMPS.black],
	["Glass", RAMPS.spark],
	["Concrete", RAMPS.concrete],
	["Scrap Metal", RAMPS.redwood],
]);

export function damageOf({ name }: Preset): Damage {
	return OTHER_DAMAGE.find(([words]) => words.test(name))?.[1] ?? METAL;
}

export function colourOf(material: Preset, target: Target): Ramp {
	const own = blockOf(material, "Color");
	const channel = (key: string): number => numberOf(own, key) ?? 0;
	const stock = target.materials().find(({ name }) => name === material.name || name === material.copyOf?.name);
	const colour: Rgb | undefined = own ? [channel("R"), channel("G"), channel("B")] : stock?.color;
	return LOOKS.get(material.name) ?? (colour ? rampAround(colour, target.palettes().sprites) : RAMPS.steel);
}
