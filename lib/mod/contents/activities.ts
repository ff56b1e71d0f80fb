import type { Point } from "../../game/point.ts";
import type { Mod, Preset } from "../model.ts";
import { textOf } from "../query.ts";
import { type LuaTable, settingsOf } from "./lua-settings.ts";

// Arenas and missions are read from their scripts' Settings tables, so what the modder has edited there counts.

export interface Arena {
	readonly activity: string;
	readonly scene: string;
	readonly name: string;
	readonly centre: Point;
	/** A circle has a radius, and a rectangle a width and a height. */
	readonly radius?: number;
	readonly width?: number;
	readonly height?: number;
	readonly killDistance: number;
	readonly walls: boolean;
	readonly spawns: readonly Point[];
	readonly crates: readonly Point[];
	readonly creatures: readonly Point[];
	readonly props: readonly Point[];
}

export interface Jump {
	readonly outcome: string;
	/** A stage's id, "victory" or "defeat". */
	readonly to: string;
}

export interface FlowStage {
	readonly id: string;
	readonly type: string;
	readonly text: string;
	readonly jumps: readonly Jump[];
}

export interface Mission {
	readonly name: string;
	readonly scene: string;
	/** The first is the start. */
	readonly stages: readonly FlowStage[];
}

export interface ScriptedActivity {
	readonly preset: Preset;
	/** As ini names it. */
	readonly script: string;
	readonly settings: LuaTable;
}

/** The mod's activities whose scripts have a Settings table. */
export function scriptedActivities({ presets, files }: Mod): ScriptedActivity[] {
	return presets
		.filter(({ className }) => className === "GAScripted")
		.flatMap((preset) => {
			const script = textOf(preset, "ScriptPath") ?? "";
			const path = script.slice(`${files.name}/`.length);
			const isOwn = script === `${files.name}/${path}` && files.paths.has(path);
			const settings = isOwn && settingsOf(files.read(path).toString("latin1"));
			return settings ? [{ preset, script, settings }] : [];
		});
}

export function arenasOf(mod: Mod): Arena[] {
	return scriptedActivities(mod).flatMap(({ preset, settings }) =>
		settings.list("arenas").map((arena) => ({
			activity: preset.name,
			scene: settings.text("scene") ?? "",
			name: arena.text("name") ?? preset.name,
			centre: pointIn(arena.table("centre")),
			radius: arena.number("radius"),
			width: arena.number("width"),
			height: arena.number("height"),
			killDistance: arena.number("killDistance") ?? 0,
			walls: arena.isOn("walls"),
			spawns: arena.list("spawns").map(pointIn),
			crates: arena.list("crates").map(pointIn),
			creatures: arena.list("creatures").map(pointIn),
			props: arena.list("props").map(pointIn),
		})),
	);
}

function pointIn(table: LuaTable | undefined): Point {
	return { x: table?.number("x") ?? 0, y: table?.number("y") ?? 0 };
}

export function missionsOf(mod: Mod): Mission[] {
	return scriptedActivities(mod)
		.map(({ preset, settings }) => ({
			name: preset.name,
			scene: textOf(preset, "SceneName") ?? "",
			stages: settings.list("stages").map(stageIn),
		}))
		.filter(({ stages }) => stages.length > 0);
}

function stageIn(stage: LuaTable): FlowStage {
	const jumps = [
		...["next", "success", "failure"].map((outcome) => ({ outcome, to: stage.text(outcome) })),
		...stage.list("options").map((option) => ({ outcome: option.text("text") ?? "", to: option.text("next") })),
	];
	return {
		id: stage.text("id") ?? "",
		type: stage.text("type") ?? "",
		text: stage.text("text") ?? "",
		jumps: jumps.flatMap(({ outcome, to }) => (to === undefined ? [] : [{ outcome, to }])),
	};
}
