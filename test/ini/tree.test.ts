import fc from "fast-check";
import { expect, test } from "vitest";
import { parseIni, printIni } from "../../lib/ini/tree.ts";
import { anyBytes, iniLikeBytes } from "../support/ini-text.ts";

const outline = (node) =>
	node.children.filter(({ kind }) => kind === "entry").map((child) => [child.key, ...outline(child)]);

test("any bytes survive parse and print unchanged", () => {
	const survives = (bytes) => printIni(parseIni(bytes)) === bytes;
	fc.assert(fc.property(fc.oneof(anyBytes, iniLikeBytes), survives), { seed: 1, numRuns: 2000 });
});

test("a line belongs to the nearest line above it with fewer tabs, whatever comments lie between", () => {
	const tree = parseIni("A = 1\r\n\tB = 2\r\n// note\r\n\r\n\t\tC = 3\r\n\tD = 4\r\nE = 5");
	expect(outline(tree)).toEqual([["A", ["B", ["C"]], ["D"]], ["E"]]);
});

test("lines inside nested block comments are not entries", () => {
	expect(outline(parseIni("/* a\nA = 1\n/* b */\nB = 2\n*/\nC = 3 /* c\nD = 4\n*/\nE = 5\n"))).toEqual([["E"]]);
});

test("a block comment does not start inside text, nor inside a line comment", () => {
	expect(outline(parseIni("A = this /* that\nB = 2 // or /*\nC = 3\n"))).toEqual([["A"], ["B"], ["C"]]);
});

test("thousands of levels of nesting do not overflow the stack", () => {
	const deep = Array.from({ length: 4000 }, (_, depth) => `${"\t".repeat(depth)}A = B\n`).join("");
	expect(printIni(parseIni(deep))).toBe(deep);
});
