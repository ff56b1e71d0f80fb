import { expect, test } from "vitest";
import { appendToModule, appendToObject, insertBefore, removeEntries } from "../../lib/mod/writing/edit.ts";

test.for([
	["LF", "DataModule\n\tA = \xe9\n", "\tB = 1\n"],
	["CRLF", "DataModule\r\n\tA = \xe9\r\n", "\tB = 1\r\n"],
	["no last line end", "DataModule\r\n\tA = \xe9", "\r\n\tB = 1\r\n"],
	["a last line that is a comment", "DataModule\n// end", "\n\tB = 1\n"],
])("a line is added to an Index.ini with %s, after all its old bytes", ([, index, added]) => {
	expect(appendToModule(index, "B = 1")).toBe(index + added);
});

test("lines go at the end of their object, above the comments that lead into the next", () => {
	const source = "A = B\r\n\tC = D\r\n\t\tE = 1\r\n\r\n// next\r\nF = G\r\n";
	const wanted = "A = B\r\n\tC = D\r\n\t\tE = 1\r\n\tX = Y\r\n\t\tZ = 2\r\n\r\n// next\r\nF = G\r\n";
	expect(appendToObject(source, 1, "X = Y\n\tZ = 2\n")).toBe(wanted);
});

test("lines never land inside a block comment that the object's last line opens", () => {
	expect(appendToObject("A = B\n\tC = 1 /* old\nD = 2\n*/\nE = F\n", 1, "X = 1")).toBe(
		"A = B\n\tC = 1 /* old\nD = 2\n*/\n\tX = 1\nE = F\n",
	);
});

test("a line inserted above another takes its depth", () => {
	expect(insertBefore("A = B\n\tC = 1\n", 2, "X = 1")).toBe("A = B\n\tX = 1\n\tC = 1\n");
});

test("removing an entry takes the lines under it, and no other", () => {
	expect(removeEntries("A = B\n\tC = D\n\t\tE = 1\n\t// kept\n\tF = 2\n", [2])).toBe("A = B\n\t// kept\n\tF = 2\n");
});
