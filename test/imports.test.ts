import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the top down, as docs/architecture.md draws them. A folder may import its own layer and those below. */
const LAYERS = [
	["lib/cli", "lib/api.ts"],
	["generators"],
	["lib/blueprint"],
	["lib/scaffold", "lib/preview", "lib/teach", "lib/play"],
	["lib/check", "lib/template"],
	["lib/mod"],
	["lib/art"],
	["lib/game"],
	["lib/ini"],
];

function layerOf(path) {
	const layer = LAYERS.findIndex((folders) => folders.some((folder) => `${path}/`.startsWith(`${folder}/`)));
	if (layer < 0 && posix.dirname(path) !== "lib") throw new Error(`${path} is in no layer`);
	return layer < 0 ? LAYERS.length : layer;
}

test("imports point one way", () => {
	const sources = ["lib", "generators"]
		.flatMap((top) => readdirSync(top, { recursive: true }).map((path) => `${top}/${path.replaceAll("\\", "/")}`))
		.filter((path) => path.endsWith(".ts"));
	const imports = sources.flatMap((path) =>
		[...readFileSync(path, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, to]) => [
			path,
			posix.join(path, "..", to),
		]),
	);
	expect(imports.length).toBeGreaterThan(sources.length);
	expect(imports.filter(([from, to]) => layerOf(to) < layerOf(from))).toEqual([]);
});
