import type { Palette, Rgb } from "../../game/target.ts";
import { Bitmap, TRANSPARENT } from "../bitmap.ts";
import { nearestIndex } from "../colour.ts";
import { indexAt, type Ramp, TONE } from "../paint/ramps.ts";

const WHITE = 255;

/** The palette's best five tones for any colour. */
export function rampAround([red, green, blue]: Rgb, palette: Palette): Ramp {
	const nearest = nearestIndex(palette);
	const toward = (end: number, share: number): number => {
		const mix = (channel: number): number => Math.round(channel + (end - channel) * share);
		return nearest([mix(red), mix(green), mix(blue)]);
	};
	return [toward(0, 0.72), toward(0, 0.35), toward(0, 0), toward(WHITE, 0.25), toward(WHITE, 0.55)];
}

/** Makes a function that repaints any of these frames in one ramp, darkest to lightest as they were. */
export function recolouring(frames: readonly Bitmap[], ramp: Ramp, palette: Palette): (frame: Bitmap) => Bitmap {
	const lightness = palette.map(([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue);
	const used = lightness.filter(
		(_, index) => index !== TRANSPARENT && frames.some(({ pixels }) => pixels.includes(index)),
	);
	const [darkest, lightest] = [Math.min(...used), Math.max(...used)];
	const table = lightness.map((light, index) => {
		const tone = lightest === darkest ? TONE.base : (TONE.glint * (light - darkest)) / (lightest - darkest);
		return index === TRANSPARENT ? TRANSPARENT : indexAt(ramp, tone);
	});
	const repainted = (index: number): number => table[index] ?? TRANSPARENT;
	return ({ width, height, pixels }) => new Bitmap(width, height, pixels.map(repainted));
}
