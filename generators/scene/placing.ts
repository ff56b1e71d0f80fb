import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import { TEAMS } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Bytes } from "../../lib/ini/bytes.ts";
import { type Ground, ownImage } from "../../lib/mod/ground.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { pointOf } from "../../lib/mod/query.ts";
import { presetNamed } from "../../lib/scaffold/preset-question.ts";
import { parseNumber } from "../../lib/scaffold/questions.ts";
import type { TemplateData } from "../../lib/template/render.ts";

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

/** From the origin to the feet, for the classes whose sprite does not show it. The first that fits counts. */
const USUAL_HEIGHTS = { AHuman: 34, ACrab: 26, ACraft: 60, ADoor: 60, Deployment: 34 };
/** For stock presets, whose pictures are not to hand. A stock bunker module has its floor 24 below its middle. */
const GUESSED_HEIGHTS = { TerrainObject: 24, SceneObject: 8 };
/** A solid terrain object is sunk this far, so that no gap shows under it. */
const BEDDING = 5;
const THICKEST_FLOOR = 48;

/** Pixels from a preset's origin down to the ground that it stands on. */
export function standingHeight(preset: Preset, mod: Mod): number {
	const byClass = (heights: Record<string, number>): number | undefined =>
		Object.entries(heights).find(([className]) => mod.target.schema().isA(preset.className, className))?.[1];
	return byClass(USUAL_HEIGHTS) ?? floorOf(preset, mod) ?? bottomOf(preset, mod) ?? byClass(GUESSED_HEIGHTS) ?? 0;
}

function bottomOf(preset: Preset, mod: Mod): number | undefined {
	const sprite = ownImage(mod, preset, "SpriteFile", 1);
	return sprite && Math.ceil(sprite.height + (pointOf(preset, "SpriteOffset")?.y || -sprite.height / 2));
}

/** A terrain object with a room in it has that room's floor level with the ground. */
function floorOf(preset: Preset, mod: Mod): number | undefined {
	const image = ownImage(mod, preset, "MaterialFile") ?? ownImage(mod, preset, "FGColorFile");
	if (!image) return undefined;
	const rowBelow = (isWanted: (index: number) => boolean): number =>
		Math.floor(image.pixels.findLastIndex(isWanted) / image.width) + 1;
	const [floor, bottom] = [rowBelow((index) => index === MATERIAL.cavity), rowBelow(isSolid)];
	// The game centres an image that has no offset, unless it is as small as one square of the bunker grid.
	const top = pointOf(preset, "BitmapOffset")?.y ?? (image.height > 24 ? -Math.floor(image.height / 2) : 0);
	return top + (floor > 0 && bottom - floor <= THICKEST_FLOOR ? floor : bottom - BEDDING);
}
