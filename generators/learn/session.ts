import { EventEmitter, on } from "node:events";
import { openOnDesktop } from "../../lib/desktop.ts";
import { watchMod } from "../../lib/mod/watch.ts";
import { shownPath } from "../../lib/shown-path.ts";
import type { Lesson } from "../../lib/teach/course/lessons.ts";
import type { Practice } from "../../lib/teach/course/practice.ts";
import * as screens from "../../lib/teach/course/screens.ts";

const SAVED = Symbol("saved");
const ENTER = "\r";
const CTRL_C = "\x03";
const CTRL_D = "\x04";
/** The lessons are laid out for this width. */
const LESSON_COLUMNS = 80;
const GOODBYE = "Your progress is saved. Run ccmod learn in this folder to go on.";
const KEYS_WHILE_WORKING = "Waiting for a save. Keys: o open file, h hint, s solution, l lesson, q quit";
const KEYS_WHEN_SOLVED = "Keys: Enter go on, p open the preview, o open file, l lesson, q quit";

/** Ends the run as Ctrl-C at any other prompt does. */
class Interrupted extends Error {
	override readonly name = "ExitPromptError";
}

/** The course in a terminal: it answers each save and each key, until the last lesson or q. */
export async function runSession(practice: Practice, first: Lesson, cwd: string): Promise<void> {
	const { stdin } = process;
	const session = new Session(practice, cwd);
	const happenings = new EventEmitter();
	const queue = on(happenings, "next");
	const onKeys = (keys: string): void => void happenings.emit("next", keys.toLowerCase());
	const onHangUp = (): void => onKeys(CTRL_D);
	let stopWatching = (): void => {};
	// Opening a lesson writes files, which must not pass for the learner's save.
	const begin = (lesson: Lesson): void => {
		stopWatching();
		practice.open(lesson);
		stopWatching = watchMod(practice.folder, () => happenings.emit("next", SAVED));
		session.introduce();
	};
	stdin.setRawMode(true).setEncoding("utf8").on("data", onKeys).on("end", onHangUp).resume();
	try {
		begin(first);
		for await (const [happening] of queue) {
			if (happening === CTRL_C) throw new Interrupted();
			if (happening === "q" || happening === CTRL_D) return console.log(`\n${GOODBYE}`);
			if (happening !== ENTER || !session.isSolved) await session.answer(happening);
			else if (practice.next) begin(practice.next);
			else return console.log(`\n${screens.FINISHED}`);
		}
	} finally {
		stopWatching();
		stdin.off("data", onKeys).off("end", onHangUp).setRawMode(false).pause();
	}
}

class Session {
	readonly #practice: Practice;
	readonly #cwd: string;
	isSolved = false;

	constructor(practice: Practice, cwd: string) {
		this.#practice = practice;
		this.#cwd = cwd;
	}

	/** An untouched file's messages are held back, since they would push the lesson off the screen. */
	introduce(): void {
		const verdict = this.#judge();
		this.#say(this.isSolved ? `${this.#lessonScreen()}\n\n${verdict}` : this.#lessonScreen());
	}

	async answer(happening: string | typeof SAVED): Promise<void> {
		const lesson = this.#practice.progress.current;
		if (happening === SAVED || happening === ENTER) this.#say(this.#judge());
		else if (happening === "h") this.#say(screens.hintScreen(lesson));
		else if (happening === "s") this.#say(screens.solutionScreen(lesson));
		else if (happening === "l") this.#say(this.#lessonScreen());
		else if (happening === "o") this.#say(await opened(this.#practice.pathOf(lesson), "edit"));
		else if (happening === "p") this.#say(await opened(await this.#writePreview(), "view"));
	}

	#judge(): string {
		const judgement = this.#practice.judge(this.#practice.progress.current);
		this.isSolved = judgement.isSolved;
		if (this.isSolved) this.#practice.markSolved(judgement.lesson);
		const screen = screens.judgementScreen(judgement, process.stdout.isTTY && process.stdout.hasColors());
		return this.isSolved ? `${screen}\n${screens.HOW_TO_PLAY}` : screen;
	}

	#lessonScreen(): string {
		const lesson = this.#practice.progress.current;
		return screens.lessonScreen(lesson, shownPath(this.#practice.pathOf(lesson), this.#cwd));
	}

	async #writePreview(): Promise<string> {
		const { writePreview } = await import("../../lib/preview/preview.ts");
		return writePreview(this.#practice.folder).file;
	}

	#say(text: string): void {
		const columns = Math.max(process.stdout.columns || 0, LESSON_COLUMNS);
		console.log(`\n${screens.fitted(text, columns)}\n\n${this.isSolved ? KEYS_WHEN_SOLVED : KEYS_WHILE_WORKING}`);
	}
}

async function opened(path: string, purpose: "view" | "edit"): Promise<string> {
	return (await openOnDesktop(path, purpose))
		? `Opening ${path}\nIf no window appears, open that file yourself.`
		: `Open this file yourself: ${path}`;
}
