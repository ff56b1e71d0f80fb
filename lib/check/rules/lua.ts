import { causeOf } from "../../errors.ts";
import { toText } from "../../ini/bytes.ts";
import type { Source, Span } from "../../ini/source.ts";
import { lazyPackage } from "../../lazy.ts";
import type { Context } from "../context.ts";
import { type Finding, warning } from "../finding.ts";
import { reencoding } from "./encodings.ts";
import type { Findings } from "./rule.ts";

const luaparse = lazyPackage<typeof import("luaparse")>("luaparse");

const NOT_RUN = "The game prints an error in its console, and runs none of this script.";

/** What people bring from other languages, by the text at which the parser gives up. */
const HABITS: readonly (readonly [RegExp, string])[] = [
	[/^!=/, 'Lua writes "not equal" as ~=.'],
	[/^(&&|\|\||!)/, "Lua writes and, or and not as words."],
	[/^[-+*/]=/, "Lua has no += or the like: write x = x + 1."],
	[/^\/[/*]/, "Comments in Lua start with --."],
	[/^$/, "Each function, if, for and while needs its own end."],
];

/** Scripts load one another, so every one in the mod is parsed, named in an ini file or not. */
export function luaSyntax(context: Context): Findings {
	const scripts = [...context.files.paths]
		.filter((path) => path.endsWith(".lua"))
		.map((path) => `${context.name}/${path}`);
	return scripts.map((file) => {
		try {
			const source = context.finder.readSource(file);
			return source && syntaxError(source);
		} catch (error) {
			return warning("unreadable-file", file, `${file} cannot be read: ${causeOf(error)}`, "Its Lua was not checked.");
		}
	});
}

function syntaxError(source: Source): Finding | undefined {
	if (source.wideEncoding) {
		return warning(
			"file-encoding",
			source.span(0),
			`This script is saved as ${source.wideEncoding}`,
			`${NOT_RUN} Save it as UTF-8.`,
			{ fix: reencoding(source) },
		);
	}
	const code = source.text.slice(source.start);
	// The game runs precompiled scripts too, which start with an escape.
	if (!/\S/.test(code) || code.startsWith("\x1bL")) return undefined;
	try {
		// LuaJIT takes any byte beyond ASCII for a letter.
		luaparse().parse(code.replace(/[\x80-\xff]/g, "_"), { luaVersion: "LuaJIT", comments: false });
		return undefined;
	} catch (error) {
		if (error instanceof RangeError)
			return warning("lua-syntax", source.span(0), "This script is nested too deeply", NOT_RUN);
		if (!(error instanceof Error && "index" in error && typeof error.index === "number")) throw error;
		return describeError(source, source.start + error.index, error.message.replace(/^\[\d+:\d+\] /, ""));
	}
}

function describeError(source: Source, offset: number, message: string): Finding {
	const rest = source.text.slice(offset, offset + 2).trim();
	const around = source.text.slice(Math.max(0, offset - 1), offset + 1);
	const habit = HABITS.find(
		([pattern]) => pattern.test(rest) || (around.length === 2 && /^[-+*/!]=/.test(around) && pattern.test(around)),
	);
	const start = Math.min(offset, Math.max(source.start, source.text.trimEnd().length - 1));
	const at: Span = source.span(start, start + 1);
	const cure = habit?.[1] ?? "Look at this spot, and at the line before it.";
	return warning("lua-syntax", at, `Lua syntax error: ${toText(message.slice(0, 200))}`, `${NOT_RUN} ${cure}`);
}
