#!/usr/bin/env node
import { Refusal } from "../errors.ts";
import { readPackageJson } from "../package-files.ts";
import { exitStatusOf } from "../scaffold/exit.ts";
import { describeFlags, parseFlags } from "../scaffold/flags.ts";
import { didYouMean } from "../suggest.ts";
import { COMMANDS } from "./catalogue.ts";
import type { Command } from "./command.ts";

async function runCommand(name: string, words: readonly string[]): Promise<number> {
	const command: Command = (await import(`./commands/${name}.ts`)).default;
	const specs = { ...command.flags, help: { help: "Show this page.", short: "h" } };
	const { args, flags } = parseFlags(words, specs);
	if (flags.help) {
		const examples = command.examples.map((example) => `  ${example}`).join("\n");
		const heading = `${COMMANDS.get(name)}.\n\nUsage: ccmod ${name} ${command.usage}`.trimEnd();
		console.log(`${heading}\n\n${describeFlags(specs)}\n\nExamples:\n${examples}`);
		return 0;
	}
	if (args.length > command.mostArguments) {
		throw new Refusal(`"${args.at(-1)}" is one argument too many. Put quotes round a name that has spaces.`);
	}
	return command.run(args, flags);
}

async function main([name = "--help", ...words]: readonly string[]): Promise<number> {
	if (COMMANDS.has(name)) return runCommand(name, words);
	if (name === "--version") {
		console.log(readPackageJson<{ version: string }>("package.json").version);
		return 0;
	}
	throw new Refusal(`There is no command "${name}".${didYouMean(name, COMMANDS.keys())} See ccmod --help.`);
}

process.exitCode = await exitStatusOf(() => main(process.argv.slice(2)));
