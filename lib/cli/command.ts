import type { FlagSpecs, FlagValues } from "../scaffold/flags.ts";

/** A `ccmod` command: the default export of lib/cli/commands/<name>.ts. */
export interface Command<Flags extends FlagSpecs = FlagSpecs> {
	/** How --help writes the arguments, such as `[MOD...]`. */
	readonly usage: string;
	readonly mostArguments: number;
	readonly flags: Flags;
	readonly examples: readonly string[];
	/** Gives the exit status. A thrown Refusal or Failure is printed with no stack trace. */
	run(args: readonly string[], flags: FlagValues<Flags>): Promise<number> | number;
}

export function defineCommand<const Flags extends FlagSpecs>(command: Command<Flags>): Command<Flags> {
	return command;
}
