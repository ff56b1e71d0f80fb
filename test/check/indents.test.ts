import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { CLASSIC_INDEX, check, type Files, GUN, INDEX, mend, SECOND_GUN, WHOLE_GUN } from "./support.ts";

async function doorAndGun() {
	const folder = join(scratch(), "My.rte");
	await generate(folder, "door", "D");
	await generate(folder, "gun", "G");
	const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
		statSync(join(folder, path)).isFile(),
	);
	return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path))]));
}

test.for(["Index.ini", "Doors/D/D.ini", "Devices/G/G.ini"])(
	"any one line of a generated %s gets its tabs back from 2, 3, 4 or 8 spaces each",
	{ timeout: 120_000 },
	async (path) => {
		const files = await doorAndGun();
		const original = files[path]?.toString("latin1") ?? "";
		const indents = [...original.matchAll(/^\t+(?=\w)/gm)];
		const unrestored = indents.flatMap(({ 0: tabs, index }) =>
			[2, 3, 4, 8].flatMap((unit) => {
				const rest = original.slice(index + tabs.length);
				const spaced = original.slice(0, index) + " ".repeat(unit * tabs.length) + rest;
				const { text, changed } = mend({ ...files, [path]: spaced });
				return text(path) === original && changed.length === 1
					? []
					: `${unit} x ${tabs.length}: ${rest.split("\n")[0]}`;
			}),
		);
		expect(indents.length).toBeGreaterThan(5);
		expect(unrestored).toEqual([]);
	},
);

describe.for([
	["community", INDEX],
	["classic", CLASSIC_INDEX],
] as const)("an IncludeFile with a tab too many, in %s", ([target, head]) => {
	const line = head.split("\n").length;
	const include = "\tIncludeFile = My.rte/More.ini\n";
	const ammo = "AddAmmo = Round\n\tPresetName = Pea\n";
	const last = ammo.replace("Pea", "Nut");
	const parts: Files = {
		"Things.ini": ammo,
		"More.ini": ammo.replace("Pea", "Bean"),
		"Last.ini": last,
	};

	test.for([
		["at the end", "", {}],
		["before another", "\tIncludeFile = My.rte/Last.ini\n", {}],
		["before another as deep", "\t\tIncludeFile = My.rte/Last.ini\n", {}],
		["of a file that only includes", "", { "More.ini": "IncludeFile = My.rte/Last.ini\n", "Last.ini": last }],
	] as const)("%s is one error at its line, and is mended", ([, tail, more]) => {
		const files = {
			...parts,
			...(tail ? {} : { "Last.ini": null }),
			...more,
			"Index.ini": `${head}\t${include}${tail}`,
		};
		expect(check(files, target).diagnostics).toMatchObject([
			{ severity: "error", rule: "wrong-indent", file: "My.rte/Index.ini", line },
		]);
		expect(mend(files, target).text("Index.ini")).toBe(head + include + tail.replace("\t\t", "\t"));
	});
});

test("an IncludeFile of definitions that has slipped into the object above moves out", () => {
	const files = { "Things.ini": `${GUN}\tIncludeFile = My.rte/More.ini\n`, "More.ini": SECOND_GUN };
	expect(check(files).reports).toEqual(["error wrong-indent 4"]);
	expect(mend(files).text()).toBe(`${GUN}IncludeFile = My.rte/More.ini\n`);
});

test("an IncludeFile of properties belongs in the object that has them", () => {
	const mod = (tabs: string) => ({
		"Things.ini": `${WHOLE_GUN}\tJointOffset = Vector\n\t\tX = 1\n${tabs}IncludeFile = My.rte/More.ini\n`,
		"More.ini": "FullAuto = 1\n",
	});
	expect(check(mod("\t")).reports).toEqual([]);
	expect(mend(mod("\t\t")).text()).toBe(mod("\t")["Things.ini"]);
	expect(mend(mod("    ")).text()).toBe(mod("\t")["Things.ini"]);
});

test("a misspelt first key of an included file is that file's own mistake", () => {
	const files = { "Things.ini": `${GUN}\tIncludeFile = My.rte/More.ini\n`, "More.ini": "Mas = 3\n" };
	expect(check(files).reports).toEqual(["error unknown-property 1"]);
});

test("eight spaces that suit two objects equally are two tabs", () => {
	const text = `${GUN}\tMagazine = Magazine\n\t\tCopyOf = Magazine Pistol\n\t\tMass = 1\n\tRateOfFire = 500\n`;
	expect(mend(text.replace("\t\tMass", `${" ".repeat(8)}Mass`)).text()).toBe(text);
});
