import { posix } from "node:path";
import type { StockTraits } from "../../game/target.ts";
import { toBytes } from "../../ini/bytes.ts";
import { type ImageLookup, imageFiles } from "../../mod/images.ts";
import { LIMITS } from "../../mod/limits.ts";
import type { Block, Entry } from "../../mod/model.ts";
import { blockOf, entryOf, ownEntryOf, pathEntryOf, stockOriginOf } from "../../mod/query.ts";
import { error, type Finding, warning } from "../finding.ts";
import { replacing } from "../fix/edits.ts";
import { type Consequence, missingFile } from "../missing-file.ts";
import { CRASHES, count, list, STOPS } from "../wording.ts";
import { type ImageUse, imageFormat } from "./image-format.ts";
import type { Context, Findings, ObjectRules, Written } from "./rule.ts";

/** A class whose image is a run of numbered frames. */
interface Animation {
	readonly imageKey: string;
	readonly countKey: string;
	readonly use: ImageUse;
}

const SPRITE: Animation = { imageKey: "SpriteFile", countKey: "FrameCount", use: "sprite" };
const BACKDROP: Animation = { imageKey: "BitmapFile", countKey: "FrameCount", use: "sprite" };
const ICON: Animation = { imageKey: "BitmapFile", countKey: "FrameCount", use: "any" };
const DEBRIS: Animation = { imageKey: "DebrisFile", countKey: "DebrisPieceCount", use: "sprite" };

const AT_LOAD: Consequence = { severity: "error", effect: STOPS };
const IN_PLAY: Consequence = {
	severity: "warning",
	effect: "The mod loads, but the game stops when the scene starts.",
};

export function traitsOf(block: Block, { target }: Context): StockTraits | undefined {
	const origin = stockOriginOf(block);
	const byName = origin && target.stockTraits()[origin.className];
	return origin && byName && (Object.hasOwn(byName, origin.name) ? byName[origin.name] : {});
}

/** The frames are loaded when the object ends, by whichever path and count it has by then. */
function animated({ imageKey, countKey, use }: Animation): (block: Written, context: Context) => Findings {
	return (block, context) => {
		const ownCount = ownEntryOf(block, countKey);
		const ownPath = ownEntryOf(block, imageKey) && pathEntryOf(block, imageKey);
		const line = ownPath ?? ownCount;
		if (!line) return;
		const countLine = entryOf(block, countKey);
		const pathLine = pathEntryOf(block, imageKey);
		const traits = countLine && pathLine ? undefined : traitsOf(block, context);
		const isUnknown = !countLine && (block.isPartial || (stockOriginOf(block) && !traits));
		const usual = context.target.schema().propertiesOf(block.className).get(countKey)?.default;
		const frames = countLine ? Number(countLine.value) : (traits?.frames ?? Number(usual ?? 1));
		const path = pathLine?.value ?? traits?.image;
		if (Number.isNaN(frames) || path === undefined) return;
		if (isUnknown) return ownPath && anyFrames(ownPath, use, context);
		if (frames < 1 || frames > LIMITS.frames) return badCount(block, ownCount ?? line, countKey, frames);
		const lookups = imageFiles(context, path, frames);
		const isInherited = !ownCount && block.copyOf !== undefined;
		const missing = lookups.filter(({ found }) => !found);
		if (missing.length === 0) return ownPath && foundImages(lookups, ownPath, use, AT_LOAD, context);
		return (
			wrongFrames({ line, path, lookups, countKey, isInherited }, context) ??
			missingImage(line, missing, AT_LOAD, context)
		);
	};
}

/** A copied icon keeps the pictures of its original, and one with no path gets the game's single default picture. */
function iconFrames(icon: Written, context: Context): Findings {
	const frames = ownEntryOf(icon, ICON.countKey);
	if (icon.copyOf || icon.isPartial || !frames || Number(frames.value) < 1) return;
	if (pathEntryOf(icon, ICON.imageKey) || blockOf(icon, ICON.imageKey)?.isPartial || frames.value === "1")
		return animated(ICON)(icon, context);
	return error(
		"missing-part",
		frames.keySpan,
		"This Icon has frames, but no BitmapFile",
		`${STOPS} Add "BitmapFile = ContentFile", with a FilePath below it.`,
	);
}

/** With the count unknown, one frame or several would both do. */
function anyFrames(line: Entry, use: ImageUse, context: Context): Findings {
	return judged(imageFiles(context, line.value, 1), line, use, AT_LOAD, context);
}

function badCount(block: Written, line: Entry, countKey: string, frames: number): Findings {
	const title = `${countKey} must be from 1 to ${LIMITS.frames}, and is ${frames}`;
	return error(
		"frame-count",
		line.key === countKey ? line.valueSpan : block.opener.keySpan,
		title,
		`${CRASHES} Set it to the number of pictures.`,
	);
}

interface Frames {
	readonly line: Entry;
	readonly path: string;
	readonly lookups: readonly ImageLookup[];
	readonly countKey: string;
	readonly isInherited: boolean;
}

/** Some of the pictures exist, so the count or the numbering is wrong, and not the path. */
function wrongFrames({ line, path, lookups, countKey, isInherited }: Frames, context: Context): Finding | undefined {
	const missing = lookups.filter(({ found }) => !found).map(({ wanted }) => wanted);
	if (lookups.length === 1 || missing.some((file) => context.finder.findInAnyCase(file))) return undefined;
	const single = imageFiles(context, path)[0]?.found;
	if (missing.length === lookups.length && !single) return undefined;
	const names = list(missing.map((file) => posix.basename(file)));
	const source = isInherited ? `The copy inherits ${countKey} = ${lookups.length}` : `${countKey} is ${lookups.length}`;
	const title = `${source}, but ${names} ${missing.length === 1 ? "is" : "are"} missing`;
	const unnumbered = path.replace(/000(\.\w+)$/, "$1");
	if (
		unnumbered !== path &&
		line.key !== countKey &&
		imageFiles(context, unnumbered, lookups.length).every(({ found }) => found)
	) {
		const cure = "The game adds the numbers itself: leave the 000 out of the path.";
		return error("missing-frames", line.valueSpan, title, `${STOPS} ${cure}`, {
			fix: replacing(line.valueSpan, unnumbered),
		});
	}
	const present = lookups.findIndex(({ found }) => !found) || (single ? 1 : 0);
	const cure =
		present === 0
			? "Frames are numbered from 000, not from 001."
			: `Add ${missing.length === 1 ? "it" : "them"}, or write "${countKey} = ${present}"${isInherited ? " in the copy" : ""}.`;
	return error(
		"missing-frames",
		line.valueSpan,
		title,
		`${STOPS} It wants ${count(lookups.length, "numbered picture")}. ${cure}`,
	);
}

function missingImage(
	line: Entry,
	missing: readonly ImageLookup[],
	consequence: Consequence,
	context: Context,
): Findings {
	const [first] = missing;
	return first && missingFile(context, line, first.wanted, consequence);
}

function judged(
	lookups: readonly ImageLookup[],
	line: Entry,
	use: ImageUse,
	consequence: Consequence,
	context: Context,
): Findings {
	const missing = lookups.filter(({ found }) => !found);
	return missing.length > 0
		? missingImage(line, missing, consequence, context)
		: foundImages(lookups, line, use, consequence, context);
}

function foundImages(
	lookups: readonly ImageLookup[],
	line: Entry,
	use: ImageUse,
	consequence: Consequence,
	context: Context,
): Findings {
	const files = lookups.flatMap(({ found }) => found ?? []);
	return [
		otherExtension(line, files, context),
		...files.map((file) => imageFormat(file, line, use, consequence, context)),
	];
}

/** The game finds the file under another extension, and says so at every start. */
export function otherExtension(
	line: Entry,
	files: readonly string[],
	{ finder, target }: Context,
): Finding | undefined {
	if (!target.reader.triesOtherExtensions) return undefined;
	const written = posix.extname(finder.fileNamed(line.value));
	const others = files.filter((file) => !file.endsWith(written));
	const actual = posix.extname(others[0] ?? "");
	if (!actual || !written) return undefined;
	const fix =
		others.length === files.length
			? replacing(line.valueSpan, line.value.slice(0, -toBytes(written).length) + actual)
			: undefined;
	const advice = `The game uses that one, and shows a loading warning at every start. ${fix ? `Write ${actual}.` : "Save every frame in one format."}`;
	return warning(
		"other-extension",
		line.valueSpan,
		`The file is ${posix.basename(others[0] ?? "")}, not a ${written}`,
		advice,
		{ fix },
	);
}

const USES: Readonly<Record<string, ImageUse>> = { ScreenEffect: "any", MaterialFile: "materials" };

/** Every other ContentFile holds one picture, which the game loads at once unless a scene keeps it for later. */
function singleImage(block: Written, context: Context): Findings {
	const line = ownEntryOf(block, "FilePath");
	const { key } = block.opener;
	const className = block.holder?.className ?? "";
	if (!line || key === "AddSample") return;
	if (context.target.reader.opensFilesEarly && !posix.extname(context.finder.fileNamed(line.value)))
		return noExtension(line, context);
	const isLayer = context.target.schema().isA(className, "SceneLayer");
	const isAnimated =
		key === "SpriteFile" ||
		key === "DebrisFile" ||
		(key === "BitmapFile" && ["Icon", "SLBackground"].includes(className));
	if (isAnimated) return;
	const isTerrain = className === "SLTerrain" && key === "BitmapFile";
	const isEarly = !isLayer || (isTerrain && context.target.reader.opensFilesEarly);
	const use = isTerrain ? "terrain" : className === "BunkerAssemblyScheme" ? "any" : (USES[key] ?? "sprite");
	const exact = context.finder.fileNamed(line.value);
	// The size of a terrain is read from the very file that the path names.
	const lookups =
		isTerrain && isEarly ? [{ wanted: exact, found: context.finder.find(exact) }] : imageFiles(context, line.value);
	return judged(lookups, line, use, isEarly ? AT_LOAD : IN_PLAY, context);
}

export function noExtension(line: Entry, context: Context, extensions = [".png", ".bmp"]): Finding {
	const found = extensions.find((extension) =>
		["", "000"].some((number) => context.finder.find(context.finder.fileNamed(line.value + number + extension))),
	);
	const cure = `End it with ${found ?? list(extensions, "or")}. Windows may be hiding that part of the file's name.`;
	const fix = found === undefined ? undefined : replacing(line.valueSpan, line.value + found);
	return error("missing-file", line.valueSpan, "This path has no file extension", `${STOPS} ${cure}`, { fix });
}

export const IMAGE_RULES: ObjectRules = {
	ContentFile: [singleImage],
	MOSprite: [animated(SPRITE)],
	SLBackground: [animated(BACKDROP)],
	Icon: [iconFrames],
	TerrainDebris: [animated(DEBRIS)],
};
