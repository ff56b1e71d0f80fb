import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const CLI = resolve("dist/cli.cjs");
const GUN_TEXT_FILES = ["X.rte/Index.ini", "X.rte/Devices/X/X.ini"];
const makes = GUN_TEXT_FILES.at(-1);

function write(path, text) {
	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(path, text);
}

const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("");
export const ccmod = (...args) => ({ args: [CLI, ...args] });

/** The jobs that write or check one gun. The peers' templates are our own output, with the name taken out. */
export function gunJobs(home) {
	const sample = join(home, "sample");
	mkdirSync(sample);
	execFileSync(process.execPath, [CLI, "gun", "X", "--yes"], { cwd: sample });
	const templates = (name) =>
		GUN_TEXT_FILES.map((path) =>
			[path, readFileSync(join(sample, path), "utf8")].map((text) => text.replace(/\bX\b(?! =)/g, name)),
		);
	const hygen = (cwd) => {
		for (const [n, [path, text]] of templates("<%= name %>").entries()) {
			write(join(cwd, `_templates/gun/new/${n}.ejs.t`), `---\nto: ${path}\n---\n${text}`);
		}
	};
	const plop = (cwd) => {
		const actions = templates("{{name}}").map(([path, template]) => ({ type: "add", path, template }));
		const generator = JSON.stringify({ prompts: [{ type: "input", name: "name" }], actions });
		write(join(cwd, "plopfile.mjs"), `export default (plop) => plop.setGenerator("gun", ${generator});`);
	};
	return {
		ccmod: { ...ccmod("gun", "X", "--yes"), makes },
		check: { ...ccmod("check", "X.rte"), prepare: (cwd) => cpSync(sample, cwd, { recursive: true }) },
		hygen: {
			args: [resolve("bench/node_modules/hygen/dist/bin.js"), "gun", "new", "--name", "X"],
			prepare: hygen,
			makes,
		},
		plop: { args: [resolve("bench/node_modules/plop/bin/plop.js"), "gun", "X"], prepare: plop, makes },
	};
}

/** Installs us and an empty generator where yo finds both. */
export function yeomanJobs(home) {
	const modules = join(home, "node_modules");
	write(join(modules, "generator-empty/package.json"), '{"name":"generator-empty","type":"module"}');
	write(
		join(modules, "generator-empty/generators/app/index.js"),
		'import Generator from "yeoman-generator";\nexport default class extends Generator {\n\twriting() {}\n}\n',
	);
	symlinkSync(realpathSync("node_modules/yeoman-generator"), join(modules, "yeoman-generator"), "junction");
	symlinkSync(resolve("."), join(modules, "generator-ccmod"), "junction");
	const yo = resolve("node_modules/yo/lib/cli.js");
	return { empty: { args: [yo, "empty"] }, gun: { args: [yo, "ccmod:gun", "X", "--yes"], makes } };
}

function modOf(fileCount, presetsPerFile) {
	const preset = (name) => `AddDevice = HDFirearm\n\tCopyOf = SMG\n\tPresetName = Gun ${name}\n\tRateOfFire = 500\n\n`;
	const prepare = (cwd) => {
		const includes = repeat(fileCount, (file) => `\tIncludeFile = X.rte/${file}.ini\n`);
		write(join(cwd, "X.rte/Index.ini"), `DataModule\n\tModuleName = X\n\tSupportedGameVersion = 6.2.2\n${includes}`);
		for (let file = 0; file < fileCount; file++) {
			write(
				join(cwd, `X.rte/${file}.ini`),
				repeat(presetsPerFile, (n) => preset(`${file}-${n}`)),
			);
		}
	};
	return { ...ccmod("check", "X.rte"), prepare };
}

function blueprintOf(things) {
	const gunWithPart = (n) => `  - gun: Gun ${n}\n    parts: [attachable: Part ${n}]\n`;
	const prepare = (cwd) =>
		write(join(cwd, "mod.yaml"), `mod: { name: X }\nthings:\n${repeat(things / 2, gunWithPart)}`);
	return { ...ccmod("build", "mod.yaml"), prepare, makes: "X.rte/Index.ini" };
}

export const sceneOf = (width, height) => ({
	...ccmod("scene", "X", "--width", String(width), "--height", String(height), "--yes"),
	makes: "X.rte/Index.ini",
});

/** Each job with ten times the input, and then with the plain input. */
export const GROWTH = [
	["check: 50,000 presets against 5,000", modOf(1, 50_000), modOf(1, 5000)],
	["check: 10,000 files against 1,000", modOf(10_000, 1), modOf(1000, 1)],
	["scene: 20 million pixels against 2", sceneOf(10_000, 2000), sceneOf(2000, 1000)],
	["build: 1,000 things against 100", blueprintOf(1000), blueprintOf(100)],
];
