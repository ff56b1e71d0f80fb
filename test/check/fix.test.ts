import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inspectImage } from "../../lib/art/image/inspect.ts";
import { shared } from "../support/folders.ts";
import { CLASSIC_INDEX, check, GUN, INDEX, image, mend, trueColourBmp, WHOLE_GUN } from "./support.ts";

const indented = (text: string, unit: (line: number) => string) =>
	text
		.split("\n")
		.map((line, number) => line.replace(/^\t+/, (tabs) => unit(number).repeat(tabs.length)))
		.join("\n");

function expectMended(files: Parameters<typeof mend>[0], wanted: string, path?: string) {
	const result = mend(files);
	expect(result.text(path)).toBe(wanted);
	expect(result.left).toEqual([]);
	expect(result.changedAgain).toEqual([]);
}

describe("indents", () => {
	test.for([
		["two spaces", () => "  "],
		["three spaces", () => "   "],
		["four spaces", () => "    "],
		["eight spaces", () => " ".repeat(8)],
		["Windows-1252 no-break spaces", () => "\xa0\xa0\xa0"],
		["UTF-8 no-break spaces between plain ones", () => "\xc2\xa0 \xc2\xa0"],
		["tabs on some lines and four spaces on others", (line: number) => (line % 2 ? "\t" : "    ")],
		["tabs on some lines and two spaces on others", (line: number) => (line % 3 ? "  " : "\t")],
		["two spaces in one half and four in the other", (line: number) => (line < 10 ? "  " : "    ")],
		["two, three and four spaces by turns", (line: number) => " ".repeat(2 + (line % 3))],
		["four spaces in one half and two in the other", (line: number) => (line < 10 ? "    " : "  ")],
	] as const)("%s become tabs", ([, unit]) => {
		expect(check(indented(WHOLE_GUN, unit)).reports).toHaveLength(1);
		expectMended(indented(WHOLE_GUN, unit), WHOLE_GUN);
	});

	test("line ends, comments and bytes of any code page stay as they were", () => {
		const text = `// Gr\xf6\xdfe \x81\r\n${WHOLE_GUN.replaceAll("\n", "  // \xe9 \r\n")}`;
		expectMended(
			indented(text, () => "   "),
			text,
		);
	});

	test("a whole file that is one tab too deep moves out", () => {
		expectMended(WHOLE_GUN.replace(/^(?=.)/gm, "\t"), WHOLE_GUN);
	});

	test("the 2008 tutorial's gun, retyped with three spaces, comes out clean", (context) => {
		const read = (name: string) => readFileSync(shared(context, `verdicts/cases/hello-world-2008/Case.rte/${name}`));
		const retyped = (name: string) =>
			indented(read(name).toString("latin1").replaceAll("Case.rte", "My.rte"), () => "   ");
		const result = mend({
			"Index.ini": retyped("Index.ini"),
			"Thing.ini": retyped("Thing.ini"),
			"Thing.bmp": read("Thing.bmp"),
		});
		expect(result.left).toEqual([]);
		expect(result.text("Index.ini")).toBe(
			"DataModule\n\tSupportedGameVersion = 6.2.2\n\tIncludeFile = My.rte/Thing.ini\n",
		);
	});
});

describe("how a file was saved", () => {
	const crlf = INDEX.replaceAll("\n", "\r\n");
	test.for([
		["a byte order mark", `\xef\xbb\xbf${INDEX}`, INDEX],
		["UTF-16", Buffer.from(`\ufeff${crlf}`, "utf16le"), crlf],
		["big-endian UTF-16", Buffer.from(`\ufeff${crlf}`, "utf16le").swap16(), crlf],
		["bare CR line ends", INDEX.replaceAll("\n", "\r"), INDEX],
	] as const)("%s is undone", ([, saved, wanted]) => {
		expectMended({ "Index.ini": saved, "Things.ini": GUN }, wanted, "Index.ini");
	});

	test.for(["Index.ini.txt", "index.ini", "Index.txt"])("%s becomes Index.ini", (name) => {
		const { after, left } = mend({ "Index.ini": null, [name]: INDEX.replace("\t", "  "), "Things.ini": GUN });
		expect([after.paths.has("Index.ini"), after.paths.has(name), left]).toEqual([true, false, []]);
	});
});

test.for([
	["Mass = 3", "mass = 3"],
	["HDFirearm", "HDFireArm"],
	["Vector", "vector"],
	["Military Stuff", "military stuff"],
	["My.rte/Gun.png", "my.rte/gun.PNG"],
	["My.rte/Gun.png", '"My.rte/Gun.png"'],
	["My.rte/Gun.png", "Gun.png"],
	["My.rte/Gun.png", "OldName.rte/Gun.png"],
	["My.rte/Gun.png", "My.rte/Gun"],
	["My.rte/Gun.png", "C:\\Games\\Mods\\My.rte\\Gun.png"],
	["AutoGenerate = 1", "AutoGenerate = true"],
	["RateOfFire = 500", "RateOfFire = 500.0"],
	["Mass = 3", "Mass\t= 3"],
	["Mass = 3", "Mass\xc2\xa0= 3"],
	["Y = -1", "Y = \xe2\x88\x921"],
	["\tMass", "\t\tMass"],
	["\tMass", "Mass"],
	["\t\tFilePath", "\tFilePath"],
	["\tAtomGroup", "\t\tAtomGroup"],
	["\tMagazine =", "Magazine ="],
	["Vector\n\t\tX = 9\n\t\tY = -1", "9, -1"],
	["ContentFile\n\t\tFilePath = ", ""],
] as const)("%j is restored from %j, which is one report", ([right, wrong]) => {
	const text = WHOLE_GUN.replace(right, wrong);
	expect(check(text).reports).toHaveLength(1);
	expectMended(text, WHOLE_GUN);
});

test("a decimal comma becomes a point", () => {
	expectMended(`${GUN}\tMass = 1,5 // kg\n`, `${GUN}\tMass = 1.5 // kg\n`);
});

test.for([
	["a comma that may mark thousands", `${GUN}\tMass = 1,500\n`],
	["a fraction in a whole number", `${GUN}\tRateOfFire = 0.5\n`],
	["a misspelling", `${GUN}\tRateOfFier = 5\n`],
	["an angle that may be degrees or radians", `${GUN}\tRotation = Matrix\n\t\tAngle = 3\n`],
	["a CopyOf whose object's line is gone", `${GUN}\t\tCopyOf = Magazine Pistol\n`],
])("%s is reported and left", ([, text = ""]) => {
	const { changed, left } = mend(text);
	expect([changed, left.length]).toEqual([[], 1]);
});

test("CopyOf moves to the top of its object, also from a last line with no line end", () => {
	expectMended("AddDevice = HDFirearm\n\tPresetName = Pea Shooter\n\tCopyOf = Pistol", GUN.trimEnd());
});

describe("order", () => {
	const copy = (name: string, original: string) =>
		`AddDevice = HDFirearm\n\tCopyOf = ${original}\n\tPresetName = ${name}\n`;
	const index = (...names: string[]) =>
		`DataModule\n\tSupportedGameVersion = 6.2.2\n${names.map((name) => `\tIncludeFile = My.rte/${name}.ini\n`).join("")}`;

	test("includes are sorted by what they copy", () => {
		const files = { "A.ini": copy("A", "Pistol"), "B.ini": copy("B", "A"), "C.ini": copy("C", "B") };
		expectMended({ ...files, "Index.ini": index("C", "B", "A") }, index("A", "B", "C"), "Index.ini");
	});

	test("a file that two others copy from moves once", () => {
		const files = { "A.ini": copy("A", "Pistol"), "B.ini": copy("B", "A"), "C.ini": copy("C", "A") };
		expectMended({ ...files, "Index.ini": index("B", "C", "A") }, index("A", "B", "C"), "Index.ini");
	});

	test("a definition moves above its copy, with its comment", () => {
		const original = `// The base\n${copy("A", "Pistol")}`;
		expectMended(copy("B", "A") + original, original + copy("B", "A"));
	});

	test("files that copy from each other in a ring are left", () => {
		const files = { "A.ini": copy("A", "C"), "B.ini": copy("B", "A"), "C.ini": copy("C", "B") };
		expect(mend({ ...files, "Index.ini": index("A", "B", "C") }).changed).toEqual([]);
	});
});

test("a scene in the 2008 dialect is brought up to date", () => {
	const scene = (
		layer: string,
		scroll: string,
		surface: string,
		angle: string,
		sound: string,
		sample: string,
	) => `AddBackgroundLayer = ${layer}
	PresetName = Hills
	BitmapFile = ContentFile
		FilePath = My.rte/Gun.png
	ScrollRatio = Vector
		X = 0.5
AddScene = Scene
	CopyOf = Ketanot Hills
	PresetName = Flats
	Terrain = SLTerrain
		CopyOf = Ketanot Hills Terrain
${scroll}		AddTerrainDebris = TerrainDebris
			DebrisFile = ContentFile
				FilePath = My.rte/Gun.png
			DebrisPieceCount = 1
			${surface} = 1
	AddBackgroundLayer = ${layer}
		CopyOf = Hills
${GUN}	Rotation = Matrix
		${angle} = 1.57
	FireSound = ${sound}
		${sample} = ContentFile
			FilePath = Base.rte/Sounds/Devices/EmptyClick1.flac
`;
	const old = scene(
		"SceneLayer",
		"\t\tScrollRatio = Vector\n\t\t\tX = 1\n\t\t\tY = 1\n",
		"OnlyOnSurface",
		"Angle",
		"Sound",
		"AddSample",
	);
	const wanted = scene("SLBackground", "", "DebrisPlacementMode", "AngleRadians", "SoundContainer", "AddSound");
	expectMended(old, wanted);
	expectMended(
		indented(old, () => "   "),
		wanted,
	);
});

describe("sprites", () => {
	test("a true-colour sprite is converted, and its original is kept", () => {
		const { after, left, changedAgain } = mend({
			"Things.ini": WHOLE_GUN.replace("Gun.png", "Red.bmp"),
			"Red.bmp": trueColourBmp(),
		});
		expect(inspectImage(after.read("Red.bmp"))).toMatchObject({ format: "bmp", colours: "indexed" });
		expect(after.read("Red.original.bmp")).toEqual(trueColourBmp());
		expect([left, changedAgain]).toEqual([[], []]);
	});

	test("every frame of a sprite is converted by one run", () => {
		const things = `${WHOLE_GUN.replace("Gun.png", "Red.bmp")}\tFrameCount = 2\n`;
		const { changed, left } = mend({
			"Things.ini": things,
			"Red000.bmp": trueColourBmp(),
			"Red001.bmp": trueColourBmp(),
		});
		expect([changed.length, left]).toEqual([4, []]);
	});

	test("an earlier original is not overwritten", () => {
		const { changed } = mend({
			"Things.ini": WHOLE_GUN.replace("Gun.png", "Red.bmp"),
			"Red.bmp": trueColourBmp(),
			"Red.original.bmp": image(),
		});
		expect(changed).toEqual(["Red.bmp", "Red.original2.bmp"]);
	});

	test("for the retail game a PNG gets a BMP beside it, and the path follows", () => {
		const { text, left, changed } = mend({ "Index.ini": CLASSIC_INDEX, "Things.ini": WHOLE_GUN }, "classic");
		expect([text(), left, changed]).toEqual([WHOLE_GUN.replace(".png", ".bmp"), [], ["Gun.bmp", "Things.ini"]]);
	});
});
