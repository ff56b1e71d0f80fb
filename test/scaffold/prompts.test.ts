import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../lib/api.ts";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";
import { CTRL_C, DOWN, ENTER, hasPseudoTerminal, inTerminal } from "../support/terminal.ts";

const CLEAR_LINE = "\x15";
const LAST_WORDS = "To do the same with no questions";

describe.runIf(hasPseudoTerminal)("in a terminal", () => {
	test.for([...KINDS.keys()])("pressing Enter at every prompt of %s gives the bytes that --yes gives", async (kind) => {
		const [asked, unasked] = [scratch(), scratch()];
		const terminal = inTerminal(asked, [kind]);
		await terminal.entersUntil(LAST_WORDS);
		expect((await terminal.ends()).status).toBe(0);
		ccmod(unasked, [kind, "--yes"]);
		expect(snapshot(asked)).toEqual(snapshot(unasked));
	});

	test("a refused answer is asked again with the reason, and the replies end up in the printed command", async () => {
		const folder = scratch();
		const terminal = inTerminal(folder, ["gun"]);
		await terminal.answers("Name of the gun", `AK/47${ENTER}`);
		await terminal.answers("up to the slash", `${CLEAR_LINE}AK-47${ENTER}`);
		await terminal.answers("Which mod", `Armoury${ENTER}`);
		await terminal.answers("pistol", DOWN + ENTER);
		await terminal.entersUntil(LAST_WORDS);
		expect((await terminal.ends()).text).toMatch(/ccmod gun AK-47 --kind \w+ --mod Armoury.rte --yes/);
		expect(check(join(folder, "Armoury.rte")).presets).toContainEqual({ class: "HDFirearm", name: "AK-47" });
	});

	test("the mods that are here are offered", async () => {
		const folder = scratch();
		for (const name of ["A", "B"]) ccmod(folder, ["new", name, "--yes"]);
		const terminal = inTerminal(folder, ["gun", "X"]);
		await terminal.answers("A new mod", DOWN + ENTER);
		await terminal.entersUntil(LAST_WORDS);
		expect((await terminal.ends()).text).toContain("ccmod gun X --mod B.rte --yes");
	});

	test("a colour terminal is shown the sprite", async () => {
		const terminal = inTerminal(scratch(), ["gun", "--yes"], { env: { NO_COLOR: undefined, FORCE_COLOR: "2" } });
		await terminal.ends();
		expect(terminal.raw()).toMatch(/\[38;5;\d+.*▀/);
	});

	test("Ctrl-C at a prompt exits 130 and writes nothing", async () => {
		const folder = scratch();
		const terminal = inTerminal(folder, ["gun", "X"]);
		await terminal.answers("Which mod");
		await terminal.answers("pistol", CTRL_C);
		const { status, text } = await terminal.ends();
		expect([status, readdirSync(folder)]).toEqual([130, []]);
		expect(text).not.toMatch(/^\s+at /m);
	});

	test("ccmod new offers the game's Mods folder, and then things to add, one after another", async () => {
		const game = scratch({ "Data/Base.rte/Index.ini": "DataModule\n" });
		const terminal = inTerminal(scratch(), ["new", "Iron Works"], { env: { CCMOD_GAME: game } });
		await terminal.answers("Put the mod in the game's Mods folder?");
		await terminal.answers("Author", `Sam${ENTER}`);
		await terminal.entersUntil(LAST_WORDS);
		await terminal.answers("Nothing more", DOWN + ENTER);
		await terminal.answers("Name of the gun", `Rivet Gun${ENTER}`);
		await terminal.entersUntil(LAST_WORDS);
		await terminal.answers("Nothing more");
		expect((await terminal.ends()).status).toBe(0);
		expect(readFileSync(join(game, "Mods/IronWorks.rte/Index.ini"), "utf8")).toMatch(
			/Author = Sam\n[\s\S]*RivetGun.ini/,
		);
	});
});
