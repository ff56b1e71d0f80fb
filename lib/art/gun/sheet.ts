import type { Point } from "../../game/point.ts";
import type { Random } from "../random.ts";

/**
 * Alternatives for one part of a gun, drawn side by side with spaces between. ">" marks the row of the bore.
 *
 *     1 2 3 4   the body's metal, from shadow to glint        G   where the trigger hand holds
 *     a b c d   furniture: stock, grip and handguard          S   where the other hand holds
 *     w x y z   dark steel: barrel and fittings               M   where the magazine hangs
 *     - + *     the accent colour                             E   where shells come out
 *     o         glass                                         .   nothing
 */
export type Sheet = string;

/** One pixel of a part. Y is 0 on the bore. */
export interface Mark extends Point {
	readonly symbol: string;
}

const BORE = ">";

/** One of a sheet's alternatives, with its left edge at `left`. */
export function pickPart(sheet: Sheet, random: Random, left = 0): Mark[] {
	const lines = sheet.trim().split("\n");
	const boreRow = lines.findIndex((line) => line.includes(BORE));
	const rows = lines.map((line) => line.replace(BORE, "").trim().split(/\s+/));
	const column = random.whole(0, (rows[0]?.length ?? 1) - 1);
	return rows.flatMap((row, y) =>
		[...(row[column] ?? "")].flatMap((symbol, x) => (symbol === "." ? [] : [{ symbol, x: left + x, y: y - boreRow }])),
	);
}
