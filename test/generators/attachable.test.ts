import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SHAPES } from "../../generators/attachable/shapes.ts";
import { check, Refusal } from "../../lib/api.ts";
import { visibleBounds } from "../../lib/art/paint/bounds.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { blockOf, entriesOf, numberOf, pathEntryOf, pointOf } from "../../lib/mod/query.ts";
import { scratch, shared, snapshot, writableCopy } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { made, pngOfBoxes } from "../support/made.ts";

const body = (picture, lines = "") =>
	`\tSpriteFile = ContentFile\n\t\tFilePath = M.rte/${picture}.png\n\tAtomGroup = AtomGroup\n\t\tAutoGenerate = 1\n${lines}`;
const limbs = ["Hand", "FGFoot", "BGFoot"].map((limb) => `\t${limb}Group = AtomGroup\n\t\tAutoGenerate = 1\n`).join("");
const vector = (key, x, y, tabs = "\t") => `${tabs}${key} = Vector\n${tabs}\tX = ${x}\n${tabs}\tY = ${y}\n`;

/** A gun whose body is rows -4 to 3, with a barrel in rows -2 to -1 that ends at column 19, and a soldier. */
const HAND_WRITTEN = {
	"M.rte/Index.ini": "DataModule\n\tModuleName = M\n\tSupportedGameVersion = 6.2.2\n\tIncludeFile = M.rte/Things.ini\n",
	"M.rte/Gun.png": pngOfBoxes(40, 20, [0, 6, 25, 8, 40], [25, 8, 15, 2, 40]),
	"M.rte/Box000.png": pngOfBoxes(12, 12, [0, 0, 12, 12, 40]),
	"M.rte/Things.ini": [
		`AddDevice = HDFirearm\n\tPresetName = Gun\n${body("Gun", vector("MuzzleOffset", 20, -2))}`,
		"\tMagazine = Magazine\n\t\tCopyOf = Magazine SMG\n\t\tPresetName = Clip\n",
		`AddEffect = Attachable\n\tPresetName = Skull\n${body("Box")}`,
		`AddActor = AHuman\n\tPresetName = Grunt\n${body("Box", limbs)}\tHead = Attachable\n\t\tCopyOf = Skull\n`,
		vector("ParentOffset", 1, -11, "\t\t"),
		"AddActor = AHuman\n\tCopyOf = Grunt\n\tPresetName = Twin\n",
		"AddEffect = MOPixel\n\tCopyOf = Drop Oil\n\tPresetName = Drip\n",
	].join(""),
};

function workshop(files = {}, target = "community") {
	const cwd = scratch(files);
	const folder = join(cwd, "M.rte");
	const add = async (name, answers = {}, { kind = "attachable", ...options } = {}) => {
		const { notes } = await generate(folder, kind, name, answers, { cwd, target, ...options });
		return { notes, ...made(folder, target) };
	};
	return { folder, add, errors: () => check(folder).diagnostics.filter(({ severity }) => severity === "error") };
}

const worn = (block) => entriesOf(block, "AddAttachable").map((entry) => entry.block);
const namesOf = (blocks) => blocks.map(({ copyOf }) => copyOf.name);

/** The rows and columns that a worn part covers, counted from its parent's centre. */
function extentOf(part, picture) {
	const [at, joint, corner] = ["ParentOffset", "JointOffset", "SpriteOffset"].map((key) => pointOf(part, key));
	const { left, top, width, height } = visibleBounds(picture(part));
	const [x, y] = [at.x - joint.x + corner.x + left, at.y - joint.y + corner.y + top];
	return { left: x, top: y, right: x + width - 1, bottom: y + height - 1 };
}

describe("with no offset given", () => {
	test("a scope stands on the gun's body, and a blade hangs under the barrel and past the muzzle", async () => {
		const { add, errors } = workshop(HAND_WRITTEN);
		await add("Optic", { attachTo: "Gun" });
		const { preset, picture } = await add("Bayonet", { attachTo: "Gun" });
		const [scope, blade] = worn(preset("Gun")).map((part) => extentOf(part, picture));
		expect(scope).toMatchObject({ bottom: -3 });
		expect([scope.left < 0, scope.right > 0]).toEqual([true, true]);
		expect([blade.left < 19, blade.right > 25, blade.top <= -1, blade.bottom > 0]).toEqual([true, true, true, true]);
		expect(errors()).toEqual([]);
	});

	test.for(Object.keys(SHAPES))("the %s touches its parent and sticks out from it", async (shape) => {
		const { preset, picture } = await workshop(HAND_WRITTEN).add("Part", { shape, attachTo: "Skull" });
		const { left, top, right, bottom } = extentOf(worn(preset("Skull"))[0], picture);
		expect(left <= 5 && right >= -6 && top <= 5 && bottom >= -6).toBe(true);
		expect(left < -6 || right > 5 || top < -6).toBe(true);
	});

	test("a helmet goes into a soldier's own Head block, once however often it is forced", async () => {
		const { add } = workshop(HAND_WRITTEN);
		await add("Helmet", { attachTo: "Grunt" });
		const { preset } = await add("Helmet", { attachTo: "Grunt" }, { force: true });
		expect(worn(preset("Grunt"))).toEqual([]);
		expect(worn(blockOf(preset("Grunt"), "Head")).map((part) => pointOf(part, "ParentOffset"))).toEqual([
			{ x: 0, y: -5 },
		]);
	});

	test("a soldier who only inherits a head gets the same head again, and the other stays bare", async () => {
		const { preset } = await workshop(HAND_WRITTEN).add("Helmet", { attachTo: "Twin" });
		const head = blockOf(preset("Twin"), "Head");
		expect([head.copyOf.name, pointOf(head, "ParentOffset")]).toEqual(["Skull", { x: 1, y: -11 }]);
		expect([namesOf(worn(head)), worn(blockOf(preset("Grunt"), "Head"))]).toEqual([["Helmet"], []]);
	});

	test("a parent whose picture is damaged gets an estimate, and that is said", async () => {
		const { notes } = await workshop({ ...HAND_WRITTEN, "M.rte/Gun.png": "not a picture" }).add("Optic", {
			attachTo: "Gun",
		});
		expect(notes.join()).toContain("estimate");
	});
});

test("a given offset counts from the named parent itself, also for a helmet", async () => {
	const { preset } = await workshop(HAND_WRITTEN).add("Helmet", { attachTo: "Grunt", parentOffset: "2,-17" });
	expect(worn(preset("Grunt")).map((part) => pointOf(part, "ParentOffset"))).toEqual([{ x: 2, y: -17 }]);
});

test("a nested preset can wear a part, and a part can wear another", async () => {
	const { add, errors } = workshop(HAND_WRITTEN);
	await add("Tab", { attachTo: "Clip" });
	const { preset } = await add("Pin", { attachTo: "Tab" });
	expect(namesOf(worn(preset("Clip")).flatMap((tab) => [tab, ...worn(tab)]))).toEqual(["Tab", "Pin"]);
	expect(errors()).toEqual([]);
});

describe.for(TARGET_NAMES)("for the %s target", (target) => {
	test("a generated gun and door wear parts, and the mod checks clean", async () => {
		const { add, folder } = workshop({}, target);
		await add("Rifle", {}, { kind: "gun" });
		await add("Gate", {}, { kind: "door" });
		await add("Bayonet", { attachTo: "Rifle", material: "Bone", style: ["red", "Gold"] });
		const { preset } = await add("Aerial", { attachTo: "Gate", hidden: true, material: "Flesh" });
		expect(namesOf([...worn(preset("Rifle")), ...worn(preset("Gate"))])).toEqual(["Bayonet", "Aerial"]);
		expect(check(folder).diagnostics).toEqual([]);
	});

	test.for(["Soldier Light", "Dummy", "SMG", "Rocket MK1", "Door Slide Long"])(
		"a copy of the stock %s wears it",
		async (stock) => {
			const { add, folder } = workshop({}, target);
			const copy = (await add("Helmet", { attachTo: stock })).preset(`${stock} with Helmet`);
			expect([copy.copyOf.name, ...namesOf([...worn(copy), ...worn(blockOf(copy, "Head"))])]).toEqual([
				stock,
				"Helmet",
			]);
			expect(check(folder).diagnostics).toEqual([]);
		},
	);

	test("a recording is copied into the mod and played on a hit", async () => {
		const wav = Buffer.from(
			"RIFF\x28\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x44\xac\0\0\x01\0\x08\0data\x04\0\0\0\x80\xff\x80\0",
			"latin1",
		);
		const { add, folder } = workshop({ "ding.wav": wav }, target);
		const { preset } = await add("Bell", { hitSound: "ding.wav", breakSound: "Bone Crack" });
		const sound = blockOf(blockOf(preset("Bell"), "EntryWound"), "BurstSound");
		const file = pathEntryOf(sound, "AddSound") ?? pathEntryOf(sound, "AddSample");
		expect(readFileSync(join(folder, "..", file.value))).toEqual(wav);
		expect([blockOf(preset("Bell"), "GibSound").copyOf.name, check(folder).diagnostics]).toEqual(["Bone Crack", []]);
	});
});

test("a soldier and a gun of a real mod wear a part, placed by their own pictures", async (context) => {
	const folder = writableCopy(shared(context, "mods/current/chaoscultists.rte"));
	const parents = ["AHuman", "HDFirearm"].map((wanted) =>
		made(folder).mod.presets.filter(({ className }) => className === wanted),
	);
	for (const [position, { name }] of parents.flatMap((presets) => presets.slice(0, 1)).entries()) {
		const { notes } = await generate(folder, "attachable", `Helmet ${position}`, { attachTo: name });
		expect(notes.join()).not.toContain("estimate");
	}
	expect(check(folder).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("the answers reach the part", async () => {
	const figures = { mass: 2.5, hitPoints: 30, breakForce: 900, jointStrength: 120, jointStiffness: 0.7 };
	const answers = { ...figures, drawAfterParent: false, hidden: true, jointOffset: "1,-2", wound: "Gas Leak" };
	const part = (await workshop().add("Part", answers)).preset("Part");
	const keys = [
		"Mass",
		"GibWoundLimit",
		"GibImpulseLimit",
		"JointStrength",
		"JointStiffness",
		"DrawAfterParent",
		"Scale",
	];
	expect(keys.map((key) => numberOf(part, key))).toEqual([...Object.values(figures), 0, 0]);
	expect([pointOf(part, "JointOffset"), blockOf(part, "EntryWound").copyOf.name]).toEqual([
		{ x: 1, y: -2 },
		"Gas Leak",
	]);
});

describe("a style", () => {
	const palette = targetNamed("community").palettes().sprites;
	const strongestChannel = ({ pixels }) => {
		const sums = [0, 1, 2].map((channel) => pixels.reduce((sum, index) => sum + (index && palette[index][channel]), 0));
		return ["red", "green", "blue"][sums.indexOf(Math.max(...sums))];
	};
	const outline = ({ pixels }) => pixels.map((index) => Number(index !== 0));

	test.for([{}, { sprite: "own.png", frames: 2 }])(
		"is a copy of the same outline in another colour (%o)",
		async (answers) => {
			const { add } = workshop({
				"own.png": pngOfBoxes(20, 8, [1, 1, 7, 5, 94], [11, 1, 7, 5, 250], [2, 2, 2, 2, 183]),
			});
			const { preset, picture } = await add("Hat", { ...answers, style: ["red,Sky=#2060ff"] });
			const styles = [preset("Hat Red"), preset("Hat Sky")];
			expect(namesOf(styles)).toEqual(["Hat", "Hat"]);
			expect(styles.map((style) => strongestChannel(picture(style)))).toEqual(["red", "blue"]);
			for (const style of styles) expect(outline(picture(style))).toEqual(outline(picture(preset("Hat"))));
		},
	);

	test("that names a material is made of it", async () => {
		const { preset } = await workshop().add("Hat", { style: ["mega metal"] });
		expect(blockOf(blockOf(preset("Hat Mega Metal"), "AtomGroup"), "Material").copyOf.name).toBe("Mega Metal");
	});
});

test.for([
	[{ attachTo: "Drip" }, "MOPixel, which cannot wear parts"],
	[{ attachTo: "Ketanot Hills" }, "cannot wear parts"],
	[{ attachTo: "Grnut" }, "Did you mean Grunt?"],
	[{ attachTo: "Gun", copyName: "Other" }, "no copy is made"],
	[{ attachTo: "SMG", copyName: "Gun" }, 'already uses the name "Gun"'],
	[{ parentOffset: "1,1" }, "needs --attach-to"],
	[{ style: ["red", "RED"] }, "Two styles are called"],
	[{ style: ["purpel"] }, "Did you mean purple?"],
	[{ style: ["a/b=red"] }, "slash"],
	[{ hitSound: "M.rte/Gun.png" }, "holds no WAV or Ogg"],
])("%o is refused with the reason, and nothing is written", async ([answers, reason]) => {
	const { add, folder } = workshop(HAND_WRITTEN);
	const before = snapshot(folder);
	const error = await add("Part", answers).catch((thrown) => thrown);
	expect([error instanceof Refusal, error.message]).toEqual([true, expect.stringContaining(reason)]);
	expect(snapshot(folder)).toEqual(before);
});

test("a part cannot ride on itself, nor on what its own file defines", async () => {
	const { add } = workshop();
	await add("Hat", { style: ["red"] });
	await expect(add("Hat", { attachTo: "Hat" }, { force: true })).rejects.toThrow("cannot ride on itself");
	await expect(add("Hat", { attachTo: "Hat Red" }, { force: true })).rejects.toThrow("the part's own file");
});

test("a parent in Index.ini is refused, since the game's first reading would miss the part", async () => {
	const index =
		"DataModule\n\tSupportedGameVersion = 6.2.2\n\tAddDevice = HDFirearm\n\t\tCopyOf = SMG\n\t\tPresetName = Gun\n";
	await expect(workshop({ "M.rte/Index.ini": index }).add("Optic", { attachTo: "Gun" })).rejects.toThrow(
		"a file of its own",
	);
});
