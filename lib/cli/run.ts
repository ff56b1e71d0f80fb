import { exitStatusOf } from "../scaffold/exit.ts";
import { helpPage, parseWords } from "../scaffold/job.ts";
import type { Command } from "./command.ts";

/** What a command's bundle exports. It gives the exit status. */
export type Runner = (name: string, summary: string, words: readonly string[]) => Promise<number>;

export function runnerFor(command: Command): Runner {
	return (name, summary, words) =>
		exitStatusOf(async () => {
			const { args, flags } = parseWords(words, command);
			if (!flags.help) return command.run(args, flags);
			console.log(helpPage(`ccmod ${name}`, summary, command));
			return 0;
		});
}
