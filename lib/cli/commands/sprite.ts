import { parse } from "node:path";
import { type Bitmap, TRANSPARENT } from "../../art/bitmap.ts";
import { decodeImage } from "../../art/image/decode.ts";
import { encodeImage } from "../../art/image/encode.ts";
import type { Picture } from "../../art/image/picture.ts";
import { cutFrames, isCopyOfPalette, toPalette } from "../../art/image/sprite.ts";
import { picturesFor } from "../../art/image/terminal.ts";
import { printable } from "../../check/report/text.ts";
import { Refusal } from "../../errors.ts";
import { type Target, targetNamed } from "../../game/target.ts";
import { detectTarget } from "../../mod/detect-target.ts";
import { enclosingModFolder, openFolder } from "../../mod/folder.ts";
import { LIMITS } from "../../mod/limits.ts";
import { showProgress } from "../../scaffold/terminal.ts";
import { COMMON_FLAGS } from "../../scaffold/usage.ts";
import { shownPath } from "../../shown-path.ts";
import { readUserFile } from "../../text-file.ts";
import { defineCommand } from "../command.ts";
import { OUTPUT_FLAGS, writeOutputs } from "../output-files.ts";
import { spritePath } from "../sprite-paths.ts";
import { expandWildcards } from "../wildcards.ts";

interface Converted {
	readonly input: string;
	readonly bitmap: Bitmap;
	readonly palette: "sprites" | "materials";
	/** By absolute path. */
	readonly files: ReadonlyMap<string, Buffer>;
}

const NO_BACKGROUND = "no pixel is see-through: erase its background, or paint that magenta";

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
		const frames = wholeNumber(flags.frames);
		const target = flags.target ? targetNamed(flags.target) : targetAround([flags.out ?? first, first, "."]);
		const converted = inputs.map((input) => convert(input, frames, flags.out, target));
		writeOutputs(allFiles(converted), flags);
		for (const each of converted) {
			const shown = picturesFor(
				process.stdout,
				inputs.length === 1 ? [each.bitmap] : [],
				target.palettes()[each.palette],
			);
			console.log([...shown, printable(summaryOf(each))].join("\n"));
		}
		console.log(flags.dryRun ? "This was a dry run: nothing was written." : `Saved for ${target.title}.`);
		return 0;
	},
});

function wholeNumber(text = "1"): number {
	if (!/^\d+$/.test(text.trim())) throw new Refusal(`--frames is a whole number, not "${text}".`);
	return Number(text);
}

/** That of the first of these paths to lie in a mod. */
function targetAround(paths: readonly string[]): Target {
	const folder = paths.map(enclosingModFolder).find(Boolean);
	return folder === undefined ? targetNamed("community") : detectTarget(openFolder(folder), folder).target;
}

function convert(input: string, frameCount: number, out: string | undefined, target: Target): Converted {
	showProgress(`Converting ${printable(parse(input).base)}`);
	try {
		const picture = decodeImage(readUserFile(input, input, LIMITS.fileMegabytes), input);
		const { bitmap, palette } = inGamePalette(picture, target);
		const files = new Map<string, Buffer>();
		for (const [number, frame] of cutFrames(bitmap, frameCount, input).entries()) {
			files.set(
				spritePath(input, out, target, frameCount > 1 ? number : undefined),
				encodeImage(frame, target, palette),
			);
		}
		return { input, bitmap, palette, files };
	} finally {
		showProgress();
	}
}

/** A terrain's indices are materials. Matching their colours would turn it into other ground. */
function inGamePalette(picture: Picture, target: Target): Pick<Converted, "bitmap" | "palette"> {
	const { sprites, materials } = target.palettes();
	const { indexed } = picture;
	if (indexed && isCopyOfPalette(indexed.palette, materials)) return { bitmap: indexed.bitmap, palette: "materials" };
	return { bitmap: toPalette(picture, sprites), palette: "sprites" };
}

function allFiles(converted: readonly Converted[]): Map<string, Buffer> {
	const sources = new Map<string, string>();
	for (const { input, files } of converted) {
		for (const path of files.keys()) {
			// On Windows, names that differ only in letter case are one file.
			const earlier = sources.get(path.toLowerCase());
			if (earlier) {
				throw new Refusal(`${earlier} and ${input} would both become ${path}. Give --out a folder, or rename one.`);
			}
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
		palette === "sprites" && !bitmap.pixels.includes(TRANSPARENT) && NO_BACKGROUND,
	];
	return `${input} -> ${written} (${remarks.filter(Boolean).join("; ")})`;
}
