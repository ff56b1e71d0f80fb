// Bundles the sources into dist/.
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const FOR_NODE = { bundle: true, packages: "external", platform: "node", target: "node20.19", logLevel: "warning" };
const generatorsWith = (file) => readdirSync("generators").filter((name) => existsSync(`generators/${name}/${file}`));

rmSync("dist", { recursive: true, force: true });

// A bundle for each command, in CommonJS: Node starts one such file far sooner than many ES modules, and parses no
// other command's code.
const FOR_CCMOD = {
	...FOR_NODE,
	format: "cjs",
	minifyWhitespace: true,
	minifySyntax: true,
	lineLimit: 200,
	define: { "import.meta.url": "bundleUrl" },
	banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
};
const bundleCommand = (name, definition) =>
	build({
		...FOR_CCMOD,
		outfile: `dist/command-${name}.cjs`,
		stdin: {
			resolveDir: ".",
			contents: `import { runnerFor } from "./lib/cli/run.ts"; ${definition} export const run = runnerFor(command);`,
		},
	});
const asCommand = (kind) => `
	import kind from "./generators/${kind}/kind.ts";
	import { commandOf } from "./lib/cli/generate.ts";
	import { kindJob } from "./lib/scaffold/run-kind.ts";
	const command = commandOf(kindJob(kind));`;
await Promise.all([
	build({ ...FOR_CCMOD, entryPoints: ["lib/cli/main.ts"], outfile: "dist/cli.cjs" }),
	...readdirSync("lib/cli/commands").map((file) =>
		bundleCommand(basename(file, ".ts"), `import command from "./lib/cli/commands/${file}";`),
	),
	...generatorsWith("kind.ts").map((kind) => bundleCommand(kind, asCommand(kind))),
]);
// The program is cli.cjs, because an ES module is slower to start. This is for those who type the usual name.
writeFileSync("dist/cli.js", 'import "./cli.cjs";\n');

await build({
	...FOR_NODE,
	entryPoints: [
		{ in: "lib/api.ts", out: "api" },
		{ in: "lib/ini/prettier.ts", out: "prettier" },
		...generatorsWith("index.ts").map((name) => ({
			in: `generators/${name}/index.ts`,
			out: `generators/${name}/index`,
		})),
	],
	outdir: "dist",
	splitting: true,
	format: "esm",
});

// What `ccmod preview` writes into its page.
await build({
	entryPoints: { page: "lib/preview/browser/main.ts", style: "lib/preview/browser/page.css" },
	outdir: "dist/preview",
	bundle: true,
	target: ["chrome111", "firefox121", "safari17"],
	logLevel: "warning",
});
