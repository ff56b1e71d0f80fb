import { chmodSync, existsSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { targetNamed } from "../../lib/game/target.ts";
import { packMod, withoutClutter } from "../../lib/mod/archive/pack.ts";
import { openZip } from "../../lib/mod/archive/zip.ts";
import { openFolder } from "../../lib/mod/folder.ts";
import { indexOf } from "../play/support.ts";
import { scratch } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";

const INDEX = { "M.rte/Index.ini": indexOf("M") };

function pack(files: Record<string, string | Buffer>, target: "community" | "classic" = "community") {
	const { bytes, notUnpacked } = packMod(
		withoutClutter(openFolder(join(scratch(files), "M.rte"))),
		targetNamed(target),
	);
	const zip = openZip(bytes);
	return {
		names: zip.entries.map(({ name }) => name),
		files: zip.mods[0]?.files,
		notUnpacked: [...notUnpacked.keys()],
	};
}

test("each folder has its own entry, before what it holds, and files keep every byte", () => {
	const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
	const { names, files } = pack({ ...INDEX, "M.rte/A/B/Ü.txt": everyByte, "M.rte/A B/1.png": "" });
	expect(names).toEqual(
		["", "A B/", "A B/1.png", "A/", "A/B/", "A/B/Ü.txt", "Index.ini"].map((name) => `M.rte/${name}`),
	);
	expect(files?.read("A/B/Ü.txt")).toEqual(everyByte);
});

test("clutter is left out, unless the mod names it", () => {
	const clutter =
		".git/HEAD .gitignore .vscode/a.json .ccmod-build.json A/Thumbs.db desktop.ini a.ini~ a.ini.bak a.aseprite M.rte.zip";
	const { names } = pack({
		...INDEX,
		...Object.fromEntries(clutter.split(" ").map((path) => [`M.rte/${path}`, ""])),
		"M.rte/a.lua": 'dofile("M.rte\\\\.lib\\\\b.lua") -- M.rte/a.ini.bak',
		"M.rte/.lib/b.lua": "",
		"M.rte/README.md": "",
	});
	expect(names).toEqual(["", ".lib/", ".lib/b.lua", "Index.ini", "README.md", "a.lua"].map((name) => `M.rte/${name}`));
});

test("a file that the mod uses and the game would not unpack depends on the target", () => {
	const files = {
		...INDEX,
		"M.rte/a.lua": 'use("b.flac", "c.dat")',
		"M.rte/b.flac": "",
		"M.rte/c.dat": "",
		"M.rte/LICENSE": "",
	};
	expect(pack(files, "community").notUnpacked).toEqual(["M.rte/c.dat"]);
	expect(pack(files, "classic").notUnpacked).toEqual(["M.rte/b.flac"]);
});

test("the same mod gives the same bytes at another date, with other rights, in another time zone", () => {
	const home = scratch({ ...INDEX, "M.rte/a.lua": 'use("c.json")', "M.rte/c.json": "{}" });
	const first = ccmod(home, ["pack"], { TZ: "Pacific/Auckland" });
	expect(first).toMatchObject({
		status: 0,
		stderr: expect.stringContaining("M.rte/c.json, but the game will not unpack it"),
	});
	utimesSync(join(home, "M.rte/a.lua"), 1e9, 1e9);
	chmodSync(join(home, "M.rte/a.lua"), 0o755);
	expect(ccmod(join(home, "M.rte"), ["pack", "--out", "../2.zip"], { TZ: "America/Lima" }).status).toBe(0);
	expect(readFileSync(join(home, "2.zip"))).toEqual(readFileSync(join(home, "M.rte.zip")));
});

test("a mod with errors is not packed", () => {
	const home = scratch({ "M.rte/Index.ini": indexOf("M", "\tIncludeFile = M.rte/Gone.ini\n") });
	expect(ccmod(home, ["pack"])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining("1 error. Nothing was packed."),
	});
	expect(existsSync(join(home, "M.rte.zip"))).toBe(false);
});

test("the zip of a mod that sits in the game is kept out of Mods, where the game would unpack it over the mod", () => {
	const game = scratch({ "Data/Base.rte/Index.ini": "DataModule\n", "Mods/M.rte/Index.ini": indexOf("M") });
	expect(ccmod(join(game, "Mods/M.rte"), ["pack"]).status).toBe(0);
	expect(["M.rte.zip", "Mods/M.rte.zip"].map((path) => existsSync(join(game, path)))).toEqual([true, false]);
});

test("--out does not replace a file that is not a zip", () => {
	const home = scratch(INDEX);
	expect(ccmod(home, ["pack", "--out", "M.rte/Index.ini"]).status).toBe(2);
	expect(readFileSync(join(home, "M.rte/Index.ini"), "utf8")).toBe(indexOf("M"));
});
