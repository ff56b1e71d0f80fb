import { TEAMS } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Bytes } from "../../lib/ini/bytes.ts";
import type { Ground } from "../../lib/mod/contents/ground.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { parseNumber } from "../../lib/scaffold/questions/basic.ts";
import { presetNamed } from "../../lib/scaffold/questions/preset.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { standingHeight } from "./standing.ts";

/** Where the user wants a thing. With no y, it stands on the ground. */
export interface Spot {
	readonly x: number;
	readonly y: number | undefined;
}

export interface Placement extends Spot {
	readonly preset: Preset;
	/** What CopyOf must say to find the preset. */
	readonly source: { readonly rawName: Bytes };
	/** As ini counts them, from 0. */
	readonly team: number | undefined;
	/** In degrees, anticlockwise. */
	readonly rotation: number | undefined;
}

const COORDINATES = { least: -100_000, most: 100_000 };
/** Where presets of several classes share a name, the one that a player would mean comes first. */
const LIKELIEST_FIRST = ["Actor", "HeldDevice", "TerrainObject", "MovableObject"];
const SETTINGS = { team: { least: 1, most: TEAMS }, rotation: { least: -360, most: 360 } };

export function parseSpot(typed: string): Spot {
	const [x = "", y = "", ...more] = typed.split(",");
	if (more.length > 0) throw new Refusal("A place is x, or x,y. Name anything more, as in 400,300,team=2.");
	const coordinate = (text: string): number => parseNumber(text, COORDINATES, { whole: true });
	return { x: coordinate(x), y: y.trim() === "" ? undefined : coordinate(y) };
}

/** Reads NAME@x,y, which may be followed by team=N and rotation=N. `alsoClasses` may be placed besides the usual. */
export function parsePlacement(typed: string, mod: Mod, ...alsoClasses: string[]): Placement {
	const at = typed.lastIndexOf("@");
	if (at < 1) throw new Refusal('Write a name, then @, then where it goes, as in "Brain Case@400,300".');
	const preset = presetNamed(typed.slice(0, at), mod, { isA: [...LIKELIEST_FIRST, ...alsoClasses] });
	const parts = typed.slice(at + 1).split(",");
	const settings = new Map(parts.filter((part) => part.includes("=")).map(parseSetting));
	const team = settings.get("team");
	if (settings.has("rotation") && !mod.target.schema().isA(preset.className, "MOSprite")) {
		throw new Refusal(`The game cannot turn a ${preset.className}, so it takes no rotation.`);
	}
	const isShadowed = mod.findPreset(preset.className, preset.rawName)?.module !== preset.module;
	return {
		...parseSpot(parts.filter((part) => !part.includes("=")).join(",")),
		preset,
		source: { rawName: isShadowed ? `${preset.module}/${preset.rawName}` : preset.rawName },
		team: team === undefined ? undefined : team - 1,
		rotation: settings.get("rotation"),
	};
}

function parseSetting(typed: string): [string, number] {
	const [key = "", value = ""] = typed.split(/=(.*)/s).map((part) => part.trim().toLowerCase());
	if (key !== "team" && key !== "rotation") throw new Refusal(`After the place come team= and rotation=, not ${key}=.`);
	return [key, parseNumber(value, SETTINGS[key], { whole: key === "team" })];
}

export function requireInside({ x, y = 0 }: Spot, { width, height }: { width: number; height: number }): void {
	if (x < 0 || x >= width || y < 0 || y >= height) {
		throw new Refusal(`That is outside the scene, where x runs from 0 to ${width - 1} and y from 0 to ${height - 1}.`);
	}
}

/** The spot, or with no y the point at which the preset stands on the ground there. */
export function positionOf({ x, y }: Spot, preset: Preset, mod: Mod, ground: Ground): Point {
	if (y !== undefined) return { x, y };
	if (ground.heightAt(x) === ground.height) {
		throw new Refusal(`There is no ground at x = ${x} for "${preset.name}" to stand on. Move it, or give a y too.`);
	}
	return { x, y: ground.heightAt(x) - standingHeight(preset, mod) };
}

/** For templates/scene/placed.ini. The terrain's own list takes a TerrainObject and nothing else, not even a subclass. */
export function placedAt(
	{ preset: { className }, source, team, rotation }: Omit<Placement, keyof Spot>,
	position: Point,
): TemplateData {
	const key = className === "TerrainObject" ? "PlaceTerrainObject" : "PlaceSceneObject";
	return { key, className, source, position, team, rotation };
}
