import type { Reading } from "../../mod/load.ts";
import type { Block } from "../../mod/model.ts";
import { blockOf, entryOf, numberOf, pathEntryOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { reportAs } from "../finding.ts";
import { capitalised, describe, STOPS } from "../wording.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

/** Whether an object whose CopyOf found nothing goes on to fail for want of a sprite. */
export function isRefusedWhenBlank(block: Block, { target }: Reading): boolean {
	const isInline = block.opener?.property?.read === "inline";
	return !isInline && target.schema().isA(block.className, "MOSprite") && !entryOf(block, "SpriteFile");
}

/** IgnoreMissingItems spares a nested object whose Create() fails, and an inline one is never asked. */
function isSpared(block: Written, { root }: Context): boolean {
	const { property } = block.opener;
	return (
		property?.read === "inline" ||
		(property !== undefined && !property.nullFails && numberOf(root, "IgnoreMissingItems") === 1)
	);
}

/** An Attachable with no sprite crashes as soon as the game wants its shape: to copy it, or to join it to a parent. */
function survivesBlank(block: Written, { target }: Context): boolean {
	const schema = target.schema();
	if (entryOf(block, "AtomGroup") || block.className === "Arm") return false;
	const usuallyCollides = !["HeldDevice", "Magazine"].some((ancestor) => schema.isA(block.className, ancestor));
	const collides = numberOf(block, "CollidesWithTerrainWhileAttached") ?? Number(usuallyCollides);
	return block.opener.property?.read !== "preset" || !collides || block.className === "Leg";
}

function missingSprite(block: Written, context: Context): Findings {
	if (block.copyOf || block.isPartial || pathEntryOf(block, "SpriteFile") || blockOf(block, "SpriteFile")?.isPartial)
		return;
	// The rule on names reports an object that is kept by name and has none.
	const { property } = block.opener;
	if (block.rawName === undefined && (!property || (property.read === "lookup" && property.nullFails))) return;
	const overlooksIt =
		context.target.reader.checksAtomGroup && context.target.schema().isA(block.className, "Attachable");
	const loads = overlooksIt ? survivesBlank(block, context) : isSpared(block, context);
	const report = reportAs(loads ? "warning" : "error");
	const alsoLacks = context.target.schema().isA(block.className, "MOSRotating") && !entryOf(block, "AtomGroup");
	const cure = alsoLacks
		? "To use an existing preset, name it with CopyOf. A new one needs a SpriteFile and an AtomGroup."
		: 'Add "SpriteFile = ContentFile", with a FilePath below it.';
	return report(
		"missing-part",
		openingOf(block),
		`${capitalised(describe(block))} has no sprite`,
		`${loads ? "It loads, but the game stops when it is drawn." : "The game stops or crashes while loading."} ${cure}`,
	);
}

function missingAtoms(block: Written, { target }: Context): Findings {
	if (block.copyOf || block.isPartial || !pathEntryOf(block, "SpriteFile") || entryOf(block, "AtomGroup")) return;
	const { checksAtomGroup } = target.reader;
	const cure = 'Add "AtomGroup = AtomGroup", with "AutoGenerate = 1" and a Material below it.';
	const advice = `${checksAtomGroup ? STOPS : "It loads, but the game can crash when it is used."} That is its solid shape. ${cure}`;
	return reportAs(checksAtomGroup ? "error" : "warning")(
		"missing-part",
		openingOf(block),
		`${capitalised(describe(block))} has no AtomGroup`,
		advice,
	);
}

export const SPRITE_RULES: ObjectRules = { MOSprite: [missingSprite], MOSRotating: [missingAtoms] };
