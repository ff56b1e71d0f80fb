import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../lib/errors.ts";
import { TARGET_NAMES, type TargetName, targetNamed } from "../../lib/game/target.ts";
import { classExample, inDialectOf, propertyExample } from "../../lib/teach/explain/examples.ts";
import { explain } from "../../lib/teach/explain/explain.ts";
import { messageIn } from "../../lib/teach/explain/message.ts";
import { classNotes, courseWords, gameMessages } from "../../lib/teach/explain/tables.ts";
import { errorsIn, reportsOn } from "../docs/snippet.ts";
import { scratch, shared } from "../support/folders.ts";
import { iniLikeBytes } from "../support/ini-text.ts";
import { ccmod } from "../support/run.ts";

const ask = (thing: string, target?: TargetName) => explain(thing, { target, columns: 1000 });

const GUN = `AddDevice = HDFirearm
	CopyOf = Pistol
	PresetName = Größe 9 // a note
	MuzzleOffset = Vector
		X = 9
	RateOfFier = 500
`;

function modWith(contents: string | Buffer, index = "\tSupportedGameVersion = 6.2.2\n") {
	const files = { "A.rte/Index.ini": `DataModule\n${index}\tIncludeFile = A.rte/Gun.ini\n`, "A.rte/Gun.ini": contents };
	return join(scratch(files), "A.rte/Gun.ini");
}

test.each([
	[
		"RateOfFire",
		[/Rounds per minute/, /Takes +a whole number/, /Default +0/, /HDFirearm: 45 to 5000/, /RateOfFire = \d+/],
	],
	["ADoor.SensorInterval", [/Unit +milliseconds/, /Default +1000/, /typically 100 /]],
	["HDFirearm.Mass", [/Belongs to +MovableObject/, /Stock values +HDFirearm: 0.5 to 35/]],
	["FireSound", [/^FireSound is a property of HDFirearm/, /Round.FireSound/]],
	["AHuman.ThrowPrepTime", [/a whole number/, /Belongs to +AHuman/, /Stock values/]],
	["SOPlacer", [/Places a child/, /Needs +PlacedObject/, /TerrainObject.AddChildObject/, /Rotation +How far/]],
	["Magazine Pistol", [/a Magazine in Base.rte/, /CopyOf = Magazine Pistol/]],
	["Coalition.rte/Soldier Light", [/an AHuman in Coalition.rte/]],
	["Concrete", [/Index +177/, /CopyOf = Concrete/]],
	["AddSound", [/AddSound = ContentFile\n\tFilePath = /]],
	["AddDevice", [/AddDevice = HDFirearm\n\tPresetName/]],
	["IncludeFile", [/IncludeFile = MyMod/, /another ini file/]],
	["rate of fire", [/It is written RateOfFire/]],
	["gun", [/HDFirearm is a class/]],
	["FullAuto = true", [/1 for yes or 0 for no/]],
	["space-indent", [/rule of ccmod check/]],
	["Over indentation detected!", [/Cause +A line has at least two more tabs/, /Cure/]],
	[
		"Could not match property RateOfFier! Error happened in Mods/A.rte/My Gun.ini at line 9!",
		[/RateOfFire/, /A.rte\/My Gun.ini, line 9/],
	],
	["Could not match property 'OnlyOnSurface'!", [/write DebrisPlacementMode/]],
	['Couldn\'t find the preset "Pistol" of type "Magazine" when trying to do CopyOf.', [/of the class HDFirearm/]],
])("explains %s", (thing, expected) => {
	for (const pattern of expected) expect(ask(thing)).toMatch(pattern);
});

test.each([
	["ResetDefaultDelay", /Default +8000/],
	["RateOfFire", /counted in the Community Project/],
	["SoundContainer", /In the retail Build 33, write Sound\./],
	["FGTextureFile", /write TextureFile/],
	["Sound", /AddSample = ContentFile/],
	["HDFirearm", /Gun\.bmp/],
])("for the retail game, explains %s in that game's terms", (thing, pattern) => {
	expect(ask(thing, "classic")).toMatch(pattern);
});

test.each([
	["RateOfFier", "RateOfFire"],
	["HDFirarm", "HDFirearm"],
	["Magazine Pistl", "Magazine Pistol"],
	["ADoor.SensorIntervall", "Did you mean SensorInterval?"],
	["ADoor.RateOfFire", "It belongs to HDFirearm"],
	["AngleDeg", "AngleDegrees"],
	["pallete", "palette"],
	["constructor.name", "There is no class"],
])("%s is refused, and gets %s", (thing, nearest) => {
	expect(() => ask(thing)).toThrow(nearest);
});

test.each([
	["tab", /^tab: .*Tab key[\s\S]*\n\tX = 9/],
	["TABS", /^tab: /],
	["Presets", /^preset: /],
	["classes", /^class: /],
	["properties", /^property: /],
	["leaves", /^leaf: /],
	["wounds", /^wound: /],
	["bom", /^byte order mark: /],
	["Byte-Order Marks", /^byte order mark: /],
	["emitter", /AEmitter is a class/],
	["wound", /explain AEmitter/],
	["guns", /HDFirearm is a class/],
	["sensors", /Sensor is a class/],
])("knows the course's word %s", (word, pattern) => {
	expect(ask(word)).toMatch(pattern);
});

test.each([
	["gib", "Gib", "Gib is a class"],
	["offset", "Offset", "Offset is a property"],
])("the word %s and the game's name %s each point to the other", (word, name, answer) => {
	expect(ask(word)).toContain(`For more: ccmod explain ${name}`);
	expect(ask(name)).toContain(answer);
	expect(ask(name)).toContain(`For the everyday word: ccmod explain ${word}`);
});

describe.each(TARGET_NAMES)("for the %s target", (name) => {
	const target = targetNamed(name);
	const schema = target.schema();
	const described = [...classNotes()].filter(([className, notes]) => notes.example && schema.classes.has(className));

	test("every class, and every property of each, gets an answer with nothing missing from it", () => {
		const things = [...schema.classes].flatMap(([className, { properties }]) => [
			className,
			...Object.keys(properties).map((key) => `${className}.${key}`),
		]);
		expect(things.filter((thing) => /undefined|\[object|NaN/.test(ask(thing, name)))).toEqual([]);
	});

	test("every class's example passes the checker", () => {
		const examples = described.map(([className]) => classExample(target, className) ?? "");
		expect(examples.flatMap((example) => errorsIn(reportsOn(example, target)))).toEqual([]);
	});

	test("the example for each of their properties passes the checker", () => {
		const examples = described.flatMap(([className]) =>
			[...schema.propertiesOf(className)].flatMap(
				([key, property]) => propertyExample(target, className, key, property) ?? [],
			),
		);
		const errors = [...new Set(examples)].flatMap((example) =>
			errorsIn(reportsOn(example, target, (copied) => copied === "Magazine Pistol")),
		);
		expect(errors).toEqual([]);
	});

	test("what a class needs is among its properties", () => {
		const stray = described.flatMap(([className]) =>
			(/Needs +(.*)/.exec(ask(className, name))?.[1]?.split(/, | and /) ?? []).filter(
				(key) => key !== "IncludeFile" && !schema.propertiesOf(className).has(key),
			),
		);
		expect(stray).toEqual([]);
	});

	test("every word of the course leads to its own entry, and on to names that are known", () => {
		for (const [word, { also = [] }] of courseWords()) {
			for (const form of also) expect(ask(form, name).split(":")[0]).toBe(word);
			const answer = ask(word, name);
			expect(answer.split(":")[0]).toBe(word);
			const next = /^For more: .*/m.exec(answer)?.[0].match(/(?<=explain )[\w.-]+/g) ?? [];
			for (const each of next) expect(ask(each, name)).not.toContain("(--target");
		}
	});

	test("every word's example passes the checker", () => {
		const examples = [...courseWords().values()].flatMap(({ example }) =>
			example ? inDialectOf(target, example) : [],
		);
		const isStock = (copied: string) => copied === "Magazine Pistol";
		expect(examples.flatMap((example) => errorsIn(reportsOn(example, target, isStock)))).toEqual([]);
	});

	test("every message's example passes the checker", () => {
		const examples = gameMessages().flatMap(({ example }) => (example ? inDialectOf(target, example) : []));
		expect(examples.flatMap((example) => errorsIn(reportsOn(example, target)))).toEqual([]);
	});
});

test("every message that the real game gave for the sample mods is known", (context) => {
	const verdicts = ["cases", "edits"].flatMap((table) =>
		Object.values<{ says?: string }>(JSON.parse(readFileSync(shared(context, `verdicts/${table}.json`), "utf8"))),
	);
	const messages = verdicts.flatMap(({ says }) => says ?? []);
	expect(messages.length).toBeGreaterThan(50);
	expect(messages.filter((message) => !messageIn(message))).toEqual([]);
});

describe("a file", () => {
	test("is shown as a tree, with each line's meaning and mistake", () => {
		const lines = ask(modWith(GUN))
			.split("\n")
			.slice(2)
			.map((line) => line.trim().replace(/ {2,}/g, " | "));
		expect(lines).toEqual([
			expect.stringMatching(/^1 \| AddDevice = HDFirearm \| Defines an HDFirearm/),
			"2 | │ CopyOf = Pistol | Starts as a copy of that HDFirearm from Base.rte.",
			expect.stringMatching(/^3 \| │ PresetName = Größe 9 \| The name/),
			expect.stringMatching(/^4 \| │ MuzzleOffset = Vector \| Where bullets appear/),
			"5 | │ │ X = 9 | Across: more is further right.",
			"6 | │ RateOfFier = 500 | HDFirearm has no such property.",
			expect.stringMatching(/^ERROR: .*RateOfFire/),
		]);
	});

	test("says once what a comment is, and shows each", () => {
		const answer = ask(modWith(`// One.\n// Two.\n${GUN}/* Three. */\n`));
		expect(answer.match(/A comment|One|Two|Three/g)).toEqual(["One", "A comment", "Two", "Three"]);
	});

	test("with a line number shows only that line's family, and the property in full", () => {
		const answer = ask(`${modWith(GUN)}:4`);
		expect(answer.match(/^ +\d+(?= )/gm)?.map(Number)).toEqual([1, 4, 5]);
		expect(answer).toContain("MuzzleOffset is a property of HDFirearm");
		expect(() => ask(`${modWith(GUN)}:7`)).toThrow("has 6 lines, so there is no line 7");
	});

	test.each([
		["CRLF", Buffer.from(GUN.replaceAll("\n", "\r\n"))],
		["Windows-1252", Buffer.from(GUN, "latin1")],
		["a BOM", Buffer.from(`\ufeff${GUN}`)],
		["UTF-16", Buffer.from(`\ufeff${GUN}`, "utf16le")],
	])("saved with %s reads the same", (_, contents) => {
		const numbered = (path: string) => ask(path).match(/^ +\d+ .*/gm);
		expect(numbered(modWith(contents))).toEqual(numbered(modWith(GUN)));
	});

	test("outside any mod is explained too", () => {
		expect(ask(join(scratch({ "Gun.ini": GUN }), "Gun.ini"))).toMatch(/Where bullets appear[\s\S]*ERROR/);
	});

	test("outside any mod is not blamed for what only the mod could supply", () => {
		const folder = scratch({ "Gun.ini": "AddDevice = HDFirearm\n\tCopyOf = My Gun\n\tPresetName = Two\n\tMass 3\n" });
		expect(ask(join(folder, "Gun.ini")).match(/ERROR.*/g)).toEqual([expect.stringContaining("=")]);
	});

	test("of a retail mod is read as the retail game reads it", () => {
		const answer = ask(modWith("AddSound = Sound\n\tPresetName = Bang\n\tLoopSetting = 0\n", ""));
		expect(answer).toContain("For the retail Build 33");
		expect(answer).not.toContain("ERROR");
	});

	test("that is the game's abort log gives its message's cause", () => {
		const log = "- RTE Lua Console -\nRuntime Error\nbecause:\n\nOver indentation detected!\n";
		expect(ask(join(scratch({ "AbortLog.txt": log }), "AbortLog.txt"))).toContain("two more tabs");
	});

	test("of any bytes is explained, and cannot command the terminal", () => {
		const path = modWith("");
		fc.assert(
			fc.property(iniLikeBytes, (bytes) => {
				writeFileSync(path, `\x1b[2J${bytes}`, "latin1");
				expect(ask(path).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
			}),
			{ seed: 6, numRuns: 30 },
		);
	});
});

test("any words get an answer or a refusal", () => {
	const pieces = fc.constantFrom("Mass", ".", ":", "=", "__proto__", "ADoor", " ", "(", "\\", ".ini", "1", "\0");
	fc.assert(
		fc.property(fc.array(pieces, { minLength: 1, maxLength: 4 }), (words) => {
			try {
				expect(ask(words.join(""))).not.toBe("");
			} catch (error) {
				expect(error).toBeInstanceOf(Refusal);
			}
		}),
		{ seed: 6, numRuns: 60 },
	);
});

test("the command takes a message without quotes, and exits 2 at a name that it does not know", () => {
	const folder = scratch();
	expect(ccmod(folder, ["explain", "Over", "indentation", "detected!"])).toMatchObject({
		status: 0,
		stdout: expect.stringContaining("Cure"),
	});
	expect(ccmod(folder, ["explain", "RateOfFier"])).toMatchObject({
		status: 2,
		stderr: expect.stringContaining("RateOfFire"),
	});
});
