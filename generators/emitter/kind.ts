import { cropTo, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { drawNozzle, NOZZLE_MIDDLE } from "../../lib/art/part/nozzle.ts";
import type { Target } from "../../lib/game/target.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { type Mount, writeWorn } from "../attachable/wear.ts";
import { EFFECTS, emissionsOf } from "./effects.ts";
import { type EmitterAnswers, questions } from "./questions.ts";

/** By quarter turns from forward. */
const SIDES: readonly Mount[] = ["tip", "top", "back", "bottom"];

export default defineKind<EmitterAnswers>({
	name: "emitter",
	folder: "Emitters",
	defaultName: "Smoke Stack",
	examples: [
		'ccmod emitter "Smoke Stack" --yes',
		'ccmod emitter "Pilot Light" --kind flame --attach-to "Pea Shooter" --rate 600 --speed 4 --yes',
		'ccmod emitter "Booster" --kind thruster --attach-to "Soldier Light" --direction 250 --yes',
	],
	questions,
	async plan(answers, draft) {
		const { direction, attachTo } = answers;
		const { nozzle, description } = EFFECTS[answers.kind];
		const sheet = drawNozzle(nozzle, direction);
		const bounds = visibleBounds(sheet);
		const picture = cropTo(sheet, bounds);
		const radians = (direction * Math.PI) / 180;
		const data = {
			...answers,
			addKey: "AddEmitter",
			partClass: "AEmitter",
			description: draft.description ?? description,
			sprite: writeSprite(draft, "", [picture], { x: NOZZLE_MIDDLE - bounds.left, y: NOZZLE_MIDDLE - bounds.top }),
			mouth: { x: Math.round(nozzle.length * Math.cos(radians)), y: Math.round(-nozzle.length * Math.sin(radians)) },
			emissions: emissionsOf(answers),
		};
		await writeWorn(
			{ template: "emitter/emitter.ini", data, mount: SIDES[Math.round(direction / 90)] ?? "tip" },
			answers,
			draft,
		);
		draft.show(picture);
		if (attachTo && direction % 180 !== 90 && !mirrorsEmitters(draft.target)) {
			draft.note(
				`The ${draft.target.title} does not mirror an emitter: it keeps its direction when its parent turns round.`,
			);
		}
		if (!attachTo)
			draft.foundIn(`"${draft.name}" is under Bunker Systems, in the build phase and in the scene editor.`);
	},
});

function mirrorsEmitters(target: Target): boolean {
	return target.schema().propertiesOf("AEmitter").has("InheritsHFlipped");
}
