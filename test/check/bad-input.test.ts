import { symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkMod } from "../../lib/check/check.ts";
import { formatDiagnostics } from "../../lib/check/report/text.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { scratch } from "../support/folders.ts";
import { check, GUN, INDEX, image, mend, modOf, WHOLE_GUN } from "./support.ts";

const PIECES = [
	"\t",
	"\n",
	"\r",
	" ",
	"=",
	"//",
	"/*",
	"*/",
	"\xa0",
	"\xff",
	"\0",
	"1.5",
	"None",
	"__proto__",
	"constructor",
	"\xef\xbb\xbf",
];
const LINES = [
	"IncludeFile = My.rte/Things.ini",
	"IncludeFile =",
	"CopyOf = Pistol",
	"Description = MultiLineText",
	"AddCustomValue = NumberValue",
	"DataModule",
	"AddMaterial = Material",
	"FrameCount = 999",
];

/** A text with pieces put in and cut out at random places. */
const damaged = (text: string) =>
	fc
		.array(
			fc.tuple(
				fc.nat(text.length),
				fc.nat(12),
				fc.constantFrom("", ...PIECES, ...LINES.map((line) => `\n\t${line}\n`)),
			),
			{ maxLength: 8 },
		)
		.map((cuts) =>
			cuts.reduce((result, [at, length, piece]) => result.slice(0, at) + piece + result.slice(at + length), text),
		);
const anyBytes = fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes).toString("latin1"));

test("any damage gives diagnostics that can be printed, and never an exception", () => {
	const survives = (index: string, things: string, target: (typeof TARGET_NAMES)[number]) => {
		const files = modOf({ "Index.ini": index, "Things.ini": things });
		const { diagnostics } = checkMod(files, { target: targetNamed(target) });
		expect(formatDiagnostics(diagnostics, files).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
		for (const { line, column } of diagnostics) expect(Math.min(line, column)).toBeGreaterThan(0);
	};
	const index = fc.oneof(fc.constant(INDEX), damaged(INDEX), anyBytes);
	fc.assert(
		fc.property(index, fc.oneof(damaged(WHOLE_GUN + GUN), anyBytes), fc.constantFrom(...TARGET_NAMES), survives),
		{ seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
	);
});

test("whatever the damage, a second --fix changes nothing", () => {
	const settles = (index: string, things: string) => {
		expect(mend({ "Index.ini": index, "Things.ini": things }).changedAgain).toEqual([]);
	};
	fc.assert(fc.property(fc.oneof(fc.constant(INDEX), damaged(INDEX)), damaged(WHOLE_GUN), settles), {
		seed: 2,
		numRuns: Number(process.env.FUZZ_RUNS ?? 200),
	});
});

test("an image that is included is reported once", () => {
	expect(check({ "Things.ini": image() }).reports).toEqual(["error unreadable-file 3"]);
});

test("a ring of includes is reported where it closes", () => {
	const { diagnostics } = check({
		"Things.ini": "IncludeFile = My.rte/B.ini\n",
		"B.ini": `${GUN}IncludeFile = My.rte/Things.ini\n`,
	});
	expect(diagnostics).toMatchObject([{ rule: "include-cycle", file: "My.rte/B.ini", line: 4 }]);
});

test.for([
	["a chain of 100 includes", 100, 1],
	["includes that double at each of 40 steps", 40, 2],
] as const)("%s is refused", ([, length, times]) => {
	const chain = Array.from({ length }, (_, step) => [
		`${step}.ini`,
		`IncludeFile = My.rte/${step + 1}.ini\n`.repeat(times),
	]);
	const files = {
		...Object.fromEntries(chain),
		[`${length}.ini`]: "Author = Me\n",
		"Things.ini": "IncludeFile = My.rte/0.ini\n",
	};
	expect(check(files).diagnostics.map(({ rule }) => rule)).toContain("past-limit");
});

test("objects nested 1000 deep are refused", () => {
	const nested = Array.from({ length: 1000 }, (_, depth) => `${"\t".repeat(depth + 1)}AddSoundSet = SoundSet\n`);
	expect(check(`AddSound = SoundContainer\n\tPresetName = Deep\n${nested.join("")}`).reports).toEqual([
		"error past-limit 66",
	]);
});

test("an ini file past the size limit is refused", () => {
	expect(check({ "Things.ini": Buffer.alloc(33 * 2 ** 20, " ") }).message).toContain("limit of 32 MB");
});

test("a path cannot leave the mod, by dots or by a link, and a loop of links ends", () => {
	const includes = ["My.rte/../Secret.ini", "My.rte/Link.ini", "My.rte/Loop/Loop/Index.ini"].map(
		(path) => `IncludeFile = ${path}\n`,
	);
	const folder = scratch({ "Secret.ini": GUN, "My.rte/Index.ini": INDEX, "My.rte/Things.ini": includes.join("") });
	const mod = join(folder, "My.rte");
	symlinkSync(join(folder, "Secret.ini"), join(mod, "Link.ini"));
	symlinkSync(mod, join(mod, "Loop"));
	symlinkSync("Self", join(mod, "Self"));
	const { diagnostics, mod: loaded } = checkMod(openFolder(mod), { target: targetNamed("community") });
	expect(loaded.presets).toEqual([]);
	expect(diagnostics.map(({ advice }) => advice)).toEqual([
		expect.any(String),
		expect.stringContaining("leads out of the mod"),
		expect.stringContaining("loop"),
	]);
});
