import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../lib/api.ts";
import { shellWord } from "../../lib/scaffold/command-line.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { CLI, ccmod } from "../support/run.ts";

const namesIn = (mod) => check(mod).presets.map(({ name }) => name);

test("one command in an empty folder gives a whole mod, and says where things are", () => {
	const folder = scratch();
	const { status, stdout } = ccmod(folder, ["gun", "Pea Shooter", "--yes"]);
	expect(status).toBe(0);
	for (const path of Object.keys(snapshot(folder))) expect(stdout).toContain(`create ${join(path)}`);
	expect(stdout).toMatch(/put PeaShooter.rte in the game's Mods folder[\s\S]*[Bb]uy/);
	expect(namesIn(join(folder, "PeaShooter.rte"))).toContain("Pea Shooter");
});

test("ccmod new writes the lines that the game's mod list needs", () => {
	const folder = scratch();
	ccmod(folder, [
		"new",
		"Iron Works",
		"--author",
		"Sam",
		"--description",
		"Heavy.",
		"--version",
		"3",
		"--yes",
		"--no-comments",
	]);
	expect(readFileSync(join(folder, "IronWorks.rte/Index.ini"), "utf8").split("\n")).toEqual([
		"DataModule",
		"\tModuleName = Iron Works",
		"\tAuthor = Sam",
		"\tDescription = Heavy.",
		"\tVersion = 3",
		"\tSupportedGameVersion = 6.2.2",
		"\tIconFile = ContentFile",
		"\t\tFilePath = IronWorks.rte/ModuleIcon.png",
		"",
	]);
});

test("ccmod new refuses a mod that exists, and with --force keeps what is in it", () => {
	const folder = scratch();
	ccmod(folder, ["gun", "Rifle", "--mod", "M.rte", "--yes"]);
	expect(ccmod(folder, ["new", "M", "--yes"])).toMatchObject({
		status: 2,
		stderr: expect.stringContaining("already a mod"),
	});
	expect(ccmod(folder, ["new", "M", "--author", "Kim", "--yes", "--force"]).status).toBe(0);
	expect(ccmod(folder, ["new", "M", "--version", "2", "--yes", "--force"]).status).toBe(0);
	expect(check(join(folder, "M.rte")).diagnostics).toEqual([]);
	expect(readFileSync(join(folder, "M.rte/Index.ini"), "utf8").match(/Author.*/g)).toEqual(["Author = Kim"]);
	expect(namesIn(join(folder, "M.rte"))).toContain("Rifle");
});

test("a mod made for the retail game stays so with no flag, also without comments", () => {
	const folder = scratch();
	ccmod(folder, ["new", "Old", "--target", "classic", "--no-comments", "--yes"]);
	const { stdout } = ccmod(join(folder, "Old.rte"), ["gun", "Rifle", "--yes"]);
	expect(stdout).toContain("Rifle.bmp");
	expect(stdout).not.toContain(".png");
});

test("--in-game makes the mod in the game's Mods folder", () => {
	const folder = scratch({ "Game/Data/Base.rte/Index.ini": "DataModule\n" });
	const { stdout } = ccmod(folder, ["new", "M", "--game", "Game", "--in-game", "--yes"]);
	expect(stdout).toContain("M.rte is in the game's Mods folder");
	expect(readdirSync(join(folder, "Game/Mods"))).toEqual(["M.rte"]);
});

test.for([
	[["AK/47"], "slash"],
	[["None"], "no name"],
	[[""], "empty"],
	[["X", "--description", "a // b"], "comment"],
	[["X", "--rounds", "2.5"], "whole number"],
	[["X", "--rounds", "many"], "not a number"],
	[["X", "--mass", "1,5"], "no comma"],
	[["X", "--mass", "0x10"], "not a number"],
	[["X", "--rate-of-fire", "-5"], "must be from"],
	[["X", "--kind", "rifel"], "Did you mean rifle?"],
	[["X", "--magazine", "Magazine SGM"], 'Did you mean "Magazine SMG"?'],
	[["X", "--round", "3"], "Did you mean --rounds?"],
	[["X", "--rounds"], "needs a value"],
	[["Pea", "Shooter"], "quotes"],
	[["X", "--mod", "Base.rte"], "would skip"],
] as const)("gun %j is refused with the reason, and writes nothing", ([args, reason]) => {
	const folder = scratch();
	const { status, stderr } = ccmod(folder, ["gun", ...args, "--yes"]);
	expect([status, readdirSync(folder)]).toEqual([2, []]);
	expect(stderr).toContain(reason);
	expect(stderr).not.toMatch(/^\s+at /m);
});

test("with no terminal and no --yes, the missing flags are named", () => {
	const folder = scratch();
	const { status, stderr } = ccmod(folder, ["gun", "--kind", "smg"]);
	expect([status, readdirSync(folder)]).toEqual([2, []]);
	expect(stderr).toMatch(/--yes.*NAME --mod .*--rate-of-fire/);
	expect(stderr).not.toMatch(/--kind|--sprite/);
});

test("a dry run lists the files and writes none", () => {
	const folder = scratch();
	expect(ccmod(folder, ["gun", "X", "--yes", "--dry-run"]).stdout).toContain(join("X.rte", "Index.ini"));
	expect(readdirSync(folder)).toEqual([]);
});

test.for([`.50 Cal "Bess"`, "it's $HOME `x` !", "-1"])("the printed command makes %s again, byte for byte", (name) => {
	const [first, second] = [scratch(), scratch()];
	const flags = ["--kind=smg", "--no-full-auto", "--description=--a & b", "--no-comments", "--yes"];
	const repeat = ccmod(first, ["gun", ...flags, "--", name])
		.stdout.trim()
		.split("\n")
		.at(-1);
	execSync(repeat.replace("ccmod", `${shellWord(process.execPath)} ${shellWord(CLI)}`), { cwd: second });
	expect(snapshot(second)).toEqual(snapshot(first));
});

test("a word for Windows doubles its quotes, and the backslashes that come before one", () => {
	const words = ["Mods\\My.rte", "a b", 'say "hi"', "C:\\My Mods\\", "4,-2"];
	expect(words.map((word) => shellWord(word, "win32"))).toEqual([
		"Mods\\My.rte",
		'"a b"',
		'"say ""hi"""',
		'"C:\\My Mods\\\\"',
		'"4,-2"',
	]);
});

test("a mistyped command gets the nearest one", () => {
	expect(ccmod(scratch(), ["chekc"])).toMatchObject({
		status: 2,
		stderr: expect.stringContaining("Did you mean check?"),
	});
});
