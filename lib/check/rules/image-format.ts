import { posix } from "node:path";
import { type Bitmap, TRANSPARENT } from "../../art/bitmap.ts";
import { decodeImage } from "../../art/image/decode.ts";
import type { ImageFacts } from "../../art/image/facts.ts";
import { inspectImage } from "../../art/image/inspect.ts";
import { isCopyOfPalette } from "../../art/image/sprite.ts";
import { causeOf, Refusal } from "../../errors.ts";
import { glanceAt } from "../../mod/files.ts";
import { splitFile } from "../../mod/finder.ts";
import type { Entry } from "../../mod/model.ts";
import type { Context } from "../context.ts";
import { type Finding, reportAs, warning } from "../finding.ts";
import { converting } from "../fix/images.ts";
import { holdsMaterials, type ImageUse, type UsedImage } from "../image-use.ts";
import type { Consequence } from "../missing-file.ts";
import { unknownMaterials } from "./materials.ts";

/** Allegro reads these too, and they are left unjudged. */
const RARE_FORMATS = [".tga", ".pcx", ".lbm"];
const OLD_BMP_HEADERS = [12, 40];

/** Looks into an image, once. */
export function imageFormat(
	file: string,
	line: Entry,
	use: ImageUse,
	{ severity, effect }: Consequence,
	context: Context,
): Finding | undefined {
	const [module, path] = splitFile(file);
	if (module !== context.name || RARE_FORMATS.includes(posix.extname(file)) || !context.isNew(`${use} ${file}`))
		return undefined;
	const name = posix.basename(file);
	const facts = factsOf(path, context);
	const unloadable = reportAs(severity);
	if ("problem" in facts)
		return unloadable("bad-image", line.valueSpan, `${name} cannot be loaded`, `${effect} The file ${facts.problem}`);
	const image = { path, line, use, facts };
	const misfit = wrongContainer(file, facts, context);
	if (!misfit) return use === "any" ? undefined : wrongPixels(image, context);
	const { fix, cause } = conversion(image, context);
	const advice = `${effect} ${fix ? "Convert it with --fix" : `Save it again as a plain ${context.target.imageExtension} file`}.`;
	return unloadable("bad-image", line.valueSpan, `${name} ${misfit}`, advice, { fix, cause });
}

/** The frames of one sprite were saved the same way, so they are one mistake. */
function conversion(image: UsedImage, context: Context): Pick<Finding, "fix" | "cause"> {
	const { source, start } = image.line.keySpan;
	return { fix: converting(image, context), cause: `${source.file}:${start}` };
}

function wrongPixels(image: UsedImage, context: Context): Finding | undefined {
	const { path, line, use, facts } = image;
	const name = posix.basename(path);
	const fault = notIndexed(facts);
	if (fault) {
		const advice = holdsMaterials(use)
			? "Each pixel must be a material's number, so in play the sky comes out solid. Save it indexed, with the material palette and no transparency. ccmod scene --from turns a painting into terrain."
			: "The game loads it as true colour, which it cannot draw or collide properly. Convert it to the game's palette with --fix or ccmod sprite.";
		return warning("image-colours", line.valueSpan, `${name} ${fault}`, advice, conversion(image, context));
	}
	if (holdsMaterials(use)) return use === "terrain" ? unknownMaterials(path, line, context) : undefined;
	if (hasGamePalette(facts, context)) return use === "listed" ? flatObject(image, context) : undefined;
	const advice =
		"The game ignores the file's own colours and uses its palette, so the picture comes out in other colours. Convert it with --fix or ccmod sprite.";
	return warning(
		"image-palette",
		line.valueSpan,
		`${name} does not have the game's palette`,
		advice,
		conversion(image, context),
	);
}

/** Most of a mod's sprites share one colour table. */
function hasGamePalette({ palette }: ImageFacts, { target, gamePalettes }: Context): boolean {
	if (!gamePalettes.has(palette) && isCopyOfPalette(palette, target.palettes().sprites)) gamePalettes.add(palette);
	return gamePalettes.has(palette);
}

function factsOf(path: string, { files }: Context): ReturnType<typeof inspectImage> {
	try {
		return inspectImage(glanceAt(files, path));
	} catch (error) {
		return { problem: `cannot be read: ${causeOf(error)}.` };
	}
}

function wrongContainer(file: string, { format, headerSize = 0 }: ImageFacts, { target }: Context): string | undefined {
	if (format === "bmp" && !OLD_BMP_HEADERS.includes(headerSize)) return "is a newer kind of BMP than the game reads";
	if (target.imageExtension === ".bmp")
		return format === "bmp" ? undefined : `is a PNG, and ${target.title} reads only BMP`;
	const isMisnamed = posix.extname(file).toLowerCase() !== `.${format}`;
	return isMisnamed ? `is really a ${format.toUpperCase()}, whatever its name says` : undefined;
}

/** The picker looks at the middle pixel, and if that is see-through at the row that is a tenth of the width down. */
function flatObject({ path, line, facts: { width, height } }: UsedImage, { files }: Context): Finding | undefined {
	if (height > Math.floor(width / 10) || pixelsOf(files.read(path))?.get(width >> 1, height >> 1) !== TRANSPARENT)
		return undefined;
	const advice =
		"The game can crash when the build menu lists it. Add see-through rows until it is higher than a tenth of its width.";
	return warning("flat-object", line.valueSpan, `${posix.basename(path)} is too flat for the build menu`, advice);
}

function pixelsOf(contents: Buffer): Bitmap | undefined {
	try {
		return decodeImage(contents).indexed?.bitmap;
	} catch (error) {
		if (error instanceof Refusal) return undefined;
		throw error;
	}
}

function notIndexed({ colours, hasTransparencyChunk }: ImageFacts): string | undefined {
	if (colours !== "indexed")
		return `is saved in ${colours === "grey" ? "greyscale" : "true colour"}, not with a palette`;
	return hasTransparencyChunk ? "is saved with transparency" : undefined;
}
