import type { Bitmap } from "../../lib/art/bitmap.ts";
import { centreOf, visibleBounds } from "../../lib/art/paint/bounds.ts";
import type { Ramp } from "../../lib/art/paint/ramps.ts";
import { recolouring } from "../../lib/art/part/colours.ts";
import { Random } from "../../lib/art/random.ts";
import { minus, type Point } from "../../lib/game/point.ts";
import type { Target } from "../../lib/game/target.ts";
import { fileStem } from "../../lib/mod/names.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { type Frames, mapFrames, ownFrames } from "../../lib/scaffold/own-picture.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { LARGEST_PART, type PartAnswers, questions } from "./questions.ts";
import { SHAPES } from "./shapes.ts";
import { writeSound } from "./sounds.ts";
import { damageOf, lookOf, USUAL_MATERIAL } from "./stuff.ts";
import { writeWorn } from "./wear.ts";

interface Look {
	readonly frames: Frames;
	/** From the top left corner. */
	readonly joint: Point;
}

export default defineKind<PartAnswers>({
	name: "attachable",
	folder: "Parts",
	defaultName: "Chest Plate",
	examples: [
		'ccmod attachable "Bayonet" --attach-to "Pea Shooter" --yes',
		'ccmod attachable "Tin Hat" --attach-to "Soldier Light" --style red,Gold --yes',
		'ccmod attachable "Beacon" --shape antenna --sprite beacon.png --frames 4 --yes',
	],
	questions,
	async plan(answers, draft) {
		const { frames, joint } = lookIn(answers.colour, answers, draft.target);
		const centre = centreOf(frames[0]);
		const data = {
			...answers,
			addKey: "AddAttachable",
			partClass: "Attachable",
			sprite: writeSprite(draft, "", frames, centre),
			jointOffset: answers.jointOffset ?? minus(joint, centre),
			scrap: damageOf(answers.material).scrap,
			hitSound: writeSound(draft, "Hit", answers.hitSound),
			breakSound: writeSound(draft, "Break", answers.breakSound),
			styles: answers.style.map((style, position) => ({
				...style,
				sprite: writeSprite(
					draft,
					`_${position + 1}${fileStem(style.label, "Style")}`,
					lookIn(style.colour, answers, draft.target).frames,
					centre,
				),
			})),
		};
		await writeWorn(
			{ template: "attachable/attachable.ini", data, mount: SHAPES[answers.shape].mount },
			answers,
			draft,
		);
		draft.show(frames[0]);
		if (!answers.attachTo) {
			draft.foundIn(
				`"${draft.name}" shows in the game once something wears it: run this again with --force --attach-to NAME.`,
			);
		}
	},
});

/** With no colour, a picture of the user's own stays as it is. */
function lookIn(colour: Ramp | undefined, answers: PartAnswers, target: Target): Look {
	const { material, seed } = answers;
	const shape = SHAPES[answers.shape];
	const own = ownFrames(answers, LARGEST_PART);
	if (own) {
		const frames = colour ? mapFrames(own, recolouring(own, colour, target.palettes().sprites)) : own;
		return { frames, joint: pointWithin(own[0], shape.joint) };
	}
	const usual = material.name === USUAL_MATERIAL ? shape.colour : lookOf(material, target);
	const { bitmap, joint } = shape.draw(colour ?? usual, new Random(seed));
	return { frames: [bitmap], joint };
}

function pointWithin(picture: Bitmap, [across, down]: readonly [number, number]): Point {
	const { left, top, width, height } = visibleBounds(picture);
	return { x: left + Math.round(across * width), y: top + Math.round(down * height) };
}
