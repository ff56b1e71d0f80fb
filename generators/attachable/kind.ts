import { minus } from "../../lib/game/point.ts";
import { fileStem } from "../../lib/mod/names.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { type WrittenSprite, writeSprite } from "../../lib/scaffold/sprite.ts";
import { lookOf } from "./look.ts";
import { type PartAnswers, questions } from "./questions.ts";
import { SHAPES } from "./shapes.ts";
import { writeSound } from "./sounds.ts";
import { damageOf } from "./stuff.ts";
import type { Style } from "./styles.ts";
import { writeWorn } from "./wear.ts";

const UNWORN = "shows in the game once something wears it: run this again with --force --attach-to NAME.";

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
		const { frames, centre, joint } = lookOf(answers, draft.target);
		const data = {
			...answers,
			sprite: writeSprite(draft, "", frames, centre),
			jointOffset: answers.jointOffset ?? minus(joint, centre),
			scrap: damageOf(answers.material).scrap,
			hitSound: writeSound(draft, "Hit", answers.hitSound),
			breakSound: writeSound(draft, "Break", answers.breakSound),
			styles: writeStyles(answers, draft),
		};
		const { mount } = SHAPES[answers.shape];
		await writeWorn({ className: "Attachable", template: "attachable/attachable.ini", data, mount }, answers, draft);
		draft.show(frames[0]);
		if (!answers.attachTo) draft.foundIn(`"${draft.name}" ${UNWORN}`);
	},
});

function writeStyles(answers: PartAnswers, draft: Draft): (Style & { sprite: WrittenSprite })[] {
	return answers.style.map((style, position) => {
		const { frames, centre } = lookOf({ ...answers, colour: style.colour }, draft.target);
		// Two labels can give one file name, so each has its number.
		const suffix = `_${position + 1}_${fileStem(style.label, "Style")}`;
		return { ...style, sprite: writeSprite(draft, suffix, frames, centre) };
	});
}
