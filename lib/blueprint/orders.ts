import type { KindLoader } from "../scaffold/catalogue.ts";
import type { Thing } from "../scaffold/draft.ts";
import { questionsOf } from "../scaffold/kind.ts";
import type { AnyQuestion, LooseAnswers, Questions, RawAnswer, RawAnswers } from "../scaffold/questions/question.ts";
import { didYouMean } from "../suggest.ts";
import type { Sketch } from "./blueprint.ts";
import { namesIn } from "./mentions.ts";
import type { Mistakes } from "./mistakes.ts";
import { type Field, isEmpty, type Position, plainOf, type Value } from "./value.ts";

/** A thing that is ready to plan, with the places in the blueprint that it came from. */
export interface Order extends Thing {
	readonly answers: Record<string, RawAnswer | undefined>;
	readonly fields: Map<string, Field>;
	readonly nameAt: Position;
}

/** The kinds that list what stands in them as NAME@X,Y, and the field that they list it in. */
const PLACES_IN: Readonly<Record<string, string>> = { scene: "place", "terrain-object": "child" };

export async function ordersFrom(
	sketches: readonly Sketch[],
	loadKind: KindLoader,
	mistakes: Mistakes,
): Promise<Order[]> {
	const byName = new Map<string, Order>();
	for (const { name, ...sketch } of sketches) {
		const namesake = byName.get(name.text.trim());
		if (namesake) {
			const advice = namesake.nameAt === name.at ? " In a macro, start a part's name with $name." : "";
			mistakes.add(name.at, `The name "${name.text}" is already used on line ${namesake.nameAt.line}.${advice}`);
			continue;
		}
		const kind = await loadKind(sketch.kind);
		const order = { kind, name: name.text, nameAt: name.at, fields: new Map(sketch.fields), answers: {} };
		const parent = sketch.parent && byName.get(sketch.parent.name.text.trim());
		if (parent) joinTo(parent, order, mistakes);
		Object.assign(order.answers, answersFrom(order.fields, questionsOf(kind), mistakes));
		byName.set(name.text.trim(), order);
	}
	for (const order of byName.values()) dropNeedlessJoin(order, byName);
	return [...byName.values()];
}

/** A material that a scene is made of must come first, and is in that scene without joining it. */
function dropNeedlessJoin(order: Order, byName: ReadonlyMap<string, Order>): void {
	const scene = order.kind.name === "material" ? byName.get(String(order.answers.scene)) : undefined;
	if (scene && namesIn(scene).includes(order.name)) delete order.answers.scene;
}

/** A part names its parent where it has a field for that. Otherwise the parent may be able to place it. */
function joinTo(parent: Order, part: Order, mistakes: Mistakes): void {
	const list = PLACES_IN[parent.kind.name];
	const join = parent.kind.name === "scene" ? "scene" : list ? undefined : "attachTo";
	if (join && join in part.kind.questions) {
		const own = part.fields.get(join);
		if (own) mistakes.add(own.at, `A part takes its ${join} from its parent. Leave this out.`);
		part.fields.set(join, { at: part.nameAt, value: { type: "text", at: part.nameAt, text: parent.name } });
	} else if (list) {
		const at = part.fields.get("at");
		part.fields.delete("at");
		parent.answers[list] = [...[parent.answers[list] ?? []].flat(), `${part.name}@${at ? plainOf(at.value) : 0}`];
		if (at && !parent.fields.has(list)) parent.fields.set(list, at);
		if (!at && join) mistakes.add(part.nameAt, "Say where in the scene it goes, as in: at: 400");
	} else {
		mistakes.add(part.nameAt, `No ${part.kind.name} can be a part of a ${parent.kind.name}.`);
	}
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
