import type { Point } from "../../game/point.ts";
import { type Bitmap, TRANSPARENT } from "../bitmap.ts";
import { visibleBounds } from "../paint/bounds.ts";

/** Pixels of a gun's picture, counted from its top left corner. */
export interface Landmarks {
	readonly muzzle: Point;
	readonly grip: Point;
	/** Where the other hand holds. */
	readonly support: Point;
	/** Where shells come out. */
	readonly ejection: Point;
}

/** The top and bottom of what is visible in one column of a picture. */
interface Column {
	readonly x: number;
	readonly top: number;
	readonly bottom: number;
}

/** How far ahead of the grip a soldier's other hand reaches in comfort. */
const SUPPORT_REACH = 8;
/** The stock guns have their grip about this far along, from butt to muzzle. */
const USUAL_GRIP_SHARE = 0.32;
/** How much lying away from that place counts against hanging low. Tuned on the stock guns. */
const MISPLACEMENT_COST = 6;
/** The hand closes this far from the bore to the foot of the grip. */
const HAND_DEPTH = 0.75;

/** Reads the silhouette of a gun that points to the right. Points that are already known are kept and built on. */
export function findLandmarks(gun: Bitmap, known: { muzzle?: Point; grip?: Point } = {}): Landmarks {
	const columns = visibleColumns(gun);
	const muzzle = known.muzzle ?? findMuzzle(columns);
	const grip = known.grip ?? findGrip(columns, muzzle.y);
	const supportX = grip.x + Math.min(SUPPORT_REACH, Math.round((muzzle.x - grip.x) / 2));
	const underside = columns.find((column) => column.x === supportX)?.bottom ?? grip.y;
	return {
		muzzle,
		grip,
		support: { x: supportX, y: Math.min(underside, grip.y) },
		ejection: { x: Math.round((grip.x + supportX) / 2), y: muzzle.y },
	};
}

function visibleColumns(gun: Bitmap): Column[] {
	return Array.from({ length: gun.width }, (_, x) => ({ x, ...visibleBounds(gun.crop(x, 0, 1, gun.height)) }))
		.filter(({ height }) => height > 0)
		.map(({ x, top, height }) => ({ x, top, bottom: top + height - 1 }));
}

/** The middle of the front end. A half rounds down the picture, because a front sight pulls the middle up. */
function findMuzzle(columns: readonly Column[]): Point {
	const { x, top, bottom } = columns.at(-1) ?? { x: 0, top: 0, bottom: 0 };
	return { x, y: Math.ceil((top + bottom) / 2) };
}

/** A grip hangs lower than what lies either side of it. So do a butt and a magazine, but they lie further off. */
function findGrip(columns: readonly Column[], boreY: number): Point {
	const highest = (side: readonly Column[]): number => Math.min(...side.map((column) => column.bottom));
	const span = Math.max(3, Math.round(columns.length / 8));
	let best = { x: 0, bottom: 0, score: Number.NEGATIVE_INFINITY };
	columns.forEach(({ x, bottom }, at) => {
		const behind = highest(columns.slice(Math.max(0, at - span), at + 1));
		const ahead = highest(columns.slice(at, at + span + 1));
		const drop = Math.min(bottom - behind, span) + Math.min(bottom - ahead, span);
		const score = drop - MISPLACEMENT_COST * span * Math.abs(at / columns.length - USUAL_GRIP_SHARE);
		if (score > best.score) best = { x, bottom, score };
	});
	return { x: best.x, y: Math.round(boreY + (best.bottom - boreY) * HAND_DEPTH) };
}

/** Where the corner of a part must go for the gun to cover most of it, as near to a point as can be. */
export function hidingPlace(gun: Bitmap, part: Bitmap, near: Point): Point {
	let best = { x: 0, y: 0, showing: Number.POSITIVE_INFINITY, distance: 0 };
	for (let y = 0; y < gun.height; y++) {
		for (let x = 0; x < gun.width; x++) {
			const showing = part.pixels.filter(
				(index, at) =>
					index !== TRANSPARENT && gun.get(x + (at % part.width), y + Math.floor(at / part.width)) === TRANSPARENT,
			).length;
			const distance = Math.hypot(x + part.width / 2 - near.x, y + part.height / 2 - near.y);
			if ((showing - best.showing || distance - best.distance) < 0) best = { x, y, showing, distance };
		}
	}
	return { x: best.x, y: best.y };
}
