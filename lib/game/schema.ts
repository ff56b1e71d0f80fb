export interface PropertyFacts {
	readonly type: "object" | "int" | "float" | "bool" | "enum" | "string" | "reference" | "path" | "other";
	/** For an object or a reference: the class that it must be. */
	readonly class?: string;
	/** inline: exactly that class. preset: it or a subclass. lookup: likewise, but kept only by its preset name. */
	readonly read?: "inline" | "preset" | "lookup";
	readonly aliasOf?: string;
	/** Each occurrence adds to a list. */
	readonly repeat?: boolean;
	readonly default?: number | string | Readonly<Record<string, number>>;
}

export interface ClassFacts {
	/** The class that reads any property that this one does not know. */
	readonly parent: string | null;
	/** The base class, where that is not the parent. */
	readonly isA?: string;
	readonly entity: boolean;
	readonly concrete: boolean;
	readonly properties: Readonly<Record<string, PropertyFacts>>;
}

export interface Property extends PropertyFacts {
	/** The class that declares it. */
	readonly owner: string;
}

/** The classes of one game version, and the properties that each reads. */
export class Schema {
	readonly classes: ReadonlyMap<string, ClassFacts>;
	readonly #properties = new Map<string, ReadonlyMap<string, Property>>();

	constructor(classes: Record<string, ClassFacts>) {
		this.classes = new Map(Object.entries(classes));
	}

	/** Every property that a class reads, inherited ones included. */
	propertiesOf(className: string): ReadonlyMap<string, Property> {
		const known = this.#properties.get(className);
		if (known) return known;
		const facts = this.classes.get(className);
		const properties = new Map(facts?.parent ? this.propertiesOf(facts.parent) : []);
		for (const [key, property] of Object.entries(facts?.properties ?? {})) {
			properties.set(key, { ...property, owner: className });
		}
		this.#properties.set(className, properties);
		return properties;
	}

	isA(className: string, ancestor: string): boolean {
		if (className === ancestor) return true;
		const facts = this.classes.get(className);
		const base = facts?.isA ?? facts?.parent;
		return base ? this.isA(base, ancestor) : false;
	}
}
