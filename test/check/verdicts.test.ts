import { execFile } from "node:child_process";
import { test } from "vitest";
import { shared } from "../support/folders.ts";
import { CLI } from "../support/run.ts";

test.concurrent.for([
	["cases", 175],
	["edits", 120],
] as const)("the check agrees with the real game on all %s", { timeout: 900_000 }, async ([suite, total], context) => {
	const words = [shared(context, "verdicts/score.mjs"), suite, process.execPath, CLI];
	const env = { ...process.env, CCMOD_GAME: "" };
	const output = await new Promise((resolve) =>
		execFile(process.execPath, words, { env }, (_, stdout) => resolve(stdout)),
	);
	context.expect(output).toBe(`${total} of ${total} ${suite} agree with the game\n`);
});
