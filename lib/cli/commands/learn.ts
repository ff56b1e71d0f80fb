import { learnJob } from "../../../generators/learn/job.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
	...learnJob,
	async run(args, flags) {
		await learnJob.run({ args, flags, cwd: process.cwd() });
		return 0;
	},
});
