import type { ModFiles } from "../../mod/files.ts";
import type { Context } from "../context.ts";
import { warning } from "../finding.ts";
import type { Findings } from "./rule.ts";

const INDEXES = /(^|\/)(Merged)?Index\.ini$/i;
/** Skins and settings are ini files too, of another kind. */
const DEFINITION = /^(\xef\xbb\xbf)?[ \t]*(Add\w+|IncludeFile) *=/m;
const INCLUDE = /IncludeFile *=[ \t]*([^\r\n\t]{1,260}?\.ini)/gi;

export function unreadFiles({ files, name, sources, registry, earlyEnd, mishaps, root, finder }: Context): Findings {
	if (registry.lacksFile || earlyEnd || root.isPartial || mishaps.some(({ kind }) => kind === "pastLimit")) return;
	const unread = [...files.paths]
		.filter((path) => /\.ini$/i.test(path) && !INDEXES.test(path) && !sources.has(`${name}/${path}`))
		.map((path) => ({ file: `${name}/${path}`, text: textOf(files, path) }))
		.filter(({ text }) => DEFINITION.test(text));
	if (unread.length === 0) return;
	// An include that is commented out was meant to be. One in an unread file waits only for that file.
	const includers = [...sources.values(), ...unread].filter(({ text }) => text.includes("IncludeFile"));
	const named = new Set(
		includers.flatMap(({ text }) =>
			Array.from(text.matchAll(INCLUDE), ([, path = ""]) => finder.fileNamed(path).toLowerCase()),
		),
	);
	return unread
		.filter(({ file }) => !named.has(file.toLowerCase()))
		.map(({ file }) =>
			warning(
				"unread-file",
				file,
				"Nothing includes this file",
				`The game never reads it. Add "IncludeFile = ${file}" to Index.ini, one tab in.`,
			),
		);
}

function textOf(files: ModFiles, path: string): string {
	try {
		return files.read(path).toString("latin1").replaceAll("\0", "");
	} catch {
		// The game does not read it either.
		return "";
	}
}
