import type { Reading } from "../../mod/load.ts";
import type { MishapOf } from "../../mod/reader/mishaps.ts";
import type { Context } from "../context.ts";
import { error, type Finding, warning } from "../finding.ts";
import { AT_LOAD, missingFile } from "../missing-file.ts";
import { STOPS, where } from "../wording.ts";
import { stopsUnlessSlip } from "./layout.ts";

export function noIndex({ found }: MishapOf<"noIndex">, { files }: Reading): Finding {
	const at = `${files.name}/Index.ini`;
	const effect = "The game stops while loading.";
	if (found) {
		const why = /^index\.ini$/i.test(found) ? "Capital letters matter" : "Windows may be hiding the end of its name";
		const changes = () =>
			new Map([
				["Index.ini", files.read(found)],
				[found, null],
			]);
		const fix = { summary: `Renamed ${found} to Index.ini`, changes };
		return error("missing-index", at, `${found} must be named Index.ini`, `${effect} ${why}: rename it.`, { fix });
	}
	const nested = [...files.paths].filter((path) => path.endsWith("/Index.ini")).sort((a, b) => a.length - b.length)[0];
	const blocked = files.passedOver?.get("Index.ini");
	const cure = nested
		? `There is one in ${nested.slice(0, -"/Index.ini".length)}, as unpacking a zip often leaves it. Move that folder's contents up into ${files.name}.`
		: blocked
			? `The one here cannot be used: ${blocked}.`
			: "Every mod starts from that file. ccmod new writes one.";
	return error("missing-index", at, `${files.name} has no Index.ini`, `${effect} ${cure}`);
}

export function noHeader({ at }: MishapOf<"noHeader">): Finding {
	const text = at.source.text.slice(at.start, at.end);
	const isMisspelt = /^data ?module$/i.test(text);
	const lineStart = at.source.span(at.source.lineStart(at.start));
	const edit = isMisspelt
		? { span: at, text: "DataModule" }
		: { span: lineStart, text: `DataModule${at.source.lineBreak}` };
	const fix =
		isMisspelt || text.includes("=") ? { summary: "Started Index.ini with DataModule", edits: [edit] } : undefined;
	const cure = "Make DataModule its first line, and put the other lines below it, one tab in.";
	return error("missing-header", at, "Index.ini does not start with DataModule", `${STOPS} ${cure}`, { fix });
}

export function unreadable({ at, file, cause }: MishapOf<"unreadable">): Finding {
	return error(
		"unreadable-file",
		at,
		`${file} cannot be read: ${cause}`,
		"The game needs it as plain text. Save it again from a text editor.",
	);
}

export function pastLimit({ at, what }: MishapOf<"pastLimit">): Finding {
	return error(
		"past-limit",
		at,
		what,
		"That is the limit of ccmod, which reads no further. Look for something that repeats by mistake.",
	);
}

export function missingInclude({ line, file }: MishapOf<"missingInclude">, context: Context): Finding {
	return missingFile(context, line, file, AT_LOAD);
}

export function includeCycle({ line }: MishapOf<"includeCycle">): Finding {
	const advice = "The game reads it round and round until it fails. Remove this line.";
	return error("include-cycle", line.valueSpan, "This includes a file that is still being read", advice);
}

export function includedTwice({ line, first }: MishapOf<"includedTwice">): Finding {
	const title = `This file was already included at ${where(first.keySpan, line.keySpan)}`;
	return warning(
		"included-twice",
		line.valueSpan,
		title,
		"The game defines everything in it twice. Remove one of the two lines.",
	);
}

export function emptyInclude(mishap: MishapOf<"emptyInclude">): Finding {
	const title = "This file holds no lines, so the game overlooks the indent of the line after it";
	return error(
		"empty-object",
		mishap.line.valueSpan,
		title,
		`${stopsUnlessSlip(mishap)}Remove the IncludeFile until the file holds something.`,
	);
}
