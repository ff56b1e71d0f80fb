// Bundles the sources into dist/.
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const FOR_NODE = { bundle: true, packages: "external", platform: "node", target: "node20.19", logLevel: "warning" };

rmSync("dist", { recursive: true, force: true });

// Node starts one CommonJS file far sooner than many ES modules. A module in it still runs only when it is imported.
await build({
	...FOR_NODE,
	entryPoints: ["lib/cli/main.ts"],
	outfile: "dist/cli.cjs",
	format: "cjs",
	minifyWhitespace: true,
	minifySyntax: true,
	lineLimit: 200,
	define: { "import.meta.url": "bundleUrl" },
	banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
});
// For those who start it by this name. An import would scan the whole bundle for exports.
writeFileSync(
	"dist/cli.js",
	'import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./cli.cjs");\n',
);

await build({
	...FOR_NODE,
	entryPoints: [
		{ in: "lib/api.ts", out: "api" },
		{ in: "lib/ini/prettier.ts", out: "prettier" },
		...readdirSync("generators")
			.map((name) => ({ in: `generators/${name}/index.ts`, out: `generators/${name}/index` }))
			.filter((entry) => existsSync(entry.in)),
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
