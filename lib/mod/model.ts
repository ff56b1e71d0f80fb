import type { Property } from "../game/schema.ts";
import type { Target } from "../game/target.ts";
import type { Bytes } from "../ini/bytes.ts";
import type { Place, Span } from "../ini/source.ts";
import type { ModFiles } from "./files.ts";
import type { FileFinder } from "./finder.ts";

export type { Place };

/** One `Key = Value` line, with the object that it opens, if any. */
export interface Entry {
	readonly key: string;
	/** As the game takes it, in bytes: `toText` makes it fit to show. */
	readonly value: Bytes;
	readonly place: Place;
	readonly keySpan: Span;
	readonly valueSpan: Span;
	/** Absent where the class takes any key. */
	readonly property?: Property;
	readonly block?: Block;
}

/** An object, as the game's reader nests it. */
export interface Block {
	readonly className: string;
	/** The line that opens it. A stock preset known only from the tables has none. */
	readonly place?: Place;
	readonly opener?: Entry;
	/** The object that it is written in. */
	readonly holder?: Block;
	/** From its last CopyOf on, since the game forgets what stands above that. */
	readonly entries: readonly Entry[];
	/** What its CopyOf found. */
	readonly copyOf?: Preset;
	/** The name that its own PresetName gives it. */
	readonly rawName?: Bytes;
	/** It may hold more than its entries: it is a stock preset known from the tables, or a line of it was unreadable. */
	readonly isPartial: boolean;
}

/** A block that the game keeps under a name. */
export interface Preset extends Block {
	readonly name: string;
	/** The name's own bytes, which a reference must repeat exactly. */
	readonly rawName: Bytes;
	/** Such as Base.rte. */
	readonly module: string;
}

export interface MaterialSlot {
	readonly preset: Preset;
	/** The number that stands for it in the mod's terrain images. */
	readonly index: number;
	/** Where the game keeps it. That is another number if the index was taken. */
	readonly slot: number;
}

/** A mod as the game would load it. */
export interface Mod {
	readonly files: ModFiles;
	readonly target: Target;
	/** Finds the files that its paths name, in the mod and in the game. */
	readonly finder: FileFinder;
	/** The DataModule of Index.ini. Its entries run through the included files. */
	readonly root: Block;
	/** What the mod ends up defining, nested presets included, in the order of definition. */
	readonly presets: readonly Preset[];
	/** Each IncludeFile line that was followed, in order. `value` is the included file, as `Place.file` names it. */
	readonly includes: readonly Entry[];
	/** The mod's own materials that have a slot. */
	readonly materials: readonly MaterialSlot[];
	/** Looks as CopyOf does: in the mod, then in the stock modules. The name may start with `Module.rte/`. */
	findPreset(className: string, rawName: Bytes): Preset | undefined;
	/** The stock presets of a class and of its subclasses, in load order. */
	stockPresets(ancestor: string): readonly Preset[];
}
