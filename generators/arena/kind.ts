import { Refusal } from "../../lib/errors.ts";
import { arenasOf, type ScriptedActivity, scriptedActivities } from "../../lib/mod/contents/activities.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { renderLua } from "../../lib/template/lua.ts";
import type { TemplateData } from "../../lib/template/render.ts";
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
import { drawBarrel, drawCrate } from "./art.ts";
import { withArena } from "./join.ts";
import { type Layout, layOut } from "./layout.ts";
import { ARENA_QUESTIONS, type ArenaAnswers } from "./questions.ts";

export default defineKind<ArenaAnswers>({
	name: "arena",
	folder: "Activities",
	defaultName: "Dust Bowl",
	examples: [
		'ccmod arena "Dust Bowl" --radius 400 --score-limit 10 --yes',
		'ccmod arena "Long Yard" --activity "Dust Bowl" --width 1400 --min-players 5 --max-players 8 --walls --yes',
	],
	unavailable: needsModernLua("Arenas"),
	questions: ARENA_QUESTIONS,
	async plan(answers, draft) {
		if (answers.crateWeapon.length === 0) throw new Refusal("The crates need at least one weapon to hold.");
		const activity = answers.activity ?? sharedActivityOf(draft);
		if (activity) joinActivity(activity, answers, draft);
		else await writeActivity(answers, draft);
		if (activity && !answers.activity) {
			draft.note(
				`Other arenas share the activity, so only this one was replaced. The rest is set in ${activity.script}.`,
			);
		}
	},
});

/** Under --force, writing an activity afresh would lose the arenas that have joined it. */
function sharedActivityOf(draft: Draft): ScriptedActivity | undefined {
	const isShared = arenasOf(draft.mod()).some(({ activity, name }) => activity === draft.name && name !== draft.name);
	return isShared ? scriptedActivities(draft.mod()).find(({ preset }) => preset.name === draft.name) : undefined;
}

async function writeActivity(answers: ArenaAnswers, draft: Draft): Promise<void> {
	const scene = await sceneFor(answers.scene, draft);
	const layout = layOut(siteOf(draft.mod(), scene), answers, []);
	const script = scriptData(draft);
	const crateName = `${draft.name} Crate`;
	draft.lua("", "arena/main.lua", {
		...script,
		scene,
		rounds: answers.rounds,
		bots: answers.bots,
		body: qualified(answers.body),
		crate: qualifiedOwn(draft.mod(), crateName),
		arena: arenaData(answers, layout, draft, draft.name),
	});
	for (const part of ["Rounds", "Fighters", "Field"]) draft.lua(part, `arena/${part.toLowerCase()}.lua`, script);
	writeHelpers(draft);
	await draft.ini("arena/arena.ini", {
		...script,
		summary: "A deathmatch in rounds. Pick any team, and bots fill the others.",
		scene,
		sound: GIB_SOUND,
		crateName,
		crateSprite: draft.image("Crate", drawCrate()),
		barrelName: barrelNameOf(draft.name),
		barrelSprite: draft.image("Barrel", drawBarrel()),
	});
	foundInScenarios(draft, draft.name, scene);
}

function joinActivity({ preset, script, settings }: ScriptedActivity, answers: ArenaAnswers, draft: Draft): void {
	const mod = draft.mod();
	const siblings = arenasOf(mod).filter(({ activity }) => activity === preset.name);
	const others = siblings.filter(({ name }) => name !== draft.name);
	if (others.length < siblings.length && !draft.force) {
		throw new Refusal(
			`"${preset.name}" already has an arena named "${draft.name}". Pick another name, or use --force.`,
		);
	}
	const scene = mod.presets.find(({ className, name }) => className === "Scene" && name === settings.text("scene"));
	if (!scene) throw new Refusal(`The scene that is named at the top of ${script} is not one of this mod's.`);
	const centres = others.map(({ centre }) => centre);
	const layout = layOut(siteOf(mod, scene), answers, centres);
	const block = renderLua("arena/entry.lua", arenaData(answers, layout, draft, preset.name), draft);
	draft.edit(script, (source) => withArena(source, draft.name, block));
	const players = (settings.number("bots") ?? 0) + 1;
	if (players < answers.minPlayers || players > answers.maxPlayers) {
		const size = `"${draft.name}" is for ${answers.minPlayers} to ${answers.maxPlayers} players`;
		draft.note(`${size}, and one human with the bots makes ${players}. To change that, set bots in ${script}.`);
	}
	foundInScenarios(draft, preset.name, scene);
}

function barrelNameOf(activity: string): string {
	return `${activity} Barrel`;
}

function arenaData(answers: ArenaAnswers, layout: Layout, draft: Draft, activity: string): TemplateData {
	return {
		...answers,
		...layout,
		name: draft.name,
		loadout: answers.loadout.map(qualified),
		crateWeapons: answers.crateWeapon.map(qualified),
		creature: qualified(answers.creature),
		prop: answers.prop ? qualified(answers.prop) : qualifiedOwn(draft.mod(), barrelNameOf(activity)),
	};
}
