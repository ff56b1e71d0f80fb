import { join } from "node:path";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage } from "../../lib/art/image/encode.ts";
import { MATERIAL } from "../../lib/art/terrain/materials.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { toBytes } from "../../lib/ini/bytes.ts";
import { luaString } from "../../lib/ini/lua-text.ts";
import { lazy } from "../../lib/lazy.ts";
import { areasOf } from "../../lib/mod/contents/ground.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { loadMod } from "../../lib/mod/load.ts";
import { textOf } from "../../lib/mod/query.ts";
import { scratch } from "./folders.ts";
import { luaWith, STAND_IN } from "./lua.ts";

const target = targetNamed("community");

/** The height of the ground, here and in the stand-in for the game. */
export const GROUND = 500;

export function levelTerrain() {
	const terrain = new Bitmap(4000, 900);
	terrain.pixels.fill(MATERIAL.earth, GROUND * terrain.width);
	return terrain;
}

const levelImage = lazy(() => encodeImage(levelTerrain(), target, "materials"));

/** A hand-written mod, with CRLF line ends, whose one scene is named Plain. `more` goes at the end of that scene. */
export function handWrittenMod({ terrain = undefined as Bitmap | undefined, more = "", folder = "Hand.rte" } = {}) {
	const scene = `AddScene = Scene
	PresetName = Plain
	LocationOnPlanet = Vector
		X = 30
	GlobalAcceleration = Vector
		Y = 20
	Terrain = SLTerrain
		BitmapFile = ContentFile
			FilePath = ${folder}/Plain.png
		WrapX = 0
		WrapY = 0
		BackgroundTexture = ContentFile
			FilePath = ${folder}/Plain.png
${more}`;
	const root = scratch({
		[`${folder}/Index.ini`]: `DataModule\r\n\tSupportedGameVersion = 6.2.2\r\n\tIncludeFile = ${folder}/Plain.ini\r\n`,
		[`${folder}/Plain.ini`]: scene.replaceAll("\n", "\r\n"),
		[`${folder}/Plain.png`]: terrain ? encodeImage(terrain, target, "materials") : levelImage(),
	});
	return join(root, folder);
}

export function loaded(folder: string) {
	return loadMod(openFolder(folder), { target });
}

/**
 * Starts the mod's last activity in the stand-in, which knows only the presets and areas that the game would know.
 * In the Lua, `game` is the activity and `restart(saved)` loads a saved game.
 */
export async function play(folder: string, { teams = [0], before = "" } = {}) {
	const mod = loaded(folder);
	const activity = mod.presets.findLast(({ className }) => className === "GAScripted");
	const presets = [...mod.presets, ...mod.stockPresets("MOSRotating")].map(
		({ className, module, rawName }) => `World.presets[${luaString(`${className} ${module}/${rawName}`)}] = true`,
	);
	const areas = mod.presets.flatMap(areasOf).flatMap(({ name, boxes }) =>
		boxes.map(({ x, y, width, height }) => {
			return `World.areas[${luaString(toBytes(name))}] = { Corner = Vector(${x}, ${y}), Width = ${width}, Height = ${height} }`;
		}),
	);
	const lua = await luaWith(folder, STAND_IN);
	lua(`${[...presets, ...areas].join("\n")}
		print = function() end
		function restart(saved)
			World.start("${textOf(activity, "LuaClassName")}", "${textOf(activity, "ScriptPath")}", { ${teams} }, saved)
			game = World.game
		end
		${before}
		restart()`);
	return lua;
}
