import { minus, type Point } from "../../game/point.ts";
import { type Bitmap, TRANSPARENT } from "../bitmap.ts";
import { visibleBounds } from "../paint/bounds.ts";

export const MOUNT_NAMES = ["top", "bottom", "front", "back", "tip"] as const;
export type MountName = (typeof MOUNT_NAMES)[number];

/** The places on a thing that faces right where a part can sit, as offsets from its centre. */
export type Mounts = Readonly<Record<MountName, Point>>;

interface Figure {
	readonly picture: Bitmap;
	/** The pixel that offsets count from. */
	readonly centre: Point;
	/** A gun's MuzzleOffset. */
	readonly muzzle?: Point | undefined;
	/** A soldier's torso has a head above it and legs below, which parts keep clear of. */
	readonly isTorso: boolean;
}

/** A part's foot is a few pixels wide, and rests on the highest of them. */
const FOOT = [-1, 0, 1];
/** A bayonet's guard hangs this far behind the muzzle. */
const BEHIND_MUZZLE = 2;

/** Each mount is just inside the outline, so that a part sits on its parent with no gap. */
export function findMounts({ picture, centre, muzzle, isTorso }: Figure): Mounts {
	const { left, top, width, height } = visibleBounds(picture);
	const isSolid = (x: number, y: number): boolean => picture.get(x, y) !== TRANSPARENT;
	const rowsAt = (...columns: number[]): number[] => run(top, height).filter((y) => columns.some((x) => isSolid(x, y)));
	const columnsAt = (y: number): number[] => run(left, width).filter((x) => isSolid(x, y));

	const column = isTorso ? left + 1 : left + (width >> 1);
	const rows = rowsAt(...FOOT.map((step) => column + step));
	const row = muzzle ? centre.y + Math.round(muzzle.y) : top + Math.floor(height * (isTorso ? 0.45 : 0.5));
	const columns = columnsAt(row);
	const front = { x: columns.at(-1) ?? left + width - 1, y: row };
	const underBarrel = (x: number): Point => ({ x, y: rowsAt(x).find((y) => y >= row && !isSolid(x, y + 1)) ?? row });
	return {
		top: minus({ x: column, y: (rows[0] ?? top) + 1 }, centre),
		bottom: minus({ x: column, y: rows.at(-1) ?? top + height - 1 }, centre),
		front: minus(front, centre),
		back: minus({ x: (columns[0] ?? left) + 1, y: row }, centre),
		tip: minus(muzzle ? underBarrel(front.x - BEHIND_MUZZLE) : front, centre),
	};
}

function run(first: number, count: number): number[] {
	return Array.from({ length: count }, (_, step) => first + step);
}
