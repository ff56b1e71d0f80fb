import { list } from "../../check/wording.ts";
import { inDialectOf } from "./examples.ts";
import { respelt, singularsOf } from "./names.ts";
import type { Page } from "./page.ts";
import { courseWords } from "./tables.ts";

/** The course's entry for a word, in any capitals and in the plural. */
export function wordFor(asked: string): string | undefined {
	const forms = [asked, ...singularsOf(asked)];
	const [word] =
		[...courseWords()].find(([name, { also = [] }]) => forms.some((form) => respelt(form, [name, ...also]))) ?? [];
	return word;
}

/** `namesakes` are the game's own names that the word could be taken for. */
export function explainWord(page: Page, word: string, namesakes: readonly string[]): void {
	const { means, example, see = [] } = courseWords().get(word) ?? {};
	const next = new Set([...namesakes, ...see]);
	const commands = [...next].map((name) => `ccmod explain ${name.includes(" ") ? `"${name}"` : name}`);
	page.say(`${word}:`, means).example(example && inDialectOf(page.target, example));
	page.say(commands.length > 0 && `For more: ${list(commands, "or", commands.length)}`);
}
