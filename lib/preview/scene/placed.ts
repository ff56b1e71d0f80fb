import type { Bitmap } from "../../art/bitmap.ts";
import type { Point } from "../../game/point.ts";
import type { Block, Entry } from "../../mod/model.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../../mod/query.ts";
import { degreesOf, ORIGIN, offsetOf, type Pose } from "../pose.ts";
import type { Studio } from "../studio.ts";

/** An object in a scene or in a terrain object, with the line that puts it there. */
export interface Placed {
	readonly block: Block;
	readonly pose: Pose;
	readonly entry: Entry;
}

/** The three images of a terrain object, and where their top left corner is from its position. */
export interface Stamp {
	readonly front: Bitmap | undefined;
	readonly back: Bitmap | undefined;
	readonly materials: Bitmap | undefined;
	readonly offset: Point;
	readonly width: number;
	readonly height: number;
}

/** Without a BitmapOffset, the game centres a terrain object along each side that is longer than this. */
const GRID = 24;
/** Children of children can multiply without end. The fullest stock scene has a fraction of this. */
const MOST_PLACED = 20_000;

export function placedIn(scene: Block): Placed[] {
	const entries = [
		...entriesOf(blockOf(scene, "Terrain"), "PlaceTerrainObject"),
		...entriesOf(scene, "PlaceSceneObject"),
	];
	return withChildren(
		entries.flatMap((entry) =>
			entry.block ? { entry, block: entry.block, pose: poseOf(entry.block, "Position") } : [],
		),
	);
}

function poseOf(block: Block | undefined, offsetKey: string): Pose {
	return {
		...offsetOf(block, offsetKey),
		degrees: degreesOf(block, "Rotation") ?? 0,
		flipped: numberOf(block, "HFlipped") === 1,
	};
}

export function childrenOf(parent: Block, at: Point = ORIGIN): Placed[] {
	return entriesOf(parent, "AddChildObject").flatMap((entry) => {
		const [block, own] = [blockOf(entry.block, "PlacedObject"), poseOf(entry.block, "Offset")];
		return block ? { entry, block, pose: { ...own, x: at.x + own.x, y: at.y + own.y } } : [];
	});
}

function withChildren(parents: readonly Placed[]): Placed[] {
	const all: Placed[] = [];
	const add = (placed: Placed): void => {
		if (all.push(placed) < MOST_PLACED) childrenOf(placed.block, placed.pose).forEach(add);
	};
	parents.forEach(add);
	return all;
}

/** Undefined for any other class, and where none of the images is at hand. */
export function stampOf({ images }: Studio, block: Block): Stamp | undefined {
	const [front, back, materials] = ["FGColorFile", "BGColorFile", "MaterialFile"].map((key) =>
		images.imageOf(block, key),
	);
	const present = [front, back, materials].filter((bitmap) => bitmap !== undefined);
	if (present.length === 0) return undefined;
	const width = Math.max(...present.map((bitmap) => bitmap.width));
	const height = Math.max(...present.map((bitmap) => bitmap.height));
	const centred = (side: number): number => (side > GRID ? -Math.floor(side / 2) : 0);
	const offset = pointOf(block, "BitmapOffset") ?? { x: centred(width), y: centred(height) };
	return { front, back, materials, offset, width, height };
}
