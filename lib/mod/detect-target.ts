import { type Install, installAround } from "../game/install.ts";
import { type Target, targetNamed } from "../game/target.ts";
import { textIn } from "../ini/source.ts";
import { decodeText } from "../text-file.ts";
import { INDEX, type ModFiles } from "./files.ts";
import { openLibrary, type Reading, readMod } from "./load.ts";

export interface Detection {
	readonly target: Target;
	/** Set where the mod does not say. It can follow "because". */
	readonly assumedBecause?: string;
}

/**
 * Tells which game a mod is for. In doubt it is the community one, where a missing version line is an error.
 * `given` is an install that the user named.
 */
export function detectTarget(files: ModFiles, folder?: string, given?: Install): Detection {
	const [community, classic] = [targetNamed("community"), targetNamed("classic")];
	const index = indexTextOf(files);
	if (/^[^\S\n]*SupportedGameVersion\b/im.test(index)) return { target: community };
	// The retail game has no line for its version, but only it reads this one.
	if (/^[^\S\n]*LoadFirst\b/m.test(index)) return { target: classic };
	const around = folder === undefined ? undefined : installAround(folder);
	if ([community, classic].some(({ officialModules }) => officialModules.includes(files.name))) {
		return { target: around?.target ?? ([...files.paths].some((path) => path.endsWith(".png")) ? community : classic) };
	}
	if (index === "") return { target: (around ?? given)?.target ?? community };
	const assume = (target: Target, evidence: string): Detection => ({
		target,
		assumedBecause: `it has no SupportedGameVersion, and ${evidence}`,
	});
	if (around) return assume(around.target, "it sits in that game's folder");
	if (given) return assume(given.target, "that is the game that was given");

	const read = (target: Target): Reading => readMod(files, openLibrary({ target }, [files]), "all");
	const [asClassic, asCommunity] = [read(classic), read(community)];
	const [forClassic, forCommunity] = [evidenceIn(asClassic, asCommunity), evidenceIn(asCommunity, asClassic)];
	const [best] = forClassic;
	if (best === undefined || forClassic.length <= forCommunity.length) {
		return assume(community, forCommunity[0] ?? "nothing in it is particular to the retail game");
	}
	if (followsOldTutorial(asClassic))
		return assume(community, "it follows the 2008 tutorials, which neither game reads");
	return assume(classic, best);
}

function indexTextOf(files: ModFiles): string {
	const path = files.paths.has(INDEX) ? INDEX : [...files.paths].find((each) => /^index\./i.test(each));
	try {
		return path === undefined ? "" : decodeText(files.read(path));
	} catch {
		// The check reports an Index.ini that cannot be read.
		return "";
	}
}

/** What the mod does that works in one version and not in the other. */
function evidenceIn({ blocks, finder, target }: Reading, other: Reading): string[] {
	const otherSchema = other.target.schema();
	const evidence = new Set<string>();
	for (const { className, entries } of blocks) {
		for (const { key, value, property, keySpan, block } of entries) {
			if (block?.className === value && !otherSchema.classes.has(value)) evidence.add(`it uses the class ${value}`);
			const isForeign = otherSchema.classes.has(className) && !otherSchema.propertiesOf(className).has(key);
			if (property && isForeign && textIn(keySpan) === key) evidence.add(`it uses ${key}`);
			if (property?.type !== "path") continue;
			const file = finder.fileNamed(value);
			if (file.endsWith(".png") && target.imageExtension === ".png") evidence.add("its images are PNG files");
			else if (finder.find(file) && !other.finder.findInAnyCase(file)) evidence.add(`it uses ${file}`);
		}
	}
	return [...evidence];
}

function followsOldTutorial({ mishaps }: Reading): boolean {
	return mishaps.some(
		(mishap) =>
			(mishap.kind === "indent" && mishap.fault === "spaces" && !mishap.line.keySpan.source.text.includes("\t")) ||
			(mishap.kind === "unknownKey" && mishap.line.key === "Angle"),
	);
}
