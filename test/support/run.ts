import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const CLI = resolve("dist/cli.cjs");

/** Runs the real program, with no terminal. */
export function ccmod(cwd: string, args: string[], env: Record<string, string> = {}) {
	const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
		cwd,
		encoding: "utf8",
		env: { ...process.env, CCMOD_GAME: "", NO_COLOR: "1", ...env },
		maxBuffer: 2 ** 28,
		timeout: 100_000,
	});
	return { status, stdout, stderr };
}
