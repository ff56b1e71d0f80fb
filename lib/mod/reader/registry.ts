import type { Bytes } from "../../ini/bytes.ts";
import { type Library, PresetScope } from "../library.ts";
import type { Block, MaterialSlot, Preset } from "../model.ts";
import { DefinedPresets } from "../preset-table.ts";
import { numberOf, stockOriginOf } from "../query.ts";
import type { MishapLog } from "./mishaps.ts";
import type { Line, ReadBlock } from "./nodes.ts";

const SLOTS = 256;

/** What a module has defined so far: names, copies and material slots (Entity, DataModule and SceneMan). */
export class Registry {
	readonly table = new DefinedPresets();
	readonly scope: PresetScope;
	readonly materials: MaterialSlot[] = [];
	/** The values of lines that could not be understood. Any of them may be the name of a preset. */
	readonly doubtfulNames = new Set<Bytes>();
	/** The objects whose name a later CopyOf has wiped. */
	readonly renamedTooEarly = new Set<Block>();
	/** Some file that should have been read was not, so any preset may be missing for that reason. */
	lacksFile = false;
	/** A scanned file cannot replace a preset. */
	overwrites = true;
	beforeIncludes = false;
	readonly #library: Library;
	readonly #name: string;
	#taken: Set<number> | undefined;

	constructor(library: Library, name: string) {
		this.#library = library;
		this.#name = name;
		this.scope = new PresetScope(library, name, this.table);
	}

	/** The line is already the block's last entry. */
	copy(block: ReadBlock, line: Line, log: MishapLog): void {
		const { value } = line;
		const { checksCopyOf } = this.#library.target.reader;
		if (value === "None" && checksCopyOf) return;
		const original = this.scope.find(block.className, value);
		if (!original) {
			log.report({ kind: "missingPreset", line, holder: block, beforeIncludes: this.beforeIncludes });
			block.isPartial = true;
			if (!checksCopyOf) block.rawName = afterSlash(value);
			return;
		}
		if (block.entries.length > 1) {
			log.report({ kind: "lateCopy", line, holder: block, lost: block.entries.slice(0, -1) });
			if (block.rawName !== undefined) this.doubtfulNames.add(block.rawName);
			if (block.rawName !== undefined) this.renamedTooEarly.add(block);
			block.entries = [line];
		}
		block.copyOf = original;
		block.rawName = undefined;
	}

	name(block: ReadBlock, line: Line): void {
		block.rawName = afterSlash(line.value);
	}

	close(block: ReadBlock, log: MishapLog): void {
		if (block.opener.key === "AddMaterial" && block.className === "Material") this.#giveSlot(block, log);
		if (!block.isPreset()) return;
		const earlier = this.table.find(block.className, block.rawName);
		if (earlier) log.report({ kind: "redefined", preset: block, earlier, isKept: this.overwrites });
		if (!earlier || this.overwrites) this.table.set(block);
	}

	/** A slot that is taken gives way to the next free one, and the module's terrain images follow the move. */
	#giveSlot(block: ReadBlock, log: MishapLog): void {
		this.#taken ??= new Set(this.#library.slotsBefore(this.#name).map(({ slot }) => slot));
		const index = (numberOf(block, "Index") ?? this.#stockIndex(stockOriginOf(block))) & (SLOTS - 1);
		let slot = index;
		for (let tries = 0; this.#taken.has(slot) && tries < SLOTS; tries++) slot = (slot % (SLOTS - 1)) + 1;
		if (this.#taken.has(slot)) log.report({ kind: "noSlot", block });
		else if (block.isPreset()) this.materials.push({ preset: block, index, slot });
		this.#taken.add(slot);
	}

	#stockIndex(preset: Preset | undefined): number {
		return (preset && this.#library.target.materials().find(({ name }) => name === preset.name)?.index) ?? 0;
	}
}

/** The game drops all up to the first slash of a name, taking it for a module. */
function afterSlash(name: Bytes): Bytes {
	return name.slice(name.indexOf("/") + 1);
}
