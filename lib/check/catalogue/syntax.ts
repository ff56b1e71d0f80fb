import { gun, ini } from "./examples.ts";
import { EITHER, ERROR, type Rule, WARNING } from "./rule.ts";

export const SYNTAX = {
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
} as const satisfies Record<string, Rule>;
