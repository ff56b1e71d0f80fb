import { KINDS } from "../scaffold/catalogue.ts";
import { didYouMean } from "../suggest.ts";
import { LIMITS } from "./limits.ts";
import { Macros } from "./macros.ts";
import type { Mistakes } from "./mistakes.ts";
import type { Field, Position, TextValue, Value } from "./value.ts";
import { readYaml } from "./yaml.ts";

/** A thing as the blueprint gives it, with its macros worked in. */
export interface Sketch {
	readonly kind: string;
	readonly name: TextValue;
	readonly fields: ReadonlyMap<string, Field>;
	/** The thing whose part it is. */
	readonly parent?: Sketch | undefined;
}

export interface Blueprint {
	readonly mod: { readonly at: Position; readonly fields: ReadonlyMap<string, Field> };
	/** Each thing comes before its parts. */
	readonly things: readonly Sketch[];
}

const SECTIONS = ["mod", "macros", "things", "$schema"];
const A_THING = "A thing starts with its kind and its name, as in: - gun: Rivet Gun";

export function readBlueprint(text: string, mistakes: Mistakes): Blueprint {
	const root = readYaml(text, mistakes);
	if (root.type !== "map") mistakes.stop(root.at, "A blueprint starts with a line such as: mod: { name: Iron Works }");
	for (const [key, { at }] of root.fields) {
		if (!SECTIONS.includes(key))
			mistakes.add(at, `A blueprint has mod, macros and things, but no ${key}.${didYouMean(key, SECTIONS)}`);
	}
	const macros = new Macros(root.fields.get("macros")?.value, mistakes);
	const things: Sketch[] = [];

	function addThing(value: Value, using: readonly string[], depth: number, parent?: Sketch): void {
		if (things.length >= LIMITS.things) mistakes.stop(value.at, `This passes the limit of ${LIMITS.things} things.`);
		if (depth > LIMITS.nesting) mistakes.stop(value.at, `Parts are nested past the limit of ${LIMITS.nesting}.`);
		const heading = headingOf(value, mistakes);
		if (!heading) return;
		const { fields, parts } = macros.expand(heading.fields, heading.name, using);
		const sketch = { ...heading, fields, parent };
		things.push(sketch);
		for (const part of parts) addThing(part.value, part.using, depth + 1, sketch);
	}

	const listed = mistakes.itemsOf(root.fields.get("things")?.value, `things is a list. ${A_THING}`);
	for (const value of listed) addThing(value, [], 0);
	const mod = root.fields.get("mod");
	return {
		mod: {
			at: mod?.at ?? root.at,
			fields: mistakes.fieldsOf(mod?.value, "mod is a map, such as { name: Iron Works }."),
		},
		things,
	};
}

/** The first field that is a kind names the thing. A later one is a setting, as in a backdrop's `scene`. */
function headingOf(value: Value, mistakes: Mistakes): Omit<Sketch, "parent"> | undefined {
	const fields = [...(value.type === "map" ? value.fields : [])];
	const kindOf = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
	const [first] = fields;
	const misspelt = first && !KINDS.has(kindOf(first[0])) ? didYouMean(first[0], KINDS.keys()) : "";
	const heading = misspelt ? undefined : fields.find(([key]) => KINDS.has(kindOf(key)));
	if (!heading) {
		mistakes.add(value.at, `${first ? `There is no kind "${first[0]}".${misspelt} ` : ""}${A_THING}`);
		return undefined;
	}
	const [key, { value: name }] = heading;
	if (name.type === "text")
		return { kind: kindOf(key), name, fields: new Map(fields.filter((field) => field !== heading)) };
	mistakes.add(name.at, `${A_THING}. Its fields go on the lines below, level with ${key}.`);
	return undefined;
}
