import { TARGET_NAMES, type TargetName, targetNamed } from "../game/target.ts";
import { emptyMod } from "../mod/files.ts";
import { checkedName } from "../mod/names.ts";
import { Plan } from "../mod/writing/plan.ts";
import { MOD_QUESTIONS, planMod } from "../scaffold/new-mod.ts";
import { type AnyQuestions, settleAnswers } from "../scaffold/questions/answers.ts";
import { choice, custom, optional } from "../scaffold/questions/basic.ts";
import type { RawAnswers } from "../scaffold/questions/question.ts";
import { workshopFor } from "../scaffold/workshop.ts";
import type { Blueprint } from "./blueprint.ts";
import { type Site, tellOf } from "./design.ts";
import type { Mistakes } from "./mistakes.ts";
import { answersFrom } from "./orders.ts";

/** The blueprint's `mod` section. */
export interface Head {
	readonly name: string;
	readonly target: TargetName | undefined;
	readonly answers: RawAnswers;
}

/** Lets the things be judged when the mod's own name is the mistake. */
const STAND_IN_NAME = "Unnamed";

export const HEAD_QUESTIONS: AnyQuestions = {
	name: optional(
		custom({ ask: "The mod's name, after which its folder is named", placeholder: "TEXT", parse: checkedName }),
	),
	target: optional(
		choice({
			ask: "The game version to write for",
			choices: Object.fromEntries(TARGET_NAMES.map((name) => [name, targetNamed(name).title])),
		}),
	),
	...MOD_QUESTIONS,
};

export function readHead({ mod }: Blueprint, mistakes: Mistakes): Head {
	if (!mod.fields.has("name")) mistakes.add(mod.at, "The mod needs a name, as in: mod: { name: Iron Works }");
	const given = answersFrom(mod.fields, HEAD_QUESTIONS, mistakes);
	const plan = new Plan(emptyMod(`${STAND_IN_NAME}.rte`), targetNamed("community"));
	const situation = { name: STAND_IN_NAME, target: plan.target, base: ".", mod: () => plan.mod() };
	const settled = settleAnswers(HEAD_QUESTIONS, given, situation, (refusal) =>
		tellOf(refusal, mod.fields, mod.at, mistakes),
	);
	const { name: _name, target: _target, ...answers } = given;
	return {
		name: String(settled.name ?? STAND_IN_NAME),
		target: TARGET_NAMES.find((name) => name === settled.target),
		answers,
	};
}

/** The mod's icon, and an Index.ini with no includes. */
export async function designHead({ name, answers }: Head, site: Site): Promise<Map<string, Buffer>> {
	const plan = new Plan(emptyMod(site.modName), site.target);
	await planMod(name, answers, workshopFor(plan, site));
	return new Map(plan.changes());
}
