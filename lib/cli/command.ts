import type { FlagSpecs, FlagValues } from "../scaffold/flags.ts";
import type { Usage } from "../scaffold/job.ts";

/** A `ccmod` command: the default export of lib/cli/commands/<name>.ts. */
export interface Command<Flags extends FlagSpecs = FlagSpecs> extends Usage<Flags> {
	/** Gives the exit status. A thrown Refusal or Failure is printed with no stack trace. */
	run(args: readonly string[], flags: FlagValues<Flags>): Promise<number> | number;
}

export function defineCommand<const Flags extends FlagSpecs>(command: Command<Flags>): Command<Flags> {
	return command;
}
