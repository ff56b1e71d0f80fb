import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";
import { scratch } from "../support/folders.ts";
import { commandsIn, Shell } from "./shell.ts";
import { errorsIn, reportsOn } from "./snippet.ts";

const PAGES = [
	"README.md",
	...readdirSync("docs", { recursive: true, encoding: "utf8" }).map((path) => join("docs", path)),
].filter((path) => path.endsWith(".md") && existsSync(path));
/** Its examples are printed from the rules themselves, and the checker's tests run each of them. */
const GENERATED = join("docs", "rules.md");

function blocksOf(text: string) {
	return [...text.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)].map(([whole, info = "", body = ""]) => {
		const [language = "", ...marks] = info.split(" ");
		return { whole, language, marks, body, savedAs: /^(?:#|\/\/) (\S+\.(?:ya?ml|ini))\n/.exec(body)?.[1] };
	});
}

function problemsWithIni({ whole, marks, body }: ReturnType<typeof blocksOf>[number], page: string) {
	const target = targetNamed(TARGET_NAMES.find((name) => marks.includes(name)) ?? "community");
	const rest = page.replace(whole, "");
	const reports = reportsOn(
		body,
		target,
		(name) => rest.includes(`"${name}"`) || rest.includes(`PresetName = ${name}`),
	);
	if (!marks.includes("wrong")) return errorsIn(reports);
	return reports.some(({ severity }) => severity !== "hint") ? [] : [`Nothing is wrong with:\n${body}`];
}

describe.each(PAGES)("%s", (path) => {
	const page = readFileSync(path, "utf8");

	test.skipIf(path === GENERATED)("its commands work in order from an empty folder, and its ini is right", () => {
		const shell = new Shell(scratch());
		const problems: string[] = [];
		for (const block of blocksOf(page)) {
			if (block.savedAs) {
				mkdirSync(dirname(join(shell.cwd, block.savedAs)), { recursive: true });
				writeFileSync(join(shell.cwd, block.savedAs), block.body);
			}
			if (block.language === "") problems.push(`A block has no language:\n${block.body}`);
			if (block.language === "ini") problems.push(...problemsWithIni(block, page));
			for (const { words, status } of block.language === "sh" ? commandsIn(block.body) : []) {
				const problem = shell.run(words, status);
				if (problem) problems.push(`${words.join(" ")}: ${problem}`);
			}
		}
		expect(problems).toEqual([]);
	});

	test("its links lead to files that exist", () => {
		const links = [...page.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link = ""]) => link);
		expect(links.filter((link) => !existsSync(resolve(dirname(path), link)))).toEqual([]);
	});
});

describe("the test of the manual", () => {
	const community = targetNamed("community");

	test.each([
		"RateOfFier = 500",
		"MuzzleOffset = Vector\n\tx = 9",
		"RateOfFire = 1.5",
		"Magazine = Magazine\n\tCopyOf = Magazine Pistl",
		"AddDevice = HDFirearm\n    PresetName = Spaces",
	])("finds the mistake in %j", (ini) => {
		expect(errorsIn(reportsOn(ini, community))).not.toEqual([]);
	});

	test.each(["ccmod gun X --rate-of-fier 5", "ccmod try --automatic", "ccmod explain Nonsense", "npm run nothing"])(
		"finds the mistake in %s",
		(line) => {
			expect(commandsIn(line).map(({ words }) => new Shell(scratch()).run(words, 0))).toEqual([expect.any(String)]);
		},
	);
});
