import type { Block, Mod } from "../../mod/model.ts";
import { blockOf, entriesOf, numberOf, ownEntryOf, pathEntryOf, pointOf, rawNameOf, textOf } from "../../mod/query.ts";
import { degreesOf, goal, isAboveZero, numberIs, pointIs } from "./goal.ts";

export const INDEX_GOALS = [
	goal("The mod has an Author.", (module) => Boolean(textOf(module, "Author"))),
	goal("The game reads Welcome.ini.", (_, mod) =>
		mod.presets.some(({ place }) => place?.file.endsWith("/Welcome.ini")),
	),
];

export const TABS_GOALS = [
	goal("The line Mass = 3 belongs to the gun.", numberIs("Mass", 3)),
	goal("The lines X = 13 and Y = -2 belong to the muzzle.", pointIs("MuzzleOffset", 13, -2)),
	goal("The line RateOfFire = 200 belongs to the gun.", numberIs("RateOfFire", 200)),
];

export const VALUES_GOALS = [
	goal(
		"It has a description of your own.",
		(gun) => !["Change me.", undefined].includes(ownEntryOf(gun, "Description")?.value),
	),
	goal("It fires ten shots a second. RateOfFire counts shots in a minute.", numberIs("RateOfFire", 600)),
	goal("It weighs two and a half kilograms.", numberIs("Mass", 2.5)),
	goal("It keeps firing while the trigger is held.", numberIs("FullAuto", 1)),
	goal("Its muzzle is 12 pixels right and 2 pixels up. Y grows downwards.", pointIs("MuzzleOffset", 12, -2)),
	goal("It is turned a quarter turn anticlockwise.", (gun) => Math.abs(degreesOf(gun, "Rotation") - 90) < 2),
];

export const SPRITES_GOALS = [
	goal("Its sprite is the Blinker.", (gun) => /Blinker\.\w+$/.test(pathEntryOf(gun, "SpriteFile")?.value ?? "")),
	goal("It uses every Blinker frame in the Art folder.", (gun) => (numberOf(gun, "FrameCount") ?? 1) >= 3),
	goal("It has an icon.", (gun) => pathEntryOf(gun, "IconFile") !== undefined),
];

export const HELLO_WORLD_GOALS = [
	goal("It is written out, not a CopyOf another gun.", (gun) => !gun.copyOf),
	goal("It has a Magazine.", (gun) => blockOf(gun, "Magazine") !== undefined),
	goal("Its RateOfFire is above 0.", isAboveZero("RateOfFire")),
];

export const COPIES_GOALS = [
	goal("It starts with 50 rounds.", (gun) => numberOf(blockOf(gun, "Magazine"), "RoundCount") === 50),
	goal("It has 50 rounds after a reload.", (gun, mod) => numberOf(reloadOf(gun, mod), "RoundCount") === 50),
];

/** The game makes each later magazine from the preset that has the first one's name. */
function reloadOf(gun: Block, mod: Mod): Block | undefined {
	const magazine = blockOf(gun, "Magazine");
	return magazine && mod.findPreset("Magazine", rawNameOf(magazine) ?? "");
}

export const PARTS_GOALS = [
	goal("The Scope sits above the gun's centre. Y grows downwards.", (gun) =>
		partsOf(gun, "Attachable").some((part) => heightOf(part, "ParentOffset") > heightOf(part, "JointOffset")),
	),
	goal("The gun carries an emitter that is switched on.", (gun) =>
		partsOf(gun, "AEmitter").some((emitter) => numberOf(emitter, "EmissionEnabled") === 1),
	),
];

function partsOf(gun: Block, className: string): Block[] {
	return entriesOf(gun, "AddAttachable").flatMap(({ block }) => (block?.className === className ? block : []));
}

function heightOf(part: Block, key: string): number {
	return -(pointOf(part, key)?.y ?? 0);
}

export const REPAIR_GOALS = [
	goal("It still has RateOfFire = 400.", numberIs("RateOfFire", 400)),
	goal("A reload takes a second and a half. A second is 1000 milliseconds.", numberIs("ReloadTime", 1500)),
	goal("It keeps firing while the trigger is held.", numberIs("FullAuto", 1)),
	goal("It still has the SMG's magazine.", (gun) => blockOf(gun, "Magazine")?.copyOf?.name === "Magazine SMG"),
	goal("It still has its rusty picture.", (gun) => /Rusty/.test(pathEntryOf(gun, "SpriteFile")?.value ?? "")),
];
