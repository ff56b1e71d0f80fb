import { posix } from "node:path";
import { toBytes } from "../ini/bytes.ts";
import type { Entry, Mod } from "../mod/model.ts";
import { error, type Finding, warning } from "./finding.ts";
import { replacing } from "./fix/edits.ts";
import { list, STOPS } from "./wording.ts";

/** The game finds an image or a sound under another extension, and says so at every start. */
export function otherExtension(line: Entry, files: readonly string[], { finder, target }: Mod): Finding | undefined {
	const written = posix.extname(finder.fileNamed(line.value));
	const other = files.find((file) => !file.endsWith(written));
	if (other === undefined || !target.reader.triesOtherExtensions) return undefined;
	const actual = posix.extname(other);
	const isUniform = files.every((file) => file.endsWith(actual));
	const fix = isUniform ? replacing(line.valueSpan, line.value.slice(0, -toBytes(written).length) + actual) : undefined;
	const cure = isUniform ? `Write ${actual}.` : "Save every frame in one format.";
	const advice = `The game uses that one, and shows a loading warning at every start. ${cure}`;
	return warning("other-extension", line.valueSpan, `The file is ${posix.basename(other)}, not a ${written}`, advice, {
		fix,
	});
}

export function noExtension(line: Entry, extensions: readonly string[], { finder }: Mod): Finding {
	const exists = (ending: string): boolean => finder.find(finder.fileNamed(line.value + ending)) !== undefined;
	const found = extensions.find((extension) => exists(extension) || exists(`000${extension}`));
	const cure = `End it with ${found ?? list(extensions, "or")}. Windows may be hiding that part of the file's name.`;
	const fix = found === undefined ? undefined : replacing(line.valueSpan, line.value + found);
	return error("missing-file", line.valueSpan, "This path has no file extension", `${STOPS} ${cure}`, { fix });
}
