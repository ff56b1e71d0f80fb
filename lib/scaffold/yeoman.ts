import Generator, { type BaseOptions } from "yeoman-generator";
import { KINDS } from "./catalogue.ts";
import { exitStatusOf } from "./exit.ts";
import { type FlagSpecs, flagName } from "./flags.ts";
import { helpPage, type Invocation, type Job, parseWords } from "./job.ts";
import type { Kind } from "./kind.ts";
import type { Prompter } from "./questions/question.ts";
import { kindJob } from "./run-kind.ts";
import { hasTerminal, prompterOver } from "./terminal.ts";

export type GeneratorClass = new (args: string[], options: BaseOptions & Record<string, unknown>) => Generator;

/** Switches that yo takes for itself. */
const YO_FLAGS: FlagSpecs = Object.fromEntries(
	[
		"skipCache",
		"skipInstall",
		"forceInstall",
		"askAnswered",
		"localOnly",
		"color",
		"insight",
		"updateNotifier",
		"debug",
	].map((key) => [key, { help: "" }]),
);

/**
 * Makes the Yeoman generator for a job. It asks through Yeoman's adapter, so it can be composed and tested like any
 * other. It writes past mem-fs, whose commit is not atomic and which re-encodes the files that it edits.
 */
export function yeomanGenerator(name: string, summary: string, job: Job): GeneratorClass {
	const namespace = name === "app" ? "ccmod" : `ccmod:${name}`;
	return class extends Generator {
		readonly #words: readonly string[];

		constructor(args: string[], options: BaseOptions) {
			super(args, options, { customInstallTask: true });
			this.#words = [...args];
		}

		override help(): string {
			return helpPage(`yo ${namespace}`, summary, job);
		}

		async writing(): Promise<void> {
			const typed = wordsTypedAfter(namespace);
			if (!typed) return job.run(this.#invocation(this.#words, this.#optionsAsFlags()));
			const status = await exitStatusOf(() => job.run(this.#invocation(typed, {})).then(() => 0));
			// At a comma in a flag's value, yo would go on to look for a second generator.
			process.stdout.write("", () => process.exit(status));
			await new Promise(() => {});
		}

		#invocation(words: readonly string[], options: Record<string, unknown>): Invocation {
			const { args, flags } = parseWords(words, { ...job, flags: { ...YO_FLAGS, ...job.flags } });
			return { args, flags: { ...options, ...flags }, cwd: this.destinationRoot(), prompt: this.#prompter() };
		}

		/** What a composing generator or a test passed. */
		#optionsAsFlags(): Record<string, unknown> {
			const options: Record<string, unknown> = { ...this._initOptions };
			return Object.fromEntries(
				Object.keys(job.flags).map((key) => [key, options[key] ?? options[flagName(key).slice(2)]]),
			);
		}

		#prompter(): Prompter | undefined {
			const { adapter } = this.env;
			const actual = "actualAdapter" in adapter ? adapter.actualAdapter : adapter;
			// Yeoman's terminal adapter would wait for ever on a pipe. An editor's or a test's needs no terminal.
			if (actual?.constructor.name === "TerminalAdapter" && !hasTerminal()) return undefined;
			return prompterOver((prompt) => this.prompt([prompt as never]));
		}
	};
}

export function kindGenerator(kind: Kind): GeneratorClass {
	return yeomanGenerator(kind.name, KINDS.get(kind.name) ?? kind.name, kindJob(kind));
}

/** yo's own parser turns "007" into 7 and takes the name after --yes for its value, so the words are read afresh. */
function wordsTypedAfter(namespace: string): string[] | undefined {
	const [program = "", ...words] = process.argv.slice(1);
	const position = words.findIndex((word) => word.replace(/^generator-|:app$/g, "") === namespace);
	const isYo = /[\\/]yo(\.\w+|[\\/]lib[\\/]cli\.js)?$/.test(program);
	return isYo && position >= 0 ? words.toSpliced(position, 1) : undefined;
}
