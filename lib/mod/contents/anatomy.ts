import { Bitmap } from "../../art/bitmap.ts";
import { findMounts, type Mounts } from "../../art/part/mounts.ts";
import { minus, type Point } from "../../game/point.ts";
import type { Bytes } from "../../ini/bytes.ts";
import type { Block, Mod } from "../model.ts";
import { blockOf, numberOf, pointOf, rawNameOf } from "../query.ts";
import { ModImages, type Sprite } from "./sprites.ts";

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

const ORIGIN: Point = { x: 0, y: 0 };
/** The half sizes of a soldier's torso or head, and of a gun. */
const USUAL_BODY: Point = { x: 6, y: 7 };
const USUAL_DEVICE: Point = { x: 11, y: 3 };
const LARGEST_GUESS = 256;
const RESTATED = ["CopyOf", "ParentOffset", "DrawAfterParent"];

/** Looks at a thing's picture. Without that, it takes the thing for a box round its centre. */
export function measure(block: Block, mod: Mod): Anatomy {
	const isA = (className: string): boolean => mod.target.schema().isA(block.className, className);
	const sprite = new ModImages(mod).spriteOf(block);
	const { bitmap, offset } =
		sprite ?? boxRound(pointOf(block, "SpriteOffset"), isA("HeldDevice") ? USUAL_DEVICE : USUAL_BODY);
	const figure = {
		picture: bitmap,
		centre: minus(ORIGIN, offset),
		muzzle: pointOf(block, "MuzzleOffset"),
		isTorso: isA("AHuman"),
	};
	return { mounts: findMounts(figure), isEstimate: !sprite };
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

function boxRound(corner: Point | undefined, usual: Point): Sprite {
	const half = (axis: keyof Point): number => {
		const given = Math.round(-(corner?.[axis] ?? 0));
		return given > 0 && given <= LARGEST_GUESS ? given : usual[axis];
	};
	const bitmap = new Bitmap(2 * half("x"), 2 * half("y"));
	bitmap.pixels.fill(1);
	return { bitmap, offset: { x: -half("x"), y: -half("y") } };
}
