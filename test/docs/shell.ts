import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { KINDS } from "../../lib/scaffold/catalogue.ts";
import { ccmod } from "../support/run.ts";

const SAMPLE_PICTURE = "data/course/practice/Art/Painted.png";
const SAMPLE_MAP = "data/course/practice/Art/Ground.png";
/** Programs of the user's own system, which there is nothing of ours to check in. */
const OTHER_PROGRAMS = ["git", "node", "npx", "export", "set", "xvfb-run", "cp"];

/** Each command of a shell block as its words, with the exit status that a `# exits N` comment gives it. */
export function commandsIn(block: string) {
	return block
		.replace(/\\\n/g, " ")
		.split("\n")
		.flatMap((line) => {
			const commands: string[][] = [[]];
			let status = 0;
			for (const [word] of line.matchAll(/#.*|(?:"(?:\\.|[^"])*"|'[^']*'|[^\s"'])+/g)) {
				if (word.startsWith("#")) status = Number(/exits (\d+)/.exec(word)?.[1] ?? 0);
				else if (word === "&&") commands.push([]);
				else commands.at(-1)?.push(word.replace(/"((?:\\.|[^"])*)"|'([^']*)'/g, "$1$2").replace(/\\"/g, '"'));
			}
			return commands.filter((words) => words.length > 0).map((words) => ({ words, status }));
		});
}

/** A reader who types the manual's commands, one after another. */
export class Shell {
	cwd: string;

	constructor(cwd: string) {
		this.cwd = cwd;
	}

	/** Says what went wrong, if anything did. */
	run(typed: string[], status: number): string | undefined {
		const [program = "", ...args] = typed.slice(typed.findIndex((word) => !/^\w+=/.test(word)));
		const path = resolve(this.cwd, args.at(-1) ?? "");
		if (program === "ccmod") return this.#ccmod(args, status);
		// Other tests show that both front ends take the same flags and write the same bytes.
		if (program === "yo") return this.#ccmod([args[0]?.split(":")[1] ?? "new", ...args.slice(1)], status);
		if (program === "node" && args[0] === "dist/cli.js") return this.#ccmod(args.slice(1), status);
		if (program === "npm") return missingScript(args);
		if (program === "mkdir") mkdirSync(path, { recursive: true });
		else if (program === "cd" && existsSync(path)) this.cwd = path;
		else if (program === "cd") return args[0] === "generator-ccmod" ? undefined : "there is no such folder";
		else if (args.includes("ccmod")) return this.#ccmod(args.slice(args.indexOf("ccmod") + 1), status);
		else if (!OTHER_PROGRAMS.includes(program)) return "the docs test does not know this program";
		return undefined;
	}

	#ccmod(args: string[], status: number) {
		const [name = ""] = args;
		const asks = (name === "new" || KINDS.has(name)) && !args.some((word) => word === "--yes" || word === "-y");
		const canRun = !asks && name !== "try" && !args.some((word) => /^(--game|--watch|-w$)/.test(word));
		if (canRun) this.#supplyPictures(args);
		// With --help, the flags are still checked.
		const result = ccmod(this.cwd, canRun ? args : [...args, "--help"]);
		const isRight = result.status === (canRun ? status : 0) && !/^\s+at .*:\d+/m.test(result.stderr);
		return isRight ? undefined : `it exits ${result.status}:\n${result.stdout}${result.stderr}`;
	}

	#supplyPictures(args: string[]) {
		args.forEach((word, position) => {
			const flag = args[position - 1];
			const path = resolve(this.cwd, word.replace("*", "one"));
			if (!/\.(png|bmp)$/i.test(word) || flag === "--out" || flag === "-o" || existsSync(path)) return;
			mkdirSync(dirname(path), { recursive: true });
			copyFileSync(flag === "--from" ? SAMPLE_MAP : SAMPLE_PICTURE, path);
		});
	}
}

function missingScript([verb, name]: string[]) {
	const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
	return verb === "run" && !(name && name in scripts) ? "package.json has no such script" : undefined;
}
