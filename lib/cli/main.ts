#!/usr/bin/env node
import { Refusal, systemCode } from "../errors.ts";
import { readPackageJson } from "../package-files.ts";
import { KINDS, NEW_MOD_SUMMARY } from "../scaffold/catalogue.ts";
import { exitStatusOf } from "../scaffold/exit.ts";
import { helpPage, parseWords } from "../scaffold/job.ts";
import { didYouMean } from "../suggest.ts";
import { COMMANDS } from "./catalogue.ts";
import type { Command } from "./command.ts";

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

async function loadCommand(name: string): Promise<Command> {
	if (GENERATORS.has(name)) return (await import("./generate.ts")).generatorCommand(name);
	if (COMMANDS.has(name)) return (await import(`./commands/${name}.ts`)).default;
	const names = [...GENERATORS.keys(), ...COMMANDS.keys()];
	throw new Refusal(`There is no command "${name}".${didYouMean(name, names)} See ccmod --help.`);
}

function print(text: string): number {
	console.log(text);
	return 0;
}

async function main([name = "help", ...words]: readonly string[]): Promise<number> {
	if (name === "--version") return print(readPackageJson<{ version: string }>("package.json").version);
	if (["help", "--help", "-h"].includes(name)) return words[0] ? main([words[0], "--help"]) : print(overview());
	const command = await loadCommand(name);
	const { args, flags } = parseWords(words, command);
	if (flags.help) return print(helpPage(`ccmod ${name}`, GENERATORS.get(name) ?? COMMANDS.get(name) ?? name, command));
	return command.run(args, flags);
}

// A reader such as head may leave before the output ends.
process.stdout.on("error", (error) => {
	if (systemCode(error) !== "EPIPE") throw error;
});
void exitStatusOf(() => main(process.argv.slice(2))).then((status) => {
	process.exitCode = status;
});
