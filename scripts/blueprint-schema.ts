import { loadKind } from "../generators/kinds.ts";
import { HEAD_QUESTIONS } from "../lib/blueprint/head.ts";
import { KINDS } from "../lib/scaffold/catalogue.ts";
import { questionsOf } from "../lib/scaffold/kind.ts";
import type { AnyQuestions } from "../lib/scaffold/questions/answers.ts";
import type { AnyQuestion } from "../lib/scaffold/questions/question.ts";
import { fullHelpOf } from "../lib/scaffold/usage.ts";

type Schema = Readonly<Record<string, unknown>>;

const TEXT = { type: ["string", "number"] };
const PARAMETER = { type: "string", pattern: "\\$" };
const refer = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

const SHARED_FIELDS = {
	use: {
		description: "The macro or macros to take fields from.",
		type: ["string", "array"],
		items: { type: "string" },
	},
	with: { description: "Values for the macros' parameters.", type: "object" },
	at: {
		description: "Where a part stands in its scene or terrain object: X or X,Y.",
		type: ["string", "number", "array"],
	},
	parts: { description: "Things that go on this one.", type: "array", items: refer("thing") },
};

function schemaOf({ range, choices, placeholder }: AnyQuestion): Schema {
	if (range) return { type: range.whole ? "integer" : "number", minimum: range.least, maximum: range.most };
	if (choices) return { enum: choices.map(({ value }) => (/^\d+$/.test(value) ? Number(value) : value)) };
	if (!placeholder) return { enum: [true, false, "yes", "no"] };
	if (placeholder === "X,Y") return { type: ["string", "array"], items: { type: "number" }, minItems: 2, maxItems: 2 };
	return placeholder === "TEXT" || placeholder === "NAME" ? TEXT : { type: ["string", "number", "array", "object"] };
}

function fieldsOf(questions: AnyQuestions): Record<string, Schema> {
	const fieldOf = (question: AnyQuestion): Schema => {
		const one = schemaOf(question);
		const list = question.several ? [{ type: "array", items: one }] : [];
		return { description: fullHelpOf(question), anyOf: [one, ...list, refer("parameter")] };
	};
	return Object.fromEntries(Object.entries(questions).map(([key, question]) => [key, fieldOf(question)]));
}

function closedMap(properties: Schema, required: readonly string[] = []): Schema {
	return { type: "object", required, properties, additionalProperties: false };
}

/** The JSON Schema of a blueprint, from the same declarations as the flags. */
export async function blueprintSchema(): Promise<Schema> {
	const kinds: Record<string, Schema> = {};
	const macroFields = new Map<string, Schema[]>();
	for (const [name, description] of KINDS) {
		const fields = fieldsOf(questionsOf(await loadKind(name)));
		kinds[name] = closedMap({ [name]: { description, ...TEXT }, ...SHARED_FIELDS, ...fields }, [name]);
		for (const key of Object.keys(fields)) {
			macroFields.set(key, [...(macroFields.get(key) ?? []), refer(`${name}/properties/${key}`)]);
		}
	}
	const params = { description: "Parameters and their defaults. Write $size to use one.", type: "object" };
	const anyField = Object.fromEntries([...macroFields].map(([key, anyOf]) => [key, { anyOf }]));
	const sections = {
		$schema: { type: "string" },
		mod: closedMap(fieldsOf(HEAD_QUESTIONS), ["name"]),
		macros: { type: "object", additionalProperties: closedMap({ params, ...SHARED_FIELDS, ...anyField }) },
		things: { type: "array", items: refer("thing") },
	};
	return {
		$schema: "http://json-schema.org/draft-07/schema#",
		title: "A ccmod blueprint",
		...closedMap(sections, ["mod"]),
		definitions: { parameter: PARAMETER, thing: { anyOf: Object.keys(kinds).map(refer) }, ...kinds },
	};
}
