import { lazy } from "../lazy.ts";
import { arenasOf, missionsOf } from "../mod/contents/activities.ts";
import { isHazard } from "../mod/contents/hazards.ts";
import type { Preset } from "../mod/model.ts";
import { blockOf } from "../mod/query.ts";
import type { Card } from "./card.ts";
import { attachableCard } from "./cards/attachable.ts";
import { doorCard } from "./cards/door.ts";
import { gunCard } from "./cards/gun.ts";
import { hazardCard } from "./cards/hazard.ts";
import { missionCard } from "./cards/mission.ts";
import { objectCard } from "./cards/object.ts";
import { sceneCard } from "./cards/scene.ts";
import { backdropCard, debrisCard, materialCard } from "./cards/scenery.ts";
import { terrainObjectCard } from "./cards/terrain-object.ts";
import { mountsIn, presetBehind } from "./mounts.ts";
import { Materials } from "./scene/materials.ts";
import type { Studio } from "./studio.ts";

/** A thing that gets a card. Drawing it is put off, so that progress can be shown. */
interface Subject {
	readonly preset: Preset;
	draw(): Card;
}

interface Section {
	readonly title: string;
	readonly subjects: readonly Subject[];
}

/** Gives the way to draw a preset, if it belongs in the section. */
type Claim = (preset: Preset) => (() => Card) | false | undefined;

/** Attachables in these properties are effects, or are shown as a part of their holder. */
const NOT_PARTS = ["Flash", "Door", "EntryWound", "ExitWound", "BreakWound", "ParentBreakWound"];

/** The scenes share this many pixels, about ten of the usual size, so that a browser can still open the page. */
const SCENE_PIXELS = 60e6;

/** What the page shows, in order: the things with `only` in their names. A section with nothing in it is left out. */
export function sectionsOf(studio: Studio, only = ""): Section[] {
	const wanted = studio.mod.presets.filter(({ name }) => name.toLowerCase().includes(only.toLowerCase()));
	const sceneCount = wanted.filter((preset) => studio.isA(preset, "Scene")).length;
	const unclaimed = new Set(wanted);
	return Object.entries(claimsFor(studio, SCENE_PIXELS / sceneCount)).flatMap(([title, claim]) => {
		const subjects = [...unclaimed].flatMap((preset) => {
			const draw = claim(preset);
			return draw ? { preset, draw } : [];
		});
		for (const { preset } of subjects) unclaimed.delete(preset);
		return subjects.length > 0 ? { title, subjects } : [];
	});
}

/** By the section's title. A preset goes to the first that claims it. */
function claimsFor(studio: Studio, mostPixels: number): Record<string, Claim> {
	const { mod } = studio;
	const materials = lazy(() => new Materials(studio));
	const [mounts, arenas, missions] = [mountsIn(mod), arenasOf(mod), missionsOf(mod)];
	const notParts = new Set(mod.presets.flatMap((holder) => NOT_PARTS.map((key) => presetBehind(blockOf(holder, key)))));

	const ofClass = (className: string, card: (studio: Studio, preset: Preset) => Card): Claim => {
		return (preset) => studio.isA(preset, className) && (() => card(studio, preset));
	};
	const parts = (className: string): Claim => {
		return (part) =>
			part.className === className && !notParts.has(part) && (() => attachableCard(studio, part, mounts.get(part)));
	};
	return {
		Guns: ofClass("HDFirearm", gunCard),
		"Other devices": ofClass("HeldDevice", gunCard),
		Doors: ofClass("ADoor", doorCard),
		Attachables: parts("Attachable"),
		Scenes: ofClass("Scene", (_, scene) => sceneCard({ studio, materials: materials(), mostPixels }, scene, arenas)),
		Missions: ({ className, name }) => {
			const mission = missions.find((each) => className === "GAScripted" && each.name === name);
			return mission && (() => missionCard(mission));
		},
		Hazards: (preset) => isHazard(preset) && (() => hazardCard(studio, preset)),
		"Terrain objects": ofClass("TerrainObject", (_, object) => terrainObjectCard(studio, materials(), object)),
		Actors: ofClass("Actor", objectCard),
		Emitters: parts("AEmitter"),
		Materials: (preset) => {
			const slot = mod.materials.find((each) => each.preset === preset);
			return slot && (() => materialCard(studio, materials(), slot));
		},
		Debris: ofClass("TerrainDebris", debrisCard),
		Backdrops: (layer) =>
			["SLBackground", "SceneLayer"].includes(layer.className) && (() => backdropCard(studio, layer)),
	};
}
