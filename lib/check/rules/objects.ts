import { type Bytes, toText } from "../../ini/bytes.ts";
import type { Entry } from "../../mod/model.ts";
import { ownEntryOf, rawNameOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error, type Finding, hint, reportAs, warning } from "../finding.ts";
import { similarPreset } from "../similar-preset.ts";
import { describe, list, quote, STOPS, where, withArticle } from "../wording.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

const NAME_THE_COPY = "Add a PresetName line below CopyOf.";

function isTopLevel({ holder }: Written): boolean {
	return holder !== undefined && holder.holder === undefined;
}

/** At the top of a file, and in a lookup slot, the game keeps a name and not the object as it is written. */
function unnamed(block: Written, context: Context): Findings {
	const { key, property } = block.opener;
	const isDefinition = isTopLevel(block) && !property;
	if ((!isDefinition && property?.read !== "lookup") || block.isPartial) return;
	const name = rawNameOf(block);
	if (name !== undefined && block.rawName !== undefined) return;
	if (name === undefined || !context.findPreset(block.className, name))
		return notFoundByName(block, isDefinition || property?.nullFails === true);
	if (context.registry.renamedTooEarly.has(block)) return;
	if (!isDefinition)
		return lostEdits(block, block.entries.slice(1), `${key} keeps only the name ${quote(name)}, so the game forgets`);
	return warning(
		"missing-name",
		openingOf(block),
		"This copy has no name of its own, so it defines nothing",
		NAME_THE_COPY,
	);
}

function notFoundByName(block: Written, isFatal: boolean): Finding {
	const isForeign = rawNameOf(block) !== undefined;
	const title = isForeign
		? "A copy from another mod needs a name of its own here"
		: `This ${block.className} has no name`;
	const effect = isFatal ? STOPS : `The game leaves ${block.opener.key} empty, without a word.`;
	const cure = isForeign ? NAME_THE_COPY : "Give it a PresetName, or name an existing preset with CopyOf.";
	return reportAs(isFatal ? "error" : "warning")("missing-name", openingOf(block), title, `${effect} ${cure}`);
}

export function lostEdits(block: Written, edits: readonly Entry[], why: string): Finding | undefined {
	const [first] = edits;
	if (!first) return undefined;
	const advice = `${why} ${list([...new Set(edits.map(({ key }) => key))])}. ${NAME_THE_COPY}`;
	return warning("lost-edit", first.keySpan, `Changes to ${describe(block)} need a new name`, advice);
}

function cutName(block: Written): Findings {
	const line = block.rawName === undefined ? undefined : ownEntryOf(block, "PresetName");
	if (!line || line.valueSpan.source !== line.keySpan.source) return;
	const { source, end } = line.valueSpan;
	const whole = /^\s*=[ \t]*([^\r\n]*)$/.exec(source.text.slice(line.keySpan.end, end))?.[1];
	const cutAt =
		whole?.includes("=") && whole !== line.value ? "=" : /^[^/]*(?<!\.rte)\//i.test(line.value) ? "/" : undefined;
	if (whole === undefined || !cutAt) return;
	const advice = `The game drops all up to the first "${cutAt}". Choose a name without one.`;
	return warning(
		"cut-text",
		source.span(end - whole.length, end),
		`This ${block.className} will be named ${quote(block.rawName ?? "")}`,
		advice,
	);
}

function cutDescription(block: Written): Findings {
	const line = block.rawName === undefined ? undefined : ownEntryOf(block, "Description");
	if (!line || line.valueSpan.source !== line.keySpan.source) return;
	const { source, start } = line.valueSpan;
	if (!/^\s*=[^\r\n]*=\s*$/.test(source.text.slice(line.keySpan.end, start))) return;
	return warning(
		"cut-text",
		line.valueSpan,
		"Only this much of the description is kept",
		'The game drops all up to an "=" in it. Write it without one.',
	);
}

/** These act on the lines above them, so each occurrence counts. */
const ORDER_MATTERS = ["ParticlesPerMinute", "BurstSize", "ParticleNumberToAdd", "ClearChildObjects", "CopyOf"];

function setTwice({ entries, className, rawName }: Written): Findings {
	if (rawName === undefined) return;
	const last = new Map<unknown, Entry>();
	const findings: Finding[] = [];
	for (const entry of entries) {
		const { property } = entry;
		if (!property || property.repeat || entry.block || ORDER_MATTERS.includes(entry.key)) continue;
		const earlier = last.get(property.names);
		last.set(property.names, entry);
		// A file of shared properties is there to be overridden.
		if (earlier?.keySpan.source !== entry.keySpan.source) continue;
		const advice = `The game keeps the later one. Remove ${where(earlier.keySpan, entry.keySpan)} or this line.`;
		findings.push(hint("set-twice", entry.keySpan, `This ${className} sets ${entry.key} twice`, advice));
	}
	return findings;
}

const PAYLOADS: Readonly<Record<string, string>> = {
	Emission: "EmittedParticle",
	Gib: "GibParticle",
	SOPlacer: "PlacedObject",
};

function withoutPayload(block: Written): Findings {
	const key = PAYLOADS[block.className] ?? "";
	if (block.isPartial || ownEntryOf(block, key)) return;
	return warning(
		"missing-part",
		openingOf(block),
		`This ${block.className} has no ${key}`,
		`It loads, but the game can crash when it is used. Add ${withArticle(key)}.`,
	);
}

/** These take the next line whatever it is, and fail at the end of the module, where there is none. */
function withoutItsLine({ opener, entries, isPartial }: Written): Findings {
	if (entries.length > 0 || isPartial) return;
	return error(
		"empty-object",
		opener.keySpan,
		`${opener.key} needs one line below it`,
		`${STOPS} Give it that line, or remove it.`,
	);
}

/** Whether a name that is looked up in every module is missing, and not for a reason that has a report of its own. */
function isUnknown(className: string, name: Bytes, { registry }: Context): boolean {
	const { scope, lacksFile, doubtfulNames } = registry;
	if (lacksFile || doubtfulNames.has(name)) return false;
	return !(name.includes("/") ? scope.find(className, name) : scope.findAnywhere(className, name));
}

function missingCargo({ entries: [line], opener: { value: className } }: Written, context: Context): Findings {
	if (!line || !isUnknown(className, line.value, context)) return;
	const cure = similarPreset(className, line.value, context) ?? "Correct the class or the name.";
	const title = `There is no ${toText(className)} named ${quote(line.value)}`;
	return warning(
		"unknown-preset",
		line.valueSpan,
		title,
		`The game leaves it out of the loadout, without a word. ${cure}`,
	);
}

function missingScheme(block: Written, context: Context): Findings {
	const className = "BunkerAssemblyScheme";
	const line = ownEntryOf(block, "ParentScheme");
	if (!line || !isUnknown(className, line.value, context)) return;
	const cure = similarPreset(className, line.value, context) ?? "Define it above this line.";
	return error(
		"unknown-preset",
		line.valueSpan,
		`There is no ${className} named ${quote(line.value)}`,
		`${STOPS} ${cure}`,
	);
}

export const OBJECT_RULES: ObjectRules = {
	Entity: [unnamed, cutName, cutDescription, setTwice],
	Emission: [withoutPayload],
	Gib: [withoutPayload],
	SOPlacer: [withoutPayload],
	LoadoutEntry: [withoutItsLine, missingCargo],
	NumberValue: [withoutItsLine],
	BunkerAssembly: [missingScheme],
};
