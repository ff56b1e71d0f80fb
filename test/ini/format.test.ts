import fc from "fast-check";
import { format } from "prettier";
import { expect, test } from "vitest";
import { formatIni, formatOutline } from "../../lib/ini/format.ts";
import plugin from "../../lib/ini/prettier.ts";
import { anyBytes, iniLikeBytes } from "../support/ini-text.ts";

const COMMUNITY = { keepValueSpaces: false };
const CLASSIC = { keepValueSpaces: true };

test.for([
	["spacing round =", "A=1\n\tB   =\t2  \t\n", "A = 1\n\tB = 2\n"],
	["the gap before a comment", "A = 1\t\t// note  \n", "A = 1 // note\n"],
	["a comment's tabs", "A = B\n  // note\n\tC = 1\n", "A = B\n\t// note\n\tC = 1\n"],
	["blank lines", "\n\nA = B\n\n\n\tC = 1\n \n\t\n\n\nD = E\n\n", "A = B\n\n\tC = 1\n\n\nD = E\n"],
	["a missing last line end", "A = B\r\n\tC=1", "A = B\r\n\tC = 1\r\n"],
	["spacing, and not mixed line ends", "A=B\r\n\tC=1\n\tD=2\r\n", "A = B\r\n\tC = 1\n\tD = 2\r\n"],
	["spacing, and not a legacy code page", "A=caf\xe9\xa0 // \x85\xa0\n", "A = caf\xe9\xa0 // \x85\xa0\n"],
])("formatting tidies %s", async ([, source, tidy]) => {
	expect(await formatIni(source, COMMUNITY)).toBe(tidy);
});

test.for([
	["an indent of spaces", "A = B\n    C = 1\n"],
	["one tab too many", "A = B\n\t\t\tC = 1\n\tD = 2\n"],
	["a line that an empty value swallows", "A =\nB=2\n"],
	["two properties on a line", "A = B\tC=1\n"],
	["a block comment", "/*\nA=1  \n*/\n"],
	["the blank line that makes a first indent count", "\n\tA = 1\n"],
])("formatting leaves %s, which the game would then read otherwise", async ([, source]) => {
	expect(await formatIni(source, COMMUNITY)).toBe(source);
});

test("for the retail game, no space is added after a value or taken from it", async () => {
	expect(await formatIni("A=B// x\n\tC=D  \n\tE=F // y\n", CLASSIC)).toBe("A = B\t// x\n\tC = D  \n\tE = F // y\n");
});

test("formatting twice equals formatting once", async () => {
	const settles = async (source, layout) => {
		const once = await formatIni(source, layout);
		expect(await formatIni(once, layout)).toBe(once);
	};
	const property = fc.asyncProperty(fc.oneof(anyBytes, iniLikeBytes), fc.constantFrom(COMMUNITY, CLASSIC), settles);
	await fc.assert(property, { seed: 2, numRuns: 3000 });
});

test("a template's lines get one tab for each parent, however it was indented", async () => {
	const outline = "   A = B\n          C = D\n\t\t\t\t\t\t\t\t\t\t\t\tE = 1\n     F = 2\n G = H\n";
	expect(await formatOutline(outline, COMMUNITY)).toBe("A = B\n\tC = D\n\t\tE = 1\n\tF = 2\nG = H\n");
});

test("Prettier picks the plugin for an .ini file, and keeps tabs whatever its options say", async () => {
	const options = { filepath: "Gun.ini", plugins: [plugin], useTabs: false, tabWidth: 2 };
	expect(await format("A=B\n\tC=1\n", options)).toBe("A = B\n\tC = 1\n");
});
