import type { Palette } from "../game/target.ts";
import type { Bytes } from "../ini/bytes.ts";
import { lazy } from "../lazy.ts";
import type { Reading } from "../mod/load.ts";
import type { Block, Preset } from "../mod/model.ts";
import { bare } from "../mod/reader/spelling.ts";

/** A search for a similar name goes through every name, so a mod with thousands of mistakes gets only so many. */
const MOST_SEARCHES = 200;

/** One reading of a mod, with what its rules share. */
export interface Context extends Reading {
	/** A preset that others are built on. It may be unfinished on purpose. */
	isBase(block: Block): boolean;
	/** True the first time that it is asked, so that a file is looked into once. */
	isNew(key: string): boolean;
	/** Counts a costly search, and tells whether it may still be made. */
	maySearch(): boolean;
	/** The mod's presets and the stock ones. */
	visiblePresets(): readonly Preset[];
	/** Those of any class whose names differ from this one in letter case or blanks at most. */
	presetsLike(name: Bytes): readonly Preset[];
	/** The colour tables that have proved to be copies of the game's. */
	readonly gamePalettes: WeakSet<Palette>;
}

export function contextOf(reading: Reading): Context {
	const bases = lazy(() => new Set<Block | undefined>(reading.presets.map(({ copyOf }) => copyOf)));
	const visiblePresets = lazy(() => [...reading.presets, ...reading.stockPresets("Entity")]);
	const byBareName = lazy(() => {
		const groups = new Map<string, Preset[]>();
		for (const preset of visiblePresets())
			groups.set(bare(preset.rawName), [...(groups.get(bare(preset.rawName)) ?? []), preset]);
		return groups;
	});
	const seen = new Set<string>();
	let searches = 0;
	return {
		...reading,
		isBase: (block) => bases().has(block),
		isNew: (key) => seen.size < seen.add(key).size,
		maySearch: () => ++searches <= MOST_SEARCHES,
		visiblePresets,
		presetsLike: (name) => byBareName().get(bare(name)) ?? [],
		gamePalettes: new WeakSet(),
	};
}
