// Prints the tables of docs/speed.md. A word on the command line picks the rows that hold it.
import { chmodSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ccmod, GROWTH, gunJobs, sceneOf, yeomanJobs } from "./jobs.mjs";
import { compare } from "./measure.mjs";

const ROUNDS = { short: 21, long: 3 };
const BARE_NODE = { args: ["-e", "0"] };
const STOCK_DATA = resolve("../shared/game/Data");
const MOST_GROWTH = 11;

const home = mkdtempSync(join(tmpdir(), "ccmod-bench-"));
chmodSync(home, 0o777);
const isWanted = ([name]) => name.includes(process.argv[2] ?? "");
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const verdict = (ratio, most) => (most ? `${most}${ratio > most ? ", missed" : ""}` : "");

try {
	const [gun, yo] = [gunJobs(home), yeomanJobs(home)];
	const hasData = existsSync(STOCK_DATA);
	const rows = [
		["`ccmod gun X --yes`", gun.ccmod, BARE_NODE, 3],
		["hygen, the gun's two text files", gun.hygen, BARE_NODE],
		["plop, the gun's two text files", gun.plop, BARE_NODE],
		["`ccmod check`, a one-gun mod", gun.check, BARE_NODE, 2],
		...(hasData ? [["`ccmod check`, the stock game's `Data`", ccmod("check", STOCK_DATA), BARE_NODE, 10]] : []),
		["`ccmod scene X --width 4000 --height 1500 --yes`", sceneOf(4000, 1500), BARE_NODE, 15],
		["`yo ccmod:gun X --yes`, against an empty generator", yo.gun, yo.empty, 1.15],
	];
	console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}`);
	if (!hasData) console.log(`The stock game's row is left out, because ${STOCK_DATA} is missing.`);
	console.log("\n| Work | ms | Ratio | Target | Peak MB |\n|---|---|---|---|---|");
	for (const [name, job, baseline, most] of rows.filter(isWanted)) {
		const { ms, ratio, peak } = compare(job, baseline, home, ROUNDS.short);
		printRow(name, ms.toFixed(0), ratio.toFixed(2), verdict(ratio, most), peak.toFixed(0));
	}
	console.log("\n| Ten times the input | ms | Time ratio | Memory ratio | Target |\n|---|---|---|---|---|");
	for (const [name, large, small] of GROWTH.filter(isWanted)) {
		const { ms, ratio, peakRatio } = compare(large, small, home, ROUNDS.long);
		printRow(
			name,
			ms.toFixed(0),
			ratio.toFixed(1),
			peakRatio.toFixed(1),
			verdict(Math.max(ratio, peakRatio), MOST_GROWTH),
		);
	}
} finally {
	rmSync(home, { recursive: true, force: true });
}
