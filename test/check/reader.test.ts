import { describe, expect, test } from "vitest";
import { check, GUN, INDEX, image, SECOND_GUN, WHOLE_GUN } from "./support.ts";

// Whether each of these kinds of mod loads, and with which presets, was seen in the real 6.2.2.

const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join("");
const SPRITE = [
	"\tSpriteFile = ContentFile",
	"\t\tFilePath = My.rte/Gun.png",
	"\tAtomGroup = AtomGroup",
	"\t\tAutoGenerate = 1",
];

test.for([
	["two properties on one line", "\tMass = 3 Sharpness = 2"],
	["a switch with a leading zero", "\tFullAuto = 01"],
	["nested block comments", "\t/* a /* b */ c */"],
	["a comment that its own star closes", "\t/*/"],
	["a custom value", "\tAddCustomValue = NumberValue\n\t\tCharge = 1"],
	["a file of properties inside an object", "\tIncludeFile = My.rte/Mass.ini"],
])("the game reads %s", ([, text = ""]) => {
	const { reports, names } = check({ "Things.ini": `${GUN}${text}\n${SECOND_GUN}`, "Mass.ini": "Mass = 3\n" });
	expect([reports, names]).toEqual([[], ["Pea Shooter", "Second Gun"]]);
});

test.for([
	["a number with half an exponent", lines("\tMass = 1e"), "bad-value 4"],
	["a number too large for its type", lines("\tRateOfFire = 3000000000"), "bad-value 4"],
	["a text that starts with the byte FF", lines("\tDescription = \xff a"), "bad-value 4"],
	["an empty number", lines("\tFrameCount =", "\tMass = 3"), "empty-value 4"],
	["a misspelt class above a CopyOf", lines("\tMagazine = Magazin", "\t\tCopyOf = Magazine Pistol"), "unknown-class 4"],
	[
		"a misspelt class after AddSound",
		lines(
			"\tFireSound = SoundContainer",
			"\t\tAddSound = ContentFil",
			"\t\t\tFilePath = Base.rte/Sounds/Devices/EmptyClick1.flac",
		),
		"unknown-class 5",
	],
	["a blank attachment that collides", lines("\tAddAttachable = Attachable"), "missing-part 4"],
	["a gib with no name", lines("\tAddGib = Gib", "\t\tGibParticle = MOPixel", "\t\t\tMass = 1"), "missing-name 5"],
	["a CopyOf level with its object", lines("\tMagazine = Magazine", "\tCopyOf = Magazine Pistol"), "wrong-indent 5"],
	["lines whose object's line is gone", lines("\tMass = 3", "\t\tX = 1", "\t\tY = 2"), "wrong-indent 5"],
	["more frames than the copied sprite has", lines("\tFrameCount = 5"), "missing-frames 4"],
	["an arm with no hand", lines("AddEffect = Arm", "\tPresetName = Stump", ...SPRITE), "missing-part 4"],
	[
		"a human with no shapes for its limbs",
		lines("AddActor = AHuman", "\tPresetName = Torso", ...SPRITE),
		"missing-part 4",
	],
	["a material with no index", lines("AddMaterial = Material", "\tPresetName = Cheese"), "material-index 4"],
	[
		"a loadout's last item with no name",
		lines("AddLoadout = Loadout", "\tPresetName = Kit", "\tAddCargoItem = HDFirearm"),
		"empty-object 6",
	],
	[
		"a sixth pie slice in one direction",
		`AddPieMenu = PieMenu\n\tPresetName = Pie\n${"\tAddPieSlice = PieSlice\n\t\tDirection = Up\n".repeat(6)}`,
		"crowded-menu 16",
	],
])("%s stops the game, and is one error", ([, text = "", report]) => {
	expect(check(GUN + text).reports).toEqual([`error ${report}`]);
});

test("a BMP with a later header stops the game", () => {
	const old = image("classic");
	const later = Buffer.concat([old.subarray(0, 54), Buffer.alloc(84), old.subarray(54)]);
	later.writeUInt32LE(old.readUInt32LE(10) + 84, 10);
	later.writeUInt32LE(124, 14);
	expect(check({ "Things.ini": WHOLE_GUN.replace(".png", ".bmp"), "Gun.bmp": later }).reports).toEqual([
		"error bad-image 5",
	]);
});

describe("Index.ini is first read without its includes", () => {
	test("so it cannot copy from them", () => {
		const index = `${INDEX}\tAddDevice = HDFirearm\n\t\tCopyOf = Pea Shooter\n\t\tPresetName = Copy\n`;
		expect(check({ "Index.ini": index, "Things.ini": GUN }).reports).toEqual(["error copy-order 5"]);
	});

	test("so a stray word after the last include is fatal", () => {
		expect(check({ "Index.ini": `${INDEX}hello\n`, "Things.ini": GUN }).reports).toEqual(["error missing-equals 4"]);
	});
});

describe("a slip", () => {
	test("that ends the module is a warning that names what is lost", () => {
		const { reports, names, message } = check(`${GUN}\t\tMass = 3\n${SECOND_GUN}`);
		expect([reports, names]).toEqual([["warning wrong-indent 4"], ["Pea Shooter"]]);
		expect(message).toContain('loses 1 preset: "Second Gun"');
	});

	test("that stops the game further on is an error at its own line", () => {
		const { reports, message } = check(`${GUN}\t\tMass = 3\n\tRateOfFire = 5\n`);
		expect(reports).toEqual(["error wrong-indent 4"]);
		expect(message).toContain("stops at line 5");
	});

	test("that is harmless stays a warning beside an unrelated error", () => {
		expect(check(`${GUN}\tDescription =\n\tMass = 3\n\tRateOfFier = 5\n`).reports).toEqual([
			"warning empty-value 4",
			"error unknown-property 6",
		]);
	});

	test("leaves no error in the part that the game never reaches", () => {
		expect(check(`${GUN}\t\tMass = 3\n${SECOND_GUN}\tRateOfFier = 5\n`).reports).toEqual([
			"warning wrong-indent 4",
			"warning unknown-property 8",
		]);
	});
});

describe("one report for each mistake", () => {
	test("five mistakes in one gun give five", () => {
		const text = WHOLE_GUN.replace("Mass = 3", "Mass = heavy")
			.replace("Gun.png", "Gn.png")
			.replace("Military", "Millitary")
			.replace("X = 9", "x = 9")
			.replace("\tRateOf", "RateOf");
		expect(check(text).reports).toEqual([
			"error bad-value 3",
			"error missing-file 5",
			"error unknown-preset 9",
			"error unknown-property 14",
			"error wrong-indent 16",
		]);
	});

	test.for([
		["a misspelt class", GUN.replace("HDFirearm", "HDFirarm"), "unknown-class 1"],
		["a misspelt PresetName", GUN.replace("PresetName", "PresetNme"), "unknown-property 3"],
		["a missing include", "IncludeFile = My.rte/Gone.ini\n", "missing-file 1"],
		["a deleted preset", "", "unknown-preset 2"],
	])("%s is not reported again by each copy that needs it", ([, text = "", report]) => {
		const copies = ["A", "B"].map((name) => `AddDevice = HDFirearm\n\tCopyOf = Pea Shooter\n\tPresetName = ${name}\n`);
		expect(check(text + copies.join("")).reports).toEqual([`error ${report}`]);
	});
});

test.for([
	["on its line", "\tRateOfFire = 0 // ccmod-ignore\n", []],
	["on the line above, by its rule", "\t// A prop. ccmod-ignore cannot-fire\n\tRateOfFire = 0\n", []],
	["not by another rule's name", "\tRateOfFire = 0 // ccmod-ignore lost-edit\n", ["warning cannot-fire 4"]],
	["never if it is an error", "\tRateOfFier = 0 // ccmod-ignore\n", ["error unknown-property 4"]],
] as const)("a comment silences a report %s", ([, text, reports]) => {
	expect(check(GUN + text).reports).toEqual(reports);
});

test.for([
	["local a = 1\r\nif a != 2 then end\r\n", ["warning lua-syntax 2"], "~="],
	["local a = 1\na += 1\n", ["warning lua-syntax 2"], "x = x + 1"],
	["function Update(self)\n\tif self then\nend\n", ["warning lua-syntax 3"], "its own end"],
	["\xef\xbb\xbffor i = 1, 2 do goto next ::next:: end -- \xe9\nlocal big = 1ULL\n", [], ""],
] as const)("the script %j gives %j", ([script, reports, cure]) => {
	const result = check({ "Things.ini": GUN, "Gun.lua": script });
	expect(result.reports).toEqual(reports);
	expect(result.message ?? "").toContain(cure);
});
