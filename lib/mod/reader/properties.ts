import { counterpartOf, renamedLine } from "../../game/dialect.ts";
import type { PropertyFacts, Schema } from "../../game/schema.ts";
import type { Target } from "../../game/target.ts";
import { nearestNames } from "../../suggest.ts";
import { type MishapLog, slipAt } from "./mishaps.ts";
import type { Nesting } from "./nesting.ts";
import { type Line, type ReadBlock, type Shape, shapesOf, UNKNOWN_SHAPE } from "./nodes.ts";
import type { Registry } from "./registry.ts";
import { lookalikeOf } from "./spelling.ts";
import type { Values } from "./values.ts";

interface Parts {
	readonly target: Target;
	readonly values: Values;
	readonly nesting: Nesting;
	readonly registry: Registry;
	readonly log: MishapLog;
}

/** Reads a line as a property of an object, as each class's ReadProperty does. */
export class Properties {
	readonly shapeOf: (className: string) => Shape | undefined;
	readonly #parts: Parts;
	readonly #schema: Schema;

	constructor(parts: Parts) {
		this.#parts = parts;
		this.#schema = parts.target.schema();
		this.shapeOf = shapesOf(this.#schema);
	}

	/** Gives the shape of the object that the line opens, if it opens one. */
	read(line: Line, holder: ReadBlock, fits: boolean): Shape | undefined {
		const { shape } = holder;
		const { properties } = shape;
		if (holder.shape === UNKNOWN_SHAPE) return this.passOver(line, holder);
		line.property = properties.get(line.key);
		const isDefinition = shape.anyProperty?.type === "object" && /^add/i.test(line.key);
		if (!fits && !isDefinition && !this.#guessKey(line, holder)) return this.passOver(line, holder);
		const property = line.property ?? shape.anyProperty;
		if (!property) return this.passOver(line, holder);
		holder.entries.push(line);
		const opened = this.#readValue(line, holder, property);
		if (opened !== UNKNOWN_SHAPE) return opened;
		holder.isPartial = true;
		// No rule should judge a value that could not be read.
		if (property.type !== "object") holder.entries.pop();
		return opened;
	}

	/** Leaves out a line that makes no sense, and all that stands below it. */
	passOver(line: Line, holder: ReadBlock): Shape {
		this.#parts.values.skip(line);
		this.#parts.registry.doubtfulNames.add(line.value);
		holder.isPartial = true;
		return UNKNOWN_SHAPE;
	}

	#guessKey(line: Line, holder: ReadBlock): boolean {
		const { shape } = holder;
		const { properties } = shape;
		const isFull = holder.entries.length >= (shape.maxChildren ?? Infinity);
		const meant = isFull
			? undefined
			: (lookalikeOf(line.key, properties.keys()) ??
				renamedLine(this.#parts.target, holder.className, line.key, "")?.key);
		this.#parts.log.report({ kind: "unknownKey", line, holder, meant });
		line.property = meant === undefined ? undefined : properties.get(meant);
		if (meant !== undefined) line.key = meant;
		return line.property !== undefined;
	}

	#readValue(line: Line, holder: ReadBlock, property: PropertyFacts): Shape | undefined {
		const { values, registry, log } = this.#parts;
		switch (property.type) {
			case "int":
			case "float":
			case "bool":
				return values.number(line, property) ? undefined : UNKNOWN_SHAPE;
			case "object":
				return this.#readClass(line, holder, property);
			case "enum":
				return values.word(line, property) ? this.#pseudoShape(line, property) : UNKNOWN_SHAPE;
			default:
				if (!values.text(line, property.verbatim === true)) return UNKNOWN_SHAPE;
				if (property.kind === "sound")
					return this.#pseudoShape(line, property) ?? this.#misspeltSoundClass(line, holder, property);
				if (line.property?.owner !== "Entity") return this.#pseudoShape(line, property);
				if (line.key === "CopyOf") registry.copy(holder, line, log);
				else if (line.property.names.includes("PresetName")) registry.name(holder, line);
				return this.#pseudoShape(line, property);
		}
	}

	#pseudoShape(line: Line, { blocks }: PropertyFacts): Shape | undefined {
		const className = blocks && (Object.hasOwn(blocks, line.value) ? blocks[line.value] : blocks["*"]);
		return className ? this.shapeOf(className) : undefined;
	}

	/** AddSound takes a path or a class, and no path looks like a class. */
	#misspeltSoundClass(line: Line, holder: ReadBlock, { blocks = {} }: PropertyFacts): Shape | undefined {
		const meant = /[./\\]/.test(line.value) ? undefined : this.#guessClass(line.value, Object.keys(blocks));
		if (meant === undefined) return undefined;
		this.#parts.log.report({ kind: "badClass", line, holder, meant });
		return this.shapeOf(blocks[meant] ?? "");
	}

	#readClass(line: Line, holder: ReadBlock, property: PropertyFacts): Shape | undefined {
		const { values, log, nesting, target } = this.#parts;
		const { class: wanted = "Entity", read, nullFails } = property;
		if (!values.text(line, read !== "inline")) return UNKNOWN_SHAPE;
		const written = line.value;
		if (read === "inline" && written === wanted) return this.shapeOf(wanted);
		const isDefinable = read !== "inline" && this.#schema.isDefinable(written);
		if (isDefinable && this.#schema.isA(written, wanted)) return this.shapeOf(written);
		if (isDefinable && !(nullFails && counterpartOf(target, written) === wanted))
			return this.#readOtherClass(line, property);
		const isFatal = read === "inline" || nullFails;
		if (written === "None" && !isFatal) return undefined;
		const meant = this.#guessClass(written, read === "inline" ? [wanted] : this.#schema.definableKindsOf(wanted));
		if (isFatal) log.report({ kind: "badClass", line, holder, meant });
		else if (log.slips(slipAt(line.source, line.start), { kind: "badClass", line, holder, meant })) {
			// The slot stays empty, and the lines below go to the holder.
			nesting.followGame();
			return undefined;
		}
		return this.shapeOf(meant ?? "") ?? UNKNOWN_SHAPE;
	}

	/** The game reads an object of the wrong class like any other, and only then throws it away. */
	#readOtherClass(line: Line, { nullFails, otherClassFails }: PropertyFacts): Shape | undefined {
		const { log } = this.#parts;
		if (nullFails || otherClassFails) log.report({ kind: "otherClass", line });
		else if (log.slips(slipAt(line.source, line.start), { kind: "otherClass", line })) return this.shapeOf(line.value);
		return UNKNOWN_SHAPE;
	}

	#guessClass(written: string, allowed: readonly string[]): string | undefined {
		const same = lookalikeOf(counterpartOf(this.#parts.target, written.trim()), allowed);
		return same ?? (this.#schema.classes.has(written) ? undefined : nearestNames(written, allowed, 1)[0]);
	}
}
