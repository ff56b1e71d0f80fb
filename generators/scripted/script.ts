import { createHash } from "node:crypto";
import type { Target } from "../../lib/game/target.ts";
import { type Bytes, toBytes } from "../../lib/ini/bytes.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { textOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { isListed } from "./site.ts";

export const GIB_SOUND = "Base.rte/Sounds/Explosions/Explode1.flac";

/** The classes that the scripts make by name. The game has a function for each exact class. */
export const SPAWNABLE = [
	"AHuman",
	"ACrab",
	"Actor",
	"HDFirearm",
	"TDExplosive",
	"ThrownDevice",
	"HeldDevice",
	"MOSRotating",
];

/** For a kind's `unavailable`. `things` starts the sentence, such as "Arenas". */
export function needsModernLua(things: string): (target: Target) => string | false {
	return (target) =>
		!target.hasModernLua &&
		`${things} are scripts for the Community Project, and cannot serve the classic target (${target.title}), ` +
			"whose Lua lacks much that they use. Nothing was written.";
}

/**
 * The game makes one global of this name for all mods, so it starts with the mod's folder. Where the folder's name
 * holds more than a Lua name can, a digest stands for the rest.
 */
function luaClassFor(draft: Draft): string {
	const { files, presets } = draft.mod();
	const folder = files.name.replace(/\.rte$/, "");
	const plain = folder.replace(/[^A-Za-z0-9]/g, "").replace(/^\d+/, "");
	const prefix =
		plain === folder ? plain : `${plain || "Mod"}${createHash("sha256").update(folder).digest("hex").slice(0, 6)}`;
	const taken = presets.filter(({ name }) => name !== draft.name).map((other) => textOf(other, "LuaClassName"));
	let luaClass = `${prefix}_${draft.stem}`;
	while (taken.includes(luaClass)) luaClass += "_";
	return luaClass;
}

/** A preset's name with its module, which is how a script tells it from a namesake. */
export function qualified({ module, rawName }: Pick<Preset, "module" | "rawName">): { readonly rawName: Bytes } {
	return { rawName: `${toBytes(module)}/${rawName}` };
}

/** The same, for a preset that the draft is about to define. */
export function qualifiedOwn(mod: Mod, name: string): { readonly rawName: Bytes } {
	return qualified({ module: mod.files.name, rawName: toBytes(name) });
}

export function writeHelpers(draft: Draft): void {
	draft.lua("Helpers", "scripted/helpers.lua", { classes: SPAWNABLE });
}

/** What every template of an activity needs. */
export function scriptData(draft: Draft): TemplateData {
	return {
		luaClass: luaClassFor(draft),
		script: draft.pathOf(".lua"),
		pathOf: (suffix: string) => draft.pathOf(suffix),
	};
}

export function foundInScenarios(draft: Draft, activity: string, scene: Preset): void {
	if (!isListed(scene)) draft.note(`The Scenario menu will not show "${scene.name}" until it has a LocationOnPlanet.`);
	draft.foundIn(`Under Scenario Battle, pick the activity "${activity}" and then the site "${scene.name}".`);
}
