import type { Block } from "../../mod/model.ts";
import { blockOf, entryOf, isFullyKnown, numberOf, ownEntryOf, rawNameOf } from "../../mod/query.ts";
import { warning } from "../finding.ts";
import { capitalised, describe } from "../wording.ts";
import { lostEdits } from "./objects.ts";
import { type Context, type Findings, isWritten, type ObjectRules, openingOf, type Written } from "./rule.ts";

/** The gun sets these on each new magazine. */
const KEPT_ON_RELOAD = ["CopyOf", "ParentOffset", "DrawAfterParent"];

/** An object that must work as it stands: it has a name, nothing builds on it, and no script can step in. */
export function standsAlone(block: Written, context: Context): boolean {
	return block.rawName !== undefined && !block.isPartial && !context.isBase(block) && !entryOf(block, "ScriptPath");
}

/** Whether a number is 0, be that written or the default. */
function isZero(block: Block, key: string): boolean {
	return (numberOf(block, key) ?? (isFullyKnown(block) ? 0 : undefined)) === 0;
}

function cannotFire(gun: Written, context: Context): Findings {
	if (!standsAlone(gun, context)) return;
	const report = (block: Block, key: string, why: string, cure: string): Findings => {
		const at = ownEntryOf(block, key)?.keySpan;
		const own =
			isWritten(block) && block.opener.keySpan.source.file.startsWith(`${context.name}/`)
				? (at ?? openingOf(block))
				: openingOf(gun);
		return warning(
			"cannot-fire",
			own,
			`${capitalised(describe(gun))} cannot fire: ${why}`,
			`It loads, but pulling the trigger shoots nothing. ${cure}`,
		);
	};
	const slot = entryOf(gun, "Magazine");
	if (!slot && isFullyKnown(gun))
		return report(gun, "Magazine", "it has no Magazine", 'Add "Magazine = Magazine", with a CopyOf below it.');
	if (slot?.value === "None") return report(gun, "Magazine", "its Magazine is None", "Give it a magazine.");
	if (isZero(gun, "RateOfFire") || (numberOf(gun, "RateOfFire") ?? 0) < 0) {
		return report(
			gun,
			"RateOfFire",
			"it has no RateOfFire above 0",
			'Give it rounds per minute, such as "RateOfFire = 500".',
		);
	}
	const magazine = slot?.block;
	if (magazine?.className !== "Magazine" || (!magazine.copyOf && !entryOf(magazine, "SpriteFile"))) return;
	if (isZero(magazine, "RoundCount"))
		return report(magazine, "RoundCount", "its magazine holds no rounds", "Set RoundCount. At -1 it never runs out.");
	if (!entryOf(magazine, "RegularRound") && isFullyKnown(magazine))
		return report(magazine, "RegularRound", "its magazine has no RegularRound", "Add one.");
	const round = blockOf(magazine, "RegularRound");
	if (round?.className !== "Round") return;
	if (!entryOf(round, "Particle") && isFullyKnown(round))
		return report(round, "Particle", "its round has no Particle", "Add the bullet as its Particle.");
	return isZero(round, "ParticleCount")
		? report(round, "ParticleCount", "its round has no ParticleCount above 0", 'Add "ParticleCount = 1".')
		: undefined;
}

/** A gun reloads by copying the preset that has its magazine's name. */
function forgottenOnReload(magazine: Written): Findings {
	const { opener, isPartial, rawName, entries } = magazine;
	if (opener.key !== "Magazine" || opener.property?.read !== "preset" || isPartial || rawName !== undefined) return;
	if (rawNameOf(magazine) !== undefined) {
		return lostEdits(
			magazine,
			entries.filter(({ key }) => !KEPT_ON_RELOAD.includes(key)),
			"A reload copies the preset of that name, so the gun then forgets",
		);
	}
	if (!entryOf(magazine, "SpriteFile")) return;
	return warning(
		"missing-name",
		openingOf(magazine),
		"This Magazine has no name",
		"A reload copies the magazine by its name, so the gun cannot reload. Add a PresetName line.",
	);
}

export const GUN_RULES: ObjectRules = { HDFirearm: [cannotFire], Magazine: [forgottenOnReload] };
