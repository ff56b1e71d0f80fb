/** The stock materials that terrain is made of, at the indices that every target gives them. */
export const MATERIAL = {
	air: 0,
	/** Air with the background texture behind it. */
	cavity: 1,
	gold: 2,
	snow: 6,
	ice: 7,
	sand: 8,
	topsoil: 9,
	earth: 10,
	denseEarth: 11,
	stone: 12,
	bedrock: 13,
	redEarth: 16,
	grass: 128,
	water: 160,
	concrete: 177,
	metal: 178,
} as const;

export function isSolid(index: number): boolean {
	return index > MATERIAL.cavity;
}
