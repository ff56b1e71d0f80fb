import { counterpartOf } from "../../game/dialect.ts";
import { type Bytes, toText } from "../../ini/bytes.ts";
import type { Block, Entry, Preset } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import type { Context } from "../context.ts";
import { type Finding, type Fix, reportAs } from "../finding.ts";
import { replacing } from "../fix/edits.ts";
import { definingEarlier } from "../fix/order.ts";
import { isRefusedWhenBlank } from "../rules/sprites.ts";
import { similarPreset } from "../similar-preset.ts";
import { list, quote, STOPS, where, withArticle } from "../wording.ts";

/** A CopyOf that found nothing. */
interface Miss {
	readonly line: Entry;
	readonly holder: Block;
	/** What it asks for, with no module in front. */
	readonly name: Bytes;
	readonly beforeIncludes: boolean;
}

interface Diagnosis {
	readonly cure: string;
	readonly fix?: Fix | undefined;
}

export function missingPreset(mishap: MishapOf<"missingPreset">, context: Context): Finding | undefined {
	const { line, holder } = mishap;
	const miss = { ...mishap, name: line.value.slice(line.value.indexOf("/") + 1) };
	if (context.registry.doubtfulNames.has(miss.name)) return undefined;
	const isFatal = context.target.reader.checksCopyOf || isRefusedWhenBlank(holder, context);
	const report = reportAs(isFatal ? "error" : "warning");
	const effect = isFatal ? STOPS : "The game carries on with a blank object in its place.";
	const cause = `${holder.className} ${line.value}`;

	const order = wrongOrder(miss, context);
	if (order) {
		const title = `${holder.className} ${quote(miss.name)} is not defined yet`;
		return report("copy-order", line.valueSpan, title, `${effect} ${order.cure}`, {
			fix: order.fix,
			cause: order.fix?.summary ?? cause,
		});
	}
	const known = wrongLetters(miss, context) ?? wrongClass(miss, context) ?? inOtherMod(miss, context);
	// It may well be defined in a file that could not be read, which has its own report.
	if (!known && context.registry.lacksFile) return undefined;
	const cure =
		known?.cure ??
		similarPreset(holder.className, miss.name, context) ??
		`Define it above this line, or copy one that ${context.target.title} has.`;
	const title = `There is no ${holder.className} named ${quote(line.value)}`;
	return report("unknown-preset", line.valueSpan, title, `${effect} ${cure}`, { fix: known?.fix, cause });
}

/** The retail game registers a blank object under the very name that it missed. */
function isBlankStandIn({ entries, rawName, isPartial }: Preset): boolean {
	return (
		isPartial &&
		!entries.some(({ property }) => property?.names.includes("PresetName")) &&
		entries.some(({ value }) => value.endsWith(rawName))
	);
}

function wrongOrder({ line, holder, name, beforeIncludes }: Miss, context: Context): Diagnosis | undefined {
	const later = context.table.find(holder.className, name);
	if (!later?.opener || isBlankStandIn(later)) return undefined;
	if (later === holder)
		return { cure: "An object cannot be a copy of itself. Name another preset, or remove the line." };
	if (beforeIncludes) {
		return {
			cure: "It reads Index.ini once without its includes, so nothing there can copy from them. Move this object into an included file.",
		};
	}
	const fix = context.maySearch() ? definingEarlier(context, later, line, holder) : undefined;
	const why = `It reads from the top down, and meets that preset only at ${where(later.opener.keySpan, line.keySpan)}.`;
	if (later.opener.keySpan.source === line.keySpan.source) return { fix, cure: `${why} Move it above this object.` };
	return {
		fix,
		cure: `${why} ${fix ? "Include that file before this one." : "Move it into a file that is included earlier."}`,
	};
}

function wrongLetters({ line, holder, name }: Miss, context: Context): Diagnosis | undefined {
	const alike = context
		.presetsLike(name.replace(/^"(.*)"$/, "$1"))
		.filter((preset) => preset.className === holder.className && preset.rawName !== name);
	const [meant, ...others] = new Set(alike.map(({ rawName }) => rawName));
	if (meant === undefined || others.length > 0) return undefined;
	if (meant.trimEnd() === name)
		return {
			cure: "The line that names it ends in a space, which this game keeps as part of the name. Remove that space.",
		};
	const at = { ...line.valueSpan, start: line.valueSpan.end - name.length };
	return {
		cure: `A name must match letter for letter, with no quotes: write ${toText(meant)}.`,
		fix: replacing(at, meant),
	};
}

function wrongClass({ holder: { className }, name }: Miss, context: Context): Diagnosis | undefined {
	const namesakes = context
		.presetsLike(name)
		.filter((preset) => preset.rawName === name && preset.className !== className);
	if (namesakes.length === 0) return undefined;
	const outdated = namesakes.find(
		(preset) =>
			preset.opener?.key === "AddBackgroundLayer" && counterpartOf(context.target, preset.className) === className,
	);
	if (outdated?.opener) {
		return {
			cure: `Define it as ${withArticle(className)}, not ${withArticle(outdated.className)}.`,
			fix: replacing(outdated.opener.valueSpan, className),
		};
	}
	const classes = list([...new Set(namesakes.map((preset) => withArticle(preset.className)))]);
	const similar = similarPreset(className, name, context) ?? "";
	return { cure: `That name belongs to ${classes}, and a copy must have the very same class. ${similar}`.trimEnd() };
}

function inOtherMod(
	{ line, holder, name }: Miss,
	{ library, finder, registry, name: own }: Context,
): Diagnosis | undefined {
	const elsewhere = registry.scope.findAnywhere(holder.className, name);
	if (elsewhere && elsewhere.module !== own) {
		const reference = `${elsewhere.module}/${name}`;
		return {
			cure: `Another mod's preset needs that mod's name: write ${toText(reference)}.`,
			fix: replacing(line.valueSpan, reference),
		};
	}
	const module = /^([^/]+\.rte)\//i.exec(line.value)?.[1];
	if (module === undefined || finder.folderNamed(module) === own || library.loadedBefore(own, module)) return undefined;
	return {
		cure: `${toText(module)} has not loaded by now. Mods load in the order of their folder names. If it is installed, give --game.`,
	};
}
