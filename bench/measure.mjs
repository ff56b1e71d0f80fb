import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PEAK_HOOK = `process.on("exit", () => require("node:fs").writeFileSync("peak", String(process.resourceUsage().maxRSS)));`;
const KILOBYTES_PER_MEGABYTE = 1024;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Runs one job in a new folder, and gives its wall time in ms. A job is `{ args, prepare?, makes? }`: the arguments of
 * node, what to put in the folder first, and a file that proves that the work was done.
 */
function runOnce(job, home, { withPeak = false } = {}) {
	const cwd = mkdtempSync(join(home, "run-"));
	// As root, yo becomes an ordinary user.
	chmodSync(cwd, 0o777);
	job.prepare?.(cwd);
	if (withPeak) writeFileSync(join(cwd, "peak.cjs"), PEAK_HOOK);
	const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, NO_UPDATE_NOTIFIER: "1", CCMOD_GAME: "" };
	const args = [...(withPeak ? ["--require", "./peak.cjs"] : []), ...job.args];
	const start = performance.now();
	const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, maxBuffer: 2 ** 30 });
	const ms = performance.now() - start;
	if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}:\n${stderr}`);
	if (job.makes) readFileSync(join(cwd, job.makes));
	const megabytes = withPeak ? Number(readFileSync(join(cwd, "peak"), "utf8")) / KILOBYTES_PER_MEGABYTE : 0;
	rmSync(cwd, { recursive: true });
	return { ms, megabytes };
}

/** Times a job in turn with its baseline, so that both meet the same load. The memory runs double as the warm-up. */
export function compare(job, baseline, home, rounds) {
	const [peak, basePeak] = [job, baseline].map((each) => runOnce(each, home, { withPeak: true }).megabytes);
	const pairs = Array.from({ length: rounds }, () => [runOnce(baseline, home).ms, runOnce(job, home).ms]);
	return {
		ms: median(pairs.map(([, ms]) => ms)),
		ratio: median(pairs.map(([base, ms]) => ms / base)),
		peak,
		peakRatio: peak / basePeak,
	};
}
