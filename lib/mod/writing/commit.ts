import * as fs from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { causeOf, Failure, systemCode } from "../../errors.ts";
import type { Changes } from "../files.ts";
import { claimStaging, isRunning, removeEmptyParents, removeFolder, writeJournal } from "./staging.ts";

/** A file is no longer what the changes were worked out from. Nothing was written, so planning again is safe. */
export class ChangedMeanwhile extends Failure {}

/** A path from the mod's folder, and its new contents; null removes it. A path may come more than once. */
export type Change = readonly [path: string, contents: Buffer | null];

/** One file's change, prepared so that making it, and taking it back, are each one rename. */
interface Step {
	readonly path: string;
	readonly file: string;
	readonly staged?: string;
	readonly backup?: string;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const OWNER_MAY_WRITE = 0o200;

/**
 * Writes all of the changes or none, and creates the mod's folder if need be. `expected` has what each file held
 * when the changes were planned, with null for a file that did not exist.
 */
export function commit(folder: string, inOrder: Iterable<Change>, expected: Changes = new Map()): void {
	const changes = [...inOrder];
	if (changes.length === 0) return;
	// While there is a listener, Ctrl-C cannot end the process between two writes.
	const holdBack = (): void => {};
	for (const signal of SIGNALS) process.on(signal, holdBack);
	try {
		if (fs.existsSync(folder)) changeMod(fs.realpathSync(folder), changes, expected);
		else createMod(resolve(folder), changes);
	} catch (error) {
		throw error instanceof Failure ? error : notWritten(basename(folder), error);
	} finally {
		for (const signal of SIGNALS) process.off(signal, holdBack);
	}
}

function notWritten(what: string, error: unknown): Failure {
	return new Failure(`Could not write ${what}: ${causeOf(error)}. Nothing was changed.`, { cause: error });
}

/** The mod appears whole, by one rename, so the game never meets a folder without its Index.ini. */
function createMod(mod: string, changes: readonly Change[]): void {
	const parent = dirname(mod);
	fs.mkdirSync(parent, { recursive: true });
	for (const name of fs.readdirSync(parent)) {
		const owner = /^\.ccmod-new-(\d+)$/.exec(name)?.[1];
		if (owner && !isRunning(Number(owner))) removeFolder(join(parent, name));
	}
	const staging = join(parent, `.ccmod-new-${process.pid}`);
	try {
		for (const [path, contents] of changes) {
			if (!contents) continue;
			fs.mkdirSync(dirname(join(staging, path)), { recursive: true });
			fs.writeFileSync(join(staging, path), contents);
		}
		fs.renameSync(staging, mod);
	} catch (error) {
		removeFolder(staging);
		throw fs.existsSync(mod) ? new ChangedMeanwhile(`Something else has just made ${basename(mod)}.`) : error;
	}
}

function changeMod(mod: string, changes: readonly Change[], expected: Changes): void {
	const staging = claimStaging(mod);
	try {
		for (const [path, before] of expected) refuseIfChanged(mod, path, before);
		const steps = changes.map(([path, contents], number) => {
			try {
				return prepare(mod, path, contents, join(staging, String(number)));
			} catch (error) {
				throw notWritten(`${basename(mod)}/${path}`, error);
			}
		});
		recordInJournal(staging, steps);
		takeSteps(mod, steps);
	} finally {
		removeFolder(staging);
	}
}

function refuseIfChanged(mod: string, path: string, before: Buffer | null): void {
	const file = join(mod, path);
	const isSame = fs.existsSync(file) ? before?.equals(fs.readFileSync(file)) : before === null;
	if (!isSame) throw new ChangedMeanwhile(`${basename(mod)}/${path} changed meanwhile. Nothing was written.`);
}

function prepare(mod: string, path: string, contents: Buffer | null, staged: string): Step {
	const file = join(mod, path);
	if (!isInside(mod, file)) throw new Error("it is a link, or lies outside the mod");
	const old = fs.statSync(file, { throwIfNoEntry: false });
	// A rename would replace a read-only file without a word.
	if (old && !(old.mode & OWNER_MAY_WRITE)) throw new Error("it is read-only");
	const backup = old && `${staged}-old`;
	if (backup) fs.copyFileSync(file, backup);
	if (contents) fs.writeFileSync(staged, contents, { mode: old?.mode, flush: Boolean(old) });
	return { path, file, ...(contents && { staged }), ...(backup && { backup }) };
}

function isInside(mod: string, path: string): boolean {
	if (!fs.existsSync(path)) return isInside(mod, dirname(path));
	if (fs.lstatSync(path).isSymbolicLink() && fs.statSync(path).isFile()) return false;
	return (fs.realpathSync(path) + sep).startsWith(mod + sep);
}

function recordInJournal(staging: string, steps: readonly Step[]): void {
	const turningPoint = steps.find((step) => step.staged && step.backup)?.staged;
	const created = steps.flatMap(({ path, staged, backup }) =>
		staged && !backup ? [[path, fs.statSync(staged).mtimeMs] as const] : [],
	);
	if (turningPoint)
		writeJournal(staging, { created: Object.fromEntries(created), turningPoint: basename(turningPoint) });
}

function takeSteps(mod: string, steps: readonly Step[]): void {
	const written = new Map(steps.filter((step) => step.staged).map((step) => [step.file.toLowerCase(), step.file]));
	const taken: Step[] = [];
	for (const step of steps) {
		try {
			taken.push(step);
			if (step.staged) moveIn(step.staged, step.file);
			else if (step.backup) remove(mod, step.file, written.get(step.file.toLowerCase()));
		} catch (error) {
			for (const earlier of taken.reverse()) takeBack(mod, earlier);
			throw notWritten(`${basename(mod)}/${step.path}`, error);
		}
	}
}

function moveIn(staged: string, file: string): void {
	fs.mkdirSync(dirname(file), { recursive: true });
	fs.renameSync(staged, file);
}

/** On Windows, index.ini and a new Index.ini are one file, and removing the first would lose both. */
function remove(mod: string, file: string, inOtherCase: string | undefined): void {
	const identity = (path: string): bigint | undefined =>
		fs.statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
	if (inOtherCase && identity(inOtherCase) === identity(file)) fs.renameSync(file, inOtherCase);
	else fs.rmSync(file, { force: true });
	removeEmptyParents(file, mod);
}

function takeBack(mod: string, { file, backup }: Step): void {
	try {
		if (backup) moveIn(backup, file);
		else fs.rmSync(file);
	} catch (error) {
		// The step that failed has nothing to take back, and fails here for the same cause.
		if (!systemCode(error)) throw error;
	}
	if (!backup) removeEmptyParents(file, mod);
}
