import { assembled, type HazardArt, HOUSING_PAINTS } from "../../lib/art/hazard/art.ts";
import { Random } from "../../lib/art/random.ts";
import { minus } from "../../lib/game/point.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { needsModernLua, qualifiedOwn } from "../scripted/script.ts";
import { buildOf } from "./builds.ts";
import { footIn, sceneToJoin } from "./place.ts";
import { type HazardAnswers, questions, USUAL_COOLDOWN } from "./questions.ts";

/** A crate's mass in kg for each pixel of its side, at which a soldier can push it. */
const CRATE_MASS_PER_PIXEL = 0.5;

export default defineKind<HazardAnswers>({
	name: "hazard",
	folder: "Hazards",
	defaultName: "Hot Spot",
	examples: [
		'ccmod hazard "Hot Spot" --yes',
		'ccmod hazard Buzz --kind saw --motion travelling --scene "Green Hills" --at 900 --yes',
		'ccmod hazard "Guard Fence" --kind electric --damage 120 --cooldown 4 --spare-team owner --yes',
	],
	unavailable: needsModernLua("Hazards"),
	questions,
	async plan(answers, draft) {
		const scene = await sceneToJoin(answers, draft);
		const random = new Random(answers.seed);
		const travel = buildOf(answers).travels ? answers.travel : 0;
		const art = buildOf(answers).draw({ size: answers.size, travel, paint: random.pick(HOUSING_PAINTS), random });
		await define({ ...answers, travel }, art, draft);
		draft.show(assembled(art));
		draft.note(`Its settings are at the top of ${draft.pathOf(".lua")}.`);
		if (answers.trigger === "always" && answers.cooldown !== USUAL_COOLDOWN) {
			draft.note("With --trigger always it never rests, so the cooldown has no effect. Try --trigger timer.");
		}
		draft.foundIn(`In the build phase, "${draft.name}" is in the group Hazards.`);
		if (!scene) return;
		const foot = footIn(scene, answers.at, art.zone.width, draft);
		const position = minus(foot, { x: 0, y: art.lift ?? 0 });
		const placed = { key: "PlaceSceneObject", className: "MOSRotating", source: draft.name, position };
		await draft.appendTo(scene, "scene/placed.ini", { placed });
		draft.foundIn(`One stands in "${scene.name}" at ${foot.x},${foot.y}.`);
	},
});

async function define(
	answers: HazardAnswers,
	{ frames, origin, part, core, zone, lift = 0 }: HazardArt,
	draft: Draft,
): Promise<void> {
	const { action, description, sound } = buildOf(answers);
	const soundName = `${draft.name} Sound`;
	const coreName = `${draft.name} Core`;
	const scriptPath = draft.lua("", action ? "hazard/hazard.lua" : "hazard/still.lua", {
		...answers,
		action,
		zone,
		lift,
		hasPart: part !== undefined,
		spareTeam: Number(answers.spareTeam) || answers.spareTeam,
		sound: qualifiedOwn(draft.mod(), soundName),
		core: core && qualifiedOwn(draft.mod(), coreName),
	});
	await draft.ini("hazard/hazard.ini", {
		description: draft.description ?? description,
		price: answers.price,
		scriptPath,
		soundName,
		sound: `Base.rte/${sound}`,
		isSolid: answers.kind === "obstacle",
		looseMass: answers.motion === "loose" && answers.size * CRATE_MASS_PER_PIXEL,
		body: writeSprite(draft, "", frames, origin),
		core: core && { name: coreName, path: draft.image("Core", core, "materials") },
		part: part && { ...writeSprite(draft, "Part", [part.picture], part.pivot), mount: part.mount },
	});
}
