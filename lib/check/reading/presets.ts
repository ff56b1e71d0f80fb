import type { Reading } from "../../mod/load.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { error, type Finding, hint, warning } from "../finding.ts";
import { linesOf, moving } from "../fix/edits.ts";
import { capitalised, describe, keyOf, list, STOPS, where } from "../wording.ts";

export function lateCopy({ line, holder, lost }: MishapOf<"lateCopy">): Finding {
	const [first] = lost;
	const lines = linesOf(line);
	const canMove = first && lines && first.keySpan.source === lines.source && !lost.some(({ key }) => key === "CopyOf");
	const edits = canMove ? moving(lines, lines.source.lineStart(first.keySpan.start)) : undefined;
	const losesName = holder.rawName === undefined && lost.some(({ property }) => property?.names.includes("PresetName"));
	const effect = `The game forgets ${list([...new Set(lost.map(keyOf))])}${losesName ? ", so nothing of that name is defined" : ""}.`;
	const cure = lost.some(({ key }) => key === "CopyOf")
		? "An object has one CopyOf, as its first line."
		: "Make CopyOf the object's first line.";
	const fix = edits && { summary: "Moved CopyOf to the top of its object", edits };
	return warning("late-copy", line.keySpan, "CopyOf wipes the lines above it", `${effect} ${cure}`, { fix });
}

export function redefined({ preset, earlier, isKept }: MishapOf<"redefined">): Finding | undefined {
	const [at, before] = [preset.opener?.keySpan, earlier.opener?.keySpan];
	// The same line met twice is a file that is read twice, which has a rule of its own.
	if (!at || !before || (at.source === before.source && at.start === before.start) || preset.copyOf === earlier)
		return undefined;
	if (preset.isPartial || earlier.isPartial) return undefined;
	const effect = isKept
		? "From here on the name means this one."
		: "The game keeps that one, since a scanned file cannot replace a preset.";
	const isTopLevel = !preset.holder?.holder && !earlier.holder?.holder;
	const title = `${capitalised(describe(preset))} was already defined at ${where(before, at)}`;
	return (isTopLevel ? warning : hint)("defined-twice", at, title, `${effect} Give each its own PresetName.`);
}

export function noSlot({ block }: MishapOf<"noSlot">, { name }: Reading): Finding {
	const advice = `${STOPS} All mods share 256 slots. Only terrain needs AddMaterial: an object can carry a Material of its own.`;
	return error("material-index", block.opener?.keySpan ?? name, "No material slot is left", advice, { cause: "full" });
}
