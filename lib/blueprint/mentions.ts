import type { Thing } from "../scaffold/draft.ts";

/** All that could be a name in a thing's answers: a whole value, the NAME of NAME@x,y or #colour=NAME, or JSON text. */
export function namesIn({ kind, answers }: Pick<Thing, "kind" | "answers">): string[] {
	return Object.entries(answers).flatMap(([key, raw]) => {
		const question = kind.questions[key];
		if (!question?.placeholder || question.range || question.choices) return [];
		return [raw ?? []]
			.flat()
			.flatMap((value) => [
				value,
				value.replace(/@[^@]*$/, ""),
				value.replace(/^[^=]*=/, ""),
				...value.split(","),
				...quotedIn(value),
			]);
	});
}

function quotedIn(value: string): string[] {
	return [...value.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, text = ""]) => text.replace(/\\(.)/g, "$1"));
}
