import { toRawAnswer } from "./questions/answers.ts";
import type { Prompt, Prompter } from "./questions/question.ts";

/** Makes a Prompter from the prompt function of inquirer or of Yeoman. */
export function prompterOver(ask: (prompt: Prompt) => Promise<Readonly<Record<string, unknown>>>): Prompter {
	return async (prompt) => String(toRawAnswer((await ask(prompt))[prompt.name]) ?? "");
}

export function hasTerminal(): boolean {
	return Boolean(process.stdin.isTTY);
}

/** Undefined where nobody is there to answer. Inquirer loads only when there is something to ask. */
export function terminalPrompter(): Prompter | undefined {
	if (!hasTerminal()) return undefined;
	return prompterOver(async (prompt) => {
		const { default: inquirer } = await import("inquirer");
		// Inquirer's types want each sort of prompt spelt out apart.
		return inquirer.prompt([prompt as never]);
	});
}

/** Shows what is under way on one line, which the next output replaces. With no text, it clears the line. */
export function showProgress(doing = ""): void {
	if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${doing && `${doing}...`}`);
}
