import type { Block, Preset } from "../../mod/model.ts";
import { entryOf } from "../../mod/query.ts";
import { amount, type Card, type Fact, listOf, nameOf, notDrawn } from "../card.ts";
import { anchorOf, drawPieces, outlineOf, piecesOf, poseOn } from "../figure.ts";
import { drawMarks, inked, line, type Mark, markChips, middleOf, offsetMark } from "../marks.ts";
import type { Content } from "../markup.ts";
import type { Mount } from "../mounts.ts";
import { boxAround, cornersOf, degreesOf, locate, moved, ORIGIN, offsetOf, type Pose } from "../pose.ts";
import { drawStage, frameStrip, miniature, withMargin } from "../stage.ts";
import { standInFor } from "../stand-in.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

const JET_LENGTH = 14;

/** An attachable or an emitter, on its parent if it has one. */
export function attachableCard(studio: Studio, part: Preset, mounts: readonly Mount[] = []): Card {
	const facts: Fact[] = [
		["Attached to", listOf(mounts.map(({ wearer }) => wearer.name)) ?? "nothing in this mod"],
		["Joint strength", amount(part, "JointStrength")],
		["Stiffness", amount(part, "JointStiffness")],
	];
	// A helmet is best seen on the soldier, and not on his head alone.
	const mount =
		mounts.find(({ child, wearer }) => child === mounts[0]?.child && studio.isA(wearer, "Actor")) ?? mounts[0];
	if (mount) return onParent(studio, part, mount, facts);
	const marks = [offsetMark(part, "JointOffset", "Joint", "green"), ...nozzleOf(studio, part, ORIGIN)];
	return objectCard(studio, part, { marks, facts, overlay: jetOf(studio, part, ORIGIN) });
}

function onParent(studio: Studio, part: Block, { wearer, parent, child }: Mount, facts: readonly Fact[]): Card {
	const pieces = piecesOf(studio, wearer, ORIGIN);
	const parentPose = pieces.find(({ block }) => block === parent)?.pose ?? ORIGIN;
	const pose = poseOn(parent, parentPose, child);
	const alone = piecesOf(studio, child, ORIGIN);
	const standIn = standInFor(studio, wearer);
	const anchor = locate(parentPose, anchorOf(parent, child));
	const marks = [offsetMark(child, "ParentOffset", nameOf(part), "yellow", anchor), ...nozzleOf(studio, child, pose)];
	const bounds = boxAround([...outlineOf(pieces), anchor, ...(standIn ? cornersOf(standIn.box) : [])]);
	return {
		picture: drawStage({
			view: withMargin(bounds),
			art: [standIn?.art, drawPieces(studio, pieces)],
			marks: [jetOf(studio, child, pose), drawMarks(marks, bounds)],
			origins: [
				{ label: "ParentOffset", pose: parentPose },
				{ label: "JointOffset", pose },
			],
			legend: [
				markChips([...marks, offsetMark(child, "JointOffset", "Its joint", "yellow")]),
				frameStrip(studio, studio.images.framesOf(child, "SpriteFile", "FrameCount")),
			],
		}),
		thumbnail: miniature(boxAround(outlineOf(alone)), drawPieces(studio, alone)),
		facts: [...facts, ["Mass", amount(part, "Mass", "kg")], notDrawn(pieces)],
		related: [child],
	};
}

function nozzleOf(studio: Studio, part: Block, pose: Pose): Mark[] {
	if (!studio.isA(part, "AEmitter")) return [];
	return [offsetMark(part, "EmissionOffset", "Emits", "red", locate(pose, offsetOf(part, "EmissionOffset")))];
}

/** The direction in which an emitter's particles leave. */
function jetOf(studio: Studio, part: Block, pose: Pose): Content {
	if (!studio.isA(part, "AEmitter")) return undefined;
	const nozzle = moved(pose, offsetOf(part, "EmissionOffset"), degreesOf(part, "EmissionAngle"));
	const tip = locate(nozzle, { x: JET_LENGTH, y: 0 });
	return inked("red", entryOf(part, "EmissionAngle"), line(middleOf(nozzle), middleOf(tip), "dashed"));
}
