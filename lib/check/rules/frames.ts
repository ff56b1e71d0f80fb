import { posix } from "node:path";
import type { Bytes } from "../../ini/bytes.ts";
import { type ImageLookup, imageFiles } from "../../mod/contents/images.ts";
import { LIMITS } from "../../mod/limits.ts";
import type { Entry } from "../../mod/model.ts";
import { blockOf, entryOf, ownEntryOf, pathEntryOf, stockOriginOf, stockTraitsOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error, type Finding } from "../finding.ts";
import { replacing } from "../fix/edits.ts";
import type { ImageUse } from "../image-use.ts";
import { AT_LOAD } from "../missing-file.ts";
import { CRASHES, count, list, STOPS } from "../wording.ts";
import { judgeImages } from "./images.ts";
import type { Findings, ObjectRules, Written } from "./rule.ts";

/** How a class names an image that is a run of numbered frames. */
interface Animation {
	readonly imageKey: string;
	readonly countKey: string;
	readonly use: ImageUse;
}

const SPRITE: Animation = { imageKey: "SpriteFile", countKey: "FrameCount", use: "sprite" };
const BACKDROP: Animation = { imageKey: "BitmapFile", countKey: "FrameCount", use: "sprite" };
const ICON: Animation = { imageKey: "BitmapFile", countKey: "FrameCount", use: "any" };
const DEBRIS: Animation = { imageKey: "DebrisFile", countKey: "DebrisPieceCount", use: "sprite" };

interface Frames {
	/** The object's own path, or else its own count. */
	readonly line: Entry;
	readonly path: Bytes;
	readonly lookups: readonly ImageLookup[];
	readonly countKey: string;
	readonly isCountInherited: boolean;
}

/** Undefined where the count may lie in a line or a preset that is not known. */
function frameCountOf(block: Written, countKey: string, { target }: Context): number | undefined {
	const line = entryOf(block, countKey);
	if (line) return Number(line.value);
	const traits = stockTraitsOf(block, target);
	if (block.isPartial || (stockOriginOf(block) && !traits)) return undefined;
	return traits?.frames ?? Number(target.schema().propertiesOf(block.className).get(countKey)?.default ?? 1);
}

/** The frames are loaded when the object ends, by whichever path and count it has by then. */
function framesOf(block: Written, { imageKey, countKey, use }: Animation, context: Context): Findings {
	const ownCount = ownEntryOf(block, countKey);
	const ownPath = ownEntryOf(block, imageKey) && pathEntryOf(block, imageKey);
	const line = ownPath ?? ownCount;
	if (!line || blockOf(block, imageKey)?.isPartial) return;
	const path = pathEntryOf(block, imageKey)?.value ?? stockTraitsOf(block, context.target)?.image;
	if (path === undefined) return;
	// Where the count is not known, one frame is the least that it can need.
	const frames = frameCountOf(block, countKey, context) ?? 1;
	if (frames < 1 || frames > LIMITS.frames) {
		const title = `${countKey} must be from 1 to ${LIMITS.frames}, and is ${frames}`;
		return error(
			"frame-count",
			ownCount?.valueSpan ?? block.opener.keySpan,
			title,
			`${CRASHES} Set it to the number of pictures.`,
		);
	}
	const lookups = imageFiles(context, path, frames);
	if (lookups.every(({ found }) => found)) return ownPath && judgeImages(lookups, ownPath, use, AT_LOAD, context);
	const isCountInherited = !ownCount && block.copyOf !== undefined;
	return (
		wrongNumbering({ line, path, lookups, countKey, isCountInherited }, context) ??
		judgeImages(lookups, line, use, AT_LOAD, context)
	);
}

/** Some of the pictures exist, so the count or the numbering is wrong, and not the path. */
function wrongNumbering(
	{ line, path, lookups, countKey, isCountInherited }: Frames,
	context: Context,
): Finding | undefined {
	const missing = lookups.filter(({ found }) => !found).map(({ wanted }) => wanted);
	if (lookups.length === 1 || missing.some((file) => context.finder.findInAnyCase(file))) return undefined;
	const hasUnnumbered = imageFiles(context, path).some(({ found }) => found);
	if (missing.length === lookups.length && !hasUnnumbered) return undefined;
	const counted = `${isCountInherited ? `The copy inherits ${countKey} =` : `${countKey} is`} ${lookups.length}`;
	const title = `${counted}, but ${list(missing.map((file) => posix.basename(file)))} ${missing.length === 1 ? "is" : "are"} missing`;

	const stem = path.replace(/000(\.\w+)$/, "$1");
	if (line.key !== countKey && imageFiles(context, stem, lookups.length).every(({ found }) => found)) {
		const advice = `${STOPS} The game adds the numbers itself: leave the 000 out of the path.`;
		return error("missing-frames", line.valueSpan, title, advice, { fix: replacing(line.valueSpan, stem) });
	}
	const present = lookups.findIndex(({ found }) => !found) || Number(hasUnnumbered);
	const recount = `Add what is missing, or write "${countKey} = ${present}"${isCountInherited ? " in the copy" : ""}.`;
	const cure = present === 0 ? "Frames are numbered from 000, not from 001." : recount;
	return error(
		"missing-frames",
		line.valueSpan,
		title,
		`${STOPS} It wants ${count(lookups.length, "numbered picture")}. ${cure}`,
	);
}

/** A copied icon keeps the pictures of its original, and one with no path gets the game's single default picture. */
function iconFrames(icon: Written, context: Context): Findings {
	const frames = ownEntryOf(icon, ICON.countKey);
	if (icon.copyOf || icon.isPartial || !frames || Number(frames.value) < 1) return;
	if (entryOf(icon, ICON.imageKey) || Number(frames.value) === 1) return framesOf(icon, ICON, context);
	const advice = `${STOPS} Add "BitmapFile = ContentFile", with a FilePath below it.`;
	return error("missing-part", frames.keySpan, "This Icon has frames, but no BitmapFile", advice);
}

export const FRAME_RULES: ObjectRules = {
	MOSprite: [(block, context) => framesOf(block, SPRITE, context)],
	SLBackground: [(block, context) => framesOf(block, BACKDROP, context)],
	TerrainDebris: [(block, context) => framesOf(block, DEBRIS, context)],
	Icon: [iconFrames],
};
