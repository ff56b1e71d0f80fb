import type { Preset } from "../../lib/mod/model.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { optional } from "../../lib/scaffold/questions/basic.ts";
import { type Spot, spot } from "../scripted/places.ts";
import { defaultLoadout, devices, sceneQuestion, soldier } from "../scripted/questions.ts";
import {
	foundInScenarios,
	GIB_SOUND,
	needsModernLua,
	qualified,
	qualifiedOwn,
	scriptData,
	writeHelpers,
} from "../scripted/script.ts";
import { sceneFor, siteOf } from "../scripted/site.ts";
import { addAreas, areasFor } from "./areas.ts";
import { drawMachine } from "./art.ts";
import { caveatsOf } from "./caveats.ts";
import { EXAMPLE_STAGES } from "./example.ts";
import { readStages } from "./read-stages.ts";
import { STAGE_TYPES, type Stage } from "./stage.ts";

interface MissionAnswers {
	readonly scene: Preset | undefined;
	readonly stages: readonly Stage[];
	readonly loadout: readonly Preset[];
	readonly start: Spot | undefined;
	readonly body: Preset;
	readonly enemy: Preset;
	readonly enemyLoadout: readonly Preset[];
}

export default defineKind<MissionAnswers>({
	name: "mission",
	folder: "Activities",
	defaultName: "Night Raid",
	examples: ['ccmod mission "Night Raid" --yes', 'ccmod mission "Night Raid" --stages raid.yaml --yes'],
	unavailable: needsModernLua("Missions"),
	questions: {
		scene: sceneQuestion(),
		stages: {
			ask: "The stages",
			help: "A YAML file of stages, or each stage in turn as a map. By default, an example with one of each type.",
			placeholder: "FILE",
			several: true,
			interview: async (prompt, _, situation) => (await import("./ask-stages.ts")).askStages(prompt, situation),
			parse(raw, _, situation) {
				const given = [raw ?? []].flat().filter((answer) => answer !== "");
				return readStages(given.length > 0 ? given : EXAMPLE_STAGES, situation);
			},
		},
		loadout: devices({
			ask: "A weapon for the players",
			help: "By default the mod's first gun, or else the stock SMG.",
			default: (_, { mod }) => defaultLoadout(mod()),
		}),
		start: optional(
			spot({
				ask: "The players' start",
				help: "X alone is on the ground. By default, a level place on the left.",
				advanced: true,
			}),
		),
		body: soldier({ ask: "The players' body", help: "Any soldier of the mod or the game." }),
		enemy: soldier({
			ask: "The enemies' body",
			help: "Guards and attackers alike.",
			default: "Dummy.rte/Dummy",
		}),
		enemyLoadout: devices({
			ask: "A weapon for the enemies",
			help: "Each carries all of them.",
			default: ["Base.rte/Pistol"],
			advanced: true,
		}),
	},

	async plan(answers, draft) {
		const scene = await sceneFor(answers.scene, draft);
		const areas = areasFor(siteOf(draft.mod(), scene), draft, answers.start, answers.stages);
		const script = scriptData(draft);
		const machineName = `${draft.name} Generator`;
		draft.lua("", "mission/main.lua", {
			...script,
			body: qualified(answers.body),
			loadout: answers.loadout.map(qualified),
			enemy: qualified(answers.enemy),
			enemyLoadout: answers.enemyLoadout.map(qualified),
			start: areas.start,
			stages: answers.stages.map((stage, position) => ({
				...stage,
				takes: STAGE_TYPES[stage.type].takes,
				area: areas.stages[position],
				object: stage.object ? qualified(stage.object) : qualifiedOwn(draft.mod(), machineName),
			})),
		});
		draft.lua("Flow", "mission/flow.lua", script);
		draft.lua("StageTypes", "mission/stage-types.lua", script);
		writeHelpers(draft);
		await draft.ini("mission/mission.ini", {
			...script,
			summary: "A mission in stages, for one to four players on the first team.",
			scene,
			sound: GIB_SOUND,
			machineName,
			machineSprite: draft.image("Generator", drawMachine()),
		});
		await addAreas(draft, scene, [areas.start, ...areas.stages]);
		for (const caveat of caveatsOf(answers.stages, scene)) draft.note(caveat);
		foundInScenarios(draft, draft.name, scene);
	},
});
