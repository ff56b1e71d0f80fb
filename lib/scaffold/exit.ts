import { causeOf, Failure, Refusal, systemCode } from "../errors.ts";

export const INTERRUPTED = 130;

/** Runs a whole command for either front end, and turns what went wrong into a message and an exit status. */
export async function exitStatusOf(work: () => Promise<number>): Promise<number> {
	try {
		return await work();
	} catch (error) {
		if (error instanceof Refusal || error instanceof Failure) {
			console.error(error.message);
			return error.exitCode;
		}
		if (error instanceof Error && error.name === "ExitPromptError") {
			console.error("Stopped. Nothing more was written.");
			return INTERRUPTED;
		}
		if (!(error instanceof Error) || !systemCode(error)) throw error;
		console.error(`Could not use ${"path" in error ? error.path : "a file"}: ${causeOf(error)}.`);
		return 1;
	}
}
