import { join } from "node:path";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage } from "../../lib/art/image/encode.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { loadMod } from "../../lib/mod/load.ts";
import { Studio } from "../../lib/preview/studio.ts";
import { scratch } from "../support/folders.ts";

const target = targetNamed("community");

export function png(width: number, height: number, indices: number | number[]) {
	const pixels = typeof indices === "number" ? new Uint8Array(width * height).fill(indices) : Uint8Array.from(indices);
	return encodeImage(new Bitmap(width, height, pixels), target, "sprites");
}

/** Lines of ini, with what follows each one indented under it. */
export function block(first: string, ...inner: string[]) {
	return [first, ...inner.flatMap((text) => text.split("\n")).map((line) => `\t${line}`)].join("\n");
}

export const vector = (key: string, x: number, y: number) => block(`${key} = Vector`, `X = ${x}`, `Y = ${y}`);
export const angle = (key: string, degrees: number) => block(`${key} = Matrix`, `AngleDegrees = ${degrees}`);
export const image = (key: string, name: string) => block(`${key} = ContentFile`, `FilePath = Test.rte/${name}`);
export const copy = (key: string, className: string, name: string, ...inner: string[]) =>
	block(`${key} = ${className}`, `CopyOf = ${name}`, ...inner);

/** A preset with a sprite, and the AtomGroup that the game asks for. */
export function thing(className: string, name: string, sprite: string, ...inner: string[]) {
	const atoms = block("AtomGroup = AtomGroup", "AutoGenerate = 1", copy("Material", "Material", "Metal"));
	return block(`AddEffect = ${className}`, `PresetName = ${name}`, image("SpriteFile", sprite), atoms, ...inner);
}

/** The folder of a mod that is written by hand, with these presets in Things.ini. */
export function handWritten(presets: string[], files: Record<string, string | Buffer> = {}) {
	const all = {
		"Index.ini": block(
			"DataModule",
			"ModuleName = Test",
			"SupportedGameVersion = 6.2.2",
			"IncludeFile = Test.rte/Things.ini",
		),
		"Things.ini": `${presets.join("\n\n")}\n`,
		...files,
	};
	return join(
		scratch(Object.fromEntries(Object.entries(all).map(([path, contents]) => [`Test.rte/${path}`, contents]))),
		"Test.rte",
	);
}

/** With the last preset that the mod defines. */
export function studioOf(folder: string) {
	const studio = new Studio(loadMod(openFolder(folder), { target }));
	const last = studio.mod.presets.at(-1);
	if (!last) throw new Error("The mod defines nothing");
	return { studio, last };
}
