import { posix } from "node:path";
import type { ImageFacts } from "../../art/image/facts.ts";
import { inspectImage } from "../../art/image/inspect.ts";
import { isCopyOfPalette } from "../../art/image/sprite.ts";
import { causeOf } from "../../errors.ts";
import { splitFile } from "../../mod/finder.ts";
import type { Entry } from "../../mod/model.ts";
import { type Finding, reportAs, warning } from "../finding.ts";
import { converting } from "../fix/images.ts";
import type { Consequence } from "../missing-file.ts";
import { unknownMaterials } from "./materials.ts";
import type { Context } from "./rule.ts";

/** What an image's pixels are: palette colours, material numbers, or anything that loads. */
export type ImageUse = "sprite" | "materials" | "terrain" | "any";

/** Allegro reads these too, and they are left unjudged. */
const RARE_FORMATS = [".tga", ".pcx", ".lbm"];
const OLD_BMP_HEADERS = [12, 40];

/** Looks into one of the mod's own images, once. */
export function imageFormat(
	file: string,
	line: Entry,
	use: ImageUse,
	{ severity, effect }: Consequence,
	context: Context,
): Finding | undefined {
	const [module, path] = splitFile(file);
	if (module !== context.name || !context.isNew(`${use} ${file}`) || RARE_FORMATS.includes(posix.extname(file)))
		return undefined;
	const name = posix.basename(file);
	const facts = factsOf(path, context);
	const unloadable = reportAs(severity);
	if ("problem" in facts)
		return unloadable("bad-image", line.valueSpan, `${name} cannot be loaded`, `${effect} The file ${facts.problem}`);
	const details = (): Pick<Finding, "fix" | "cause"> => ({
		fix: converting(path, line, use, facts, context),
		// The frames of one sprite were saved the same way.
		cause: `${line.keySpan.source.file}:${line.keySpan.start}`,
	});
	const misfit = wrongContainer(file, facts, context);
	if (misfit)
		return unloadable(
			"bad-image",
			line.valueSpan,
			`${name} ${misfit}`,
			`${effect} Save it as an 8-bit ${context.target.imageExtension}.`,
			details(),
		);
	if (use === "any") return undefined;
	const fault = notIndexed(facts);
	if (fault) {
		const advice =
			use === "sprite"
				? "The game loads it as true colour, which it cannot draw or collide properly. Convert it to the game's palette with --fix or ccmod sprite."
				: "Each pixel must be a material's number, so in play the sky comes out solid. Save it indexed, with the material palette and no transparency. ccmod scene --from turns a painting into terrain.";
		return warning("image-colours", line.valueSpan, `${name} ${fault}`, advice, details());
	}
	if (use === "terrain") return unknownMaterials(path, line, context);
	if (use !== "sprite" || hasGamePalette(facts, context)) return undefined;
	const advice =
		"The game ignores the file's own colours and uses its palette, so the picture comes out in other colours. Convert it with --fix or ccmod sprite.";
	return warning("image-palette", line.valueSpan, `${name} does not have the game's palette`, advice, details());
}

/** Most of a mod's sprites share one colour table. */
function hasGamePalette({ palette }: ImageFacts, { target, gamePalettes }: Context): boolean {
	if (!gamePalettes.has(palette) && isCopyOfPalette(palette, target.palettes().sprites)) gamePalettes.add(palette);
	return gamePalettes.has(palette);
}

function factsOf(path: string, { files }: Context): ReturnType<typeof inspectImage> {
	try {
		return inspectImage(files.read(path));
	} catch (error) {
		return { problem: `cannot be read: ${causeOf(error)}.` };
	}
}

function wrongContainer(file: string, facts: ImageFacts, { target }: Context): string | undefined {
	const format = facts.format.toUpperCase();
	if (target.reader.triesOtherExtensions) {
		return posix.extname(file).toLowerCase() === `.${facts.format}`
			? undefined
			: `is really a ${format}, whatever its name says`;
	}
	if (facts.format !== "bmp") return `is a ${format}, and ${target.title} reads only BMP`;
	return OLD_BMP_HEADERS.includes(facts.headerSize ?? 0)
		? undefined
		: `is a newer kind of BMP than ${target.title} reads`;
}

function notIndexed({ colours, hasTransparencyChunk }: ImageFacts): string | undefined {
	if (colours !== "indexed")
		return `is saved in ${colours === "grey" ? "greyscale" : "true colour"}, not with a palette`;
	return hasTransparencyChunk ? "is saved with transparency" : undefined;
}
