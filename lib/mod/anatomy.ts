import { posix } from "node:path";
import { Bitmap } from "../art/bitmap.ts";
import { importSprite } from "../art/image/sprite.ts";
import { findMounts, type Mounts } from "../art/part/mounts.ts";
import { Refusal } from "../errors.ts";
import { minus, type Point } from "../game/point.ts";
import type { Target } from "../game/target.ts";
import { type Bytes, toText } from "../ini/bytes.ts";
import type { Block } from "./model.ts";
import { blockOf, numberOf, pathEntryOf, pointOf, rawNameOf } from "./query.ts";

/** Where parts can go on a thing. */
export interface Anatomy {
	readonly mounts: Mounts;
	readonly head?: Head | undefined;
	/** Its picture was not to hand, so the figures are those of a like thing. */
	readonly isEstimate?: boolean;
}

export interface Head {
	/** Its ParentOffset. */
	readonly neck: Point;
	/** Its centre, from the soldier's. */
	readonly centre: Point;
	/** The top of it, from its own centre. */
	readonly crown: Point;
	readonly isBehind: boolean;
	/** With `neck` and `isBehind`, the preset that makes exactly this head, if there is one. */
	readonly rawName?: Bytes | undefined;
}

/** Gives the contents of a file, by its path in ini, if it is to hand. */
export type ReadFile = (path: string) => Buffer | undefined;

const ORIGIN: Point = { x: 0, y: 0 };
/** The half sizes of a soldier's torso or head, and of a gun. */
const USUAL_BODY: Point = { x: 6, y: 7 };
const USUAL_DEVICE: Point = { x: 11, y: 3 };
const LARGEST_GUESS = 256;
const RESTATED = ["CopyOf", "ParentOffset", "DrawAfterParent"];

/** Looks at a thing's picture. Without that, it takes the thing for a box round its centre. */
export function measure(block: Block, target: Target, read: ReadFile): Anatomy {
	const offset = pointOf(block, "SpriteOffset");
	// The game centres a sprite that has no offset.
	const given = offset && (offset.x || offset.y) ? { x: Math.round(-offset.x), y: Math.round(-offset.y) } : undefined;
	const sprite = firstFrame(block, target, read);
	const picture =
		sprite ?? solidBox(given ?? (target.schema().isA(block.className, "HeldDevice") ? USUAL_DEVICE : USUAL_BODY));
	const centre = (sprite && given) ?? { x: picture.width >> 1, y: picture.height >> 1 };
	const isTorso = target.schema().isA(block.className, "AHuman");
	return {
		mounts: findMounts({ picture, centre, isTorso, muzzle: pointOf(block, "MuzzleOffset") }),
		isEstimate: !sprite,
	};
}

/** A soldier's head, given the mounts of any block. */
export function headOf(soldier: Block, mountsOf: (head: Block) => Mounts): Head | undefined {
	const head = blockOf(soldier, "Head");
	if (!head) return undefined;
	const [neck, joint] = [pointOf(head, "ParentOffset") ?? ORIGIN, pointOf(head, "JointOffset") ?? ORIGIN];
	const isPlainCopy = head.entries.every(({ key }) => RESTATED.includes(key));
	return {
		neck,
		centre: minus(neck, joint),
		crown: mountsOf(head).top,
		isBehind: numberOf(head, "DrawAfterParent") === 0,
		rawName: isPlainCopy ? rawNameOf(head) : head.rawName,
	};
}

function solidBox(half: Point): Bitmap {
	const side = (length: number): number => 2 * Math.min(LARGEST_GUESS, Math.max(1, length));
	const box = new Bitmap(side(half.x), side(half.y));
	box.pixels.fill(1);
	return box;
}

function firstFrame(block: Block, target: Target, read: ReadFile): Bitmap | undefined {
	const path = toText(pathEntryOf(block, "SpriteFile")?.value ?? "").replaceAll("\\", "/");
	const extension = posix.extname(path);
	const stem = path.slice(0, path.length - extension.length);
	for (const ending of [extension, ".png", ".bmp"].flatMap((each) => [each, `000${each}`])) {
		const bytes = read(stem + ending);
		if (bytes) return unlessRefused(() => importSprite(bytes, target));
	}
	return undefined;
}

/** A damaged picture is for the check to report. Here it only costs a good offset. */
function unlessRefused(decode: () => Bitmap): Bitmap | undefined {
	try {
		return decode();
	} catch (error) {
		if (error instanceof Refusal) return undefined;
		throw error;
	}
}
