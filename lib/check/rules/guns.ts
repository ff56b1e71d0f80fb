import type { Block } from "../../mod/model.ts";
import { blockOf, entryOf, isFullyKnown, numberOf, ownEntryOf, rawNameOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { warning } from "../finding.ts";
import { capitalised, describe } from "../wording.ts";
import { lostEdits } from "./objects.ts";
import { type Findings, isWritten, type ObjectRules, openingOf, type Written } from "./rule.ts";

/** The gun sets these on each new magazine. */
const KEPT_ON_RELOAD = ["CopyOf", "ParentOffset", "DrawAfterParent"];

/** An object that must work as it stands: it has a name, nothing builds on it, and no script can step in. */
export function standsAlone(block: Written, context: Context): boolean {
	return block.rawName !== undefined && !block.isPartial && !context.isBase(block) && !entryOf(block, "ScriptPath");
}

/** Whether a number is 0, be that written or the default. */
function isZero(block: Block, key: string): boolean {
	return lacks(block, key) || numberOf(block, key) === 0;
}

/** The object and the property that keep a gun from firing. */
interface Fault {
	readonly block: Block;
	readonly key: string;
	readonly why: string;
	readonly cure: string;
}

function lacks(block: Block, key: string): boolean {
	return !entryOf(block, key) && isFullyKnown(block);
}

function faultOfGun(block: Block): Fault | undefined {
	if (lacks(block, "Magazine") || entryOf(block, "Magazine")?.value === "None") {
		return {
			block,
			key: "Magazine",
			why: "it has no Magazine",
			cure: 'Give it "Magazine = Magazine", with a CopyOf below it.',
		};
	}
	if (lacks(block, "RateOfFire") || (numberOf(block, "RateOfFire") ?? 1) <= 0) {
		return {
			block,
			key: "RateOfFire",
			why: "it has no RateOfFire above 0",
			cure: 'Give it rounds per minute, such as "RateOfFire = 500".',
		};
	}
	const magazine = blockOf(block, "Magazine");
	// A blank magazine has a report of its own.
	return magazine?.className === "Magazine" && !lacks(magazine, "SpriteFile") ? faultOfMagazine(magazine) : undefined;
}

function faultOfMagazine(block: Block): Fault | undefined {
	if (isZero(block, "RoundCount"))
		return {
			block,
			key: "RoundCount",
			why: "its magazine holds no rounds",
			cure: "Set RoundCount. At -1 it never runs out.",
		};
	if (lacks(block, "RegularRound"))
		return { block, key: "RegularRound", why: "its magazine has no RegularRound", cure: "Add one." };
	const round = blockOf(block, "RegularRound");
	return round?.className === "Round" ? faultOfRound(round) : undefined;
}

function faultOfRound(block: Block): Fault | undefined {
	if (lacks(block, "Particle"))
		return { block, key: "Particle", why: "its round has no Particle", cure: "Add the bullet as its Particle." };
	if (!isZero(block, "ParticleCount")) return undefined;
	return {
		block,
		key: "ParticleCount",
		why: "its round has no ParticleCount above 0",
		cure: 'Add "ParticleCount = 1".',
	};
}

function cannotFire(gun: Written, context: Context): Findings {
	const fault = standsAlone(gun, context) ? faultOfGun(gun) : undefined;
	if (!fault) return;
	const { block, key, why, cure } = fault;
	// The part at fault may be written in another module, which is not the modder's to change.
	const isOwn = isWritten(block) && block.opener.keySpan.source.file.startsWith(`${context.name}/`);
	const at = isOwn ? (ownEntryOf(block, key)?.keySpan ?? openingOf(block)) : openingOf(gun);
	const title = `${capitalised(describe(gun))} cannot fire: ${why}`;
	return warning("cannot-fire", at, title, `It loads, but pulling the trigger shoots nothing. ${cure}`);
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
