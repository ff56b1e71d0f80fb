export interface PropertyFacts {
	readonly type: "object" | "int" | "float" | "bool" | "enum" | "string" | "reference" | "path" | "other";
	/** For an object or a reference: the class that it must be. */
	readonly class?: string;
	/** inline: exactly that class. preset: it or a subclass. lookup: likewise, but kept only by its preset name. */
	readonly read?: "inline" | "preset" | "lookup";
	readonly aliasOf?: string;
	/** Each occurrence adds to a list. */
	readonly repeat?: boolean;
	/** The object is read into the earlier one, so what it leaves out stays as it was. */
	readonly merge?: boolean;
	readonly default?: number | string | Readonly<Record<string, number>>;
	/** The game stops if the line gives it no object. */
	readonly nullFails?: boolean;
	/** It may be empty, but the game crashes on an object of the wrong class. */
	readonly otherClassFails?: boolean;
	/** A number after which any text is ignored. */
	readonly lenient?: boolean;
	/** Text that is taken whole. Other text loses all up to a first "=". */
	readonly verbatim?: boolean;
	/** The C++ type of a whole number, where that is not int. */
	readonly ctype?: string;
	/** The game stops outside these. */
	readonly min?: number;
	readonly max?: number;
	/** What each number stands for. */
	readonly meanings?: Readonly<Record<string, string>>;
	/** The words of an enum. */
	readonly values?: readonly string[];
	readonly intAllowed?: boolean;
	readonly ignoreCase?: boolean;
	/** An enum that passes over a word that it does not know. */
	readonly forgiving?: boolean;
	readonly kind?: "lua" | "sound";
	/** The values (* for any) that open a pseudo class, and which one. */
	readonly blocks?: Readonly<Record<string, string>>;
}

export interface ClassFacts {
	/** The class that reads any property that this one does not know. */
	readonly parent: string | null;
	/** The base class, where that is not the parent. */
	readonly isA?: string;
	readonly entity: boolean;
	readonly concrete: boolean;
	/** Lines that their holder reads by hand, with no class of the engine behind them. */
	readonly pseudo?: boolean;
	readonly maxChildren?: number;
	readonly properties: Readonly<Record<string, PropertyFacts>>;
	/** How any other key is read. */
	readonly anyProperty?: PropertyFacts;
}

export interface Property extends PropertyFacts {
	readonly key: string;
	/** The class that declares it. */
	readonly owner: string;
	/** Every spelling of it. */
	readonly names: readonly string[];
}

/** Objects of one shape are far quicker to read from, and the reader asks a property about every line. */
const EVERY_FACT: Record<keyof PropertyFacts, undefined> = {
	type: undefined,
	class: undefined,
	read: undefined,
	aliasOf: undefined,
	repeat: undefined,
	merge: undefined,
	default: undefined,
	nullFails: undefined,
	otherClassFails: undefined,
	lenient: undefined,
	verbatim: undefined,
	ctype: undefined,
	min: undefined,
	max: undefined,
	meanings: undefined,
	values: undefined,
	intAllowed: undefined,
	ignoreCase: undefined,
	forgiving: undefined,
	kind: undefined,
	blocks: undefined,
};

/** The classes of one game version, and the properties that each reads. */
export class Schema {
	readonly classes: ReadonlyMap<string, ClassFacts>;
	/** The keys of the classes that have been asked about, each mapped to itself. */
	readonly #keys = new Map<string, string>();
	readonly #properties = new Map<string, ReadonlyMap<string, Property>>();
	readonly #lineages = new Map<string, ReadonlySet<string>>();

	constructor(classes: Record<string, ClassFacts>) {
		this.classes = new Map(Object.entries(classes));
	}

	/** Every property that a class reads, inherited ones included. */
	propertiesOf(className: string): ReadonlyMap<string, Property> {
		const known = this.#properties.get(className);
		if (known) return known;
		const facts = this.classes.get(className);
		const properties = new Map(facts?.parent ? this.propertiesOf(facts.parent) : []);
		const spellings = new Map<string, string[]>();
		for (const [key, property] of Object.entries(facts?.properties ?? {})) {
			const names = spellings.get(property.aliasOf ?? key) ?? [];
			names.push(key);
			this.#keys.set(key, key);
			spellings.set(property.aliasOf ?? key, names);
			properties.set(key, { ...EVERY_FACT, ...property, key, owner: className, names });
		}
		this.#properties.set(className, properties);
		return properties;
	}

	/** An equal string that all lines with this key can share, which is quicker to look up than a slice of a file. */
	sharedKey(key: string): string {
		return this.#keys.get(key) ?? key;
	}

	/** Whether a line such as `AddDevice = HDFirearm` can make an object of this class. */
	isDefinable(className: string): boolean {
		const facts = this.classes.get(className);
		return Boolean(facts?.entity && facts.concrete);
	}

	/** The classes that a slot for this class takes. */
	definableKindsOf(ancestor: string): string[] {
		return [...this.classes.keys()].filter((name) => this.isDefinable(name) && this.isA(name, ancestor));
	}

	isA(className: string, ancestor: string): boolean {
		return className === ancestor || this.#lineageOf(className).has(ancestor);
	}

	/** The class and all that it derives from. */
	#lineageOf(className: string): ReadonlySet<string> {
		const known = this.#lineages.get(className);
		if (known) return known;
		const facts = this.classes.get(className);
		const base = facts?.isA ?? facts?.parent;
		const lineage = new Set([className, ...(base ? this.#lineageOf(base) : [])]);
		this.#lineages.set(className, lineage);
		return lineage;
	}
}
