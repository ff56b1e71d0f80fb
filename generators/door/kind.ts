import { Bitmap } from "../../lib/art/bitmap.ts";
import { drawHousing } from "../../lib/art/door/housing.ts";
import { drawLeaf } from "../../lib/art/door/leaf.ts";
import { drawMotor } from "../../lib/art/door/motor.ts";
import { centreOf } from "../../lib/art/paint/bounds.ts";
import { Random } from "../../lib/art/random.ts";
import { transposed } from "../../lib/art/turn.ts";
import type { Point } from "../../lib/game/point.ts";
import { stockSound } from "../../lib/game/sounds.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { hang } from "./hang.ts";
import { DOOR_KINDS, leafCorner, MOTOR_EDGE, sensorsOf } from "./layout.ts";
import { type Leaf, ownLeaf } from "./own-leaf.ts";
import { type DoorAnswers, questions } from "./questions.ts";

const MOTOR_CENTRE: Point = { x: MOTOR_EDGE, y: MOTOR_EDGE };
/** With half a piece of gold a pixel, a door for a stock corridor costs the 50 of a stock door. */
const BASE_PRICE = 26;

export default defineKind<DoorAnswers>({
	name: "door",
	folder: "Doors",
	defaultName: "Blast Gate",
	examples: [
		'ccmod door "Blast Gate" --yes',
		'ccmod door "Moat Bridge" --kind bridge --length 144 --colour red --yes',
		'ccmod door "Oak Door" --kind swing --sprite oak.png --yes',
	],
	questions,
	async plan(answers, draft) {
		const { kind, length } = answers;
		const leaf = ownLeaf(answers) ?? drawnLeaf(answers);
		const motor = drawMotor(answers.colour);
		const { picture, ...motion } = hang(leaf, kind, length);
		await draft.ini("door/door.ini", {
			...answers,
			...DOOR_KINDS[kind],
			...motion,
			description: draft.description ?? DOOR_KINDS[kind].description,
			leaf: writeSprite(draft, "Leaf", leaf.frames, leaf.centre),
			motor: writeSprite(draft, "Motor", motor, MOTOR_CENTRE),
			cuttingDepth: cuttingDepth(picture),
			price: BASE_PRICE + length / 2,
			startSound: stockSound(draft.target, "Door Movement Start", "Device Switch"),
			sensors: sensorsOf(kind, length, answers.sensorReach),
			housing: answers.housing && writeHousing(answers, draft),
		});
		draft.show(assembled(answers, picture, motor[0]));
		const names = answers.housing ? `"${draft.name}" and "${draft.name} Housing" are` : `"${draft.name}" is`;
		draft.foundIn(`${names} under Bunker Systems, in the build phase and in the scene editor.`);
	},
});

/** The art is drawn lying flat. */
function alongDoorway({ kind }: DoorAnswers, flat: Bitmap): Bitmap {
	return DOOR_KINDS[kind].upright ? transposed(flat) : flat;
}

function drawnLeaf(answers: DoorAnswers): Leaf {
	const { kind, length, colour, seed } = answers;
	const design = { length: MOTOR_EDGE + length, colour, hinged: DOOR_KINDS[kind].hinged, deck: kind === "bridge" };
	const picture = alongDoorway(answers, drawLeaf(design, new Random(seed + 1)));
	return { frames: [picture], centre: centreOf(picture) };
}

/** How far inside the leaf its cutting points lie. Any nearer the edge, and it would chip the floor that it rests on. */
function cuttingDepth({ width, height }: Bitmap): number {
	return Math.ceil(Math.min(width, height) / 4);
}

function writeHousing(answers: DoorAnswers, draft: Draft): Record<string, string> {
	const { foreground, background, materials } = drawHousing(answers.length, new Random(answers.seed));
	return {
		foreground: draft.image("HousingFG", alongDoorway(answers, foreground)),
		background: draft.image("HousingBG", alongDoorway(answers, background)),
		materials: draft.image("HousingMat", alongDoorway(answers, materials), "materials"),
	};
}

/** The motor, with the leaf across the doorway. */
function assembled({ kind, length }: DoorAnswers, leaf: Bitmap, motor: Bitmap): Bitmap {
	const corner = leafCorner(kind, length, leaf);
	const origin = { x: Math.max(MOTOR_EDGE, -corner.x), y: Math.max(MOTOR_EDGE, -corner.y) };
	const picture = new Bitmap(
		origin.x + Math.max(MOTOR_EDGE, corner.x + leaf.width),
		origin.y + Math.max(MOTOR_EDGE, corner.y + leaf.height),
	);
	picture.stamp(leaf, origin.x + corner.x, origin.y + corner.y);
	picture.stamp(motor, origin.x - MOTOR_EDGE, origin.y - MOTOR_EDGE);
	return picture;
}
