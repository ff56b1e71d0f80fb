import { execFileSync, spawnSync } from "node:child_process";
import {
	chmodSync,
	cpSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	realpathSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { scratch, snapshot } from "./support/folders.ts";
import { ccmod } from "./support/run.ts";
import { ENTER, hasPseudoTerminal, inTerminal } from "./support/terminal.ts";

const YO = realpathSync("node_modules/yo/lib/cli.js");
const home = realpathSync(mkdtempSync(join(tmpdir(), "ccmod-installed-")));
const installed = join(home, "node_modules/generator-ccmod");
const env = { ...process.env, HOME: home, XDG_CONFIG_HOME: home, NO_UPDATE_NOTIFIER: "1", CCMOD_GAME: "" };

/** As root, yo becomes an ordinary user, who must be able to write here. */
function openFolder() {
	const folder = mkdtempSync(join(home, "work-"));
	chmodSync(folder, 0o777);
	return folder;
}

const node = (cwd, args) => spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });

describe.skipIf(process.platform === "win32")(
	"unpacked from its tarball, beside its declared dependencies alone",
	() => {
		beforeAll(() => {
			chmodSync(home, 0o777);
			// Packing a copy keeps its scripts from rebuilding dist/ under the other tests.
			const copy = join(home, "checkout");
			const sources = ["package.json", "scripts", "lib", "generators", "data", "templates"];
			for (const path of [...sources, ...readdirSync(".").filter((name) => name.startsWith("tsconfig"))]) {
				cpSync(path, join(copy, path), { recursive: true });
			}
			symlinkSync(realpathSync("node_modules"), join(copy, "node_modules"));
			execFileSync("npm", ["pack", "--silent", "--pack-destination", home], { cwd: copy });
			mkdirSync(installed, { recursive: true });
			execFileSync("tar", [
				"-xzf",
				join(home, `generator-ccmod-${manifest.version}.tgz`),
				"-C",
				installed,
				"--strip-components=1",
			]);
			for (const name of [...Object.keys(manifest.dependencies), "@types/node"]) {
				mkdirSync(dirname(join(home, "node_modules", name)), { recursive: true });
				symlinkSync(realpathSync(join("node_modules", name)), join(home, "node_modules", name));
			}
		});
		afterAll(() => rmSync(home, { recursive: true, force: true }));

		test("yo and ccmod take the same words, which yo's own parser would mangle, and write the same bytes", () => {
			const words = ["--yes", "007", "--description", "Small,", "--muzzle", "9,-1", "--no-comments", "--no-full-auto"];
			const [byYo, byCcmod, byCheckout] = [openFolder(), openFolder(), scratch()];
			expect(node(byYo, [YO, "ccmod:gun", ...words]).status).toBe(0);
			expect(node(byCcmod, [join(installed, manifest.bin.ccmod), "gun", ...words]).status).toBe(0);
			ccmod(byCheckout, ["gun", ...words]);
			expect(Object.keys(snapshot(byYo))).toContain("007.rte/Index.ini");
			expect([snapshot(byYo), snapshot(byCcmod)]).toEqual([snapshot(byCheckout), snapshot(byCheckout)]);
		});

		test.for([
			[["X", "--yes", "--round", "3"], "Did you mean --rounds?"],
			[["X"], "no terminal"],
		] as const)("yo ccmod:gun %j exits 2 with the reason", ([words, reason]) => {
			const folder = openFolder();
			expect(node(folder, [YO, "ccmod:gun", ...words])).toMatchObject({
				status: 2,
				stderr: expect.stringContaining(reason),
			});
			expect(readdirSync(folder)).toEqual([]);
		});

		test("yo ccmod:gun --help lists the gun's flags", () => {
			expect(node(openFolder(), [YO, "ccmod:gun", "--help"]).stdout).toMatch(/--rate-of-fire[\s\S]*--dry-run/);
		});

		test.runIf(hasPseudoTerminal)("yo ccmod asks its questions in a terminal", async () => {
			const folder = openFolder();
			const terminal = inTerminal(folder, ["ccmod"], { program: YO, env: { ...env, CI: undefined } });
			await terminal.answers("Name of the mod", `Iron Works${ENTER}`);
			await terminal.entersUntil("To do the same");
			await terminal.answers("Nothing more");
			expect([(await terminal.ends()).status, readdirSync(folder)]).toEqual([0, ["IronWorks.rte"]]);
		});

		test("a program can plan, apply, check, parse, print and format", () => {
			const program = `
			import { readFileSync } from "node:fs";
			import { apply, check, format, parse, plan, print, Refusal } from "generator-ccmod";
			const planned = await plan("gun", "Rivet Gun", { mod: "Iron.rte", answers: { rateOfFire: 650 } });
			apply(planned);
			const index = readFileSync("Iron.rte/Index.ini");
			console.log(JSON.stringify({
				...check("Iron.rte"),
				survives: print(parse(index)).equals(index),
				tidy: String(await format("A=1")),
				refused: await plan("gun", "a/b").catch((error) => error instanceof Refusal),
			}));`;
			const { stdout, stderr } = node(openFolder(), ["--input-type=module", "-e", program]);
			expect(stderr).toBe("");
			const presets = expect.arrayContaining([{ class: "HDFirearm", name: "Rivet Gun" }]);
			expect(JSON.parse(stdout)).toEqual({
				target: "community",
				diagnostics: [],
				presets,
				survives: true,
				tidy: "A = 1\n",
				refused: true,
			});
		});

		test("the type checker sees the library's types", () => {
			const folder = openFolder();
			writeFileSync(
				join(folder, "use.mts"),
				'import { check } from "generator-ccmod";\nconst line: string = check("M.rte").diagnostics[0]!.line;\n',
			);
			const options = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node", "use.mts"];
			const { stdout } = spawnSync(resolve("node_modules/.bin/tsc"), options, { cwd: folder, encoding: "utf8" });
			expect(stdout.trim()).toMatch(/^use.mts\(2,7\).*'number' is not assignable to type 'string'.$/);
		});

		test("Prettier's own command line formats with the exported plugin", () => {
			const folder = openFolder();
			writeFileSync(join(folder, "Gun.ini"), "A=B\n\tC=1");
			const prettier = resolve("node_modules/prettier/bin/prettier.cjs");
			expect(node(folder, [prettier, "--plugin", "generator-ccmod/prettier", "Gun.ini"]).stdout).toBe(
				"A = B\n\tC = 1\n",
			);
		});
	},
);
