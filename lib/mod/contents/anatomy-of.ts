import type { Mounts } from "../../art/part/mounts.ts";
import type { Point } from "../../game/point.ts";
import { lazy } from "../../lazy.ts";
import { readPackageJson } from "../../package-files.ts";
import type { Block, Mod, Preset } from "../model.ts";
import { ownEntryOf } from "../query.ts";
import { type Anatomy, type Head, headOf, measure } from "./anatomy.ts";

type Pair = readonly [x: number, y: number];

/** What `measure` and `headOf` give for the stock presets, whose pictures the package does not hold. */
interface StockAnatomy {
	/** The game version that was measured. In another, a preset of the same name is taken to be much the same. */
	readonly measuredIn: string;
	/** By `Class/Name`. */
	readonly mounts: Readonly<Record<string, readonly [top: Pair, bottom: Pair, front: Pair, back: Pair, tip: Pair]>>;
	readonly heads: Readonly<Record<string, Head>>;
}

const stockAnatomy = lazy(() => readPackageJson<StockAnatomy>("data/community/anatomy.json"));

const toPoint = ([x, y]: Pair): Point => ({ x, y });
const rowName = ({ className, rawName }: Preset): string => `${className}/${rawName}`;

/** Of a preset of the mod or of the game. */
export function anatomyOf(preset: Preset, mod: Mod): Anatomy {
	const stock = stockSourceOf(preset, "Head", mod);
	const head = stock ? stockHead(stock, mod) : headOf(preset, (block) => bodyOf(block, mod).mounts);
	return { ...bodyOf(preset, mod), head };
}

/** The stock preset that a block gets a property from, unless the mod sets that property itself. */
function stockSourceOf(block: Block | Preset, key: string, mod: Mod): Preset | undefined {
	if ("module" in block && mod.target.officialModules.includes(block.module)) return block;
	return ownEntryOf(block, key) || !block.copyOf ? undefined : stockSourceOf(block.copyOf, key, mod);
}

function bodyOf(block: Block, mod: Mod): Anatomy {
	const stock = stockSourceOf(block, "SpriteFile", mod);
	const row = stock && stockAnatomy().mounts[rowName(stock)];
	if (!row) return measure(block, mod);
	const [top, bottom, front, back, tip] = row;
	const mounts: Mounts = {
		top: toPoint(top),
		bottom: toPoint(bottom),
		front: toPoint(front),
		back: toPoint(back),
		tip: toPoint(tip),
	};
	return { mounts, isEstimate: stockAnatomy().measuredIn !== mod.target.name };
}

function stockHead(soldier: Preset, mod: Mod): Head | undefined {
	const head = stockAnatomy().heads[rowName(soldier)];
	const isKnown = head?.rawName !== undefined && mod.findPreset("Attachable", head.rawName);
	return isKnown ? head : head && { ...head, rawName: undefined };
}
