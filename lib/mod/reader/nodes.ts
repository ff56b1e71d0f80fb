import type { ClassFacts, Property, Schema } from "../../game/schema.ts";
import { type Bytes, toText } from "../../ini/bytes.ts";
import type { Place, Source, Span } from "../../ini/source.ts";
import type { Block, Entry, Preset } from "../model.ts";

/** An entry while it is read. There is one per line of a mod, so it keeps offsets and works out the rest on demand. */
export class Line implements Entry {
	readonly source: Source;
	readonly start: number;
	readonly keyEnd: number;
	key: string;
	/** An empty value takes the next line, which may be in another file. */
	#valueSource: Source;
	#valueStart: number;
	#valueEnd: number;
	property: Property | undefined = undefined;
	block: ReadBlock | undefined = undefined;

	constructor(source: Source, start: number, key: string) {
		this.source = source;
		this.start = start;
		this.key = key;
		this.keyEnd = start + key.length;
		this.#valueSource = source;
		this.#valueStart = this.keyEnd;
		this.#valueEnd = this.keyEnd;
	}

	take(source: Source, start: number, end: number): void {
		this.#valueSource = source;
		this.#valueStart = start;
		this.#valueEnd = end;
	}

	get value(): Bytes {
		return this.#valueSource.text.slice(this.#valueStart, this.#valueEnd);
	}

	get place(): Place {
		return this.source.placeAt(this.start);
	}

	get keySpan(): Span {
		return this.source.span(this.start, this.keyEnd);
	}

	get valueSpan(): Span {
		return this.#valueSource.span(this.#valueStart, this.#valueEnd);
	}
}

/** A class, ready for reading objects of it. */
export interface Shape extends Pick<ClassFacts, "pseudo" | "maxChildren" | "anyProperty"> {
	readonly className: string;
	readonly properties: ReadonlyMap<string, Property>;
}

export function shapesOf(schema: Schema): (className: string) => Shape | undefined {
	const shapes = new Map<string, Shape>();
	return (className) => {
		const known = shapes.get(className);
		const facts = known ? undefined : schema.classes.get(className);
		if (!facts) return known;
		const { pseudo, maxChildren, anyProperty } = facts;
		const shape = { className, properties: schema.propertiesOf(className), pseudo, maxChildren, anyProperty };
		shapes.set(className, shape);
		return shape;
	};
}

/** What stands below a line that could not be understood. Its lines are passed over. */
export const UNKNOWN_SHAPE: Shape = {
	className: "",
	properties: new Map(),
};

/** An object while it is read. Once it is registered it is a Preset too. */
export class ReadBlock implements Block {
	readonly shape: Shape;
	readonly opener: Line;
	readonly holder: ReadBlock | undefined;
	readonly module: string;
	entries: Line[] = [];
	copyOf: Preset | undefined = undefined;
	rawName: Bytes | undefined = undefined;
	isPartial = false;

	constructor(shape: Shape, opener: Line, holder: ReadBlock | undefined, module: string) {
		this.shape = shape;
		this.opener = opener;
		this.holder = holder;
		this.module = module;
	}

	get className(): string {
		return this.shape.className;
	}

	get name(): string {
		return toText(this.rawName ?? "");
	}

	get place(): Place {
		return this.opener.place;
	}

	isPreset(): this is Preset {
		return this.rawName !== undefined && this.rawName !== "" && this.rawName !== "None";
	}
}
