#!/usr/bin/env node
import { createRequire } from "node:module";
import { Refusal, systemCode } from "../errors.ts";
import { readPackageJson } from "../package-files.ts";
import { KINDS, NEW_MOD_SUMMARY } from "../scaffold/catalogue.ts";
import { exitStatusOf } from "../scaffold/exit.ts";
import { didYouMean } from "../suggest.ts";
import { COMMANDS } from "./catalogue.ts";
import type { Runner } from "./run.ts";

const GENERATORS = new Map([["new", NEW_MOD_SUMMARY], ...KINDS]);

function overview(): string {
	const list = (commands: Map<string, string>): string =>
		[...commands].map(([name, summary]) => `  ${name.padEnd(16)}${summary}`).join("\n");
	return [
		"Writes Cortex Command mods that load and play on the first try.",
		'Start with one of:\n  ccmod gun "Pea Shooter" --yes\n  ccmod learn',
		`Make (each is also yo ccmod:<name>):\n${list(GENERATORS)}`,
		`Work on a mod:\n${list(COMMANDS)}`,
		"ccmod <command> --help lists a command's flags.",
	].join("\n\n");
}

function print(text: string): number {
	console.log(text);
	return 0;
}

async function main([name = "help", ...words]: readonly string[]): Promise<number> {
	if (name === "--version") return print(readPackageJson<{ version: string }>("package.json").version);
	if (["help", "--help", "-h"].includes(name)) return words[0] ? main([words[0], "--help"]) : print(overview());
	const summaries = new Map([...GENERATORS, ...COMMANDS]);
	const summary = summaries.get(name);
	if (!summary)
		throw new Refusal(`There is no command "${name}".${didYouMean(name, summaries.keys())} See ccmod --help.`);
	// scripts/compile.mjs gives each command a bundle of its own.
	const { run }: { run: Runner } = createRequire(import.meta.url)(`./command-${name}.cjs`);
	return run(name, summary, words);
}

// A reader such as head may leave before the output ends.
process.stdout.on("error", (error) => {
	if (systemCode(error) !== "EPIPE") throw error;
});
void exitStatusOf(() => main(process.argv.slice(2))).then((status) => {
	process.exitCode = status;
});
