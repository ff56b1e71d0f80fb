import { toText } from "../../ini/bytes.ts";
import type { Source } from "../../ini/source.ts";
import { areasLacking } from "../../mod/contents/areas.ts";
import type { Block, Entry } from "../../mod/model.ts";
import { entriesOf, entryOf, isFullyKnown, ownEntryOf, stockTraitsOf } from "../../mod/query.ts";
import { didYouMean } from "../../suggest.ts";
import type { Context } from "../context.ts";
import { error, type Finding, warning } from "../finding.ts";
import { AT_LOAD, type Consequence, missingFile } from "../missing-file.ts";
import { similarPreset } from "../similar-preset.ts";
import { capitalised, describe, list, quote, STOPS } from "../wording.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

const NEVER_RUNS: Consequence = { severity: "warning", effect: "The mod loads, but the script never runs." };
/** The game scans an activity's script through a buffer of this size, and never gets past a longer line. */
const SCAN_BUFFER = 512;

function scriptFiles(block: Written, context: Context): Findings {
	const { finder, target } = context;
	let findings: Finding[] | undefined;
	for (const line of block.entries) {
		if (line.property?.kind !== "lua") continue;
		const file = finder.fileNamed(line.value);
		const isChecked = line.property.owner === "MovableObject" && target.reader.opensFilesEarly;
		const finding = finder.find(file)
			? isChecked && addedTwice(block, line, file, context)
			: missingFile(context, line, file, isChecked ? AT_LOAD : NEVER_RUNS);
		if (finding) findings = [...(findings ?? []), finding];
	}
	return findings;
}

function addedTwice(block: Written, line: Entry, file: string, context: Context): Finding | undefined {
	const lines = entriesOf(block, "ScriptPath");
	const earlier = lines.slice(0, lines.indexOf(line)).map(({ value }) => context.finder.fileNamed(value));
	if (![...earlier, ...(stockTraitsOf(block, context.target)?.scripts ?? [])].includes(file)) return undefined;
	const why = block.copyOf ? " A copy keeps the scripts of its original." : "";
	return error(
		"script-twice",
		line.valueSpan,
		`${capitalised(describe(block))} already has this script`,
		`${STOPS}${why} Remove this line.`,
	);
}

function scriptLineOf(activity: Block): Entry | undefined {
	return entryOf(activity, "ScriptPath") ?? entryOf(activity, "ScriptFile");
}

function unfinishedActivity(block: Written, { target }: Context): Findings {
	const scriptKey = target.schema().propertiesOf(block.className).has("ScriptPath") ? "ScriptPath" : "ScriptFile";
	const lacks = [scriptKey, "LuaClassName"].filter((key) => !entryOf(block, key));
	if (lacks.length === 0 || !isFullyKnown(block)) return;
	return error(
		"missing-part",
		openingOf(block),
		`${capitalised(describe(block))} has no ${list(lacks, "or")}`,
		`${STOPS} An activity needs its script, and the name that the script calls it by.`,
	);
}

function mainScriptOf(activity: Block, context: Context): Source | undefined {
	const line = scriptLineOf(activity);
	const file = line && context.finder.find(context.finder.fileNamed(line.value));
	try {
		return file === undefined ? undefined : context.finder.readSource(file);
	} catch {
		// The rule on Lua syntax reports a script that cannot be read.
		return undefined;
	}
}

function overlongLine(block: Written, context: Context): Findings {
	const script = mainScriptOf(block, context);
	const match = script && new RegExp(`(?<![^\\n])[^\\n]{${SCAN_BUFFER}}`).exec(script.text);
	if (!match) return;
	const advice = "The game hangs while loading, as it looks through an activity's script for areas. Break the line up.";
	return error(
		"long-script-line",
		script.span(match.index),
		`This line is longer than ${SCAN_BUFFER - 1} characters`,
		advice,
	);
}

function missingAreas(block: Written, context: Context): Findings {
	const line = ownEntryOf(block, "SceneName");
	if (!line) return;
	const scene = context.findPreset("Scene", line.value);
	if (!scene) return unknownScene(line, context);
	const script = isFullyKnown(scene) ? mainScriptOf(block, context) : undefined;
	const areas = entriesOf(scene, "AddArea").map((area) => entryOf(area.block, "Name")?.value ?? "");
	const missing = script ? areasLacking(scene, script.text) : [];
	const [first] = missing;
	if (first === undefined) return;
	const title = `Scene ${quote(scene.rawName)} lacks the ${missing.length === 1 ? "area" : "areas"} ${list(missing.map(quote))}, which this activity's script asks for`;
	const cure = didYouMean(toText(first), areas.map(toText)) || " Add each to the scene with AddArea.";
	return warning("missing-area", line.valueSpan, title, `The game does not offer the activity on that scene.${cure}`);
}

function unknownScene(line: Entry, context: Context): Finding | undefined {
	const { registry, library, name } = context;
	// The name is looked up only in play, when a stock activity can see the scenes of later modules too.
	if (
		registry.lacksFile ||
		registry.doubtfulNames.has(line.value) ||
		library.isOfficial(name) ||
		registry.scope.findAnywhere("Scene", line.value)
	)
		return undefined;
	const cure = similarPreset("Scene", line.value, context) ?? "Name one of the mod's scenes, or a stock one.";
	return warning(
		"unknown-preset",
		line.valueSpan,
		`There is no Scene named ${quote(line.value)}`,
		`The activity cannot start on it. ${cure}`,
	);
}

export const SCRIPT_RULES: ObjectRules = {
	MovableObject: [scriptFiles],
	DataModule: [scriptFiles],
	GlobalScript: [scriptFiles],
	PieSlice: [scriptFiles],
	Slice: [scriptFiles],
	GAScripted: [scriptFiles, unfinishedActivity, overlongLine, missingAreas],
};
