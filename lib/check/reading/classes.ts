import { counterpartOf, otherTargets } from "../../game/dialect.ts";
import type { Target } from "../../game/target.ts";
import { textIn } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { Entry } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { bare } from "../../mod/reader/spelling.ts";
import { error, type Finding } from "../finding.ts";
import { indentOf, replacing } from "../fix/edits.ts";
import { CRASHES, keyOf, list, quote, STOPS, withArticle } from "../wording.ts";
import { stopsUnlessSlip } from "./layout.ts";
import { causeIn } from "./names.ts";

const COMMON_CLASSES = ["HDFirearm", "AHuman", "Scene"];

export function badClass(mishap: MishapOf<"badClass">, { target }: Reading): Finding {
	const { line, meant } = mishap;
	const effect = stopsUnlessSlip(mishap);
	if (meant) return misnamedClass(line, meant, effect, target);
	if (line.property?.read === "inline") return notTheInlineClass(line, line.property.class ?? "", target);
	return noSuchClass(line, effect, target);
}

function misnamedClass({ value, valueSpan: at, block }: Entry, meant: string, effect: string, target: Target): Finding {
	const fix = replacing(at, meant);
	const written = value.trim();
	if (written === meant)
		return error(
			"unknown-class",
			at,
			`The space after ${meant} counts as part of its name`,
			`${effect}Remove the space.`,
			{ fix },
		);
	if (counterpartOf(target, written) === meant) {
		const title = `${written} is another version's name for ${meant}`;
		return error("other-version", at, title, `${effect}In ${target.title}, write ${meant}.`, {
			fix,
			cause: causeIn(block),
		});
	}
	const title = `There is no class ${quote(value)}`;
	if (bare(value) !== bare(meant)) return error("unknown-class", at, title, `${effect}Did you mean ${meant}?`);
	return error("unknown-class", at, title, `${effect}Capital letters and blanks matter: write ${meant}.`, { fix });
}

function noSuchClass(line: Entry, effect: string, target: Target): Finding {
	const { value, valueSpan, property } = line;
	const isKnown = target.schema().classes.has(value);
	const title =
		isKnown || value === "None"
			? `${keyOf(line)} needs a class that the game can make, and ${value} is not one`
			: `There is no class ${quote(value)}`;
	const other = otherTargets(target).find((each) => each.schema().isDefinable(value));
	if (other) return error("unknown-class", valueSpan, title, `${effect}Only ${other.title} has it.`);
	const kinds = kindsOf(isKnown ? value : (property?.class ?? ""), target);
	const examples = list(kinds.length > 0 ? kinds.slice(0, COMMON_CLASSES.length) : COMMON_CLASSES, "or");
	const cure = `After the "=" comes a class, such as ${examples}. A preset's name goes on a CopyOf line below it.`;
	return error("unknown-class", valueSpan, title, effect + cure);
}

/** The classes that a slot takes, its own first. */
function kindsOf(ancestor: string, target: Target): string[] {
	return target
		.schema()
		.definableKindsOf(ancestor)
		.sort((a, b) => Number(b === ancestor) - Number(a === ancestor));
}

export function otherClass(mishap: MishapOf<"otherClass">, { target }: Reading): Finding {
	const { line } = mishap;
	const { value, valueSpan, property } = line;
	const wanted = property?.class ?? "";
	const title = `${keyOf(line)} takes ${withArticle(wanted)}, not ${withArticle(value)}`;
	const cure = `Use ${list(kindsOf(wanted, target), "or")}.`;
	const effect = mishap.slip ? `${keyOf(line)} stays empty.` : property?.nullFails ? STOPS : CRASHES;
	const isOldName = counterpartOf(target, value) === wanted;
	if (isOldName)
		return error(
			"other-version",
			valueSpan,
			title,
			`${effect} In ${target.title}, write ${wanted}, here and where the preset is defined.`,
		);
	return error("wrong-class", valueSpan, title, `${effect} ${cure}`);
}

/** People write the contents where the class goes: `SpriteFile = My.rte/Gun.png`, or `Offset = 3, 4`. */
function notTheInlineClass(line: Entry, wanted: string, target: Target): Finding {
	const { value, valueSpan, block } = line;
	const point = wanted === "Vector" ? /^\(?(-?[\d.]+)(?:, +| +)(-?[\d.]+)\)?$/.exec(value) : null;
	const isPath = wanted === "ContentFile" && /\.rte[/\\]/.test(value);
	const inner = point ? [`X = ${point[1]}`, `Y = ${point[2]}`] : isPath ? [`FilePath = ${value}`] : [];
	const newLine = `${valueSpan.source.lineBreak}${textIn(indentOf(line))}\t`;
	const edits = [{ span: valueSpan, text: [wanted, ...inner].join(newLine) }];
	const fix =
		inner.length > 0 && !block?.isPartial
			? { summary: `Wrote ${keyOf(line)} as ${withArticle(wanted)}`, edits }
			: undefined;
	const example = target.schema().classes.get(wanted)?.entity
		? ["CopyOf"]
		: [...target.schema().propertiesOf(wanted).keys()].slice(0, 2);
	const below = inner.length > 0 ? list(inner.map(quote)) : `its own lines, such as ${list(example)},`;
	const cure =
		value === "None"
			? "It cannot be None: remove the line."
			: `Write "${keyOf(line)} = ${wanted}", and ${below} below it, one tab deeper.`;
	return error(
		"wrong-class",
		valueSpan,
		`${keyOf(line)} must be ${withArticle(wanted)}, not ${quote(value)}`,
		`${STOPS} ${cure}`,
		{ fix },
	);
}
