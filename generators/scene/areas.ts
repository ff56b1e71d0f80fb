import { landingSites, padReach, TEAMS } from "../../lib/art/terrain/surface.ts";
import type { Area, Box, Ground } from "../../lib/mod/contents/ground.ts";

/** The game reads only the x and the width of a landing zone. */
const SKY_BAND = { y: 20, height: 60 };
const NARROWEST_ZONE = 40;
/** A brain appears in this box, just off the ground. */
const BRAIN = { width: 24, height: 16, lift: 42 };
const BUNKER = { above: 150, below: 100 };

/** The team whose landing site Bunker Breach gives to the defenders. In a scene that wraps, it is furthest from team 0. */
export const DEFENDERS = 2;

/** Every area that the stock scenario activities look for, by the activities that need it. */
export function scenarioAreas(ground: Ground): { readonly purpose: string; readonly areas: readonly Area[] }[] {
	const sites = landingSites(ground);
	const zone = (team: number, teams = 1): Box[] =>
		firmStretches(
			ground,
			Math.floor((team * ground.width) / TEAMS),
			Math.floor(((team + teams) * ground.width) / TEAMS),
		);
	const onGround = (team: number, width: number, above: number, height: number): Box[] => {
		const x = sites[team] ?? 0;
		const y = Math.max(0, ground.heightAt(x) - above);
		return [{ x: x - Math.floor(width / 2), y, width, height: Math.min(height, ground.height - y) }];
	};
	const brain = (team: number): Box[] => onGround(team, BRAIN.width, BRAIN.lift, BRAIN.height);
	const bunker = onGround(
		DEFENDERS,
		Math.floor(2.5 * padReach(ground.width)),
		BUNKER.above,
		BUNKER.above + BUNKER.below,
	);
	return [
		{
			purpose:
				"Landing zones. Survival, Massacre, Harvester, Keepie Uppie and One-Man Army need the first and the last.",
			areas: [
				...sites.map((_, team) => ({ name: `LZ Team ${team + 1}`, boxes: zone(team) })),
				{ name: "LZ All", boxes: zone(0, TEAMS) },
			],
		},
		{
			purpose: "Where the two sides start in Brain vs Brain.",
			areas: [
				{ name: "Red Brain", boxes: brain(0) },
				{ name: "Green Brain", boxes: brain(ground.wraps ? DEFENDERS : TEAMS - 1) },
			],
		},
		{
			purpose: "For Bunker Breach.",
			areas: [
				{ name: "LZ Attacker", boxes: zone(0) },
				{ name: "Main Bunker", boxes: bunker },
				{ name: "Brain", boxes: brain(DEFENDERS) },
			],
		},
	];
}

/** The stretches between two columns that are not water or void, or the whole span where there are none. */
function firmStretches({ isFirm }: Ground, from: number, to: number): Box[] {
	const stretches: Box[] = [];
	for (let x = from, start = from; x <= to; x++) {
		if (x < to && isFirm(x)) continue;
		if (x - start >= NARROWEST_ZONE) stretches.push({ x: start, width: x - start, ...SKY_BAND });
		start = x + 1;
	}
	return stretches.length > 0 ? stretches : [{ x: from, width: to - from, ...SKY_BAND }];
}
