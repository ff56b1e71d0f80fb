/** Five indices of the sprite palette, which every target shares, from darkest to lightest. */
export type Ramp = readonly [outline: number, shadow: number, base: number, light: number, glint: number];

/** A position in a ramp. */
export const TONE = { outline: 0, shadow: 1, base: 2, light: 3, glint: 4 } as const;

export const RAMPS = {
	black: [246, 247, 248, 249, 251],
	iron: [179, 248, 250, 94, 173],
	gunmetal: [179, 168, 170, 172, 183],
	blued: [226, 205, 220, 221, 206],
	steel: [182, 251, 124, 183, 222],
	white: [182, 173, 50, 222, 253],
	concrete: [88, 92, 95, 49, 51],
	wood: [21, 58, 33, 36, 37],
	redwood: [40, 26, 31, 35, 71],
	sand: [54, 64, 67, 72, 75],
	olive: [101, 103, 106, 109, 111],
	green: [150, 140, 126, 129, 149],
	blue: [189, 208, 216, 212, 197],
	purple: [235, 231, 233, 227, 206],
	red: [10, 11, 12, 13, 38],
	orange: [41, 45, 47, 48, 76],
	yellow: [81, 85, 87, 116, 98],
	brass: [54, 82, 84, 73, 115],
	fire: [12, 47, 86, 117, 99],
	spark: [216, 212, 198, 5, 177],
} as const satisfies Record<string, Ramp>;

/** The index at a tone. Tones past either end give that end. */
export function indexAt(ramp: Ramp, tone: number): number {
	return ramp[Math.max(TONE.outline, Math.round(tone))] ?? ramp[TONE.glint];
}
