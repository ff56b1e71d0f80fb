import { posix } from "node:path";
import { toBytes } from "../ini/bytes.ts";
import type { ModFiles } from "../mod/files.ts";
import { INDEX } from "../mod/files.ts";
import type { Change } from "../mod/writing/commit.ts";
import { withIncludes } from "../mod/writing/include-lines.ts";
import { withHeader } from "../scaffold/new-mod.ts";
import type { Design } from "./design.ts";
import { type BuildRecord, fingerprint } from "./record.ts";

export interface Reconciled {
	/** In an order that keeps the mod loading after every step. */
	readonly steps: readonly Change[];
	/** Files that a hand has changed, and that the build therefore does not. */
	readonly left: readonly string[];
	readonly record: BuildRecord;
}

export interface Wanted extends Pick<Design, "files" | "includes"> {
	/** An Index.ini with no includes. */
	readonly header: string;
}

/** Works out how to get from the mod on disk to the wanted one, touching only what the last build made. */
export function reconcile(wanted: Wanted, disk: ModFiles, last: BuildRecord, force: boolean): Reconciled {
	const onDisk = (path: string): string => fingerprint(path, disk.read(path));
	const isOurs = (path: string): boolean => force || onDisk(path) === last.files.get(path);
	const recorded = new Map(last.files);
	const left: string[] = [];
	const [created, updated, removed]: [Change[], Change[], Change[]] = [[], [], []];

	for (const [path, contents] of wanted.files) {
		const print = fingerprint(path, contents);
		const isDue = !disk.paths.has(path) || onDisk(path) !== print;
		if (isDue && disk.paths.has(path) && !isOurs(path)) {
			left.push(path);
			continue;
		}
		if (isDue) (disk.paths.has(path) ? updated : created).push([path, contents]);
		recorded.set(path, print);
	}

	const unwanted = [...last.files.keys()].filter((path) => path !== INDEX && !wanted.files.has(path));
	left.push(...unwanted.filter((path) => disk.paths.has(path) && !isOurs(path)));
	// An ini file that is left may still use the pictures beside it.
	const spared = new Set(left.filter((path) => path.endsWith(".ini")).map((path) => posix.dirname(path)));
	const leftPaths = new Set(left);
	for (const path of unwanted) {
		if (disk.paths.has(path) && (leftPaths.has(path) || spared.has(posix.dirname(path)))) continue;
		if (disk.paths.has(path)) removed.push([path, null]);
		recorded.delete(path);
	}

	const index = indexSteps(wanted, disk, last, force);
	if (index.isLeft) left.push(INDEX);
	else recorded.set(INDEX, index.print);
	const steps = [
		...created,
		...index.before,
		...inReadingOrder(updated, wanted, disk.name),
		...index.after,
		...removed,
	];
	return { steps, left, record: { files: recorded, includes: wanted.includes } };
}

/** A definition is updated before the files that copy it. */
function inReadingOrder(updated: readonly Change[], { includes }: Wanted, mod: string): Change[] {
	const ranks = new Map(includes.map((path, rank) => [path, rank]));
	const rankOf = ([path]: Change): number => ranks.get(`${mod}/${path}`) ?? -1;
	return updated.toSorted((a, b) => rankOf(a) - rankOf(b));
}

interface IndexSteps {
	/** Reads the old files and the new, so that both the old and the updated files find what they copy. */
	readonly before: Change[];
	readonly after: Change[];
	readonly isLeft: boolean;
	readonly print: string;
}

/** In an Index.ini that a hand has changed, only the blueprint's own IncludeFile lines are kept up to date. */
function indexSteps({ header, includes }: Wanted, disk: ModFiles, last: BuildRecord, force: boolean): IndexSteps {
	const printOf = (text: string): string => fingerprint(INDEX, Buffer.from(text, "latin1"));
	const [ours, now] = [last.includes.map(toBytes), includes.map(toBytes)];
	const old = disk.paths.has(INDEX) ? disk.read(INDEX).toString("latin1") : undefined;
	const isOurs =
		old === undefined ||
		[last.files.get(INDEX), printOf(header)].includes(printOf(withIncludes(old, [...ours, ...now], [])));
	const final = isOurs ? withIncludes(header, [], now) : withIncludes(force ? withHeader(old, header) : old, ours, now);
	const staying = new Set(now);
	const leaving = ours.filter((path) => !staying.has(path) && disk.paths.has(path.slice(path.indexOf("/") + 1)));
	const both = old === undefined ? final : withIncludes(final, [], mergedOrder(ours, now, leaving));
	const step = (text: string, earlier: string | undefined): Change[] =>
		earlier !== undefined && printOf(text) === printOf(earlier) ? [] : [[INDEX, Buffer.from(text, "latin1")]];
	return { before: step(both, old), after: step(final, both), isLeft: !isOurs && !force, print: printOf(header) };
}

/** The new order, with each leaving file put back before the first staying one that it used to precede. */
function mergedOrder(old: readonly string[], now: readonly string[], leaving: readonly string[]): string[] {
	const isLeaving = new Set(leaving);
	const ahead = new Map<string, string[]>();
	const waiting: string[] = [];
	const stays = new Set(now);
	for (const path of old) {
		if (isLeaving.has(path)) waiting.push(path);
		else if (stays.has(path)) ahead.set(path, waiting.splice(0));
	}
	return [...now.flatMap((path) => [...(ahead.get(path) ?? []), path]), ...waiting];
}
