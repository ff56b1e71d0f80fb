import { type Bytes, toText } from "../ini/bytes.ts";
import type { Preset } from "./model.ts";

/** One module's presets, by exact class and name. */
export interface PresetTable {
	find(className: string, rawName: Bytes): Preset | undefined;
	all(): readonly Preset[];
}

/** The presets that a module defines while it is read. */
export class DefinedPresets implements PresetTable {
	readonly #byClass = new Map<string, Map<Bytes, number>>();
	readonly #presets: Preset[] = [];

	find(className: string, rawName: Bytes): Preset | undefined {
		const position = this.#byClass.get(className)?.get(rawName);
		return position === undefined ? undefined : this.#presets[position];
	}

	all(): readonly Preset[] {
		return this.#presets;
	}

	/** A preset of the same class and name is replaced where it stands. */
	set(preset: Preset): void {
		const positions = this.#byClass.get(preset.className) ?? new Map<Bytes, number>();
		const position = positions.get(preset.rawName) ?? this.#presets.length;
		this.#byClass.set(preset.className, positions.set(preset.rawName, position));
		this.#presets[position] = preset;
	}
}

/** The presets of a stock module of which only the names are known. */
export class ListedPresets implements PresetTable {
	readonly #module: string;
	readonly #names: Readonly<Record<string, readonly string[]>>;
	readonly #byClass = new Map<string, ReadonlyMap<Bytes, Preset>>();

	constructor(module: string, names: Readonly<Record<string, readonly string[]>>) {
		this.#module = module;
		this.#names = names;
	}

	find(className: string, rawName: Bytes): Preset | undefined {
		return this.#ofClass(className).get(rawName);
	}

	all(): readonly Preset[] {
		return Object.keys(this.#names).flatMap((className) => [...this.#ofClass(className).values()]);
	}

	#ofClass(className: string): ReadonlyMap<Bytes, Preset> {
		const known = this.#byClass.get(className);
		if (known) return known;
		const presets = new Map<Bytes, Preset>();
		for (const rawName of Object.hasOwn(this.#names, className) ? (this.#names[className] ?? []) : []) {
			const name = toText(rawName);
			presets.set(rawName, { className, name, rawName, module: this.#module, entries: [], isPartial: true });
		}
		this.#byClass.set(className, presets);
		return presets;
	}
}
