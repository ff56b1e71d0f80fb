import { describe, expect, test } from "vitest";
import { formatDiagnostics } from "../../lib/check/report/text.ts";
import { toBytes } from "../../lib/ini/bytes.ts";
import { nearestNames } from "../../lib/suggest.ts";
import { scratch } from "../support/folders.ts";
import { hasPseudoTerminal, inTerminal } from "../support/terminal.ts";
import { CLASSIC_INDEX, check, GUN, INDEX, mend, modOf, WHOLE_GUN } from "./support.ts";

describe("a tab that was pasted as an arrow", () => {
	test.for(["→   ", "→", "→ ", "→\u00a0 \u00a0"])("%j is one report for a file, and becomes tabs", (arrow) => {
		const pasted = toBytes(WHOLE_GUN.replaceAll("\t", arrow));
		expect(check(pasted).reports).toEqual(["error arrow-indent 2"]);
		expect(mend(pasted).text()).toBe(WHOLE_GUN);
	});

	test("is blamed on its own line, wherever that is", () => {
		const lines = WHOLE_GUN.split("\n");
		for (const [index, line] of lines.entries()) {
			if (!line.startsWith("\t")) continue;
			const pasted = toBytes(lines.with(index, line.replace(/\t(?!\t)/, "→   ")).join("\n"));
			expect(check(pasted).reports).toEqual([`error arrow-indent ${index + 1}`]);
			expect(mend(pasted).text()).toBe(WHOLE_GUN);
		}
	});

	test.for([
		["community", INDEX],
		["classic", CLASSIC_INDEX],
	] as const)("is named in Index.ini for %s, with the key to press", ([target, index]) => {
		const withLine = (line: string) => index.replace("\n", `\n${toBytes(line)}\n`);
		const files = { "Index.ini": withLine("→   Author = Me"), "Things.ini": "" };
		const { reports, message } = check({ ...files, "Things.ini": GUN }, target);
		expect(reports.filter((report) => report.includes("indent"))).toEqual(["error arrow-indent 2"]);
		expect(message).toMatch(/starts with an arrow character.*press Tab/);
		expect(mend(files, target).text("Index.ini")).toBe(withLine("\tAuthor = Me"));
	});

	test("is mended before a comment, and behind a margin that was pasted with it", () => {
		const commented = `${GUN}\t// Heavy\n\tMass = 3\n`;
		expect(mend(toBytes(commented.replaceAll("\t", "→   "))).text()).toBe(commented);
		expect(mend(toBytes(WHOLE_GUN.replaceAll("\t", "→   ").replace(/^(?=.)/gm, "    "))).text()).toBe(WHOLE_GUN);
	});

	test("is plain text in a value or a comment", () => {
		expect(check(toBytes(`${GUN}\tDescription = →   that way // →\n/*\n→   Mass = 3\n*/\n`)).reports).toEqual([]);
	});
});

test.for([
	`${GUN}Größe = 3\n\tMass = 3\n`,
	`${GUN}\t\t\tGröße = 3\n`,
	`${GUN}AddGröße = Nonsense\n`,
	`${GUN}AddGröße = None\n`,
	`${GUN}AddGröße =\n`,
	`${GUN}Größe = HDFirearm\n\tCopyOf = Pistol\n`,
	`${GUN}\tAddCustomValue = NumberValue\n\t\tGröße = big\n`,
	`${GUN}\tAddCustomValue = StringValue\n\t\tGröße = big\tsmall\n`,
	`${GUN}\tx${"ö".repeat(60)} = 3\n`,
])("a key is shown as its letters, not its bytes: %j", (text) => {
	const messages = check(toBytes(text)).diagnostics.map(({ message }) => message);
	expect(messages).not.toEqual([]);
	expect(messages.join()).not.toContain("Ã");
});

test("the same words in another order are the first suggestion", () => {
	expect(check(`${GUN}\tMagazine = Magazine\n\t\tCopyOf = Pistol Magazine\n`).message).toContain('"Magazine Pistol"?');
	expect(nearestNames("red gun", ["Red Gum", "Gun Red", "Red Gun"])).toEqual(["Red Gun", "Gun Red", "Red Gum"]);
});

test.for([
	['Description = "Buzzes"', ["hint quoted-text 4"]],
	['Description = "Buzzes"  // loudly', ["hint quoted-text 4"]],
	['Description = .50 Cal "Bess"', []],
	['Description = "Bess" and "Tess"', []],
	['Description = "Buzzes" // ccmod-ignore quoted-text', []],
] as const)("only a whole text in quotes gets a hint: %s", ([line, reports]) => {
	expect(check(`${GUN}\t${line}\n`).reports).toEqual(reports);
});

describe("a report's width", () => {
	const pasted = toBytes(WHOLE_GUN.replaceAll("\t", "→   "));

	test("text breaks between words, and loses none", () => {
		const format = (columns?: number) => formatDiagnostics(check(pasted).diagnostics, modOf(pasted), false, columns);
		expect(format().split("\n")).toHaveLength(5);
		expect(Math.max(...Array.from(format(40).split("\n"), (line) => line.length))).toBeLessThan(40);
		expect(format(40).split(/\s+/)).toEqual(format().split(/\s+/));
	});

	test.runIf(hasPseudoTerminal)("is that of the terminal", async () => {
		const folder = scratch({ "My.rte/Index.ini": INDEX, "My.rte/Things.ini": `${GUN}${"→   // Note\n".repeat(20)}` });
		const { text } = await inTerminal(folder, ["check"]).ends();
		expect(text).toMatch(/The arrow is only.{100,180}\r\n {2}\S/);
	});
});

test.for([
	["Pea.png", "Pea.ini", false],
	["Pea.png", "Pea.lua", false],
	["Pea.png", "Pea.wav", false],
	["Pea.png", "Pea.png.import", false],
	["Pea.png", "Peas.png", true],
	["Pea.png", "Pea.png.png", true],
	["Peashooter.png", "Peashooter.ini", false],
	["Peashooter.png", "Peashootr.bmp", true],
] as const)("for the missing image %s, %s is suggested: %s", ([wanted, present, isSuggested]) => {
	const { diagnostics } = check({ "Things.ini": WHOLE_GUN.replace("Gun.png", wanted), [present]: "" });
	const { advice } = diagnostics.find(({ rule }) => rule === "missing-file") ?? {};
	expect(advice).toContain(isSuggested ? `Did you mean My.rte/${present}?` : "Put the file there");
});

test.for([
	["Things.png", "Put the file there"],
	["Things.ini.txt", "Did you mean My.rte/Things.ini.txt?"],
] as const)("a missing ini file beside %s gets the advice: %s", ([present, advice]) => {
	expect(check({ [present]: GUN }).message).toContain(advice);
});
