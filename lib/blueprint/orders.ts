import type { KindLoader } from "../scaffold/catalogue.ts";
import type { Thing } from "../scaffold/draft.ts";
import { questionsOf } from "../scaffold/kind.ts";
import type { AnyQuestion, LooseAnswers, Questions, RawAnswer, RawAnswers } from "../scaffold/question.ts";
import { didYouMean } from "../suggest.ts";
import type { Sketch } from "./blueprint.ts";
import type { Mistakes } from "./mistakes.ts";
import { type Field, isEmpty, plainOf, type Value } from "./value.ts";

/** A thing that is ready to plan, with the place in the blueprint that it came from. */
export interface Order extends Thing {
	readonly sketch: Sketch;
}

/** For each kind of parent, the field by which a part names it. */
const JOINS_BY: Readonly<Record<string, string>> = { scene: "scene" };
/** Any other part of these is listed in a field of the parent's. */
const LISTED_IN: Readonly<Record<string, string>> = { "terrain-object": "child" };

export async function ordersFrom(
	sketches: readonly Sketch[],
	loadKind: KindLoader,
	mistakes: Mistakes,
): Promise<Order[]> {
	const orders = new Map<Sketch, Order & { answers: Record<string, RawAnswer | undefined> }>();
	const byName = new Map<string, Sketch>();
	for (const sketch of sketches) {
		const { name, parent } = sketch;
		const namesake = byName.get(name.text.trim());
		if (namesake) {
			const advice = namesake.name === name ? " In a macro, start a part's name with $name." : "";
			mistakes.add(name.at, `The name "${name.text}" is already used on line ${namesake.name.at.line}.${advice}`);
			continue;
		}
		byName.set(name.text.trim(), sketch);
		const kind = await loadKind(sketch.kind);
		const answers = { ...answersFrom(sketch.fields, questionsOf(kind), mistakes) };
		orders.set(sketch, { sketch, kind, name: name.text, answers });
		if (!parent) continue;
		const [join, list] = [JOINS_BY[parent.kind] ?? "attachTo", LISTED_IN[parent.kind]];
		const parentAnswers = orders.get(parent)?.answers ?? {};
		if (list) parentAnswers[list] = [...[parentAnswers[list] ?? []].flat(), name.text];
		else if (!kind.questions[join]) mistakes.add(name.at, `No ${sketch.kind} can be a part of a ${parent.kind}.`);
		else if (answers[join] === undefined) answers[join] = parent.name.text;
		else
			mistakes.add(sketch.fields.get(join)?.at ?? name.at, `A part takes its ${join} from its parent. Leave this out.`);
	}
	return [...orders.values()];
}

/** The fields as flags would give them. One that is unknown or empty is a mistake, and is left out. */
export function answersFrom(
	fields: ReadonlyMap<string, Field>,
	questions: Questions<LooseAnswers>,
	mistakes: Mistakes,
): RawAnswers {
	const known = new Map(Object.entries(questions));
	const answers = [...fields].flatMap(([key, { at, value }]) => {
		const question = known.get(key);
		if (!question) mistakes.add(at, `There is no field ${key} here.${didYouMean(key, known.keys())}`);
		else if (isEmpty(value)) mistakes.add(at, `${key} has no value. One that starts with # needs quotes round it.`);
		else return [[key, rawAnswerOf(value, question)] as const];
		return [];
	});
	return Object.fromEntries(answers);
}

function rawAnswerOf(value: Value, { several, placeholder }: AnyQuestion): RawAnswer {
	const typed = (one: Value): string => {
		if (one.type === "text") return one.text;
		return one.type === "list" && placeholder === "X,Y" ? one.items.map(typed).join() : JSON.stringify(plainOf(one));
	};
	const isPlainList =
		value.type === "list" && placeholder !== "X,Y" && value.items.every(({ type }) => type === "text");
	return value.type === "list" && (several || isPlainList) ? value.items.map(typed) : typed(value);
}
