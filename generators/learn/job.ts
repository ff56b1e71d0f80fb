import { Failure, Refusal } from "../../lib/errors.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { flagName } from "../../lib/scaffold/flags.ts";
import type { Job } from "../../lib/scaffold/job.ts";
import { hasTerminal } from "../../lib/scaffold/terminal.ts";
import { shownPath } from "../../lib/shown-path.ts";
import { type Lesson, lessonNamed } from "../../lib/teach/course/lessons.ts";
import { COURSE_TARGET, Practice } from "../../lib/teach/course/practice.ts";
import * as screens from "../../lib/teach/course/screens.ts";

/** Each of these flags answers one question, and writes nothing. */
const QUESTIONS: Record<string, (lesson: Lesson, practice: Practice) => void> = {
	list(_, practice) {
		const { current, solved } = practice.progress;
		const isJustSolved = practice.hasOpened(current) && practice.judge(current).isSolved;
		console.log(screens.listScreen({ current, solved: isJustSolved ? [...solved, current] : solved }));
	},
	hint: (lesson) => console.log(screens.hintScreen(lesson)),
	solution: (lesson) => console.log(screens.solutionScreen(lesson)),
	check(lesson, practice) {
		if (!practice.hasOpened(lesson)) throw new Failure("That lesson has not been started here. Run ccmod learn.");
		const judgement = practice.judge(lesson);
		console.log(screens.judgementScreen(judgement));
		if (!judgement.isSolved) throw new Failure("Save and check again. For help, run ccmod learn --hint.");
		console.log(`${screens.HOW_TO_SEE}\nRun ccmod learn to go on.`);
	},
};

export const learnJob: Job = {
	usage: "[LESSON]",
	mostArguments: 1,
	flags: {
		list: { help: "List the lessons, and which are solved." },
		check: { help: "Judge the lesson once. Exits 0 only if it is solved." },
		hint: { help: "Show a hint for the lesson." },
		solution: { help: "Show one right answer. Your own file is not touched." },
		target: { value: "GAME", help: `The course is for the ${COURSE_TARGET} game only.` },
	},
	examples: ["ccmod learn", "ccmod learn --hint", "ccmod learn 8"],
	async run({ args: [name], flags, cwd }) {
		refuseOtherGame(flags.target);
		const [question, another] = Object.keys(QUESTIONS).filter((key) => flags[key]);
		if (question && another) throw new Refusal(`Give ${flagName(question)} or ${flagName(another)}, not both.`);
		const chosen = name === undefined ? undefined : lessonNamed(name);
		const practice = new Practice(cwd);
		const lesson = chosen ?? practice.progress.current;
		if (question) QUESTIONS[question]?.(lesson, practice);
		else if (hasTerminal()) await (await import("./session.ts")).runSession(practice, lesson, cwd);
		else console.log(step(practice, chosen, cwd).join("\n\n"));
	},
};

function refuseOtherGame(target: unknown): void {
	if (target === undefined || target === COURSE_TARGET) return;
	throw new Refusal(
		`The course is written for the ${targetNamed(COURSE_TARGET).title} only, so nothing was written. ` +
			"Nearly all that it teaches holds in the retail game too: leave out --target to take it.",
	);
}

/** With no terminal nobody waits for a save: each run moves past a solved lesson, and shows the one to do. */
function step(practice: Practice, chosen: Lesson | undefined, cwd: string): string[] {
	const { current } = practice.progress;
	const judgement = chosen || !practice.hasOpened(current) ? undefined : practice.judge(current);
	const praise = judgement?.isSolved ? [screens.judgementScreen(judgement)] : [];
	if (judgement?.isSolved) practice.markSolved(current);
	const lesson = judgement?.isSolved ? practice.next : (chosen ?? current);
	if (!lesson) return [...praise, screens.FINISHED];
	practice.open(lesson);
	return [
		...praise,
		screens.lessonScreen(lesson, shownPath(practice.pathOf(lesson), cwd)),
		"When you have saved, run ccmod learn --check. Stuck? Use --hint or --solution.",
	];
}
