import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { Refusal } from "../../errors.ts";
import { type TargetName, targetNamed } from "../../game/target.ts";
import { emptyMod, type ModFiles, withChanges } from "../../mod/files.ts";
import { enclosingModFolder, openFolder } from "../../mod/folder.ts";
import { loadMod } from "../../mod/load.ts";
import { numberOf } from "../../mod/query.ts";
import { commit } from "../../mod/writing/commit.ts";
import { appendToModule } from "../../mod/writing/edit.ts";
import { readUserFile, wideEncodingOf } from "../../text-file.ts";
import { type Judgement, judge } from "./judge.ts";
import { FIRST_LESSON, LESSONS, type Lesson } from "./lessons.ts";
import { artFiles, startOf } from "./material.ts";
import { decodeProgress, encodeProgress, NO_PROGRESS, PROGRESS_FILE, type Progress } from "./progress.ts";

/** The game whose messages, pictures and presets the lessons are written for. */
export const COURSE_TARGET: TargetName = "community";
const MOD_NAME = "Practice.rte";
const INDEX = FIRST_LESSON.file;
/** Defines the gun that later lessons copy. */
const WELCOME = "Welcome.ini";

/** The learner's practice mod. Only what is missing is ever written into it, apart from includes and progress. */
export class Practice {
	readonly folder: string;
	#progress: Progress = NO_PROGRESS;

	/** The practice mod that we stand in, else the one in this folder, which need not exist yet. */
	constructor(cwd: string) {
		this.folder = enclosingModFolder(cwd) ?? join(cwd, MOD_NAME);
		const name = basename(this.folder);
		if (name !== MOD_NAME) {
			throw new Refusal(`This is inside ${name}, and the course works in ${MOD_NAME}. Run it from another folder.`);
		}
		const progressFile = join(this.folder, PROGRESS_FILE);
		const shownAs = `${MOD_NAME}/${PROGRESS_FILE}`;
		if (existsSync(progressFile)) this.#progress = decodeProgress(readUserFile(progressFile, shownAs, 1), shownAs);
		else if (existsSync(join(this.folder, INDEX)) && !existsSync(join(this.folder, WELCOME))) {
			throw new Refusal(`The ${MOD_NAME} here was not made by the course. Run the course from another folder.`);
		}
	}

	get progress(): Progress {
		return this.#progress;
	}

	/** The first unsolved lesson after the current one, else the first that was skipped. */
	get next(): Lesson | undefined {
		const { current, solved } = this.#progress;
		const after = LESSONS.indexOf(current) + 1;
		return [...LESSONS.slice(after), ...LESSONS.slice(0, after)].find((lesson) => !solved.includes(lesson));
	}

	pathOf({ file }: Lesson): string {
		return join(this.folder, file);
	}

	hasOpened(lesson: Lesson): boolean {
		return existsSync(this.pathOf(lesson));
	}

	/** Makes a lesson the current one, and adds whatever it needs that the mod lacks. */
	open(lesson: Lesson): void {
		const files = this.#files();
		const iniFiles = [WELCOME, lesson.file, INDEX].map((file) => [file, startOf(file)] as const);
		const changes = new Map([...artFiles(), ...iniFiles].filter(([path]) => !files.paths.has(path)));
		const expected = new Map<string, Buffer | null>([...changes.keys()].map((path) => [path, null]));
		const index = lesson === FIRST_LESSON ? undefined : including(withChanges(files, changes), [WELCOME, lesson.file]);
		if (index && !changes.has(INDEX)) expected.set(INDEX, files.read(INDEX));
		if (index) changes.set(INDEX, index);
		this.#progress = { ...this.#progress, current: lesson };
		commit(this.folder, changes.set(PROGRESS_FILE, encodeProgress(this.#progress)), expected);
	}

	judge(lesson: Lesson): Judgement {
		const files = this.#files();
		const unfinished = LESSONS.filter((other) => ![FIRST_LESSON, lesson, ...this.#progress.solved].includes(other));
		const setAside = unfinished.map(({ file }) => file).filter((file) => files.paths.has(file));
		return judge(lesson, files, setAside, targetNamed(COURSE_TARGET));
	}

	markSolved(lesson: Lesson): void {
		if (this.#progress.solved.includes(lesson)) return;
		this.#progress = { ...this.#progress, solved: [...this.#progress.solved, lesson] };
		commit(this.folder, new Map([[PROGRESS_FILE, encodeProgress(this.#progress)]]));
	}

	#files(): ModFiles {
		return existsSync(this.folder) ? openFolder(this.folder) : emptyMod(MOD_NAME);
	}
}

/** Index.ini with a line for each of these files that the game would not read. Undefined if it needs none. */
function including(files: ModFiles, wanted: readonly string[]): Buffer | undefined {
	const { includes, root } = loadMod(files, { target: targetNamed(COURSE_TARGET) });
	const index = files.read(INDEX);
	const missing = wanted
		.map((file) => `${MOD_NAME}/${file}`)
		.filter((file) => !includes.some(({ value }) => value === file));
	// Plain bytes added to UTF-16 would garble it. The checker tells the learner how to save it.
	if (missing.length === 0 || numberOf(root, "ScanFolderContents") || wideEncodingOf(index)) return undefined;
	const lines = missing.map((file) => `IncludeFile = ${file}`).join("\n");
	return Buffer.from(appendToModule(index.toString("latin1"), lines), "latin1");
}
