import { GRAVITY, gun, ini, LOCATION, scene, TERRAIN } from "./examples.ts";
import { EITHER, ERROR, type Rule, WARNING } from "./rule.ts";

export const PRESETS = {
	"unknown-preset": {
		severities: EITHER,
		summary: "CopyOf, a loadout and an activity name a preset that exists, of the very same class.",
		fixes: "Corrects letter case, and adds another mod's name.",
		wrong: gun("\tMagazine = Magazine", "\t\tCopyOf = Magazine Pistl"),
	},
	"copy-order": {
		severities: EITHER,
		summary: "A preset must be defined before it is copied.",
		fixes: "Moves the include, or the definition, above what copies it.",
		wrong: gun(
			"\tMagazine = Magazine",
			"\t\tCopyOf = Pea Pod",
			"AddAmmo = Magazine",
			"\tCopyOf = Magazine Pistol",
			"\tPresetName = Pea Pod",
		),
	},
	"late-copy": {
		severities: WARNING,
		summary: "CopyOf wipes every line above it in its object, the name included.",
		fixes: "Moves CopyOf to the top.",
		wrong: ini("AddDevice = HDFirearm", "\tPresetName = Pea Shooter", "\tCopyOf = Pistol"),
	},
	"missing-name": {
		severities: EITHER,
		summary: "A definition, and an object that the game keeps by name, needs a PresetName.",
		wrong: ini("AddDevice = HDFirearm", "\tCopyOf = Pistol", "\tMass = 3"),
	},
	"lost-edit": {
		severities: WARNING,
		summary: "Where the game keeps only a preset's name, changes to a copy are lost unless it gets a new one.",
		wrong: gun("\tMagazine = Magazine", "\t\tCopyOf = Magazine Pistol", "\t\tRoundCount = 99"),
	},
	"defined-twice": {
		severities: ["warning", "hint"],
		summary: "A second preset of the same class and name replaces the first.",
		wrong: gun() + gun("\tMass = 3"),
	},
	"missing-part": {
		severities: EITHER,
		summary:
			"An object lacks what its class needs: a sprite, an AtomGroup, a terrain, a door's leaf or sensor, an activity's script.",
		wrong: scene(...GRAVITY),
	},
	"cannot-fire": {
		severities: WARNING,
		summary: "A gun needs a rate of fire, and a magazine whose rounds have a particle.",
		wrong: gun("\tRateOfFire = 0"),
	},
	"door-sensor": {
		severities: WARNING,
		summary: "A door's sensor should run straight across the passage.",
		wrong: ini(
			"AddActor = ADoor",
			"\tCopyOf = Door Slide Short",
			"\tPresetName = Hatch",
			"\tAddSensor = Sensor",
			"\t\tSensorRay = Vector",
			"\t\t\tX = 80",
			"\t\t\tY = 30",
		),
	},
	"crowded-menu": {
		severities: ERROR,
		summary: "A pie menu holds five slices in each of its four directions.",
		given: "A PieMenu has six slices with `Direction = Up`.",
	},
	"flat-object": {
		severities: WARNING,
		summary:
			"The build menu reads outside the picture of a terrain object that is very flat and see-through in its middle.",
		given: "Plank.png is 40 by 4 pixels, and see-through.",
		wrong: ini(
			"AddTerrainObject = TerrainObject",
			"\tPresetName = Plank",
			"\tAddToGroup = Bunker Bits",
			"\tFGColorFile = ContentFile",
			"\t\tFilePath = My.rte/Plank.png",
		),
	},
	"no-gravity": {
		severities: WARNING,
		summary: "A scene has no gravity unless it says so.",
		wrong: scene(...LOCATION, ...TERRAIN),
	},
	"hidden-scene": {
		severities: WARNING,
		summary: "The scenario menu lists only scenes that have a place on the planet.",
		wrong: scene(...GRAVITY, ...TERRAIN),
	},
	"material-index": {
		severities: ["error", "warning", "hint"],
		summary: "A material needs an index of its own, from 1 to 255.",
		wrong: ini("AddMaterial = Material", "\tPresetName = Cheese", "\tIndex = 300"),
	},
	"unknown-material": {
		severities: WARNING,
		summary: "Each pixel of a terrain image is the index of a material.",
		given: "Ground.png has pixels of index 99.",
		wrong: ini(
			"AddTerrain = SLTerrain",
			"\tCopyOf = Ketanot Hills Terrain",
			"\tPresetName = Flats",
			"\tBitmapFile = ContentFile",
			"\t\tFilePath = My.rte/Ground.png",
		),
	},
} as const satisfies Record<string, Rule>;
