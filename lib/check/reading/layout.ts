import { type Source, textIn } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { MishapOf, Misindent } from "../../mod/reader/mishaps.ts";
import { error, type Finding, type Fix, reportAs, type TextEdit } from "../finding.ts";
import { indentOf, replacing } from "../fix/edits.ts";
import { count, describe, keyOf, quote, STOPS } from "../wording.ts";

// The mistakes that lie in how lines are laid out. Where the mistake is a slip, the check adds its effect.

export function stopsUnlessSlip({ slip }: { readonly slip?: string }): string {
	return slip ? "" : `${STOPS} `;
}

function reindenting({ moves, isSure, line }: Misindent, summary: string): Fix | undefined {
	if (!isSure || moves.length === 0) return undefined;
	const edits = moves.map((move) => {
		const { source, start } = indentOf(move.line);
		const blanks = /^[ \t\xc2\xa0]*/.exec(textIn(indentOf(move.line)))?.[0] ?? "";
		return { span: source.span(start, start + blanks.length), text: "\t".repeat(move.tabs) };
	});
	const afterComments = moves.flatMap((move) => {
		const { source, end } = indentOf(move.line);
		const blanks = /\*\/([ \t]+)$/.exec(textIn(indentOf(move.line)))?.[1];
		return blanks ? [{ span: source.span(end - blanks.length, end), text: "" }] : [];
	});
	return { summary, edits: [...edits, ...afterComments, ...straightenedFirstLine(line.keySpan.source)] };
}

/** The game overlooks the indent of a file's very first line, but it would look wrong beside the mended ones. */
function straightenedFirstLine(source: Source): TextEdit[] {
	const blanks = /^[ \t]+(?=[A-Za-z])/.exec(textIn(source.line(1)))?.[0];
	return blanks ? [{ span: source.span(source.start, source.start + blanks.length), text: "" }] : [];
}

export function indent(mishap: MishapOf<"indent">): Finding {
	return mishap.fault === "spaces" ? spaceIndent(mishap) : tabIndent(mishap);
}

function spaceIndent(mishap: MishapOf<"indent">): Finding {
	const { line, moves, isSure } = mishap;
	const blanks = textIn(indentOf(line));
	const what = blanks.includes("\xa0") ? "no-break spaces, as text from a web page has them" : "spaces";
	const others =
		moves.length > 1 ? `, and so ${moves.length === 2 ? "is" : "are"} ${moves.length - 1} more in this file` : "";
	const title = blanks.includes("*/")
		? "A space after the comment counts as indentation"
		: `This line is indented with ${what}${others}`;
	const cure = `Indent with the Tab key alone: one tab for each level.${isSure ? "" : " Some lines here could belong to more than one object, so --fix leaves the file to you."}`;
	const fix = reindenting(mishap, `Indented ${count(moves.length, "line")} with tabs`);
	return error("space-indent", indentOf(line), title, stopsUnlessSlip(mishap) + cure, { fix });
}

function tabIndent(mishap: MishapOf<"indent">): Finding {
	const { fault, line, holder, moves, isSure } = mishap;
	const at = { ...line.keySpan, start: indentOf(line).start };
	const effect = stopsUnlessSlip(mishap);
	if (fault === "orphan") {
		const title = `${keyOf(line)} is indented as if it were inside an object, but the line above opens none for it`;
		const cure =
			'Either a line such as "Offset = Vector" is missing above it, or it has too many tabs. Only you can tell which.';
		return error("wrong-indent", at, title, effect + cure);
	}
	const tabs = moves[0]?.tabs;
	const wanted = tabs === undefined ? "" : `, so give it ${tabs === 0 ? "no tab" : count(tabs, "tab")}`;
	const rest =
		moves.length > 1
			? ` The next ${moves.length === 2 ? "line moves" : `${moves.length - 1} lines move`} with it.`
			: "";
	const doubt = isSure ? "" : " It could belong to another object too, so --fix leaves it.";
	const title = `${keyOf(line)} has too ${fault === "too-deep" ? "many" : "few"} tabs`;
	const fix = reindenting(mishap, `Corrected the tabs of ${count(moves.length, "line")}`);
	return error("wrong-indent", at, title, `${effect}It belongs to ${describe(holder)}${wanted}.${rest}${doubt}`, {
		fix,
	});
}

export function arrows({ at, tabs }: MishapOf<"arrows">): Finding {
	const advice =
		"The arrow is only how a tab is shown, and the game takes it for part of the name. Delete each arrow and the spaces after it, and press Tab in its place.";
	const fix = { summary: "Turned an indent of arrows into tabs", edits: [{ span: at, text: "\t".repeat(tabs) }] };
	return error("arrow-indent", at, "This line starts with an arrow character, not a tab", advice, {
		fix,
		cause: at.source.file,
	});
}

export function noBreakSpace({ at }: MishapOf<"noBreakSpace">): Finding {
	const title = "This blank is a no-break space, as text from a web page has them";
	const fix = { summary: "Replaced no-break spaces", edits: [{ span: at, text: " " }] };
	return error("no-break-space", at, title, `${STOPS} Replace it with a plain space.`, { fix, cause: at.source.file });
}

export function openComment({ at }: MishapOf<"openComment">, { target }: Reading): Finding {
	const { checksComments } = target.reader;
	const effect = checksComments ? STOPS : "The game skips the rest of the file without a word.";
	const cure = `Put */ where it should end.${checksComments ? " Each /* inside a comment needs its own */ too." : ""}`;
	return reportAs(checksComments ? "error" : "warning")(
		"open-comment",
		at,
		"This comment never ends",
		`${effect} ${cure}`,
	);
}

export function noEquals(mishap: MishapOf<"noEquals">): Finding {
	const { at, meant, previous } = mishap;
	const effect = stopsUnlessSlip(mishap);
	const text = textIn(at);
	if (meant) {
		const title = text.includes("=")
			? `There is a tab between ${meant.key} and its "="`
			: `${meant.key} is not followed by "="`;
		const fix = replacing(at, `${meant.key} =${/[=:]$/.test(text) ? "" : " "}`);
		return error("missing-equals", at, title, `${effect}Write it as "${meant.key} = value".`, { fix });
	}
	const marker = /^(;+|#+|--+|\\\\)/.exec(text)?.[0];
	if (marker) {
		const fix = replacing({ ...at, end: at.start + marker.length }, "//");
		return error(
			"missing-equals",
			at,
			`${quote(marker)} does not start a comment`,
			`${effect}Comments start with //.`,
			{ fix },
		);
	}
	const title = `${quote(text.trim())} is not a "Key = Value" line`;
	if (previous?.key === "Description") {
		const cure = "A description must stay on one line, however long. Join this to the line above.";
		return error("missing-equals", at, title, effect + cure, { cause: `${at.source.file}:${previous.keySpan.start}` });
	}
	const cure = text.startsWith("DataModule")
		? "Only Index.ini starts with DataModule. Remove the line."
		: 'Give it its "=" and its value, or start it with // if it is a comment.';
	return error("missing-equals", at, title, effect + cure, { cause: `${at.source.file}:${previous?.keySpan.start}` });
}

export function childless(mishap: MishapOf<"childless">): Finding {
	const { line } = mishap;
	const title = `${keyOf(line)} opens an object with no lines in it, so the game puts the next line there`;
	return error("empty-object", line.keySpan, title, `${stopsUnlessSlip(mishap)}Give it its lines, or remove it.`);
}
