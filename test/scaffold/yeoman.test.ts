import { resolve } from "node:path";
import { expect, test } from "vitest";
import Generator from "yeoman-generator";
import helpers from "yeoman-test";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { scratch, snapshot } from "../support/folders.ts";
import { ccmod } from "../support/run.ts";

const generatorPath = (name) => resolve(`dist/generators/${name}/index.js`);

/** yeoman-test changes the working folder, so paths are settled before it runs. */
async function filesFrom(generator, prepare) {
	const [folder, start] = [scratch(), process.cwd()];
	try {
		await prepare(helpers.create(generator, { tmpdir: false, cwd: folder }, { cwd: folder })).run();
	} finally {
		process.chdir(start);
	}
	return snapshot(folder);
}

function filesFromCcmod(args) {
	const folder = scratch();
	expect(ccmod(folder, [...args, "--yes"]).status).toBe(0);
	return snapshot(folder);
}

test.for([...KINDS.keys()])("the %s subgenerator writes the bytes that ccmod writes", async (kind) => {
	const files = await filesFrom(generatorPath(kind), (run) =>
		run.withArguments(["Größe 9"]).withOptions({ yes: true }),
	);
	expect(files).toEqual(filesFromCcmod([kind, "Größe 9"]));
});

test("answers given through Yeoman's prompts count as flags do", async () => {
	const answers = { name: "Rivet Gun", mod: "Iron.rte", kind: "smg", rounds: 7 };
	const files = await filesFrom(generatorPath("gun"), (run) => run.withAnswers(answers));
	expect(files).toEqual(filesFromCcmod(["gun", "Rivet Gun", "--mod", "Iron.rte", "--kind", "smg", "--rounds", "7"]));
});

test("the main generator makes a mod", async () => {
	const files = await filesFrom(generatorPath("app"), (run) =>
		run.withAnswers({ name: "Iron Works", author: "Sam", inGame: false }),
	);
	expect(files).toEqual(filesFromCcmod(["new", "Iron Works", "--author", "Sam"]));
});

test("a refused option fails the run with the reason", async () => {
	const run = filesFrom(generatorPath("gun"), (context) => context.withOptions({ yes: true, rounds: 2.5 }));
	await expect(run).rejects.toThrow("whole number");
});

test("another generator can compose with ours, more than once", async () => {
	const gun = generatorPath("gun");
	class Armoury extends Generator {
		async initializing() {
			for (const name of ["First", "Second"]) {
				await this.composeWith(gun, {
					generatorArgs: [name],
					generatorOptions: { mod: "A.rte", yes: true, rateOfFire: 321 },
				});
			}
		}
	}
	const files = await filesFrom(Armoury, (run) => run);
	for (const name of ["First", "Second"])
		expect(files[`A.rte/Devices/${name}/${name}.ini`]).toContain("RateOfFire = 321");
});
