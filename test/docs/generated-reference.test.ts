// `npm run docs` rewrites these files from the questions' declarations.
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadKind } from "../../generators/kinds.ts";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { flagName } from "../../lib/scaffold/flags.ts";
import { kindJob } from "../../lib/scaffold/run-kind.ts";
import { newModJob } from "../../lib/scaffold/run-new.ts";
import { COMMON_FLAGS } from "../../lib/scaffold/usage.ts";
import { blueprintSchema } from "../../scripts/blueprint-schema.ts";

async function expectFlagsIn(page, flags, after = "") {
	const cell = (text) => text.replaceAll("|", "\\|");
	const rows = flags.map(
		([key, { value, help, negative }]) =>
			`| \`${cell([flagName(key, negative), value].filter(Boolean).join(" "))}\` | ${cell(help)} |\n`,
	);
	const text = readFileSync(page, "utf8");
	expect(text).toContain("\n## Flags");
	const section = (_, next) => `## Flags\n\n| Flag | Meaning |\n|---|---|\n${rows.join("")}${after}${next}`;
	await expect(text.replace(/^## Flags$[\s\S]*?(\n## |(?![\s\S]))/m, section)).toMatchFileSnapshot(`../../${page}`);
}

test.for([...KINDS.keys()])("the page on %s lists its flags", async (name) => {
	const own = Object.entries(kindJob(await loadKind(name)).flags).filter(([key]) => !(key in COMMON_FLAGS));
	await expectFlagsIn(
		`docs/kinds/${name}.md`,
		own,
		"\nIt also takes the [flags of every kind](mod.md#what-every-kind-does).\n",
	);
});

test("the page on mods lists the flags of ccmod new", async () => {
	await expectFlagsIn("docs/kinds/mod.md", Object.entries(newModJob(loadKind).flags));
});

test("the shipped schema is the one that the questions give", async () => {
	await expect(`${JSON.stringify(await blueprintSchema(), null, "\t")}\n`).toMatchFileSnapshot(
		"../../data/blueprint.schema.json",
	);
});

test("the schema takes the example, and refuses a wrong field, value or kind", async () => {
	const isValid = new Ajv({ allowUnionTypes: true }).compile(await blueprintSchema());
	expect(isValid(parse(readFileSync("examples/mod.yaml", "utf8"))) || isValid.errors).toBe(true);
	const things = [
		{ gun: "G", rounds: 5 },
		{ gun: "G", round: 5 },
		{ gun: "G", rounds: 0.5 },
		{ gun: "G", kind: "hills" },
		{ gnu: "G" },
	];
	expect(things.map((thing) => isValid({ mod: { name: "M" }, things: [thing] }))).toEqual([
		true,
		false,
		false,
		false,
		false,
	]);
});
