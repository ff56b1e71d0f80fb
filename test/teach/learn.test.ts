import { appendFileSync, existsSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test, vi } from "vitest";
import helpers from "yeoman-test";
import { scratch, snapshot } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";
import { CTRL_C, ENTER, hasPseudoTerminal, inTerminal } from "../support/terminal.ts";

const FIRST_ANSWER = "\tAuthor = Me\n\tIncludeFile = Practice.rte/Welcome.ini\n";

test("with no terminal, --check exits 0 only once the lesson is solved, and the next run moves on", () => {
	const folder = scratch();
	expect(ccmod(folder, ["learn"]).stdout).toContain("Lesson 1 of 10");
	expect(ccmod(folder, ["learn", "--check"]).status).toBe(1);
	appendFileSync(join(folder, "Practice.rte/Index.ini"), FIRST_ANSWER);
	expect(ccmod(folder, ["learn", "--check"]).status).toBe(0);
	expect(ccmod(folder, ["learn"]).stdout).toContain("Lesson 2 of 10");
	expect(ccmod(folder, ["learn", "--list"]).stdout).toMatch(/\[x\] {2}1\..*\n\[ \] {2}2\..*you are here/);
	const before = snapshot(folder);
	const { stdout: solution } = ccmod(folder, ["learn", "--solution"]);
	expect(snapshot(folder)).toEqual(before);
	writeFileSync(join(folder, "Practice.rte/Tabs.ini"), solution);
	expect(ccmod(folder, ["learn", "--check"]).status).toBe(0);
});

test.each([
	[["--hint"], 0],
	[["--check"], 1],
	[["11"], 2],
	[["--target", "classic"], 2],
	[["--hint", "--solution"], 2],
])("learn %j exits %i and writes nothing", (args, status) => {
	const folder = scratch();
	expect(ccmod(folder, ["learn", ...args]).status).toBe(status);
	expect(readdirSync(folder)).toEqual([]);
});

test.skipIf(!hasPseudoTerminal)("in a terminal, it answers each save and each key", async () => {
	const folder = scratch();
	const index = join(folder, "Practice.rte/Index.ini");
	const terminal = inTerminal(folder, ["learn"]);
	await terminal.answers("Waiting for a save", "h");
	await terminal.sees("Hint for lesson 1");
	appendFileSync(index, "    Author = Me\n");
	await terminal.sees("space-indent");
	// Many editors save to another name, and then rename.
	writeFileSync(`${index}.new`, `DataModule\n\tSupportedGameVersion = 6.2.2\n${FIRST_ANSWER}`);
	renameSync(`${index}.new`, index);
	await terminal.answers("Lesson 1 is solved", ENTER);
	await terminal.answers("Lesson 2 of 10", "q");
	expect((await terminal.ends()).status).toBe(0);
	const again = inTerminal(folder, ["learn"]);
	await again.answers("Lesson 2 of 10", CTRL_C);
	expect((await again.ends()).status).toBe(130);
});

test("yo ccmod:learn starts the same course", async () => {
	const folder = scratch();
	vi.spyOn(console, "log").mockImplementation(() => {});
	await helpers.run(resolve("dist/generators/learn/index.js")).cd(folder).withArguments(["8"]);
	expect(existsSync(join(folder, "Practice.rte/Door.ini"))).toBe(true);
});
