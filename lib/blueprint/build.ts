import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Failure } from "../errors.ts";
import type { TargetName } from "../game/target.ts";
import { type Changes, INDEX, type ModFiles, withChanges } from "../mod/files.ts";
import { enclosingModFolder } from "../mod/folder.ts";
import { type Change, commit } from "../mod/writing/commit.ts";
import { refuseWideText } from "../mod/writing/plan.ts";
import { clearAbandonedStaging } from "../mod/writing/staging.ts";
import type { KindLoader } from "../scaffold/catalogue.ts";
import { openWorkshop } from "../scaffold/open.ts";
import { reviewChange } from "../scaffold/review.ts";
import { modFolderFor } from "../scaffold/which-mod.ts";
import type { Settings } from "../scaffold/workshop.ts";
import { readTypedText } from "../text-file.ts";
import { readBlueprint } from "./blueprint.ts";
import { design } from "./design.ts";
import { designHead, readHead } from "./head.ts";
import { LIMITS } from "./limits.ts";
import { Mistakes } from "./mistakes.ts";
import { ordersFrom } from "./orders.ts";
import { reconcile, type Wanted } from "./reconcile.ts";
import { decodeRecord, encodeRecord, NO_RECORD, RECORD_FILE } from "./record.ts";

export interface BuildOptions extends Omit<Settings, "base"> {
	readonly dryRun: boolean;
	readonly target?: TargetName | undefined;
	readonly loadKind: KindLoader;
}

export type Verb = "create" | "update" | "remove";

export interface Built {
	readonly folder: string;
	/** By path from the mod's folder. */
	readonly changed: ReadonlyMap<string, Verb>;
	/** Files that were edited by hand, and so were not touched. */
	readonly left: readonly string[];
	readonly notes: readonly string[];
}

/** Makes or updates the mod beside a blueprint. */
export async function build(path: string, { force, dryRun, target, loadKind, ...rest }: BuildOptions): Promise<Built> {
	const mistakes = new Mistakes(path);
	const blueprint = readBlueprint(readTypedText(path, path, LIMITS.megabytes), mistakes);
	const head = readHead(blueprint, mistakes);
	const settings = { ...rest, base: dirname(resolve(path)), force: false };
	const folder = enclosingModFolder(settings.base) ?? modFolderFor(head.name, settings.base);
	if (!dryRun) clearAbandonedStaging(folder);
	const opened = openWorkshop(folder, { ...settings, target: target ?? head.target });
	const site = { ...settings, modName: basename(folder), target: opened.plan.target };
	const { files, includes, remarks } = await design(
		await ordersFrom(blueprint.things, loadKind, mistakes),
		site,
		mistakes,
	);
	mistakes.refuseIfAny();

	const headFiles = await designHead(head, site);
	const header = headFiles.get(INDEX)?.toString("latin1") ?? "";
	headFiles.delete(INDEX);
	const disk = opened.plan.original;
	const { steps, left, expected } = stepsTo(
		{ files: new Map([...headFiles, ...files]), includes, header },
		disk,
		folder,
		force,
	);
	try {
		// A file that was left may define other names than the blueprint does.
		reviewChange(
			disk,
			withChanges(disk, new Map(steps)),
			site.target,
			left.length > 0 ? { ...remarks, defined: [] } : remarks,
		);
	} catch (error) {
		if (!(error instanceof Failure) || left.length === 0) throw error;
		throw new Failure(
			`${error.message}\nThese were edited by hand, and --force would replace them: ${left.join(", ")}`,
		);
	}
	if (!dryRun) commit(folder, steps, expected);
	const verbOf = ([file, contents]: Change): Verb =>
		contents ? (disk.paths.has(file) ? "update" : "create") : "remove";
	const changed = new Map(steps.filter(([file]) => file !== RECORD_FILE).map((step) => [step[0], verbOf(step)]));
	return { folder, changed, left, notes: [...opened.remarks.notes, ...new Set(remarks.notes)] };
}

/** The record is written last, so it never claims a file that is not there yet. */
function stepsTo(
	wanted: Wanted,
	disk: ModFiles,
	folder: string,
	force: boolean,
): { steps: Change[]; left: readonly string[]; expected: Changes } {
	const recordPath = join(folder, RECORD_FILE);
	const oldRecord = existsSync(recordPath) ? readFileSync(recordPath) : null;
	const last = oldRecord ? decodeRecord(oldRecord, `${disk.name}/${RECORD_FILE}`) : NO_RECORD;
	// Each file is read once, so that the commit can tell whether one was saved after it was judged.
	const seen = new Map<string, Buffer>();
	const read = (path: string): Buffer => {
		const contents = seen.get(path) ?? disk.read(path);
		seen.set(path, contents);
		return contents;
	};
	if (disk.paths.has(INDEX)) refuseWideText(`${disk.name}/${INDEX}`, read(INDEX));
	const { steps, left, record } = reconcile(wanted, { name: disk.name, paths: disk.paths, read }, last, force);
	const expected = new Map([
		...steps.map(([path]): Change => [path, disk.paths.has(path) ? read(path) : null]),
		[RECORD_FILE, oldRecord],
	]);
	const newRecord = encodeRecord(record);
	const isRecorded = oldRecord && encodeRecord(last).equals(newRecord);
	return { steps: isRecorded ? [...steps] : [...steps, [RECORD_FILE, newRecord]], left, expected };
}
