import { posix } from "node:path";
import { type ImageLookup, imageFiles } from "../../mod/contents/images.ts";
import type { Entry } from "../../mod/model.ts";
import { entryOf, ownEntryOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { noExtension, otherExtension } from "../extensions.ts";
import type { ImageUse } from "../image-use.ts";
import { AT_LOAD, type Consequence, missingFile } from "../missing-file.ts";
import { imageFormat } from "./image-format.ts";
import type { Findings, ObjectRules, Written } from "./rule.ts";

const IN_PLAY: Consequence = {
	severity: "warning",
	effect: "The mod loads, but the game stops when the scene starts.",
};

/** Reports the first file that is missing, or else what is wrong with those that were found. */
export function judgeImages(
	lookups: readonly ImageLookup[],
	line: Entry,
	use: ImageUse,
	consequence: Consequence,
	context: Context,
): Findings {
	const missing = lookups.find(({ found }) => !found);
	if (missing) return missingFile(context, line, missing.wanted, consequence);
	const files = lookups.flatMap(({ found }) => found ?? []);
	return [
		otherExtension(line, files, context),
		...files.map((file) => imageFormat(file, line, use, consequence, context)),
	];
}

function useOf({ holder, opener: { key } }: Written, { target }: Context): ImageUse {
	if (key === "ScreenEffect" || holder?.className === "BunkerAssemblyScheme") return "any";
	if (key === "MaterialFile") return "materials";
	if (key === "BitmapFile" && holder?.className === "SLTerrain") return "terrain";
	return key === "FGColorFile" && target.reader.opensFilesEarly && entryOf(holder, "AddToGroup") ? "listed" : "sprite";
}

/** These have frames, which are judged with the object that holds them. */
function hasFrames({ holder, opener: { key } }: Written): boolean {
	if (key === "BitmapFile") return holder?.className === "Icon" || holder?.className === "SLBackground";
	return key === "SpriteFile" || key === "DebrisFile";
}

/** The game loads a single picture at once, unless a scene keeps it for later. */
function singleImage(block: Written, context: Context): Findings {
	const { target, finder } = context;
	const line = ownEntryOf(block, "FilePath");
	if (!line || block.opener.key === "AddSample") return;
	const file = finder.fileNamed(line.value);
	if (target.reader.opensFilesEarly && !posix.extname(file)) return noExtension(line, [".png", ".bmp"], context);
	if (hasFrames(block)) return;
	const use = useOf(block, context);
	// The size of a terrain is read at once, from the very file that the path names.
	if (use === "terrain" && target.reader.opensFilesEarly)
		return judgeImages([{ wanted: file, found: finder.find(file) }], line, use, AT_LOAD, context);
	const isLayer = target.schema().isA(block.holder?.className ?? "", "SceneLayer");
	return judgeImages(imageFiles(context, line.value), line, use, isLayer ? IN_PLAY : AT_LOAD, context);
}

export const IMAGE_RULES: ObjectRules = { ContentFile: [singleImage] };
