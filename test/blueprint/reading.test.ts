import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { readBlueprint } from "../../lib/blueprint/blueprint.ts";
import { Mistakes } from "../../lib/blueprint/mistakes.ts";
import { plainOf } from "../../lib/blueprint/value.ts";
import { blueprintIn, buildIn, HEAD } from "../support/blueprint.ts";
import { ccmod } from "../support/run.ts";

function expanded(text) {
	const mistakes = new Mistakes("mod.yaml");
	const { things } = readBlueprint(HEAD + text, mistakes);
	mistakes.refuseIfAny();
	return things.map(({ name, fields, parent }) => ({
		name: name.text,
		...(parent && { parent: parent.name.text }),
		...Object.fromEntries([...fields].map(([key, { value }]) => [key, plainOf(value)])),
	}));
}

const numbered = (count, line) => Array.from({ length: count }, (_, n) => line(n, n + 1)).join("\n");

test("a thing's own fields win over its macros', and a later macro's over an earlier one's", () => {
	const text = `macros:
  base: { kind: rifle, rounds: 1, mass: 1, price: 1 }
  carbine: { use: base, rounds: 2, mass: 2 }
  light: { mass: 3 }
things: [{ gun: A, use: [carbine, light], price: 4 }]`;
	expect(expanded(text)).toEqual([{ name: "A", kind: "rifle", rounds: "2", mass: "3", price: "4" }]);
});

test("parameters take defaults, pass from macro to macro, and name a macro's parts", () => {
	const text = `macros:
  sized: { params: { size: 24 }, rounds: $size, description: "$size rounds for $$5, \${size}x" }
  scoped:
    params: { shots: 5 }
    use: sized
    with: { size: $shots }
    parts: [attachable: $name Scope]
things: [{ gun: A, use: sized }, { gun: B, use: scoped, with: { shots: 7 } }]`;
	expect(expanded(text)).toEqual([
		{ name: "A", rounds: "24", description: "24 rounds for $5, 24x" },
		{ name: "B", rounds: "7", description: "7 rounds for $5, 7x" },
		{ name: "B Scope", parent: "B" },
	]);
});

test("all mistakes come at once, each with its line and column, and nothing is written", () => {
	const folder = blueprintIn(`mod: { name: M, version: x }
macros:
  carbine: { rounds: 2.5 }
things:
  - gun: A
    use: carbine
    rateOfFier: 3
  - gnu: B
  - gun: C
    use: [carbine, carbin]
    mass: -1
  - door: A
  - attachable: D
    attachTo: Nowhere
`);
	const { status, stderr } = ccmod(folder, ["build", "mod.yaml"]);
	expect(stderr.split("\n")).toEqual([
		expect.stringMatching(/^mod.yaml:1:26: .*version.*not a number/),
		expect.stringMatching(/^mod.yaml:3:22: .*rounds.*whole number/),
		expect.stringMatching(/^mod.yaml:7:5: .*Did you mean rateOfFire\?/),
		expect.stringMatching(/^mod.yaml:8:5: .*Did you mean gun\?/),
		expect.stringMatching(/^mod.yaml:10:20: .*Did you mean carbine\?/),
		expect.stringMatching(/^mod.yaml:11:11: .*mass.*must be from/),
		expect.stringMatching(/^mod.yaml:12:11: .*already used on line 5/),
		expect.stringMatching(/^mod.yaml:14:15: .*attachTo/),
		"",
		"8 mistakes. Nothing was written.",
		"",
	]);
	expect([status, readdirSync(folder)]).toEqual([2, ["mod.yaml"]]);
});

test("a flaw in a mission's stages is reported where that stage is written", () => {
	const folder = blueprintIn(`mod: { name: M }
things:
  - mission: Raid
    stages:
      - { id: start, type: briefing, text: Go, next: hold }
      - id: hold
        type: survive
        seconds: soon
        success: victroy
`);
	expect(ccmod(folder, ["build", "mod.yaml"]).stderr.split("\n")).toEqual([
		expect.stringMatching(/^mod.yaml:6:9: Stage "hold": .*"failure" has no jump/),
		expect.stringMatching(/^mod.yaml:8:9: Stage "hold": .*not a number/),
		expect.stringMatching(/^mod.yaml:9:9: Stage "hold": .*Did you mean victory\?/),
		"",
		"3 mistakes. Nothing was written.",
		"",
	]);
});

test.for([
	["macros in a cycle, even unused", "macros: { a: { use: b }, b: { use: a } }", "a -> b -> a"],
	[
		"a macro whose part uses it",
		"macros: { a: { parts: [{ attachable: $name x, use: a }] } }\nthings: [{ gun: G, use: a }]",
		"a -> a",
	],
	[
		"things in a circle",
		"things: [{ attachable: A, attachTo: B }, { attachable: B, attachTo: A }]",
		'"A" -> "B" -> "A"',
	],
	[
		"a missing argument",
		"macros: { a: { params: { n: }, price: 1 } }\nthings: [{ gun: G, use: a }]",
		"no default for n",
	],
	[
		"an unknown parameter",
		"macros: { a: { params: { size: 1 } } }\nthings: [{ gun: G, use: a, with: { sise: 2 } }]",
		"mean size?",
	],
	["a part that cannot ride", "things: [{ gun: G, parts: [scene: S] }]", "No scene can be a part of a gun"],
	["a colour that YAML took for a comment", "things:\n  - material: S\n    description: #785028", "needs quotes"],
	["a field given twice", "things: [{ gun: G, mass: 1, mass: 2 }]", "mass is given twice"],
	["a tab", "things:\n\t- gun: G", "indented with spaces"],
	["a tag that would run code", 'things: [gun: !!js/function "process.exit(9)"]', "plain data"],
	["a field named like one of every object's", "things: [{ gun: G, constructor: 1 }]", "no field constructor"],
	["a bad name, and nothing about its part", "things: [{ gun: A/B, parts: [attachable: S] }]", "up to the slash"],
])("%s is one mistake", async ([, text, words]) => {
	const message = await buildIn(blueprintIn(HEAD + text)).catch((error) => error.message);
	expect(message).toContain(words);
	expect(message).toContain("\n1 mistake.");
});

test.for([
	["aliases", `macros:\n  m0: &a0 [x]\n${numbered(40, (n, next) => `  m${next}: &a${next} [*a${n}, *a${n}]`)}`],
	[
		"macros",
		`macros:\n  m0: {}\n${numbered(40, (n, next) => `  m${next}: { use: [m${n}, m${n}] }`)}\nthings: [{ gun: G, use: m40 }]`,
	],
	[
		"parts",
		`macros:\n  m0: {}\n${numbered(20, (n, next) => `  m${next}: { parts: [{ attachable: $name a, use: m${n} }, { attachable: $name b, use: m${n} }] }`)}\nthings: [{ gun: G, use: m20 }]`,
	],
	[
		"text",
		`macros:\n  m0: { params: { t: x } }\n${numbered(40, (n, next) => `  m${next}: { params: { t: x }, use: m${n}, with: { t: $t$t } }`)}\nthings: [{ gun: G, use: m40 }]`,
	],
	["brackets", `things: ${"[".repeat(100_000)}`],
])("a blueprint whose %s grow without bound is refused with the limit", ([, text]) => {
	expect(() => expanded(text)).toThrow(/limit of \d+/);
});
