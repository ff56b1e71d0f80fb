import { join } from "node:path";
import { expect, test } from "vitest";
import { inDialect } from "../../lib/game/dialect.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { detectTarget } from "../../lib/mod/detect-target.ts";
import { scratch } from "../support/folders.ts";
import { CLASSIC_INDEX, check, GUN, image, mend, modOf, SECOND_GUN, WHOLE_GUN } from "./support.ts";

// The expected values come from reading Build 33's Reader.cpp, Entity.cpp and ContentFile.cpp.

const BMP_GUN = WHOLE_GUN.replace("Gun.png", "Gun.bmp");
const OLD_SOUND = "\tFireSound = Sound\n\t\tAddSample = ContentFile\n\t\t\tPath = My.rte/Bang.wav\n";
const filesWith = (things: string) => ({ "Things.ini": things, "Gun.bmp": image("classic"), "Bang.wav": "RIFF" });

test.for([
	["a space beside the tabs counts for nothing", BMP_GUN.replace("\tMass", "\t Mass"), []],
	["letter case in a path does not matter", BMP_GUN.replace("Gun.bmp", "gun.BMP"), []],
	[
		"spaces alone leave every line in the first object that opens",
		BMP_GUN.replaceAll("\t", "   "),
		["error space-indent 2"],
	],
	[
		"an object with no lines takes the next line",
		`${GUN}\tMuzzleOffset = Vector\n\tMass = 3\n`,
		["error empty-object 4"],
	],
	[
		"a space after a class is part of its name",
		GUN.replace("HDFirearm", "HDFirearm // gun"),
		["error unknown-class 1"],
	],
	["a comment that never ends only hides the rest", `${GUN}/* ${SECOND_GUN}`, ["warning open-comment 4"]],
	[
		"a CopyOf that misses is survived by a sound",
		`${GUN}\tFireSound = Sound\n\t\tCopyOf = Nope\n`,
		["warning unknown-preset 5"],
	],
	["a CopyOf that misses leaves a gun with no sprite", GUN.replace("Pistol", "Nope"), ["error unknown-preset 2"]],
	["a PNG does not load", WHOLE_GUN, ["error bad-image 5"]],
	["a property of the Community Project is fatal", `${GUN}\tDualReloadable = 1\n`, ["error other-version 4"]],
] as const)("in the retail game %s", ([, things, reports]) => {
	expect(check(filesWith(things), "classic").reports).toEqual(reports);
});

test("a flat Index.ini works in the retail game, even with spaces", () => {
	expect(check({ "Index.ini": CLASSIC_INDEX.replace("\t", "    "), "Things.ini": GUN }, "classic").reports).toEqual([]);
});

test("--fix carries a sound into either dialect and back", () => {
	const modern = mend({ ...filesWith(GUN + OLD_SOUND), "Index.ini": CLASSIC_INDEX });
	expect(modern.text()).toContain("FireSound = SoundContainer\n\t\tAddSound = ContentFile");
	const old = mend({ ...filesWith(modern.text()), "Index.ini": modern.text("Index.ini") }, "classic");
	expect([old.text(), old.text("Index.ini"), old.left]).toEqual([GUN + OLD_SOUND, CLASSIC_INDEX, []]);
});

test.for([
	["a retail class", BMP_GUN + OLD_SOUND, "classic", "class Sound"],
	["PNG images", WHOLE_GUN, "community", "PNG"],
	["nothing to go by", BMP_GUN, "community", "nothing in it"],
	["the 2008 tutorials' spaces", (BMP_GUN + OLD_SOUND).replaceAll("\t", "   "), "community", "2008"],
] as const)("with no version line and %s, the target is assumed and the reason given", ([, things, name, reason]) => {
	const { target, assumedBecause } = detectTarget(modOf(filesWith(things), "classic"));
	expect([target.name, assumedBecause]).toEqual([name, expect.stringContaining(reason)]);
});

test("the install that a mod sits in outweighs its contents", () => {
	const folder = join(scratch({ "Base.rte/Index.ini": "DataModule\n" }), "My.rte");
	expect(detectTarget(modOf(WHOLE_GUN, "classic"), folder).target.name).toBe("classic");
});

test.for([
	["HDFirearm", "FireSound", "SoundContainer", { key: "FireSound", value: "Sound" }],
	["HDFirearm", "BaseReloadTime", "900", { key: "ReloadTime", value: "900" }],
	["HDFirearm", "AddToGroup", "Weapons - Primary", { key: "AddToGroup", value: "Primary Weapons" }],
	["TerrainDebris", "DebrisPlacementMode", "1", { key: "OnlyOnSurface", value: "1" }],
	["AEmitter", "PositiveThrottleMultiplier", "1.2", { key: "MaxThrottleRange", value: "0.2" }],
	["DataModule", "SupportedGameVersion", "6.2.2", undefined],
] as const)("%s's %s = %s has its retail form", ([className, key, value, wanted]) => {
	expect(inDialect(targetNamed("classic"), className, key, value)).toEqual(wanted);
});
