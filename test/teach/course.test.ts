import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkMod } from "../../lib/check/check.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { LESSONS, type Lesson, lessonNamed } from "../../lib/teach/course/lessons.ts";
import { solutionOf, textOfLesson } from "../../lib/teach/course/material.ts";
import { Practice } from "../../lib/teach/course/practice.ts";
import { FINISHED, fitted, hintScreen, judgementScreen, lessonScreen } from "../../lib/teach/course/screens.ts";
import { scratch, snapshot } from "../support/folders.ts";

type Edits = [from: string | RegExp, to: string][];

/** Each answer is the printed solution with these edits. */
const ANSWERS: Record<string, { wrong: Record<string, Edits>; right: Edits }> = {
	index: {
		wrong: {
			"a path without the mod's folder": [["Practice.rte/Welcome", "Welcome"]],
			"spaces for the tab": [["\tAuthor", "    Author"]],
			"the new lines left inside a comment": [["\tIncludeFile", "\t// IncludeFile"]],
		},
		right: [
			[/IncludeFile.*/, "ScanFolderContents=1"],
			["Your Name", "Zoë"],
		],
	},
	tabs: {
		wrong: {
			"deleting a troublesome line": [[/\tRateOfFire.*/, ""]],
			"one tab too many": [["\tRateOfFire", "\t\tRateOfFire"]],
		},
		right: [
			[/\tMass.*\n/, ""],
			[/$/, "\n\tMass=3.0"],
		],
	},
	values: {
		wrong: {
			"Y counted upwards": [["Y = -2", "Y = 2"]],
			"shots counted by the second": [["600", "10"]],
			"a decimal comma": [["2.5", "2,5"]],
		},
		right: [
			["AngleDegrees = 90", "AngleRadians = 1.57"],
			["2.5", "2.50"],
			[/Empties.*/, "Mine."],
		],
	},
	sprites: {
		wrong: {
			"the frame's number left in the path": [["Blinker.png", "Blinker000.png"]],
			"the last number taken for the count": [["FrameCount = 3", "FrameCount = 2"]],
			"the icon left in full colour": [["Icon.png", "Painted.png"]],
		},
		right: [
			["FilePath = Practice.rte/Art/Blinker", "Path = Mods/Practice.rte/Art/Blinker"],
			["Icon.png", "Gun.png"],
		],
	},
	"hello-world": {
		wrong: {
			"no rate of fire": [[/\tRateOfFire.*/, ""]],
			"no sprite": [[/\tSpriteFile.*\n.*\n/, ""]],
			"a copy of another gun": [[/\tPresetName[\s\S]*/, "\tCopyOf = Cap Gun\n\tPresetName = Hello World"]],
		},
		right: [
			["PresetName = Hello World", "InstanceName = Boomstick"],
			["Magazine Pistol", "Magazine SMG"],
			["300", "900"],
		],
	},
	copies: {
		wrong: {
			"a changed magazine with no name": [["CopyOf = Drum", "CopyOf = Magazine Pistol\n\t\tRoundCount = 50"]],
			"a change above CopyOf": [[/(\tCopyOf = Magazine.*\n.*\n)(.*\n)/, "$2$1"]],
		},
		right: [
			[/AddAmmo[\s\S]*?\n\n/, ""],
			["CopyOf = Drum", "CopyOf = Magazine SMG\n\t\tPresetName = Pan\n\t\tRoundCount = 50"],
		],
	},
	parts: {
		wrong: {
			"the scope still underneath": [["Y = -5", "Y = 5"]],
			"the class changed in one place only": [["AddEffect = Attachable", "AddEffect = MOSRotating"]],
			"no vent": [[/\tAddEmitter[\s\S]*/, ""]],
		},
		right: [
			["AddEmitter", "AddAttachable"],
			["Y = -5", "Y = 0"],
			["Mass = 0.2", "Mass = 0.2\n\tJointOffset = Vector\n\t\tY = 5"],
		],
	},
	door: {
		wrong: {
			"a leaf that opens half way": [["Y = -24", "Y = 0"]],
			"both sensors on the left": [["X = 30", "X = -50"]],
			"a ray written as an end point": [[/(X = 30[\s\S]*?)X = 0/, "$1X = 30"]],
		},
		right: [
			["Y = -24", "Y = -48"],
			[
				/\tAddSensor[\s\S]*/,
				"\tAddSensor = Sensor\n\t\tStartOffset = Vector\n\t\t\tX = -50\n\t\t\tY = 76\n\t\tSensorRay = Vector\n\t\t\tX = 100",
			],
		],
	},
	scene: {
		wrong: {
			"debris on the scene, not on its terrain": [[/\t(\tAddTerrainDebris.*\n)\t/, "$1"]],
			"the prize pushed deeper": [["Y = -10", "Y = 20"]],
		},
		right: [
			["Boulders", "Gold"],
			["Default Sky Layer", "Cloudy Sky Layer"],
			["HDFirearm\n\t\t\tCopyOf = Cap Gun", "Actor\n\t\t\tCopyOf = Brain Case"],
		],
	},
	repair: {
		wrong: {
			"deleting a faulty line": [[/\tFullAuto.*\n/, ""]],
			"rounding the decimal": [["1500", "2"]],
		},
		right: [
			["ReloadTime", "BaseReloadTime"],
			["Magazine SMG", "Base.rte/Magazine SMG"],
		],
	},
};

function opened(lesson: Lesson, folder = scratch()) {
	const practice = new Practice(folder);
	practice.open(lesson);
	return practice;
}

function answer(practice: Practice, lesson: Lesson, edits: Edits = []) {
	let text = solutionOf(lesson.file);
	for (const [from, to] of edits) {
		expect(text).toMatch(from);
		text = text.replace(from, to);
	}
	writeFileSync(practice.pathOf(lesson), `${text}\n`);
	return practice.judge(lesson);
}

describe.each(LESSONS)("the lesson on $id", (lesson) => {
	const { wrong = {}, right } = ANSWERS[lesson.id] ?? {};

	test("fails untouched", () => {
		expect(opened(lesson).judge(lesson).isSolved).toBe(false);
	});

	test.each(Object.entries(wrong))("fails %s", (_, edits) => {
		expect(answer(opened(lesson), lesson, edits).isSolved).toBe(false);
	});

	test("passes its own solution, and a different right answer", () => {
		const practice = opened(lesson);
		expect(judgementScreen(answer(practice, lesson))).toContain("is solved");
		expect(right).toBeDefined();
		expect(judgementScreen(answer(practice, lesson, right))).toContain("is solved");
	});

	test("says what the arrow means wherever it draws one", () => {
		for (const screen of [lessonScreen(lesson, lesson.file), hintScreen(lesson)]) {
			expect(screen).not.toContain("\t");
			expect(screen.includes("Never type or paste the arrow")).toBe(screen.includes("→   "));
		}
	});

	test("fits a terminal of 80 by 24 with its line of keys, and has a hint and something to see", () => {
		const lines = lessonScreen(lesson, `Practice.rte/${lesson.file}`).split("\n");
		expect(lines.length).toBeLessThanOrEqual(21);
		expect(lines.filter((line) => line.length >= 80)).toEqual([]);
		expect(hintScreen(lesson)).not.toMatch(/.{81}/);
		expect(textOfLesson(lesson)).toMatchObject({
			hint: expect.stringMatching(/\w/),
			see: expect.stringContaining("preview"),
		});
	});
});

test("the finished practice mod has no error and no warning", () => {
	const practice = new Practice(scratch());
	for (const lesson of LESSONS) {
		practice.open(lesson);
		expect(answer(practice, lesson).isSolved).toBe(true);
		practice.markSolved(lesson);
	}
	const { mod, diagnostics } = checkMod(openFolder(practice.folder), { target: targetNamed("community") });
	expect(diagnostics.filter(({ severity }) => severity !== "hint")).toEqual([]);
	expect(mod.presets.filter(({ className }) => className === "HDFirearm")).toHaveLength(8);
	expect(practice.next).toBeUndefined();
});

test("the last screen names the mod to try, since other mods may lie beside it", () => {
	expect(FINISHED).toContain("ccmod try Practice.rte");
});

test("the last lesson answers as the real game did, one mistake at a time", () => {
	const lesson = lessonNamed("repair");
	const practice = opened(lesson);
	const mends = [
		[
			"RateOfFier",
			"RateOfFire",
			"Could not match property 'RateOfFier'!\n  Error happened in Mods/Practice.rte/Broken.ini at line 9!",
		],
		[
			"= 1.5",
			"= 1500",
			"Property name wasn't followed by a value\n  Error happened in Mods/Practice.rte/Broken.ini at line 10!",
		],
		["yes", "1", "providing the expected type\n  Error happened in Mods/Practice.rte/Broken.ini at line 12!"],
		["Smg", "SMG", 'Couldn\'t find the preset "Magazine Smg" of type "Magazine"'],
		["/art/", "/Art/", "Mods/Practice.rte/art/Rusty.png or .bmp\n  in file Mods/Practice.rte/Broken.ini on line 16"],
	] as const;
	for (const [mistake, mended, message] of mends) {
		expect(judgementScreen(practice.judge(lesson))).toContain(message);
		writeFileSync(practice.pathOf(lesson), readFileSync(practice.pathOf(lesson), "utf8").replace(mistake, mended));
	}
	expect(practice.judge(lesson).isSolved).toBe(true);
});

test("a mistyped line is reported before the part that it leaves missing", () => {
	const lesson = lessonNamed("scene");
	expect(judgementScreen(answer(opened(lesson), lesson, [["CopyOf = Default Sky", "Default Sky"]]))).toContain(
		"missing-equals",
	);
});

describe("the learner's work", () => {
	const [tabs, values] = [lessonNamed("tabs"), lessonNamed("values")];

	test("survives a restart, with the progress", () => {
		const folder = scratch();
		const practice = opened(tabs, folder);
		answer(practice, tabs);
		practice.markSolved(tabs);
		const before = snapshot(folder);
		expect(opened(tabs, join(practice.folder, "Art")).progress).toEqual({ current: tabs, solved: [tabs] });
		expect(snapshot(folder)).toEqual(before);
	});

	test("is kept when the progress is deleted, and only a deleted file comes back fresh", () => {
		const folder = scratch();
		const practice = opened(values, folder);
		const fresh = readFileSync(practice.pathOf(values));
		practice.open(tabs);
		writeFileSync(practice.pathOf(tabs), "// mine");
		rmSync(practice.pathOf(values));
		rmSync(join(practice.folder, ".ccmod-learn.json"));
		opened(tabs, folder).open(values);
		expect(readFileSync(practice.pathOf(tabs), "utf8")).toBe("// mine");
		expect(readFileSync(practice.pathOf(values))).toEqual(fresh);
	});

	test("in Index.ini keeps every byte when a lesson adds its include", () => {
		const practice = opened(lessonNamed("index"));
		const index =
			"DataModule\r\n\tAuthor = Zo\xeb\r\n\tSupportedGameVersion = 6.2.2\r\n\tIncludeFile = Practice.rte/Welcome.ini";
		writeFileSync(join(practice.folder, "Index.ini"), index, "latin1");
		practice.open(tabs);
		expect(snapshot(practice.folder)["Index.ini"]).toBe(`${index}\r\n\tIncludeFile = Practice.rte/Tabs.ini\r\n`);
	});

	test("in a skipped lesson does not hold back the next", () => {
		const practice = opened(tabs);
		practice.open(values);
		expect(answer(practice, values).isSolved).toBe(true);
	});

	test("in a solved lesson must stay loadable", () => {
		const practice = opened(tabs);
		practice.markSolved(tabs);
		practice.open(values);
		expect(judgementScreen(answer(practice, values))).toContain("Practice.rte/Tabs.ini:5");
	});
});

test.each([
	["someone's own Practice.rte", { "Practice.rte/Index.ini": "DataModule" }, "", "was not made by the course"],
	["the inside of another mod", { "Guns.rte/Index.ini": "DataModule" }, "Guns.rte", "inside Guns.rte"],
	["damaged progress", { "Practice.rte/.ccmod-learn.json": "{" }, "", "is damaged"],
	["progress of a later format", { "Practice.rte/.ccmod-learn.json": '{"formatVersion":2}' }, "", "newer ccmod"],
])("%s is refused by name", (_, files, cwd, message) => {
	expect(() => new Practice(join(scratch(files), cwd))).toThrow(message);
});

test("a long sentence breaks between words, and a quoted line of ini does not", () => {
	expect(fitted("  one two three four\n  7 │ one two three", 16)).toBe("  one two three\n  four\n  7 │ one two three");
});
