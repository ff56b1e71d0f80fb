import { lazy } from "../lazy.ts";
import { arenasOf, missionsOf } from "../mod/activities.ts";
import type { Block, Preset } from "../mod/model.ts";
import { blockOf } from "../mod/query.ts";
import type { Card } from "./card.ts";
import { attachableCard, mountsIn, presetBehind } from "./cards/attachable.ts";
import { doorCard } from "./cards/door.ts";
import { gunCard } from "./cards/gun.ts";
import { hazardCard, isHazard } from "./cards/hazard.ts";
import { missionCard } from "./cards/mission.ts";
import { objectCard } from "./cards/object.ts";
import { sceneCard } from "./cards/scene.ts";
import { backdropCard, debrisCard, materialCard, terrainObjectCard } from "./cards/scenery.ts";
import { Materials } from "./scene/materials.ts";
import type { Studio } from "./studio.ts";

/** A thing that gets a card. Drawing it is put off, so that progress can be shown. */
export interface Subject {
	readonly preset: Preset;
	draw(): Card;
}

export interface Section {
	readonly title: string;
	readonly subjects: readonly Subject[];
}

/** Attachables in these properties are effects, or are shown as a part of their holder. */
const NOT_PARTS = ["Flash", "Door", "EntryWound", "ExitWound", "BreakWound", "ParentBreakWound"];

/** The scenes share this many pixels, about ten of the usual size, so that a browser can still open the page. */
const SCENE_PIXELS = 60e6;

/** What the page shows, in order: the things with `only` in their names. A section with nothing in it is left out. */
export function sectionsOf(studio: Studio, only = ""): Section[] {
	const { mod } = studio;
	const materials = lazy(() => new Materials(studio));
	const arenas = lazy(() => arenasOf(mod));
	const mounts = mountsIn(mod);
	const notParts = usedAs(mod.presets, NOT_PARTS);
	const isWanted = ({ name }: Preset): boolean => name.toLowerCase().includes(only.toLowerCase());
	const remaining = new Set(mod.presets.filter(isWanted));
	const mostPixels = SCENE_PIXELS / [...remaining].filter(({ className }) => className === "Scene").length;
	const take = (test: (preset: Preset) => boolean, draw: (preset: Preset) => Card): Subject[] =>
		[...remaining]
			.filter((preset) => test(preset) && remaining.delete(preset))
			.map((preset) => ({ preset, draw: () => draw(preset) }));
	const isA = (className: string) => (preset: Preset) => studio.isA(preset, className);
	const isPart = (className: string) => (preset: Preset) => preset.className === className && !notParts.has(preset);
	const drawPart = (part: Preset): Card => attachableCard(studio, part, mounts.get(part));

	const hazards = take(isHazard, (hazard) => hazardCard(studio, hazard));
	const missions = missionsOf(mod).flatMap((mission) =>
		take(
			({ className, name }) => className === "GAScripted" && name === mission.name,
			() => missionCard(mission),
		),
	);
	const sections = {
		Guns: take(isA("HDFirearm"), (gun) => gunCard(studio, gun)),
		"Other devices": take(isA("HeldDevice"), (device) => gunCard(studio, device)),
		Doors: take(isA("ADoor"), (door) => doorCard(studio, door)),
		Attachables: take(isPart("Attachable"), drawPart),
		Scenes: take(isA("Scene"), (scene) =>
			sceneCard(
				{ studio, materials: materials(), mostPixels },
				scene,
				arenas().filter((arena) => arena.scene === scene.name),
			),
		),
		Missions: missions,
		Hazards: hazards,
		"Terrain objects": take(isA("TerrainObject"), (object) => terrainObjectCard(studio, materials(), object)),
		Actors: take(isA("Actor"), (actor) => objectCard(studio, actor)),
		Emitters: take(isPart("AEmitter"), drawPart),
		Materials: mod.materials
			.filter(({ preset }) => isWanted(preset))
			.map((slot) => ({
				preset: slot.preset,
				draw: () => materialCard(studio, materials(), slot),
			})),
		Debris: take(isA("TerrainDebris"), (debris) => debrisCard(studio, debris)),
		Backdrops: take(
			({ className }) => ["SLBackground", "SceneLayer"].includes(className),
			(layer) => backdropCard(studio, layer),
		),
	};
	return Object.entries(sections).flatMap(([title, subjects]) => (subjects.length > 0 ? { title, subjects } : []));
}

function usedAs(holders: readonly Block[], keys: readonly string[]): Set<Block | undefined> {
	const blocks = holders.flatMap((holder) => keys.map((key) => blockOf(holder, key)));
	return new Set(blocks.map(presetBehind));
}
