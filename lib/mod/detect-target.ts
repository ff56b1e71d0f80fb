import { installAround } from "../game/install.ts";
import { type Target, targetNamed } from "../game/target.ts";
import { decodeText } from "../text-file.ts";
import type { ModFiles } from "./files.ts";
import { openLibrary, readMod } from "./load.ts";

export interface Detection {
	readonly target: Target;
	/** Set where the mod does not say. It can follow "because". */
	readonly assumedBecause?: string;
}

/** What `ccmod new --target classic` writes, since that game has no line for its version. */
const CLASSIC_MARK = /\/\/.*\b(Build 3[23]|retail)\b/i;

/** Tells which game a mod is for. In doubt it is the community one, where a missing version line is an error. */
export function detectTarget(files: ModFiles, folder?: string): Detection {
	const [community, classic] = [targetNamed("community"), targetNamed("classic")];
	const index = indexTextOf(files);
	if (/^[^\S\n]*SupportedGameVersion\b/im.test(index)) return { target: community };
	if (community.officialModules.includes(files.name) && files.paths.has("ModuleIcon.png")) return { target: community };
	const assume = (target: Target, evidence: string): Detection => ({
		target,
		assumedBecause: `it has no SupportedGameVersion, and ${evidence}`,
	});
	const install = folder === undefined ? undefined : installAround(folder);
	if (install) return assume(install.target, "it sits in that game's folder");
	if (CLASSIC_MARK.test(index)) return assume(classic, "a comment in its Index.ini names the retail game");
	const [forClassic, forCommunity] = [evidenceFor(classic, community, files), evidenceFor(community, classic, files)];
	const [best] = forClassic;
	if (best !== undefined && forClassic.length > forCommunity.length) return assume(classic, best);
	return assume(community, forCommunity[0] ?? "nothing in it is particular to the retail game");
}

function indexTextOf(files: ModFiles): string {
	const path = files.paths.has("Index.ini") ? "Index.ini" : [...files.paths].find((each) => /^index\./i.test(each));
	try {
		return path === undefined ? "" : decodeText(files.read(path));
	} catch {
		// The check reports an Index.ini that cannot be read.
		return "";
	}
}

/** What the mod does that works in one version and not in the other. */
function evidenceFor(target: Target, other: Target, files: ModFiles): string[] {
	const library = openLibrary({ target }, [files]);
	const { blocks, root } = readMod(files, library, "all");
	const otherFinder = openLibrary({ target: other }, [files]).finder;
	const otherSchema = other.schema();
	const evidence = new Set<string>();
	for (const { className, entries } of [root, ...blocks]) {
		const opener = entries.find(
			(entry) => entry.block?.className === entry.value && !otherSchema.classes.has(entry.value),
		);
		if (opener) evidence.add(`it uses the class ${opener.value}`);
		for (const { key, value, property, keySpan } of entries) {
			const isAsWritten = keySpan.end - keySpan.start === key.length;
			const isForeign = otherSchema.classes.has(className) && !otherSchema.propertiesOf(className).has(key);
			if (property && isAsWritten && isForeign) evidence.add(`it uses ${key}`);
			if (property?.type !== "path") continue;
			const file = library.finder.fileNamed(value);
			if (file.endsWith(".png") && target.imageExtension === ".png") evidence.add("its images are PNG files");
			else if (library.finder.find(file) && !otherFinder.find(file)) evidence.add(`it uses ${file}`);
		}
	}
	return [...evidence];
}
