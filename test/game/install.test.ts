import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findGame, requireGame } from "../../lib/game/install.ts";
import { findProgram, gameVersion } from "../../lib/game/program.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { usualPlaces } from "../../lib/game/usual-places.ts";
import { scratch } from "../support/folders.ts";

afterEach(() => void vi.unstubAllEnvs());

/** A home folder with a Community Project in each of these folders. */
function homeWith(folders: string[], files: Record<string, string> = {}) {
	const home = scratch({
		...Object.fromEntries(folders.map((each) => [`${each}/Data/Base.rte/Index.ini`, ""])),
		...files,
	});
	for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, home);
	for (const name of ["CCMOD_GAME", "XDG_DATA_HOME"]) vi.stubEnv(name, "");
	return home;
}

test("--game comes before CCMOD_GAME, that before the mod's surroundings, and those before the usual places", () => {
	const home = homeWith(["flag", "variable", "around", "Games/Cortex Command"]);
	const modFolder = join(home, "around/Mods/New.rte");
	expect(findGame()?.folder).toBe(join(home, "Games/Cortex Command"));
	expect(findGame({ modFolder })?.folder).toBe(join(home, "around"));
	vi.stubEnv("CCMOD_GAME", `"${join(home, "variable")}"`);
	expect(findGame({ modFolder })?.folder).toBe(join(home, "variable"));
	expect(findGame({ modFolder, game: join(home, "flag") })?.folder).toBe(join(home, "flag"));
});

test.each(["cc/Data", "cc/Mods", "cc/Cortex Command.exe"])("%s stands for the game's folder", (path) => {
	const home = homeWith(["cc"], { "cc/Mods/A.txt": "", "cc/Cortex Command.exe": "" });
	expect(findGame({ game: join(home, path) })).toEqual({
		folder: join(home, "cc"),
		dataFolder: join(home, "cc/Data"),
		modsFolder: join(home, "cc/Mods"),
		target: targetNamed("community"),
	});
});

test("the retail game keeps its mods beside Base.rte, and is found only for its own target", () => {
	const home = homeWith([], { "Games/Cortex Command/Base.rte/Index.ini": "" });
	expect(findGame({ target: targetNamed("classic") })?.modsFolder).toBe(join(home, "Games/Cortex Command"));
	expect(findGame({ target: targetNamed("community") })).toBeUndefined();
});

test("of several unpacked downloads the highest version wins, even one folder deeper", () => {
	const home = homeWith(["Downloads/CCCP-6.2", "Downloads/CCCP-6.10/Cortex Command"]);
	expect(findGame()?.folder).toBe(join(home, "Downloads/CCCP-6.10/Cortex Command"));
});

test("a wrong folder is refused by name, and never passed over for another game", () => {
	const home = homeWith(["Games/CCCP"], { "Music/a.ogg": "" });
	expect(() => findGame({ game: join(home, "Music") })).toThrow(/--game names .*Music, which is not the game's folder/);
	vi.stubEnv("CCMOD_GAME", join(home, "gone"));
	expect(() => findGame()).toThrow(/CCMOD_GAME names .*gone, which does not exist/);
});

test("with no game, the refusal gives the flag and the places", () => {
	const home = homeWith([]);
	expect(() => requireGame({})).toThrow("--game DIR");
	expect(() => requireGame({})).toThrow(join(home, "Downloads"));
});

test("each system has its own usual places", () => {
	const env = { "ProgramFiles(x86)": "C:\\PF", OneDrive: "C:\\Users\\A\\OneDrive" };
	expect(usualPlaces({ platform: "win32", home: "C:\\Users\\A", env })).toEqual(
		expect.arrayContaining(["C:\\Users\\A\\OneDrive\\Desktop", "C:\\Games", "C:\\PF\\Steam\\steamapps\\common"]),
	);
	expect(usualPlaces({ platform: "darwin", home: "/Users/a", env: {} })).toContain("/Applications");
});

test.skipIf(process.platform === "win32")("Steam's other libraries are usual places", () => {
	const home = scratch({ ".local/share/Steam/steamapps/libraryfolders.vdf": '"1"\n{\n\t"path"\t\t"/disk/Steam"\n}' });
	expect(usualPlaces({ platform: "linux", home, env: {} })).toContain("/disk/Steam/steamapps/common");
});

test.each([
	["win32", "Cortex Command.exe"],
	["linux", "CortexCommand.AppImage"],
	["darwin", "CortexCommand.app/Contents/MacOS/CortexCommand"],
] as const)("on %s the program is %s", (platform, program) => {
	const game = join(homeWith(["cc"], { [`cc/${program}`]: "" }), "cc");
	expect(findProgram(requireGame({ game }), undefined, platform)).toBe(join(game, program));
});

test("an unusual program needs --game-program, which also leads to the game's folder", () => {
	const game = join(homeWith(["cc"], { "cc/odd": "" }), "cc");
	const install = requireGame({ program: join(game, "odd") });
	expect(() => findProgram(install)).toThrow("--game-program FILE");
	expect(findProgram(install, "odd")).toBe(join(game, "odd"));
	expect(() => findProgram(install, "gone")).toThrow("--game-program names gone");
});

test.each([
	["its program, past the versions of libraries", { "cc/p": "\x001.2.13\x00127.0.0.1\x006.1.0\x00" }, "6.1.0"],
	["its change log, if the program is packed", { "cc/p": "", "cc/CHANGELOG.md": "\n## [Release v6.2.1] - x" }, "6.2.1"],
	["nowhere, if the program is ambiguous", { "cc/p": "\x005.1.4\x006.2.2\x00" }, undefined],
])("the game's version comes from %s", (_, files, version) => {
	const game = join(homeWith(["cc"], files), "cc");
	expect(gameVersion(requireGame({ game }), join(game, "p"))).toBe(version);
});
