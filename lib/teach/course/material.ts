import { readdirSync, readFileSync } from "node:fs";
import { EOL } from "node:os";
import { packagePath } from "../../package-files.ts";
import type { Lesson } from "./lessons.ts";

/** A lesson's words. Each is a section of its Markdown file. */
interface LessonText {
	readonly title: string;
	readonly idea: string;
	readonly task: string;
	readonly hint: string;
	/** What to look at once it is solved. */
	readonly see: string;
	/** By the faulty line: what the real game says about it. */
	readonly gameSays: ReadonlyMap<string, string>;
}

const MISTAKE = "Mistake: ";

const coursePath = (path: string): string => packagePath(`data/course/${path}`);

export function textOfLesson({ id }: Lesson): LessonText {
	const [, title = "", idea = "", ...rest] = readFileSync(coursePath(`lessons/${id}.md`), "utf8").split(
		/^##? (.*)\n\n/m,
	);
	const sections = new Map<string, string>();
	while (rest.length > 0) sections.set(rest.shift() ?? "", rest.shift()?.trimEnd() ?? "");
	const section = (heading: string): string => sections.get(heading) ?? "";
	const mistakes = [...sections].filter(([heading]) => heading.startsWith(MISTAKE));
	return {
		title,
		idea: idea.trimEnd(),
		task: section("Task"),
		hint: section("Hint"),
		see: section("See"),
		gameSays: new Map(mistakes.map(([heading, message]) => [heading.slice(MISTAKE.length), message])),
	};
}

/** A practice file holds a task and its answer: a line marked - is only in the task, and one marked + only in the answer. */
function linesOf(file: string, without: "+" | "-"): string[] {
	return readFileSync(coursePath(`practice/${file}`), "utf8")
		.split("\n")
		.filter((line) => !line.startsWith(without));
}

/** A file as the learner first gets it, with the line ends that their editor expects. */
export function startOf(file: string): Buffer {
	return Buffer.from(
		linesOf(file, "+")
			.map((line) => line.replace(/^-/, ""))
			.join(EOL),
	);
}

/** A solved file, in which a comment points out each line that differs from the start. */
export function solutionOf(file: string): string {
	return linesOf(file, "-")
		.filter((line) => !/^\s*\/\//.test(line))
		.map((line) => line.replace(/^\+(.+)/, "$1 // <--").replace(/^\+/, ""))
		.join("\n")
		.trim();
}

export function artFiles(): Map<string, Buffer> {
	const paths = readdirSync(coursePath("practice/Art")).map((name) => `Art/${name}`);
	return new Map(paths.map((path) => [path, readFileSync(coursePath(`practice/${path}`))]));
}
