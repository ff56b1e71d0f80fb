import { Refusal } from "../errors.ts";
import { describeFlags, type FlagSpecs, parseFlags } from "./flags.ts";
import type { Prompter } from "./questions/question.ts";

/** One call of a command, from either front end. */
export interface Invocation {
	readonly args: readonly string[];
	readonly flags: Readonly<Record<string, unknown>>;
	readonly cwd: string;
	/** Absent where nobody is there to answer. */
	readonly prompt?: Prompter | undefined;
}

/** What --help shows of a command, and what its words are checked against. */
export interface Usage<Flags extends FlagSpecs = FlagSpecs> {
	/** How --help writes the arguments, such as `[MOD...]`. */
	readonly usage: string;
	readonly mostArguments: number;
	readonly flags: Flags;
	readonly examples: readonly string[];
}

/** A command that both `ccmod` and `yo` can run. */
export interface Job extends Usage {
	run(invocation: Invocation): Promise<void>;
}

const HELP_FLAG = { help: { help: "Show this page.", short: "h" } };

export function helpPage(command: string, summary: string, { usage, flags, examples }: Usage): string {
	return [
		`${summary}.`,
		`Usage: ${command} ${usage}`.trimEnd(),
		describeFlags({ ...flags, ...HELP_FLAG }),
		["Examples:", ...examples.map((example) => `  ${example}`)].join("\n"),
	].join("\n\n");
}

export function parseWords(words: readonly string[], usage: Usage): ReturnType<typeof parseFlags<FlagSpecs>> {
	const parsed = parseFlags<FlagSpecs>(words, { ...usage.flags, ...HELP_FLAG });
	if (parsed.args.length > usage.mostArguments && !parsed.flags.help) {
		throw new Refusal(`"${parsed.args.at(-1)}" is one argument too many. Put quotes round a name that has spaces.`);
	}
	return parsed;
}
