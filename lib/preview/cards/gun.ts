import type { Block, Preset } from "../../mod/model.ts";
import { blockOf, entryOf, isFullyKnown, numberOf } from "../../mod/query.ts";
import { amount, type Card } from "../card.ts";
import { type Ink, type Mark, offsetMark } from "../marks.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

/** A gun, or anything else that is held, which then has no muzzle and no magazine. */
export function gunCard(studio: Studio, gun: Preset): Card {
	const fires = studio.isA(gun, "HDFirearm");
	const magazine = blockOf(gun, "Magazine");
	// An offset that is not given is 0, 0, unless it comes from a stock preset that we cannot see into.
	const mark = (block: Block | undefined, key: string, label: string, ink: Ink): Mark[] =>
		block && (entryOf(block, key) || isFullyKnown(block)) ? [offsetMark(block, key, label, ink)] : [];
	const marks = [
		...(fires ? mark(gun, "MuzzleOffset", "Muzzle", "red") : []),
		...mark(gun, "JointOffset", "Grip", "green"),
		...mark(gun, "SupportOffset", "Support", "blue"),
		...mark(magazine, "ParentOffset", "Magazine", "yellow"),
	];
	const rounds = numberOf(magazine, "RoundCount");
	const card = objectCard(studio, gun, {
		marks,
		facts: [
			["Rate of fire", amount(gun, "RateOfFire", numberOf(gun, "FullAuto") ? "a minute, automatic" : "a minute")],
			["Rounds", rounds !== undefined && rounds < 0 ? "endless" : amount(magazine, "RoundCount")],
			["Reload", amount(gun, "ReloadTime", "ms")],
		],
	});
	return { ...card, related: [magazine] };
}
