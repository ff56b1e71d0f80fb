import { renamedLine, versionWith } from "../../game/dialect.ts";
import type { Target } from "../../game/target.ts";
import { toText } from "../../ini/bytes.ts";
import { textIn } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { Block, Entry } from "../../mod/model.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import { didYouMean } from "../../suggest.ts";
import { error, type Finding } from "../finding.ts";
import { replacing } from "../fix/edits.ts";
import { list, quote, STOPS } from "../wording.ts";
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
