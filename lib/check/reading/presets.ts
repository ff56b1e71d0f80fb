import { counterpartOf } from "../../game/dialect.ts";
import { type Bytes, toText } from "../../ini/bytes.ts";
import type { Reading } from "../../mod/load.ts";
import type { Block, Entry, Preset } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { lookalikeOf } from "../../mod/reader/spelling.ts";
import { didYouMean } from "../../suggest.ts";
import { error, type Finding, type Fix, hint, reportAs, warning } from "../finding.ts";
import { linesOf, moving, replacing } from "../fix/edits.ts";
import { definingEarlier } from "../fix/order.ts";
import { isRefusedWhenBlank } from "../rules/sprites.ts";
import { capitalised, describe, list, quote, STOPS, where, withArticle } from "../wording.ts";

interface Diagnosis {
	readonly cure: string;
	readonly fix?: Fix | undefined;
	/** The name itself is right, and only the order is wrong. */
	readonly isOrder?: boolean;
}

export function missingPreset(mishap: MishapOf<"missingPreset">, reading: Reading): Finding | undefined {
	const { line, holder } = mishap;
	const { registry, target } = reading;
	const name = line.value.slice(line.value.indexOf("/") + 1);
	if (registry.doubtfulNames.has(name)) return undefined;
	const diagnosis = wrongOrder(mishap, name, reading) ?? wrongName(line, holder, name, reading);
	if (!diagnosis && registry.lacksFile) return undefined;
	const { cure, fix, isOrder } = diagnosis ?? unknownName(line, holder, name, reading);
	const isFatal = target.reader.checksCopyOf || isRefusedWhenBlank(holder, reading);
	const effect = isFatal ? STOPS : "The game carries on with a blank object in its place.";
	const title = isOrder
		? `${holder.className} ${quote(name)} is not defined yet`
		: `There is no ${holder.className} named ${quote(line.value)}`;
	const cause = isOrder && fix ? fix.summary : `${holder.className} ${line.value}`;
	return reportAs(isFatal ? "error" : "warning")(
		isOrder ? "copy-order" : "unknown-preset",
		line.valueSpan,
		title,
		`${effect} ${cure}`,
		{ fix, cause },
	);
}

function wrongOrder(
	{ line, holder, beforeIncludes }: MishapOf<"missingPreset">,
	name: Bytes,
	reading: Reading,
): Diagnosis | undefined {
	const later = reading.table.find(holder.className, name);
	if (!later?.opener || (later.isPartial && later.entries[0]?.value.endsWith(name) && later !== holder))
		return undefined;
	if (beforeIncludes) {
		return {
			isOrder: true,
			cure: "It reads Index.ini once without its includes, so nothing written there can copy from them. Move this object into an included file.",
		};
	}
	if (later === holder)
		return reading.target.reader.checksCopyOf
			? { isOrder: true, cure: "An object cannot be a copy of itself. Name another preset, or remove the line." }
			: undefined;
	const fix = definingEarlier(reading, later, line, holder);
	const isSameFile = later.opener.keySpan.source === line.keySpan.source;
	const cure = isSameFile
		? "Move it above this object."
		: fix
			? "Include that file before this one."
			: "Move it into a file that is included earlier.";
	return {
		isOrder: true,
		fix,
		cure: `It reads from the top down, and meets that preset only at ${where(later.opener.keySpan, line.keySpan)}. ${cure}`,
	};
}

function visiblePresets({ presets, registry }: Reading): Preset[] {
	return [...presets, ...registry.scope.official.flatMap((table) => table.all())];
}

function wrongName(line: Entry, holder: Block, name: Bytes, reading: Reading): Diagnosis | undefined {
	const visible = visiblePresets(reading).filter(
		(preset) => !preset.opener || !preset.isPartial || preset.rawName !== name,
	);
	const names = visible.filter((preset) => preset.className === holder.className).map((preset) => preset.rawName);
	const at = { ...line.valueSpan, start: line.valueSpan.end - name.length };
	const same = lookalikeOf(name.replace(/^"(.*)"$/, "$1"), names);
	if (same?.trim() === name)
		return {
			cure: "The line that names it ends in a space, which this game keeps as part of the name. Remove that space.",
		};
	if (same !== undefined && same !== name)
		return {
			cure: `A name must match letter for letter, with no quotes: write ${toText(same)}.`,
			fix: replacing(at, same),
		};
	const namesakes = visible.filter((preset) => preset.rawName === name && preset.className !== holder.className);
	const renamed = namesakes.find(
		(preset) =>
			preset.opener?.key === "AddBackgroundLayer" &&
			counterpartOf(reading.target, preset.className) === holder.className,
	);
	if (renamed?.opener) {
		return {
			cure: `Define it as ${withArticle(holder.className)}, not ${withArticle(renamed.className)}.`,
			fix: replacing(renamed.opener.valueSpan, holder.className),
		};
	}
	if (namesakes.length === 0) return undefined;
	const classes = [...new Set(namesakes.map((preset) => withArticle(preset.className)))];
	return {
		cure: `That name belongs to ${list(classes)}, and a copy must have the very same class.${didYouMean(toText(name), names.map(toText))}`,
	};
}

function unknownName(line: Entry, holder: Block, name: Bytes, reading: Reading): Diagnosis {
	const { library, registry } = reading;
	const prefix = line.value.slice(0, Math.max(0, line.value.indexOf("/")));
	const elsewhere = registry.scope.findAnywhere(holder.className, name);
	if (elsewhere && elsewhere.module !== reading.name) {
		const path = `${elsewhere.module}/${name}`;
		return {
			cure: `Another mod's preset needs that mod's name: write ${toText(path)}.`,
			fix: replacing(line.valueSpan, path),
		};
	}
	if (
		/\.rte$/i.test(prefix) &&
		library.finder.folderNamed(prefix) !== reading.name &&
		!library.loadedBefore(reading.name, prefix)
	) {
		return {
			cure: `${toText(prefix)} has not loaded by now. Mods load in the order of their folder names. If it is installed, give --game.`,
		};
	}
	const names = visiblePresets(reading)
		.filter((preset) => preset.className === holder.className && preset.rawName !== name)
		.map((preset) => preset.name);
	return {
		cure:
			didYouMean(toText(name), names).trim() ||
			`Define it above this line, or copy one that ${reading.target.title} has.`,
	};
}

export function lateCopy({ line, holder, lost }: MishapOf<"lateCopy">): Finding {
	const [first] = lost;
	const lines = linesOf(line);
	const canMove = first && lines && first.keySpan.source === lines.source && !lost.some(({ key }) => key === "CopyOf");
	const edits = canMove ? moving(lines, lines.source.lineStart(first.keySpan.start)) : undefined;
	const losesName = holder.rawName === undefined && lost.some(({ property }) => property?.names.includes("PresetName"));
	const effect = `The game forgets ${list([...new Set(lost.map(({ key }) => key))])}${losesName ? ", so nothing of that name is defined" : ""}.`;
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
