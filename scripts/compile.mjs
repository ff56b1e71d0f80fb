// Bundles the sources into dist/. Few files start faster than many, and each command loads only its own chunks.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

const subgenerators = existsSync("generators") ? readdirSync("generators") : [];

rmSync("dist", { recursive: true, force: true });
await build({
	entryPoints: [
		{ in: "lib/cli/main.ts", out: "cli" },
		{ in: "lib/api.ts", out: "api" },
		{ in: "lib/ini/prettier.ts", out: "prettier" },
		...subgenerators
			.map((name) => ({ in: `generators/${name}/index.ts`, out: `generators/${name}/index` }))
			.filter((entry) => existsSync(entry.in)),
	],
	outdir: "dist",
	bundle: true,
	splitting: true,
	packages: "external",
	format: "esm",
	platform: "node",
	target: "node20.19",
	logLevel: "warning",
});
