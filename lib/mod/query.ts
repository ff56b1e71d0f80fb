import type { Point } from "../game/point.ts";
import type { StockTraits, Target } from "../game/target.ts";
import { type Bytes, toText } from "../ini/bytes.ts";
import type { Block, Entry, Preset } from "./model.ts";

// Every query follows CopyOf, and takes any spelling of a property.

function isNamed(entry: Entry, key: string): boolean {
	return entry.key === key || (entry.property?.names.includes(key) ?? false);
}

/** The block's own last line for a property, leaving aside what it copied. */
export function ownEntryOf({ entries }: Block, key: string): Entry | undefined {
	// Every rule comes through here, and findLast would make a closure each time.
	for (let position = entries.length - 1; position >= 0; position--) {
		const entry = entries[position];
		if (entry && isNamed(entry, key)) return entry;
	}
	return undefined;
}

/** The line that decides a property's value. */
export function entryOf(block: Block | undefined, key: string): Entry | undefined {
	for (let link = block; link; link = link.copyOf) {
		const entry = ownEntryOf(link, key);
		if (entry) return entry;
	}
	return undefined;
}

/** Every line for a property, the copied ones first. */
export function entriesOf(block: Block | undefined, key: string): Entry[] {
	const lists: Entry[][] = [];
	for (let link = block; link; link = link.copyOf) lists.push(link.entries.filter((entry) => isNamed(entry, key)));
	return lists.reverse().flat();
}

export function textOf(block: Block | undefined, key: string): string | undefined {
	const entry = entryOf(block, key);
	return entry && toText(entry.value);
}

export function numberOf(block: Block | undefined, key: string): number | undefined {
	const number = Number.parseFloat(entryOf(block, key)?.value ?? "");
	return Number.isNaN(number) ? undefined : number;
}

export function blockOf(block: Block | undefined, key: string): Block | undefined {
	return entryOf(block, key)?.block;
}

/** A line inside an object that the game reads into the earlier one, such as the X of a Vector. */
function innerEntryOf(block: Block | undefined, key: string, innerKey: string): Entry | undefined {
	const last = entryOf(block, key);
	const inner = entryOf(last?.block, innerKey);
	if (inner || !last?.property?.merge) return inner;
	return entriesOf(block, key)
		.map((entry) => entryOf(entry.block, innerKey))
		.findLast(Boolean);
}

export function pointOf(block: Block | undefined, key: string): Point | undefined {
	if (!entryOf(block, key)) return undefined;
	const along = (axis: string): number => Number.parseFloat(innerEntryOf(block, key, axis)?.value ?? "") || 0;
	return { x: along("X"), y: along("Y") };
}

/** The FilePath line of a ContentFile, such as that of SpriteFile. */
export function pathEntryOf(block: Block | undefined, key: string): Entry | undefined {
	return innerEntryOf(block, key, "FilePath");
}

/** The name that the game knows the object by: its own, else that of what it copies. */
export function rawNameOf(block: Block): Bytes | undefined {
	const name = block.rawName ?? block.copyOf?.rawName;
	return name === "None" || name === "" ? undefined : name;
}

/** The stock preset that the block's copying goes back to, if only its name is known. */
export function stockOriginOf(block: Block): Preset | undefined {
	let origin = block.copyOf;
	while (origin?.copyOf) origin = origin.copyOf;
	return origin?.opener ? undefined : origin;
}

/** What the tables know of that preset. Undefined if there is none, or if this version has no such table. */
export function stockTraitsOf(block: Block, target: Target): StockTraits | undefined {
	const origin = stockOriginOf(block);
	const byName = origin && target.stockTraits()[origin.className];
	return origin && byName && (Object.hasOwn(byName, origin.name) ? byName[origin.name] : {});
}

/** Whether a property that no query finds is really unset. */
export function isFullyKnown(block: Block): boolean {
	for (let link: Block | undefined = block; link; link = link.copyOf) {
		if (link.isPartial) return false;
	}
	return true;
}
