import { Bitmap } from "../art/bitmap.ts";
import { encodeImage } from "../art/image/encode.ts";
import { type Bytes, toBytes } from "../ini/bytes.ts";
import type { Mod, Preset } from "../mod/model.ts";
import { renderIni } from "../template/ini.ts";
import { renderLua } from "../template/lua.ts";
import { LOG_FILE } from "./log-files.ts";
import { RANGE_MODULE, SETTINGS_FILE } from "./stage.ts";
import type { Activity, Subject, Thing } from "./subjects.ts";

/** The flat ground on which things are judged, side by side. */
export const BENCH = { lanes: 12, laneWidth: 480, height: 560, floor: 480 } as const;
export const BENCH_SCENE = { module: "UserScenes.rte", rawName: "ccmod bench" };
const SCREEN = { width: 960, height: 540 };
/** With no graphics card, as in CI, drawing is most of the work. */
const SMALLEST_SCREEN = { width: 640, height: 360 };
/** The hardest stock material, so that no gun digs up its neighbour's lane. */
const XENOCRONIUM = 4;

type Named = Pick<Preset, "module" | "rawName">;

/** What one start of the game is for. */
export interface Errand {
	readonly auto: boolean;
	/** Where the game starts. */
	readonly scene: Named;
	/** What is laid out in each scene. */
	readonly range: readonly Thing[];
	readonly scenes: readonly Subject[];
	readonly batches: readonly (readonly Thing[])[];
	/** Runs in place of the range. */
	readonly activity?: Activity | undefined;
	/** How long to watch a hand-written activity. */
	readonly seconds?: number;
	readonly screenshotOf?: Subject | undefined;
}

interface RangeSetting {
	/** The text of the player's own settings, whose screen, sound and controls then carry over. */
	readonly playersSettings?: Bytes | undefined;
	/** How often the game is to save its console, in milliseconds. */
	readonly logInterval?: number | undefined;
}

/** With its module, since a mod may reuse a stock name. */
function reference({ module, rawName }: Named): { rawName: Bytes } {
	return { rawName: `${toBytes(module)}/${rawName}` };
}

/** The files of the range that depend on the errand, by their paths in the stage. */
export async function rangeFiles(mod: Mod, errand: Errand, setting: RangeSetting): Promise<Map<string, Buffer>> {
	const { playersSettings, logInterval } = setting;
	const ini = (template: string): Promise<Bytes> =>
		renderIni(
			`range/${template}`,
			{
				...errand,
				reference,
				activity: errand.activity?.preset,
				globalScripts: mod.presets.filter(({ className }) => className === "GlobalScript"),
				screen: errand.auto && !errand.screenshotOf ? SMALLEST_SCREEN : SCREEN,
				hasPlayersSettings: playersSettings !== undefined,
			},
			{ target: mod.target, comments: false },
		);
	const plan = renderLua("range/Plan.lua", {
		activity: undefined,
		screenshotOf: undefined,
		seconds: undefined,
		...errand,
		reference,
		things: new Set([...errand.range, ...errand.batches.flat()]),
		modName: mod.files.name,
		bench: BENCH,
		logFile: LOG_FILE,
		logInterval,
	});
	// Of two lines for one setting the later wins, so ours follow the player's.
	const settings = (await ini("Settings.ini")).replace(/^.*\n/, (heading) => playersSettings ?? heading);
	return new Map([
		[SETTINGS_FILE, Buffer.from(settings, "latin1")],
		["ccmod/Plan.lua", Buffer.from(plan, "latin1")],
		[`${RANGE_MODULE}/Range.ini`, Buffer.from(await ini("Range.ini"), "latin1")],
		[`${RANGE_MODULE}/Bench.png`, encodeImage(benchTerrain(), mod.target, "materials")],
	]);
}

function benchTerrain(): Bitmap {
	const terrain = new Bitmap(BENCH.lanes * BENCH.laneWidth, BENCH.height);
	terrain.pixels.fill(XENOCRONIUM, BENCH.floor * terrain.width);
	return terrain;
}
