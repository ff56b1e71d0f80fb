import { Refusal } from "../../lib/errors.ts";
import { choice } from "../../lib/scaffold/questions/basic.ts";
import type { Question } from "../../lib/scaffold/questions/question.ts";
import { BUILDS, type HazardKind, type Motion } from "./builds.ts";

const MOTIONS: Readonly<Record<Motion, string>> = {
	fixed: "stays where it is",
	travelling: "a saw that runs along a rail",
	loose: "an obstacle that can be pushed around",
	sliding: "an obstacle that moves to and fro",
	turning: "an obstacle that goes round",
};

/** A flag is first judged alone, when the kind is not yet known. */
function motionsOf(kind: HazardKind | undefined): string[] {
	return Object.keys(kind ? BUILDS[kind] : MOTIONS);
}

/** A choice that offers and accepts only the motions of the chosen kind. */
export function motionQuestion<Answers extends { readonly kind: HazardKind }>(): Question<Motion, Answers> {
	const anyMotion = choice<Motion, Answers>({
		ask: "How it moves",
		help: "A saw is fixed or travelling. An obstacle is fixed, loose, sliding or turning.",
		choices: MOTIONS,
		default: "fixed",
		irrelevant: ({ kind }) => motionsOf(kind).length === 1 && "Only a saw and an obstacle have a choice of motion.",
	});
	return {
		...anyMotion,
		interview(prompt, { kind }) {
			const choices = anyMotion.choices?.filter(({ value }) => motionsOf(kind).includes(value));
			return prompt({ type: "select", name: "motion", message: anyMotion.ask, choices });
		},
		parse(raw, answers, situation) {
			const motion = anyMotion.parse(raw, answers, situation);
			const allowed = motionsOf(answers.kind);
			if (allowed.includes(motion)) return motion;
			throw new Refusal(`With --kind ${answers.kind} it must be one of ${allowed.join(", ")}.`);
		},
	};
}
