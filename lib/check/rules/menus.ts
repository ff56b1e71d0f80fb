import { entriesOf, entryOf } from "../../mod/query.ts";
import { error } from "../finding.ts";
import { STOPS } from "../wording.ts";
import type { Findings, ObjectRules, Written } from "./rule.ts";

const DIRECTIONS = ["Up", "Down", "Left", "Right"];
const SLICES_PER_DIRECTION = 5;

function crowdedPieMenu(menu: Written): Findings {
	const counts = new Map<string | undefined, number>();
	for (const [position, slice] of entriesOf(menu, "AddPieSlice").entries()) {
		const written = entryOf(slice.block, "Direction")?.value ?? "";
		const direction = DIRECTIONS.find((name, number) => written === name || written === String(number));
		const count = (counts.get(direction) ?? 0) + 1;
		counts.set(direction, count);
		const isFull = position >= DIRECTIONS.length * SLICES_PER_DIRECTION;
		if (!menu.entries.includes(slice) || !(isFull || (direction && count > SLICES_PER_DIRECTION))) continue;
		const advice = `${STOPS} Each of the four directions holds ${SLICES_PER_DIRECTION}. Move some slices into a SubPieMenu.`;
		return error(
			"crowded-menu",
			slice.keySpan,
			`There is no room for this slice${isFull ? "" : ` in direction ${direction}`}`,
			advice,
		);
	}
	return undefined;
}

export const MENU_RULES: ObjectRules = { PieMenu: [crowdedPieMenu] };
