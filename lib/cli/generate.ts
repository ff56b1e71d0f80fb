import type { Job } from "../scaffold/job.ts";
import { terminalPrompter } from "../scaffold/terminal.ts";
import type { Command } from "./command.ts";

/** `ccmod new` or a kind, run without Yeoman. */
export function commandOf(job: Job): Command {
	return {
		...job,
		async run(args, flags) {
			await job.run({ args, flags, cwd: process.cwd(), prompt: terminalPrompter() });
			return 0;
		},
	};
}
