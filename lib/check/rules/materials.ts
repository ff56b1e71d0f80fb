import { posix } from "node:path";
import { decodeImage } from "../../art/image/decode.ts";
import { Refusal } from "../../errors.ts";
import type { Entry, MaterialSlot } from "../../mod/model.ts";
import { isFullyKnown, ownEntryOf, stockOriginOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error, type Finding, hint, warning } from "../finding.ts";
import { capitalised, describe, list, quote, STOPS } from "../wording.ts";
import { type Findings, isWritten, openingOf } from "./rule.ts";

const SLOTS = 256;
/** The stock materials leave the longest gap from here on. */
const FIRST_ROOMY_INDEX = 52;

function allSlots({ library, name, materials }: Context): MaterialSlot[] {
	return [...library.slotsBefore(name), ...materials];
}

export function materialSlots(context: Context): Findings {
	if (context.materials.length === 0 || context.library.isOfficial(context.name)) return;
	const slots = allSlots(context);
	const hasTerrain = context.blocks.some((block) => block.className === "SLTerrain" && ownEntryOf(block, "BitmapFile"));
	const free = Array.from({ length: SLOTS }, (_, index) => index).find(
		(index) => index >= FIRST_ROOMY_INDEX && !slots.some(({ slot }) => slot === index),
	);
	const cure = `Give it an Index that is free${free === undefined ? "" : `, such as ${free}`}.`;
	return context.materials.map(({ preset, index, slot }) => {
		if (!isWritten(preset) || preset.isPartial) return undefined;
		const line = ownEntryOf(preset, "Index");
		const at = line?.valueSpan ?? openingOf(preset);
		const subject = capitalised(describe(preset));
		const isSure = line || isFullyKnown(preset) || stockOriginOf(preset)?.name === "Air";
		if (index === 0)
			return isSure
				? error("material-index", at, `${subject} needs an Index from 1 to ${SLOTS - 1}`, `${STOPS} ${cure}`)
				: undefined;
		if (line && Number(line.value) !== index) {
			return warning(
				"material-index",
				at,
				`There are only ${SLOTS} material slots`,
				`The game takes ${line.value} for ${index}. ${cure}`,
			);
		}
		const owner = slots.find((each) => each.slot === index)?.preset;
		// Index.ini is read twice, so a material in it meets itself. A clash with another mod is mended by the game.
		if (
			slot === index ||
			!owner ||
			owner.rawName === preset.rawName ||
			!(owner.module === context.name || context.library.isOfficial(owner.module))
		)
			return undefined;
		const advice = `The game moves this one to a free slot, and in this mod's terrain images ${index} then stands for it. ${cure}`;
		return (hasTerrain ? warning : hint)(
			"material-index",
			at,
			`Index ${index} already belongs to ${quote(owner.rawName)}`,
			advice,
		);
	});
}

/** A terrain's pixels are material numbers. The stock terrains are too many to decode on every check. */
export function unknownMaterials(path: string, line: Entry, context: Context): Finding | undefined {
	if (context.library.isOfficial(context.name) || context.registry.lacksFile) return undefined;
	const name = posix.basename(path);
	const isUsed = new Uint8Array(SLOTS);
	try {
		const pixels = decodeImage(context.files.read(path), name).indexed?.bitmap.pixels ?? [];
		for (let at = 0; at < pixels.length; at++) isUsed[pixels[at] ?? 0] = 1;
	} catch (problem) {
		if (!(problem instanceof Refusal)) throw problem;
		return warning(
			"bad-image",
			line.valueSpan,
			`${name} cannot be loaded`,
			`The game stops when the scene starts. ${problem.message}`,
		);
	}
	for (const { index } of allSlots(context)) isUsed[index] = 0;
	const unknown = [...isUsed.keys()].filter((index) => isUsed[index] && index > 1).map(String);
	if (unknown.length === 0) return undefined;
	const advice =
		"The game draws those pixels as ground, but treats them as air. Paint with the material palette (ccmod palette), or define the materials with AddMaterial.";
	return warning(
		"unknown-material",
		line.valueSpan,
		`${name} uses ${unknown.length === 1 ? "index" : "indices"} ${list(unknown)}, which no material has`,
		advice,
	);
}
