import { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage } from "../../lib/art/image/encode.ts";
import { checkMod } from "../../lib/check/check.ts";
import { mendIn } from "../../lib/check/fix/mend.ts";
import { type TargetName, targetNamed } from "../../lib/game/target.ts";
import { emptyMod, type ModFiles, withChanges } from "../../lib/mod/files.ts";
import { type LoadOptions, openLibrary } from "../../lib/mod/load.ts";

export type Files = Record<string, string | Buffer | null>;

export const INDEX = "DataModule\n\tSupportedGameVersion = 6.2.2\n\tIncludeFile = My.rte/Things.ini\n";
export const CLASSIC_INDEX = "DataModule\n\tIncludeFile = My.rte/Things.ini\n";
export const GUN = "AddDevice = HDFirearm\n\tCopyOf = Pistol\n\tPresetName = Pea Shooter\n";
export const SECOND_GUN = GUN.replace("Pea Shooter", "Second Gun");

/** A gun that copies nothing but stock parts. */
export const WHOLE_GUN = `AddDevice = HDFirearm
	PresetName = Pea Shooter
	Mass = 3
	SpriteFile = ContentFile
		FilePath = My.rte/Gun.png
	AtomGroup = AtomGroup
		AutoGenerate = 1
		Material = Material
			CopyOf = Military Stuff
		Resolution = 2
	Magazine = Magazine
		CopyOf = Magazine Pistol
	MuzzleOffset = Vector
		X = 9
		Y = -1
	RateOfFire = 500
`;

export function image(target: TargetName = "community", index = 40) {
	return encodeImage(new Bitmap(4, 4, new Uint8Array(16).fill(index)), targetNamed(target), "sprites");
}

/** A true-colour BMP of one red pixel, written out by hand. */
export function trueColourBmp() {
	const bytes = Buffer.alloc(58);
	bytes.write("BM");
	for (const [offset, value] of [
		[2, 58],
		[10, 54],
		[14, 40],
		[18, 1],
		[22, 1],
		[26, 0x180001],
		[54, 0xff0000],
	] as const)
		bytes.writeUInt32LE(value, offset);
	return bytes;
}

/** A mod in memory. Text stands for bytes, one character each, and a lone text is Things.ini. */
export function modOf(files: Files | string, target: TargetName = "community", name = "My.rte") {
	const all: Files = {
		"Index.ini": target === "classic" ? CLASSIC_INDEX : INDEX,
		"Gun.png": image(),
		...(typeof files === "string" ? { "Things.ini": files } : files),
	};
	const contents = Object.entries(all).map(
		([path, each]) => [path, typeof each === "string" ? Buffer.from(each, "latin1") : each] as const,
	);
	return withChanges(emptyMod(name), new Map(contents));
}

export function check(files: Files | string, target: TargetName = "community") {
	const { mod, diagnostics } = checkMod(modOf(files, target), { target: targetNamed(target) });
	const reports = diagnostics.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);
	return { mod, diagnostics, reports, names: mod.presets.map(({ name }) => name), message: diagnostics[0]?.message };
}

function mendMod(files: ModFiles, options: LoadOptions) {
	return mendIn(openLibrary(options, [files]), files);
}

/** Mends a mod, and then tries again. */
export function mend(files: Files | string, target: TargetName = "community") {
	const options = { target: targetNamed(target) };
	const { after, changes } = mendMod(modOf(files, target), options);
	return {
		after,
		changed: [...changes.keys()].sort(),
		text: (path = "Things.ini") => after.read(path).toString("latin1"),
		left: checkMod(after, options).diagnostics.map(({ rule }) => rule),
		changedAgain: [...mendMod(after, options).changes.keys()],
	};
}
