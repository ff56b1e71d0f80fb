import type { Source } from "../../ini/source.ts";
import type { Context } from "../context.ts";
import { error, type Finding, type Fix, reportAs, warning } from "../finding.ts";
import { STOPS } from "../wording.ts";
import type { Findings } from "./rule.ts";

/** A source's text is already UTF-8, so writing it back is the whole cure. */
export function reencoding(source: Source): Fix {
	return { summary: `Saved as UTF-8 in place of ${source.wideEncoding}`, edits: [{ span: source.span(0), text: "" }] };
}

export function encodings(context: Context): Findings {
	return [...context.sources.values()].flatMap((source) => [
		wideText(source) ?? byteOrderMark(source, context),
		bareReturns(source),
	]);
}

function wideText(source: Source): Finding | undefined {
	if (!source.wideEncoding) return undefined;
	const advice = `${STOPS} Save it as UTF-8 without a byte order mark. Notepad calls that plain "UTF-8".`;
	return error("file-encoding", source.span(0), `This file is saved as ${source.wideEncoding}`, advice, {
		fix: reencoding(source),
	});
}

/** The mark becomes part of the first key. That is harmless only where the game takes any key: in a definition. */
function byteOrderMark(source: Source, { root }: Context): Finding | undefined {
	if (source.start === 0) return undefined;
	const first = root.entries.find(({ keySpan }) => keySpan.source === source && keySpan.start === source.start);
	const isHarmless = first?.block !== undefined && (!first.property || first.key === "AddMaterial");
	const effect = isHarmless
		? "The game gets past it here, but would stop if the file began with any other kind of line."
		: STOPS;
	const fix = { summary: "Removed the byte order mark", edits: [{ span: source.span(0, source.start), text: "" }] };
	const title = "This file starts with an invisible byte order mark";
	return reportAs(isHarmless ? "warning" : "error")(
		"file-encoding",
		source.span(source.start),
		title,
		`${effect} Save it as "UTF-8", not as "UTF-8 with BOM".`,
		{ fix },
	);
}

function bareReturns(source: Source): Finding | undefined {
	const bare = /\r(?!\r?\n)/g;
	const start = source.text.search(bare);
	if (start < 0) return undefined;
	const { lineBreak } = source;
	const edits = Array.from(source.text.matchAll(bare), ({ index }) => ({
		span: source.span(index, index + 1),
		text: lineBreak,
	}));
	const advice =
		"The game reads it, but gives wrong line numbers in its messages, and some editors show one long line. Save it with LF or CRLF line ends.";
	return warning("line-ends", source.span(start), "Lines here end in a bare carriage return", advice, {
		fix: { summary: "Replaced bare CR line ends", edits },
	});
}
