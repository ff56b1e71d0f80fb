import { printable } from "../check/report/text.ts";
import { Refusal } from "../errors.ts";
import { toBytes } from "../ini/bytes.ts";
import { areasLacking } from "../mod/contents/areas.ts";
import type { Mod, Preset } from "../mod/model.ts";
import { entryOf } from "../mod/query.ts";
import { didYouMean } from "../suggest.ts";
import { type Activity, type Subject, type Thing, thingsOf } from "./subjects.ts";

/** Open and fairly flat, with the landing zones that most activities ask for. */
const STOCK_SCENE: Preset = {
	className: "Scene",
	module: "Base.rte",
	name: "Fredeleig Plains",
	rawName: "Fredeleig Plains",
	entries: [],
	isPartial: true,
};

interface Choices {
	readonly scene?: string | undefined;
	readonly activity?: string | undefined;
	readonly only?: readonly string[] | undefined;
}

/** What a run is to try. */
export interface Programme {
	/** The range is in the first. There is none when only an activity is wanted. */
	readonly scenes: readonly Subject[];
	readonly things: readonly Thing[];
	readonly activities: readonly Activity[];
}

/** Everything in the mod, unless the choices narrow it. A name that matches nothing is refused. */
export function chooseProgramme(mod: Mod, { scene, activity, only }: Choices): Programme {
	const things = thingsOf(mod);
	const chosenScene = scene === undefined ? undefined : sceneNamed(scene, mod);
	const ownScenes = ofClass("Scene", mod);
	const range =
		chosenScene ?? ownScenes[0] ?? stockScene(mod.findPreset("Scene", STOCK_SCENE.rawName) ?? STOCK_SCENE, mod);
	const withOnly = (chosen: Thing[]): Programme => ({
		scenes: [range],
		things: chosen.map((thing) => ({ ...thing, isOffered: true })),
		activities: [],
	});
	const activities = ofClass("GAScripted", mod);
	if (activity !== undefined) {
		const hazards = things.filter(({ kind }) => kind === "hazard");
		const [found] = named(activity, [...activities, ...hazards], "activity or hazard", mod);
		if (found?.kind !== "activity") return withOnly(hazards.filter((hazard) => hazard === found));
		return {
			scenes: [],
			things: [],
			activities: [toActivity(found, chosenScene?.preset ?? sceneFor(found, range, mod))],
		};
	}
	if (only) {
		const chosen = only.flatMap((name) => named(name, things, "gun, door or other thing", mod));
		return withOnly(things.filter((thing) => chosen.includes(thing)));
	}
	return {
		scenes: chosenScene || ownScenes.length === 0 ? [range] : ownScenes,
		things: things.filter(({ isOffered, kind }) => isOffered || kind === "gun" || kind === "door"),
		activities: activities.map((each) => toActivity(each, sceneFor(each, range, mod))),
	};
}

function ofClass(className: "Scene" | "GAScripted", mod: Mod): Subject[] {
	const kind = className === "Scene" ? "scene" : "activity";
	return mod.presets.flatMap((preset, id) => (preset.className === className ? [{ id, kind, preset }] : []));
}

/** The scene that an activity names. Else one that has the areas that its script asks for, the range's if that does. */
function sceneFor({ preset }: Subject, range: Subject, mod: Mod): Preset {
	const name = entryOf(preset, "SceneName")?.value;
	const own = name === undefined ? undefined : mod.findPreset("Scene", name);
	if (own) return own;
	const file = mod.finder.find(mod.finder.fileNamed(entryOf(preset, "ScriptPath")?.value ?? ""));
	const script = (file && mod.finder.read(file)?.toString("latin1")) ?? "";
	const scenes = [range.preset, ...ofClass("Scene", mod).map((scene) => scene.preset), ...mod.stockPresets("Scene")];
	return scenes.find((scene) => areasLacking(scene, script).length === 0) ?? range.preset;
}

function toActivity(subject: Subject, scene: Preset): Activity {
	const exact = (key: string): { rawName: string } => ({ rawName: entryOf(subject.preset, key)?.value ?? "" });
	return { ...subject, scene, script: exact("ScriptPath"), luaClass: exact("LuaClassName") };
}

/** A run has at most one, and it takes the id after those of the mod's presets. */
function stockScene(preset: Preset, mod: Mod): Subject {
	return { id: mod.presets.length, kind: "scene", preset };
}

function sceneNamed(name: string, mod: Mod): Subject {
	const stock = mod.stockPresets("Scene").map((preset) => stockScene(preset, mod));
	return named(name, [...ofClass("Scene", mod), ...stock], "scene", mod)[0];
}

/** Those of exactly this name, or failing that of the same name in other letter case. */
function named<Each extends Subject>(name: string, among: Each[], what: string, mod: Mod): [Each, ...Each[]] {
	const loosely = (text: string): string => text.trim().toLowerCase();
	const exact = among.filter(({ preset }) => preset.rawName === toBytes(name));
	const [first, ...rest] =
		exact.length > 0 ? exact : among.filter((each) => loosely(each.preset.name) === loosely(name));
	if (first) return [first, ...rest];
	const own = among.filter(({ preset }) => preset.module === mod.files.name).map(({ preset }) => `"${preset.name}"`);
	const names = among.map(({ preset }) => preset.name);
	const hint = didYouMean(name, names) || (own.length > 0 ? ` It has ${own.join(", ")}.` : "");
	throw new Refusal(printable(`${mod.files.name} has no ${what} named "${name}".${hint}`));
}
