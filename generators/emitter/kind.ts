import { drawNozzle } from "../../lib/art/part/nozzle.ts";
import type { Target } from "../../lib/game/target.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { type Mount, writeWorn } from "../attachable/wear.ts";
import { EFFECTS, emissionsOf } from "./effects.ts";
import { type EmitterAnswers, questions } from "./questions.ts";

/** By quarter turns from forward. */
const SIDES: readonly Mount[] = ["tip", "top", "back", "bottom"];
const UNMIRRORED = "This game version does not mirror an emitter: it keeps its direction when its parent turns round.";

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
		const { kind, direction, attachTo } = answers;
		const { picture, centre, mouth } = drawNozzle(EFFECTS[kind].nozzle, direction);
		const data = {
			...answers,
			description: draft.description ?? EFFECTS[kind].description,
			sprite: writeSprite(draft, "", [picture], centre),
			mouth,
			emissions: emissionsOf(answers),
		};
		const mount = SIDES[Math.round(direction / 90)] ?? "tip";
		await writeWorn({ className: "AEmitter", template: "emitter/emitter.ini", data, mount }, answers, draft);
		draft.show(picture);
		const isUpright = direction % 180 === 90;
		if (!attachTo) draft.foundIn(`"${draft.name}" is under Bunker Systems, in the build phase and the scene editor.`);
		else if (!isUpright && !mirrorsEmitters(draft.target)) draft.note(UNMIRRORED);
	},
});

function mirrorsEmitters(target: Target): boolean {
	return target.schema().propertiesOf("AEmitter").has("InheritsHFlipped");
}
