import type { Severity } from "./finding.ts";

/** What `ccmod explain` and docs/rules.md say of a rule. A test checks that each example breaks its rule. */
export interface Rule {
	/** The gravest first. Which one a mistake gets depends on what the game does with it. */
	readonly severities: readonly Severity[];
	readonly summary: string;
	/** What --fix does, where it can do anything. */
	readonly fixes?: string;
	/** Lines of an included file, My.rte/Things.ini, that break the rule. */
	readonly wrong?: string;
	/** The lines go in Index.ini instead. */
	readonly inIndex?: true;
	/** What the example needs besides its lines, or the whole example where it has none. */
	readonly given?: string;
}

const ini = (...lines: string[]): string => `${lines.join("\n")}\n`;
const gun = (...lines: string[]): string =>
	ini("AddDevice = HDFirearm", "\tCopyOf = Pistol", "\tPresetName = Pea Shooter", ...lines);
const sprite = (file: string, frames = 1): string =>
	gun("\tSpriteFile = ContentFile", `\t\tFilePath = My.rte/${file}`, `\tFrameCount = ${frames}`);
const sound = (path: string): string =>
	gun("\tFireSound = SoundContainer", "\t\tAddSound = ContentFile", `\t\t\tFilePath = ${path}`);
const index = (...lines: string[]): string => ini("DataModule", "\tSupportedGameVersion = 6.2.2", ...lines);
const scene = (...lines: string[]): string => ini("AddScene = Scene", "\tPresetName = Flats", ...lines);
const activity = (script: string, ...lines: string[]): string =>
	ini(
		"AddActivity = GAScripted",
		"\tPresetName = Raid",
		`\tScriptPath = My.rte/${script}`,
		"\tLuaClassName = Raid",
		...lines,
	);
const TERRAIN = ["\tTerrain = SLTerrain", "\t\tCopyOf = Ketanot Hills Terrain"];
const GRAVITY = ["\tGlobalAcceleration = Vector", "\t\tY = 20"];
const LOCATION = ["\tLocationOnPlanet = Vector", "\t\tX = 40"];

const ERROR = ["error"] as const;
const WARNING = ["warning"] as const;
const EITHER = ["error", "warning"] as const;

const CATALOGUE = {
	"space-indent": {
		severities: EITHER,
		summary: "Only tabs may indent a line.",
		fixes: "Turns indents of spaces and no-break spaces into tabs.",
		wrong: ini("AddDevice = HDFirearm", "   CopyOf = Pistol", "   PresetName = Pea Shooter"),
	},
	"wrong-indent": {
		severities: EITHER,
		summary: "A line has one tab more than the line that opens its object. One too many can end the module in silence.",
		fixes: "Corrects the tabs where the line can belong to only one object.",
		wrong: gun("\t\tMass = 3"),
	},
	"arrow-indent": {
		severities: ERROR,
		summary: "Lessons and reports show a tab as an arrow. Pasted into a file, the arrow is text and no indent.",
		fixes: "Turns each arrow, with the spaces after it, into a tab.",
		wrong: gun("→   Mass = 3"),
	},
	"no-break-space": {
		severities: ERROR,
		summary: "A no-break space looks like a blank, but the game takes it for text.",
		fixes: "Replaces it with a plain space.",
		wrong: gun("\tMass = 3\u00a0// kg"),
	},
	"open-comment": { severities: EITHER, summary: "Each /* needs its */.", wrong: gun("/* More to come") },
	"missing-equals": {
		severities: EITHER,
		summary: "Each line is Key = Value, with no tab before the equals sign, or a comment that starts with //.",
		fixes: "Adds the equals sign, and turns ; and # into //.",
		wrong: gun("\tMass 3"),
	},
	"empty-value": {
		severities: EITHER,
		summary: "A line with nothing after its equals sign takes the next line for its value.",
		wrong: gun("\tDescription =", "\tMass = 3"),
	},
	"empty-object": {
		severities: EITHER,
		summary: "Some objects, and included files, take the next line if they have none of their own.",
		wrong: gun("\tDescription = MultiLineText", "\tMass = 3"),
	},
	"text-after-value": {
		severities: EITHER,
		summary: "A value ends at a tab, and the game reads what follows as another line.",
		fixes: "Turns ; and # into //.",
		wrong: gun("\tDescription = Small\tbut loud"),
	},
	"bad-value": {
		severities: EITHER,
		summary: "A value must be of its property's kind: a number, a whole number, 0 or 1, or one of a few words.",
		fixes: "Mends true and false, a decimal comma, 5.0 for 5, quotes and a typographic minus.",
		wrong: gun("\tFullAuto = true"),
	},
	"cut-text": {
		severities: WARNING,
		summary: "A name loses all up to a slash or an equals sign, and a description all up to an equals sign.",
		wrong: ini("AddDevice = HDFirearm", "\tCopyOf = Pistol", "\tPresetName = AK/47"),
	},
	"quoted-text": {
		severities: ["hint"],
		summary: "Quotes around a name or a description become part of it.",
		wrong: gun('\tDescription = "Buzzes"'),
	},
	"set-twice": {
		severities: ["hint"],
		summary: "Of two lines for one property, the later wins.",
		wrong: gun("\tMass = 3", "\tMass = 4"),
	},
	"unknown-property": {
		severities: ERROR,
		summary: "Each class reads its own properties only, spelt exactly.",
		fixes: "Corrects letter case.",
		wrong: gun("\tRateOfFier = 500"),
	},
	"unknown-class": {
		severities: EITHER,
		summary: "An object's line names a class that the game can make.",
		fixes: "Corrects letter case.",
		wrong: ini("AddDevice = HDFireArm", "\tCopyOf = Pistol", "\tPresetName = Pea Shooter"),
	},
	"wrong-class": {
		severities: EITHER,
		summary: "Each property takes objects of one class.",
		fixes: "Writes out a path or a pair of numbers as a ContentFile or a Vector.",
		wrong: gun("\tMuzzleOffset = 9, -1"),
	},
	"other-version": {
		severities: EITHER,
		summary: "The line is written for another version of the game, or follows the 2008 tutorials.",
		fixes: "Writes this version's name, or removes a line that it does without.",
		wrong: gun(
			"\tFireSound = Sound",
			"\t\tAddSample = ContentFile",
			"\t\t\tFilePath = Base.rte/Sounds/Devices/EmptyClick1.flac",
		),
	},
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
	"missing-file": {
		severities: EITHER,
		summary: "A path starts with its module's folder and names a file in its exact letter case, even on Windows.",
		fixes: "Corrects letter case, quotes, a missing extension and a missing or outdated folder name.",
		given: "The file is named Gun.png.",
		wrong: sprite("gun.png"),
	},
	"other-extension": {
		severities: WARNING,
		summary: "The game finds an image or sound under another extension, and warns at every start.",
		fixes: "Writes the file's real extension.",
		wrong: sound("Base.rte/Sounds/Devices/EmptyClick1.wav"),
	},
	"missing-frames": {
		severities: ERROR,
		summary: "With several frames, Name.png stands for Name000.png, Name001.png and so on. A copy inherits the count.",
		fixes: "Takes a frame's number out of the path.",
		given: "Only Gun.png exists.",
		wrong: sprite("Gun.png", 2),
	},
	"frame-count": {
		severities: ERROR,
		summary: "A sprite has at least one frame, and debris at least one piece.",
		given: "Gun.png exists.",
		wrong: sprite("Gun.png", 0),
	},
	"bad-image": {
		severities: EITHER,
		summary: "An image must be a whole file of a format that the game reads.",
		fixes: "Converts a sprite that is only in the wrong format, and keeps the original.",
		given: "Empty.png is an empty file.",
		wrong: sprite("Empty.png"),
	},
	"image-colours": {
		severities: WARNING,
		summary: "Sprites and terrain must be indexed images with no transparency. Only glows may be true colour.",
		fixes: "Converts a sprite, and keeps the original as Name.original.png.",
		given: "Photo.bmp is saved as RGB.",
		wrong: sprite("Photo.bmp"),
	},
	"image-palette": {
		severities: WARNING,
		summary: "The game draws every sprite with its own palette, whatever the file's is.",
		fixes: "Converts it to the nearest colours, and keeps the original.",
		given: "Pastel.png has a palette of its own.",
		wrong: sprite("Pastel.png"),
	},
	"bad-sound": {
		severities: EITHER,
		summary: "A sound must be a WAV, Ogg or FLAC file with something in it.",
		given: "Empty.wav is an empty file.",
		wrong: sound("My.rte/Empty.wav"),
	},
	"script-twice": {
		severities: ERROR,
		summary: "An object cannot have the same script twice, and a copy keeps its original's.",
		given: "Gun.lua exists.",
		wrong: gun("\tScriptPath = My.rte/Gun.lua", "\tScriptPath = My.rte/Gun.lua"),
	},
	"lua-syntax": {
		severities: WARNING,
		summary: "The game loads a mod whose script has a syntax error, but runs none of that script.",
		given: "A script has the line `if ammo != 0 then`.",
	},
	"long-script-line": {
		severities: ERROR,
		summary: "The game hangs on an activity whose script has a line of 512 characters or more.",
		given: "Long.lua has such a line.",
		wrong: activity("Long.lua"),
	},
	"missing-area": {
		severities: WARNING,
		summary: "An activity is offered only on scenes that have each area that its script gets by name.",
		given: 'Raid.lua calls `scene:GetArea("Vault")`.',
		wrong: scene(...LOCATION, ...GRAVITY, ...TERRAIN) + activity("Raid.lua", "\tSceneName = Flats"),
	},
	"missing-index": {
		severities: ERROR,
		summary: "A mod starts from a file named exactly Index.ini, directly in its folder.",
		fixes: "Renames Index.ini.txt and index.ini.",
		given: "Notepad saved the file as Index.ini.txt.",
	},
	"missing-header": {
		severities: ERROR,
		summary: "Index.ini starts with the word DataModule.",
		fixes: "Adds it, or corrects its letter case.",
		inIndex: true,
		wrong: ini("Datamodule", "\tSupportedGameVersion = 6.2.2"),
	},
	"game-version": {
		severities: ERROR,
		summary: "Index.ini gives a SupportedGameVersion of three numbers that the game accepts.",
		fixes: "Adds the line, and completes 6.2 to 6.2.0.",
		inIndex: true,
		wrong: ini("DataModule", "\tModuleName = My Mod"),
	},
	"assumed-target": {
		severities: ["warning", "hint"],
		summary: "The mod does not say which game it is for, so the check names the one that it assumed, and why.",
		given: "Index.ini has no SupportedGameVersion, and no --target is given.",
	},
	"missing-module": {
		severities: ERROR,
		summary: "Require names a module that has already loaded.",
		inIndex: true,
		wrong: index("\tRequire = Armoury.rte"),
	},
	"include-cycle": {
		severities: ERROR,
		summary: "A file must not include itself, directly or through others.",
		wrong: ini("IncludeFile = My.rte/Things.ini"),
	},
	"included-twice": {
		severities: WARNING,
		summary: "A file that is included twice defines everything twice.",
		inIndex: true,
		wrong: index("\tIncludeFile = My.rte/Things.ini", "\tIncludeFile = My.rte/Things.ini"),
	},
	"unread-file": {
		severities: WARNING,
		summary: "The game reads only the ini files that something includes.",
		given: "Things.ini defines a gun.",
		inIndex: true,
		wrong: index("\tModuleName = My Mod"),
	},
	"file-encoding": {
		severities: EITHER,
		summary: "The game reads plain bytes, so it trips over UTF-16 and a byte order mark.",
		fixes: "Saves the file as plain UTF-8.",
		given: 'Notepad saved Index.ini as "UTF-8 with BOM".',
	},
	"line-ends": {
		severities: WARNING,
		summary: "Lines end in LF or CRLF. With a bare CR the game's messages give wrong line numbers.",
		fixes: "Replaces the line ends.",
		given: "A file was saved with the line ends of the old Mac OS.",
	},
	"unreadable-file": {
		severities: EITHER,
		summary: "An ini file or a script must be text, readable, and within the size limit.",
		given: "Gun.png is an image.",
		wrong: ini("IncludeFile = My.rte/Gun.png"),
	},
	"past-limit": {
		severities: ERROR,
		summary: "The mod nests or repeats beyond what ccmod reads.",
		given: "Files include each other 100 deep.",
	},
	"folder-name": {
		severities: WARNING,
		summary: "The game loads only folders whose name ends in .rte, in small letters.",
		given: "The folder is named My.RTE.",
	},
	"zip-top-folder": {
		severities: ERROR,
		summary: "A zip holds the .rte folder at its top.",
		given: "A zip from a code host holds My-main/My.rte/.",
	},
	"zip-folder-entries": {
		severities: EITHER,
		summary: "The game crashes on a zip that does not list each folder before its files.",
		given: "A zip lists My.rte/Guns/Gun.ini, and neither of its folders.",
	},
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof CATALOGUE;

export const RULES: Readonly<Record<RuleId, Rule>> = CATALOGUE;
