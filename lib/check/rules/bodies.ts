import { blockOf, entryOf, isFullyKnown, pathEntryOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error } from "../finding.ts";
import { CRASHES, capitalised, describe, list, STOPS } from "../wording.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

// The game copies each preset as it registers it, and these classes cannot be copied without certain parts.

/** Each foot's shape, the key that gives a whole side's, and the leg whose Foot can stand in for it. */
type Foot = readonly [group: string, sideGroup: string, leg: string];

const HUMAN_FEET: readonly Foot[] = ["FG", "BG"].map((layer) => [
	`${layer}FootGroup`,
	`${layer}FootGroup`,
	`${layer}Leg`,
]);
const CRAB_FEET: readonly Foot[] = ["L", "R"].flatMap((side) =>
	["FG", "BG"].map((layer): Foot => [`${side}${layer}FootGroup`, `${side}FootGroup`, `${side}${layer}Leg`]),
);

function isBuiltFromNothing(block: Written): boolean {
	return !block.copyOf && !block.isPartial && pathEntryOf(block, "SpriteFile") !== undefined;
}

function armWithoutHand(arm: Written): Findings {
	if (!isBuiltFromNothing(arm) || pathEntryOf(arm, "Hand") || blockOf(arm, "Hand")?.isPartial) return;
	const advice = `${STOPS} Add "Hand = ContentFile", with a FilePath below it.`;
	return error("missing-part", openingOf(arm), `${capitalised(describe(arm))} has no picture of its hand`, advice);
}

function missingLimbShapes(
	needed: readonly string[],
	feet: readonly Foot[],
): (actor: Written, context: Context) => Findings {
	return (actor, { target }) => {
		if (!isBuiltFromNothing(actor)) return;
		const properties = target.schema().propertiesOf(actor.className);
		const hasFoot = (key: string): boolean => {
			const leg = blockOf(actor, key);
			return (
				target.reader.derivesFootGroups &&
				leg !== undefined &&
				(blockOf(leg, "Foot") !== undefined || !isFullyKnown(leg))
			);
		};
		const lacking = [
			...needed.filter((key) => !entryOf(actor, key)),
			...feet
				.filter(([group, sideGroup, leg]) => !entryOf(actor, group) && !entryOf(actor, sideGroup) && !hasFoot(leg))
				.map(([group, sideGroup]) => (properties.has(group) ? group : sideGroup)),
		];
		if (lacking.length === 0) return;
		const title = `${capitalised(describe(actor))} has no ${list([...new Set(lacking)], "or")}`;
		return error(
			"missing-part",
			openingOf(actor),
			title,
			`${CRASHES} Each is an AtomGroup: the shape with which a limb meets the ground.`,
		);
	};
}

export const BODY_RULES: ObjectRules = {
	Arm: [armWithoutHand],
	AHuman: [missingLimbShapes(["HandGroup"], HUMAN_FEET)],
	ACrab: [missingLimbShapes([], CRAB_FEET)],
};
