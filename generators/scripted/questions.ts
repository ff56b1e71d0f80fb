import { Refusal } from "../../lib/errors.ts";
import { isHazard } from "../../lib/mod/contents/hazards.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { numberOf } from "../../lib/mod/query.ts";
import { optional, several } from "../../lib/scaffold/questions/basic.ts";
import { type PresetFilter, preset } from "../../lib/scaffold/questions/preset.ts";
import type { Question, Wording } from "../../lib/scaffold/questions/question.ts";
import { SPAWNABLE } from "./script.ts";
import { playableScene } from "./site.ts";

/** With no answer, `sceneFor` makes a scene. */
export function sceneQuestion<Answers>(more: Partial<Wording<Answers>> = {}): Question<Preset | undefined, Answers> {
	return optional(
		preset({
			ask: "The scene to play on",
			help: "One of the mod's own scenes. With none, a new one is made.",
			isA: "Scene",
			from: "own",
			default: (_, { mod }) => playableScene(mod())?.name,
			...more,
		}),
	);
}

/** A preset that a script puts into the game. */
export function spawnable<Answers>(spec: Wording<Answers> & PresetFilter): Question<Preset, Answers> {
	const question = preset(spec);
	return {
		...question,
		parse(raw, answers, situation) {
			const found = question.parse(raw, answers, situation);
			if (isHazard(found)) throw new Refusal("It is a hazard, which belongs in the scene. See ccmod hazard --help.");
			if (SPAWNABLE.includes(found.className)) return found;
			throw new Refusal(`It is of the class ${found.className}, which the script cannot put on the ground by itself.`);
		},
	};
}

export function devices<Answers>(wording: Wording<Answers>): Question<readonly Preset[], Answers> {
	return several(preset({ ...wording, isA: ["HDFirearm", "TDExplosive", "HeldDevice"] }));
}

export function soldier<Answers>(wording: Wording<Answers>): Question<Preset, Answers> {
	return preset({ advanced: true, default: "Coalition.rte/Soldier Light", ...wording, isA: "AHuman" });
}

/** The names of the mod's guns that are for sale, which leaves out those that are part of a turret or the like. */
export function ownGuns({ presets }: Mod): string[] {
	return presets
		.filter((gun) => gun.className === "HDFirearm" && numberOf(gun, "Buyable") !== 0)
		.map(({ name }) => name);
}

/** The mod's first gun, so that what the modder made is in hand at once. */
export function defaultLoadout(mod: Mod): string[] {
	return [ownGuns(mod)[0] ?? "Base.rte/SMG"];
}
