import type { Diagnostic } from "../../check/check.ts";
import { formatDiagnostics, SHOWN_TAB } from "../../check/report/text.ts";
import { count } from "../../check/wording.ts";
import { decodeText } from "../../text-file.ts";
import { wrap } from "../../wrap.ts";
import type { Judgement } from "./judge.ts";
import { LESSONS, type Lesson, numberOfLesson } from "./lessons.ts";
import { solutionOf, textOfLesson } from "./material.ts";
import type { Progress } from "./progress.ts";

const ABOUT_ARROWS = `Each ${SHOWN_TAB.trim()} stands for one press of the Tab key. Never type or paste the arrow.`;

/** Beginners copy what they see, so a text that draws tabs says what the drawing means. */
function withTabsShown(text: string): string {
	return text.includes("\t") ? `${text.replaceAll("\t", SHOWN_TAB)}\n\n${ABOUT_ARROWS}` : text;
}

export function lessonScreen(lesson: Lesson, path: string): string {
	const { title, idea, task } = textOfLesson(lesson);
	const heading = `Lesson ${numberOfLesson(lesson)} of ${LESSONS.length}. ${title}`;
	return `${heading}\n\n${withTabsShown(idea)}\n\nYOUR TASK, in ${path}\n${task}`;
}

export function hintScreen(lesson: Lesson): string {
	return withTabsShown(`Hint for lesson ${numberOfLesson(lesson)}:\n${textOfLesson(lesson).hint}`);
}

/** Its tabs are real ones, so that it can be saved as it is. */
export function solutionScreen(lesson: Lesson): string {
	return `// One right ${lesson.file}. <-- marks what changes. Yours is not touched.\n${solutionOf(lesson.file)}`;
}

export function listScreen({ current, solved }: Progress): string {
	const row = (lesson: Lesson): string => {
		const number = String(numberOfLesson(lesson)).padStart(2);
		const here = lesson === current ? "  <-- you are here" : "";
		return `${tick(solved.includes(lesson))} ${number}. ${textOfLesson(lesson).title}${here}`;
	};
	return `${LESSONS.map(row).join("\n")}\n\nccmod learn goes on from there, and ccmod learn 8 opens lesson 8.`;
}

export function judgementScreen(judgement: Judgement, colour = false): string {
	const { lesson, isSolved } = judgement;
	if (!isSolved) return `Not yet. ${whyNot(judgement, colour)}`;
	return `Lesson ${numberOfLesson(lesson)} is solved.\n${textOfLesson(lesson).see}`;
}

function whyNot(judgement: Judgement, colour: boolean): string {
	const { lesson, files, diagnostics, unmet } = judgement;
	const [first, ...others] = diagnostics;
	if (!files.paths.has(lesson.file)) {
		return `There is no ${lesson.file}. Put it back, or run ccmod learn ${numberOfLesson(lesson)} for a fresh one.`;
	}
	if (first) {
		const report = gameMessage(judgement, first) ?? `The checker says:\n${formatDiagnostics([first], files, colour)}`;
		return others.length > 0 ? `${report}\n${count(others.length, "more message")} to come, one at a time.` : report;
	}
	if (!unmet) return `The game finds no ${lesson.subject} with a PresetName in ${lesson.file}.`;
	const goals = lesson.goals.map((goal) => `  ${tick(!unmet.includes(goal))} ${goal.wants}`);
	return ["The game would load this, but the task asks for more:", ...goals].join("\n");
}

/** Where the lesson planted this very mistake, the real game's words stand in for the checker's. */
function gameMessage({ lesson, files }: Judgement, { file, line }: Diagnostic): string | undefined {
	if (file !== `${files.name}/${lesson.file}`) return undefined;
	const { gameSays } = textOfLesson(lesson);
	const faulty = gameSays.size > 0 ? decodeText(files.read(lesson.file)).split("\n")[line - 1] : undefined;
	const message = gameSays.get(faulty?.trim() ?? "")?.replace("{line}", String(line));
	return message && `The game stops, and says:\n${message.replace(/^/gm, "  ")}`;
}

function tick(isDone: boolean): string {
	return isDone ? "[x]" : "[ ]";
}

export const FINISHED = `That was the last lesson: you have now written a mod by hand.
To play it, run ccmod try Practice.rte, or copy it to the game's Mods folder.
To start a mod of your own, run ccmod new. To look anything up, ccmod explain.`;

export const HOW_TO_SEE = "To see it: ccmod preview Practice.rte. To play it: ccmod try Practice.rte.";

export const HOW_TO_PLAY = "To play it, run ccmod try Practice.rte in another window.";

/** Breaks long sentences between words, where a terminal would break them anywhere. Lines of ini stay whole. */
export function fitted(screen: string, columns: number): string {
	return screen.replace(/^( *)([^\t│\n]+)$/gm, (line: string, margin: string, text: string) =>
		line.length < columns ? line : margin + wrap(text, columns - 1 - margin.length).join(`\n${margin}`),
	);
}
