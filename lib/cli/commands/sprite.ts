import { dirname, extname, join, parse, resolve } from "node:path";
import type { Bitmap } from "../../art/bitmap.ts";
import { decodeImage } from "../../art/image/decode.ts";
import { encodeImage } from "../../art/image/encode.ts";
import { cutFrames, isCopyOfPalette, toPalette } from "../../art/image/sprite.ts";
import { picturesFor } from "../../art/image/terminal.ts";
import { printable } from "../../check/report/text.ts";
import { Refusal } from "../../errors.ts";
import { TARGET_NAMES, type Target, targetNamed } from "../../game/target.ts";
import { detectTarget } from "../../mod/detect-target.ts";
import { enclosingModFolder, isFolder, openFolder } from "../../mod/folder.ts";
import { LIMITS } from "../../mod/limits.ts";
import { showProgress } from "../../scaffold/terminal.ts";
import { COMMON_FLAGS } from "../../scaffold/usage.ts";
import { shownPath } from "../../shown-path.ts";
import { readUserFile } from "../../text-file.ts";
import { defineCommand } from "../command.ts";
import { OUTPUT_FLAGS, writeOutputs } from "../output-files.ts";
import { expandWildcards } from "../wildcards.ts";

interface Converted {
	readonly input: string;
	readonly bitmap: Bitmap;
	readonly palette: "sprites" | "materials";
	/** By absolute path. */
	readonly files: ReadonlyMap<string, Buffer>;
}

/** Added to the name of a file that would otherwise replace its original. */
const SUFFIX = "-game";

export default defineCommand({
	usage: "FILE...",
	mostArguments: Number.POSITIVE_INFINITY,
	flags: {
		out: { value: "PATH", short: "o", help: "The file to write, or a folder. By default, beside the original." },
		frames: { value: "N", help: "Cut a strip into N frames, numbered from 000." },
		target: COMMON_FLAGS.target,
		...OUTPUT_FLAGS,
	},
	examples: [
		"ccmod sprite gun.png",
		"ccmod sprite art/*.png --out IronWorks.rte/Devices",
		"ccmod sprite walk.bmp --frames 4",
	],
	run(args, flags) {
		const inputs = [...new Set(args.flatMap(expandWildcards))];
		const [first] = inputs;
		if (first === undefined) throw new Refusal("Name the pictures to convert, as in: ccmod sprite gun.png");
		const frames = frameCount(flags.frames);
		const target = flags.target ? targetNamed(flags.target) : targetAround([flags.out ?? first, first, "."]);
		const converted = inputs.map((input) =>
			convert(input, destination(input, flags.out, frames, target), frames, target),
		);
		writeOutputs(allFiles(converted), flags);
		for (const each of converted) {
			const shown =
				inputs.length === 1 ? picturesFor(process.stdout, [each.bitmap], target.palettes()[each.palette]) : [];
			console.log([...shown, printable(summaryOf(each))].join("\n"));
		}
		console.log(flags.dryRun ? "This was a dry run: nothing was written." : `Saved for ${target.title}.`);
		return 0;
	},
});

function frameCount(text = "1"): number {
	if (!/^\d+$/.test(text.trim())) throw new Refusal(`--frames is a whole number, not "${text}".`);
	return Number(text);
}

/** That of the first of these paths to lie in a mod. */
function targetAround(paths: readonly string[]): Target {
	const folder = paths.map(enclosingModFolder).find(Boolean);
	return folder === undefined ? targetNamed("community") : detectTarget(openFolder(folder), folder).target;
}

/** The file to write, before any frame number. Only --out can make it the original itself. */
function destination(input: string, out: string | undefined, frames: number, target: Target): string {
	const { name } = parse(input);
	if (out === undefined) {
		const isOwnName = frames === 1 && extname(input).toLowerCase() === target.imageExtension;
		return resolve(dirname(input), name + (isOwnName ? SUFFIX : "") + target.imageExtension);
	}
	const extension = extname(out).toLowerCase();
	if (isFolder(out) || /[\\/]$/.test(out) || ["", ".rte"].includes(extension))
		return resolve(out, name + target.imageExtension);
	if (extension === target.imageExtension) return resolve(out);
	const other = TARGET_NAMES.find((each) => targetNamed(each).imageExtension === extension);
	const hint = other ? ` For ${extension} files, add --target ${other}.` : "";
	throw new Refusal(`--out is a folder, or a file that ends in ${target.imageExtension}, not ${out}.${hint}`);
}

function convert(input: string, file: string, frames: number, target: Target): Converted {
	showProgress(`Converting ${printable(parse(input).base)}`);
	try {
		const picture = decodeImage(readUserFile(input, input, LIMITS.fileMegabytes), input);
		const { sprites, materials } = target.palettes();
		// A terrain's indices are materials. Matching their colours would turn it into other ground.
		const terrain =
			picture.indexed && isCopyOfPalette(picture.indexed.palette, materials) ? picture.indexed.bitmap : undefined;
		const [bitmap, palette] = terrain
			? [terrain, "materials" as const]
			: [toPalette(picture, sprites), "sprites" as const];
		const { dir, name, ext } = parse(file);
		const pathOf = (frame: number): string =>
			frames === 1 ? file : join(dir, name + String(frame).padStart(3, "0") + ext);
		const files = cutFrames(bitmap, frames, input).map(
			(frame, at) => [pathOf(at), encodeImage(frame, target, palette)] as const,
		);
		return { input, bitmap, palette, files: new Map(files) };
	} finally {
		showProgress();
	}
}

function allFiles(converted: readonly Converted[]): Map<string, Buffer> {
	const sources = new Map<string, string>();
	for (const { input, files } of converted) {
		for (const path of files.keys()) {
			// On Windows, names that differ only in letter case are one file.
			const earlier = sources.get(path.toLowerCase());
			if (earlier)
				throw new Refusal(`${earlier} and ${input} would both become ${path}. Give --out a folder, or rename one.`);
			sources.set(path.toLowerCase(), input);
		}
	}
	return new Map(converted.flatMap(({ files }) => [...files]));
}

function summaryOf({ input, bitmap, palette, files }: Converted): string {
	const paths = [...files.keys()].map((path) => shownPath(path));
	const written = paths.length === 1 ? paths[0] : `${paths[0]} to ${parse(paths.at(-1) ?? "").base}`;
	const remarks = [
		`${bitmap.width} by ${bitmap.height}`,
		paths.length > 1 && `FrameCount = ${paths.length}`,
		palette === "materials" && "in the material palette, so its indices are kept",
		palette === "sprites" &&
			!bitmap.pixels.includes(0) &&
			"no pixel is see-through: erase its background, or paint that magenta",
	];
	return `${input} -> ${written} (${remarks.filter(Boolean).join("; ")})`;
}
