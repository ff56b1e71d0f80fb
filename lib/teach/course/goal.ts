import type { Block, Mod } from "../../mod/model.ts";
import { blockOf, numberOf, pointOf } from "../../mod/query.ts";

/** One thing that a lesson asks for. It looks at what the mod means, never at how it is written. */
export interface Goal {
	readonly wants: string;
	readonly isMet: (subject: Block, mod: Mod) => boolean;
}

export function goal(wants: string, isMet: Goal["isMet"]): Goal {
	return { wants, isMet };
}

export function numberIs(key: string, wanted: number): Goal["isMet"] {
	return (subject) => numberOf(subject, key) === wanted;
}

export function pointIs(key: string, x: number, y: number): Goal["isMet"] {
	return (subject) => {
		const point = pointOf(subject, key);
		return point?.x === x && point.y === y;
	};
}

export function isAboveZero(key: string): Goal["isMet"] {
	return (subject) => (numberOf(subject, key) ?? 0) > 0;
}

/** A Matrix's angle from 0 up to 360, in whichever unit its last line gives it. */
export function degreesOf(subject: Block, key: string): number {
	const line = blockOf(subject, key)?.entries.at(-1);
	const degrees = Number(line?.value ?? 0) * (line?.key === "AngleRadians" ? 180 / Math.PI : 1);
	return ((degrees % 360) + 360) % 360;
}
