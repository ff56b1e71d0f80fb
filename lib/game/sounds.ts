import { counterpartOf } from "./dialect.ts";
import { stockPreset } from "./stock.ts";
import type { Target } from "./target.ts";

export function soundClass(target: Target): string {
	return counterpartOf(target, "SoundContainer");
}

/** The first of these sound presets that the game version has. */
export function stockSound(target: Target, ...candidates: string[]): string {
	return stockPreset(target, soundClass(target), ...candidates);
}
