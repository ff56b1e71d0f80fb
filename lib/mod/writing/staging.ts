import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, systemCode } from "../../errors.ts";

/** Where a commit prepares its files, inside the mod. Only one run can create it, so it is the lock as well. */
const STAGING_FOLDER = ".ccmod-writing";

const LONGEST_WAIT_MS = 10_000;
const WAIT_STEP_MS = 20;
/** An owner signs its folder at once, so one that stays unsigned this long was abandoned. */
const UNSIGNED_GRACE_MS = 1000;

/** What a later run needs in order to clear up after one that was killed. */
interface Journal {
	/** The new files, each with its time stamp, by which a later edit shows. */
	readonly created: Readonly<Record<string, number>>;
	/** The staged file whose move makes the new files part of the mod. */
	readonly turningPoint: string;
}

export function claimStaging(mod: string): string {
	const staging = join(mod, STAGING_FOLDER);
	for (let waited = 0; !tryToClaim(staging); waited += WAIT_STEP_MS) {
		if (clearAbandonedStaging(mod)) continue;
		if (waited > LONGEST_WAIT_MS) {
			throw new Failure(`Another ccmod is writing to this mod. If none is running, delete ${staging}.`);
		}
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAIT_STEP_MS);
	}
	return staging;
}

function tryToClaim(staging: string): boolean {
	try {
		mkdirSync(staging);
	} catch (error) {
		if (systemCode(error) === "EEXIST") return false;
		throw error;
	}
	try {
		writeFileSync(join(staging, `owner-${process.pid}`), "");
	} catch (error) {
		removeFolder(staging);
		throw error;
	}
	return true;
}

export function writeJournal(staging: string, journal: Journal): void {
	writeFileSync(join(staging, "journal"), JSON.stringify(journal));
}

/** Takes back what a killed run left, where nobody has touched it since. Says whether there was such a run. */
export function clearAbandonedStaging(mod: string): boolean {
	const staging = join(mod, STAGING_FOLDER);
	if (!isAbandoned(staging)) return false;
	const journal = readJournal(staging);
	if (journal && existsSync(join(staging, journal.turningPoint))) {
		for (const [path, written] of Object.entries(journal.created)) {
			const file = join(mod, path);
			if (path.includes("..") || statSync(file, { throwIfNoEntry: false })?.mtimeMs !== written) continue;
			rmSync(file, { force: true });
			removeEmptyParents(file, mod);
		}
	}
	removeFolder(staging);
	return true;
}

function isAbandoned(staging: string): boolean {
	try {
		const owner = readdirSync(staging).find((name) => name.startsWith("owner-"));
		if (owner) return !isRunning(Number(owner.slice("owner-".length)));
		return Date.now() - statSync(staging).mtimeMs > UNSIGNED_GRACE_MS;
	} catch {
		return false;
	}
}

function readJournal(staging: string): Journal | undefined {
	try {
		return JSON.parse(readFileSync(join(staging, "journal"), "utf8"));
	} catch {
		// Without a whole journal, the run was killed before it moved anything.
		return undefined;
	}
}

export function isRunning(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return systemCode(error) === "EPERM";
	}
}

export function removeFolder(folder: string): void {
	rmSync(folder, { recursive: true, force: true });
}

export function removeEmptyParents(file: string, mod: string): void {
	try {
		for (let folder = dirname(file); folder.length > mod.length; folder = dirname(folder)) rmdirSync(folder);
	} catch {
		// The first folder that still holds something ends the climb.
	}
}
