import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Refusal } from "../errors.ts";
import { TARGET_NAMES, type Target, targetNamed } from "./target.ts";
import { gameFoldersIn, usualPlaces } from "./usual-places.ts";

/** A copy of the game on this computer. All its paths are absolute. */
export interface Install {
	readonly folder: string;
	/** Where mods go. The game makes it at its first start, so it may not exist yet. */
	readonly modsFolder: string;
	/** Holds Base.rte and the other stock modules. */
	readonly dataFolder: string;
	readonly target: Target;
}

export interface GameSearch {
	/** The value of --game. */
	readonly game?: string | undefined;
	/** The mod's own folder, which need not exist yet. */
	readonly modFolder?: string | undefined;
	/** The value of --game-program, which is likely to lie in the game's folder. */
	readonly program?: string | undefined;
	/** Among the usual places, only this version of the game counts. */
	readonly target?: Target | undefined;
}

export const GAME_FLAG = { value: "DIR", help: "The game's folder. CCMOD_GAME sets it for every command." } as const;

/** Tries --game, CCMOD_GAME, the folder that the mod sits in, then the usual places. A wrong given folder is refused. */
export function findGame({ game, modFolder, program, target }: GameSearch = {}): Install | undefined {
	if (game !== undefined) return givenInstall("--game", game);
	if (process.env.CCMOD_GAME) return givenInstall("CCMOD_GAME", process.env.CCMOD_GAME);
	const around = [modFolder, program]
		.map((path) => (path === undefined ? undefined : installAround(path)))
		.find(Boolean);
	if (around) return around;
	return usualPlaces()
		.flatMap(gameFoldersIn)
		.map(installAt)
		.find((install) => install && (!target || install.target === target));
}

/** The install that a mod's folder sits in, if any. */
export function installAround(modFolder: string): Install | undefined {
	return installNear(dirname(resolve(modFolder)));
}

/** For a command that cannot do without the game. */
export function requireGame(search: GameSearch): Install {
	const install = findGame(search);
	if (install) return install;
	throw new Refusal(
		[
			"Cortex Command was not found. Give its folder with --game DIR, or set CCMOD_GAME.",
			...(search.modFolder === undefined ? [] : [`Looked around the mod, in ${dirname(resolve(search.modFolder))}`]),
			'Looked for a folder with "Cortex" or "CCCP" in its name in:',
			...usualPlaces().map((place) => `  ${place}`),
		].join("\n"),
	);
}

function givenInstall(source: string, given: string): Install {
	// `set CCMOD_GAME="C:\Games\CC"` keeps the quotes, and a backslash before the last one leaves just that one.
	const path = resolve(given.replace(/^"|"$/g, ""));
	if (!existsSync(path)) throw new Refusal(`${source} names ${path}, which does not exist.`);
	const install = installNear(path) ?? gameFoldersIn(path).map(installAt).find(Boolean);
	if (install) return install;
	throw new Refusal(
		`${source} names ${path}, which is not the game's folder. That one holds Data/Base.rte (or Base.rte, in the retail game).`,
	);
}

/** The path may be the game's folder or something directly in it, such as Mods, Data or the program. */
function installNear(path: string): Install | undefined {
	const [here, above] = [installAt(path), installAt(dirname(path))];
	// The Data folder of one version looks just like the whole of another.
	return above?.dataFolder === path ? above : (here ?? above);
}

function installAt(folder: string): Install | undefined {
	const target = TARGET_NAMES.map(targetNamed).find(({ dataFolder }) =>
		existsSync(join(folder, dataFolder, "Base.rte", "Index.ini")),
	);
	if (!target) return undefined;
	return { folder, modsFolder: join(folder, target.modsFolder), dataFolder: join(folder, target.dataFolder), target };
}
