import type { Point } from "../game/point.ts";
import type { Sprite } from "../mod/contents/sprites.ts";
import type { Block } from "../mod/model.ts";
import { blockOf, entriesOf, isFullyKnown, numberOf, pointOf } from "../mod/query.ts";
import { h, type Markup } from "./markup.ts";
import {
	bearingOf,
	cornersOf,
	DEGREES_PER_RADIAN,
	degreesOf,
	locate,
	moved,
	ORIGIN,
	offsetOf,
	type Pose,
	transformOf,
} from "./pose.ts";
import type { Studio } from "./studio.ts";

/** An object, or one of the things attached to it, where the game draws it. */
export interface Piece {
	readonly block: Block;
	readonly pose: Pose;
	/** Absent where the image is not at hand. */
	readonly sprite: Sprite | undefined;
}

/** The properties that hold one attached thing each. A muzzle flash is left out, as it shows only while firing. */
const SLOTS = [
	...["Magazine", "Door", "Foot", "HeldDevice", "Turret", "MountedDevice", "Jetpack"],
	...["BGArm", "BGLeg", "LBGLeg", "RBGLeg", "FGLeg", "LFGLeg", "RFGLeg", "RLeg", "LLeg", "Head", "FGArm"],
	...["MThruster", "RThruster", "LThruster", "URThruster", "ULThruster", "RHatchDoor", "LHatchDoor"],
];
const LISTS = ["AddMountedDevice", "AddAttachable", "AddEmitter"];
/** Copies of copies can multiply without end. No real object comes near this. */
const MOST_PIECES = 300;
const DOWN = -90;
/** Stands in for the JointOffset of a stock head, which only the game's own files give. */
const USUAL_NECK: Point = { x: 0, y: 5 };

export function attachedTo(parent: Block): Block[] {
	const listed = LISTS.flatMap((key) => entriesOf(parent, key).map(({ block }) => block));
	return [...new Set([...SLOTS.map((key) => blockOf(parent, key)), ...listed])].filter((block) => block !== undefined);
}

/** An object and all that is attached to it, from back to front. */
export function piecesOf(studio: Studio, root: Block, rootPose: Pose): Piece[] {
	let count = 0;
	const assemble = (block: Block, pose: Pose): Piece[] => {
		if (++count > MOST_PIECES) return [];
		const children = attachedTo(block);
		const side = (inFront: boolean): Piece[] =>
			children
				.filter((child) => isDrawnInFront(child) === inFront)
				.flatMap((child) => assemble(child, poseOn(block, pose, child)));
		return [...side(false), { block, pose, sprite: studio.images.spriteOf(block, restingFrame(block)) }, ...side(true)];
	};
	return assemble(root, rootPose);
}

export function isDrawnInFront(child: Block): boolean {
	return numberOf(child, "DrawAfterParent") !== 0;
}

/** The game lays the child's JointOffset on the parent's ParentOffset, and turns the child about that point. */
export function poseOn(parent: Block, parentPose: Pose, child: Block): Pose {
	return hungFrom(moved(parentPose, anchorOf(parent, child), turnOf(parent, child)), child);
}

export function hungFrom(joint: Pose, child: Block): Pose {
	const isUnseenHead = child.opener?.key === "Head" && !isFullyKnown(child);
	const { x, y } = pointOf(child, "JointOffset") ?? (isUnseenHead ? USUAL_NECK : ORIGIN);
	return moved(joint, { x: -x, y: -y });
}

/** Where on its parent a thing is attached. A door starts closed, and a leg is shown straight. */
export function anchorOf(parent: Block, child: Block): Point {
	if (child === blockOf(parent, "Door")) return doorPose(parent, "Closed");
	if (child !== blockOf(parent, "Foot")) return offsetOf(child, "ParentOffset");
	const [hip, reach] = [offsetOf(parent, "JointOffset"), offsetOf(parent, "ExtendedOffset")];
	return { x: hip.x + reach.x, y: hip.y + reach.y };
}

function turnOf(parent: Block, child: Block): number {
	if (child === blockOf(parent, "Door")) return doorPose(parent, "Closed").degrees;
	if (child === blockOf(parent, "Foot")) return -legTurn(parent);
	if (child.className === "Leg") return legTurn(child);
	if (child.className === "Arm") return bearingOf(offsetOf(child, "IdleOffset"));
	const radians = numberOf(child, "InheritedRotAngleOffset") ?? 0;
	return numberOf(child, "InheritedRotAngleDegOffset") ?? radians * DEGREES_PER_RADIAN;
}

function legTurn(leg: Block): number {
	return DOWN - bearingOf(offsetOf(leg, "ExtendedOffset"));
}

/** A limb's last frame is its straightest. */
function restingFrame(block: Block): number {
	return block.className === "Leg" ? -1 : 0;
}

/** Where the joint of a door's leaf rests, from the motor. OpenClosedOffset and OpenClosedAngle set both states. */
export function doorPose(door: Block, state: "Open" | "Closed"): Pose {
	const decidingKey = (what: string): string => {
		const keys = [`${state}${what}`, `OpenClosed${what}`];
		for (let link: Block | undefined = door; link; link = link.copyOf) {
			const last = link.entries.findLast(({ key }) => keys.includes(key));
			if (last) return last.key;
		}
		return `${state}${what}`;
	};
	return {
		...offsetOf(door, decidingKey("Offset")),
		degrees: degreesOf(door, decidingKey("Angle")) ?? 0,
		flipped: false,
	};
}

export function drawPieces(studio: Studio, pieces: readonly Piece[]): Markup[] {
	return pieces.flatMap(({ pose, sprite }) =>
		sprite ? h("g", { transform: transformOf(pose) }, studio.draw(sprite.bitmap, { ...sprite.offset })) : [],
	);
}

/** Points that the pieces lie within. */
export function outlineOf(pieces: readonly Piece[]): Point[] {
	return pieces.flatMap(({ pose, sprite }) => {
		if (!sprite) return [pose];
		const { width, height } = sprite.bitmap;
		return cornersOf({ ...sprite.offset, width, height }).map((corner) => locate(pose, corner));
	});
}
