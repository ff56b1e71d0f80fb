import { loadKind } from "../../generators/kinds.ts";
import { kindJob } from "../scaffold/run-kind.ts";
import { terminalPrompter } from "../scaffold/terminal.ts";
import type { Command } from "./command.ts";

/** `ccmod new` or a kind, run without Yeoman. */
export async function generatorCommand(name: string): Promise<Command> {
	const job =
		name === "new" ? (await import("../scaffold/run-new.ts")).newModJob(loadKind) : kindJob(await loadKind(name));
	return {
		...job,
		async run(args, flags) {
			await job.run({ args, flags, cwd: process.cwd(), prompt: terminalPrompter() });
			return 0;
		},
	};
}
