import { counterpartOf, otherTargets, renamedLine, versionWith } from "../../game/dialect.ts";
import type { Target } from "../../game/target.ts";
import { toText } from "../../ini/bytes.ts";
import { textIn } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { Block, Entry } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { didYouMean } from "../../suggest.ts";
import { error, type Finding } from "../finding.ts";
import { indentOf, replacing } from "../fix/edits.ts";
import { CRASHES, describe, list, quote, STOPS, withArticle } from "../wording.ts";
import { stopsUnlessSlip } from "./layout.ts";
import { retiredProperty } from "./retired.ts";

/** An object in another version's words is one mistake, however many of its lines show it. */
export function causeIn(block: Block | undefined): string {
	const span = block?.opener?.keySpan;
	return `${span?.source.file}:${span?.start}`;
}

export function unknownKey(mishap: MishapOf<"unknownKey">, { target }: Reading): Finding {
	const { line, holder, meant } = mishap;
	const written = textIn(line.keySpan);
	const title = `${holder.className} has no property ${quote(written)}`;
	const renamed = renamedLine(target, holder.className, written, line.value);
	if (renamed && meant) {
		const edits = [
			{ span: line.keySpan, text: renamed.key },
			{ span: line.valueSpan, text: renamed.value },
		];
		const advice = `${STOPS} In ${target.title} it is ${renamed.key}${renamed.value === line.value ? "" : ` = ${renamed.value}`}.`;
		const fix = { ...replacing(line.keySpan, renamed.key), edits };
		return error("other-version", line.keySpan, title, advice, { fix, cause: causeIn(holder) });
	}
	if (meant) {
		const why = written.toLowerCase() === meant.toLowerCase() ? "Capital letters matter" : "Blanks in a name matter";
		return error("unknown-property", line.keySpan, title, `${STOPS} ${why}: write ${meant}.`, {
			fix: replacing(line.keySpan, written.endsWith("\xa0") ? `${meant} ` : meant),
		});
	}
	return retiredProperty(line, holder, target) ?? commentedOut(line) ?? strangeKey(line, holder, target, title);
}

function commentedOut(line: Entry): Finding | undefined {
	const marker = /^(;+|#+|--+|\\\\)/.exec(line.key)?.[0];
	if (!marker) return undefined;
	const at = { ...line.keySpan, end: line.keySpan.start + marker.length };
	return error(
		"unknown-property",
		at,
		`${quote(marker)} does not start a comment`,
		`${STOPS} Comments start with //.`,
		{ fix: replacing(at, "//") },
	);
}

function strangeKey(line: Entry, holder: Block, target: Target, title: string): Finding {
	const schema = target.schema();
	const other = versionWith(target, holder.className, line.key);
	if (other) {
		const advice = `${STOPS} It belongs to ${other.title}, and ${target.title} has nothing like it here. Remove the line, or check with --target ${other.name} if the mod is for that game.`;
		return error("other-version", line.keySpan, title, advice);
	}
	const keys = [...schema.propertiesOf(holder.className).keys()];
	const suggestion = didYouMean(
		toText(line.key),
		["IncludeFile", ...keys].filter((key) => key !== line.key),
	);
	const owners = [...schema.classes]
		.filter(([, facts]) => !facts.pseudo && Object.hasOwn(facts.properties, line.key))
		.map(([name]) => name);
	if (owners.length === 0 || keys.includes(line.key)) {
		const cure = suggestion || ` Remove the line. ccmod explain ${holder.className} lists what it can have.`;
		return error("unknown-property", line.keySpan, title, STOPS + cure);
	}
	const cure = `It is a property of ${list(owners)}: move it into such an object, or bring back the line that opened one.`;
	// Neighbours that all belong to another class have lost the one line that opened it.
	const cause = `${causeIn(holder)}:${holder.entries.findLast((each) => each.keySpan.start < line.keySpan.start)?.keySpan.start}`;
	return error("unknown-property", line.keySpan, title, `${STOPS} ${cure}${suggestion}`, { cause });
}

export function badClass(mishap: MishapOf<"badClass">, { target }: Reading): Finding {
	const { line, holder, meant } = mishap;
	const effect = stopsUnlessSlip(mishap);
	const written = line.value;
	const wanted = line.property?.class;
	const at = line.valueSpan;
	if (meant && counterpartOf(target, written.trim()) === meant && written.trim() !== meant) {
		const title = `${written.trim()} is another version's name for ${meant}`;
		return error("other-version", at, title, `${effect}In ${target.title}, write ${meant}.`, {
			fix: replacing(at, meant),
			cause: causeIn(line.block),
		});
	}
	if (meant && written.trim() === meant) {
		return error(
			"unknown-class",
			at,
			`The space after ${meant} counts as part of its name`,
			`${effect}Remove the space.`,
			{ fix: replacing(at, meant) },
		);
	}
	if (meant) {
		const isSame = written.replace(/[ \xc2\xa0]/g, "").toLowerCase() === meant.toLowerCase();
		const cure = isSame ? `Capital letters and blanks matter: write ${meant}.` : `Did you mean ${meant}?`;
		return error("unknown-class", at, `There is no class ${quote(written)}`, effect + cure, {
			fix: isSame ? replacing(at, meant) : undefined,
		});
	}
	if (wanted && line.property?.read === "inline") return notTheInlineClass(line, wanted, target);
	const kinds = target.schema().definableKindsOf(target.schema().classes.has(written) ? written : (wanted ?? ""));
	const other = otherTargets(target).find((each) => each.schema().isDefinable(written));
	const title =
		target.schema().classes.has(written) || written === "None"
			? `${line.key} cannot make ${withArticle(written)} in ${describe(holder)}`
			: `There is no class ${quote(written)}`;
	const cure = other
		? `Only ${other.title} has it.`
		: `After the "=" comes a class, such as ${list(kinds.length > 0 ? kinds.slice(0, 3) : ["HDFirearm", "AHuman", "Scene"], "or")}. A preset's name goes on a CopyOf line below it.`;
	return error("unknown-class", at, title, effect + cure);
}

export function otherClass(mishap: MishapOf<"otherClass">, { target }: Reading): Finding {
	const { key, value, valueSpan, property } = mishap.line;
	const wanted = property?.class ?? "";
	const title = `${key} takes ${withArticle(wanted)}, not ${withArticle(value)}`;
	const cure = `Use ${list(
		[...new Set([wanted, ...target.schema().definableKindsOf(wanted)])].filter((name) =>
			target.schema().isDefinable(name),
		),
		"or",
	)}.`;
	const effect = mishap.slip ? `${key} stays empty.` : property?.nullFails ? STOPS : CRASHES;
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
			? { summary: `Wrote ${line.key} as ${withArticle(wanted)}`, edits }
			: undefined;
	const example = target.schema().classes.get(wanted)?.entity
		? ["CopyOf"]
		: [...target.schema().propertiesOf(wanted).keys()].slice(0, 2);
	const below = inner.length > 0 ? list(inner.map(quote)) : `its own lines, such as ${list(example)},`;
	const cure =
		value === "None"
			? "It cannot be None: remove the line."
			: `Write "${line.key} = ${wanted}", and ${below} below it, one tab deeper.`;
	return error(
		"wrong-class",
		valueSpan,
		`${line.key} must be ${withArticle(wanted)}, not ${quote(value)}`,
		`${STOPS} ${cure}`,
		{ fix },
	);
}
