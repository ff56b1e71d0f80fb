import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadKind } from "../../generators/kinds.ts";
import { check, format, Refusal } from "../../lib/api.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";

const AWKWARD_NAMES = ['.50 Cal "Bess"', "Größe 9", "R&D <% 1 %>", "Aux", "Mk: II?", "a\\b ]] --[[ 'c'", "步枪", "-1"];
const anyName = fc.oneof(fc.constantFrom(...AWKWARD_NAMES), fc.stringMatching(/^[!-.0-<>-~]{1,20}$/));
/** Large scenes are slow, and have tests of their own. */
const LARGEST_SIDE = 1500;

function anyAnswer(key, { range, choices, placeholder }) {
	if (choices) return fc.constantFrom(...choices.map(({ value }) => value));
	if (!placeholder) return fc.boolean();
	if (!range)
		return placeholder === "X,Y"
			? fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 2, maxLength: 2 }).map(String)
			: undefined;
	const most = /^(width|height)$/.test(key) ? Math.max(range.least, Math.min(range.most, LARGEST_SIDE)) : range.most;
	const scale = range.whole ? 1 : 100;
	const between = fc.integer({ min: Math.ceil(range.least * scale), max: Math.floor(most * scale) });
	return fc.oneof(
		fc.constantFrom(range.least, most),
		between.map((value) => value / scale),
	);
}

/** Leaves out each answer that the kind refuses in this company, until it accepts the rest. */
async function generateWithAccepted(mod, kind, name, answers, options) {
	try {
		return await generate(mod, kind, name, answers, options);
	} catch (error) {
		const culprit = error.key ?? Object.keys(answers).at(-1);
		if (!(error instanceof Refusal) || !(culprit in answers)) throw error;
		const { [culprit]: _, ...rest } = answers;
		return generateWithAccepted(mod, kind, name, rest, options);
	}
}

const iniFilesOf = (mod) => Object.entries(snapshot(mod)).filter(([path]) => path.endsWith(".ini"));

describe.for(TARGET_NAMES)("for the %s target", (target) => {
	test.for([...KINDS.keys()])("any accepted answers make a %s that checks clean", async (kindName) => {
		const kind = await loadKind(kindName);
		if (kind.unavailable?.(targetNamed(target))) {
			const folder = scratch();
			await expect(generate(join(folder, "M.rte"), kindName, "X", {}, { target })).rejects.toThrow(Refusal);
			expect(snapshot(folder)).toEqual({});
			return;
		}
		const arbitraries = Object.entries(kind.questions).map(([key, question]) => [key, anyAnswer(key, question)]);
		const anyAnswers = fc.record(Object.fromEntries(arbitraries.filter(([, any]) => any)), { requiredKeys: [] });
		const checksClean = async (name, answers, comments) => {
			const mod = join(scratch(), "M.rte");
			// A small scene spares the scripted kinds from drawing a large one at each attempt.
			if (kind.unavailable)
				await generate(mod, "scene", "Ready Made", { kind: "plains", width: 2000, height: 700 }, { comments });
			await generateWithAccepted(
				mod,
				kindName,
				name,
				{ description: `5 /* ${name}`, ...answers },
				{ target, comments },
			);
			const result = check(mod);
			expect([result.target, result.diagnostics]).toEqual([target, []]);
			expect(result.presets.map((preset) => preset.name)).toContain(name);
			expect(Object.keys(snapshot(mod)).filter((path) => !/^[\w/]+\.\w+$/.test(path))).toEqual([]);
			for (const [path, text] of iniFilesOf(mod)) {
				const depths = text.match(/^[ \t]*(?=[^\s/])/gm)?.map((indent) => (indent.includes(" ") ? 99 : indent.length));
				expect(
					depths?.filter((depth, line) => depth > (depths[line - 1] ?? -1) + 1),
					path,
				).toEqual([]);
				expect((await format(Buffer.from(text, "latin1"), { target })).toString("latin1"), path).toBe(text);
				expect(comments || !text.includes("//"), path).toBe(true);
			}
		};
		const numRuns = kindName === "scene" || "scene" in kind.questions ? 8 : 40;
		await fc.assert(fc.asyncProperty(anyName, anyAnswers, fc.boolean(), checksClean), {
			seed: 2,
			numRuns,
			endOnFailure: true,
		});
	});
});

test("every kind's default fits in one mod beside all the others, and the same answers give the same bytes", async () => {
	const makeAll = async () => {
		const mod = join(scratch(), "All.rte");
		for (const kind of KINDS.keys()) await generate(mod, kind, (await loadKind(kind)).defaultName);
		return mod;
	};
	const mod = await makeAll();
	expect(check(mod).diagnostics).toEqual([]);
	expect(snapshot(await makeAll())).toEqual(snapshot(mod));
});
