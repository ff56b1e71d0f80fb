import { resolve } from "node:path";
import { loadKind } from "../generators/kinds.ts";
import { checkMod } from "./check/check.ts";
import type { Diagnostic } from "./check/finding.ts";
import { Refusal } from "./errors.ts";
import { TARGET_NAMES, type Target, type TargetName, targetNamed } from "./game/target.ts";
import { formatIni } from "./ini/format.ts";
import { type IniNode, type IniTree, parseIni, printIni } from "./ini/tree.ts";
import { detectTarget } from "./mod/detect-target.ts";
import { modFolderFrom, openFolder } from "./mod/folder.ts";
import { commit } from "./mod/writing/commit.ts";
import { KINDS } from "./scaffold/catalogue.ts";
import { planThing } from "./scaffold/draft.ts";
import { openForThing } from "./scaffold/open.ts";
import { toRawAnswers } from "./scaffold/questions/answers.ts";
import { review } from "./scaffold/review.ts";
import { modFolderAt, modFolderFor } from "./scaffold/which-mod.ts";
import { didYouMean } from "./suggest.ts";

export { Failure, Refusal } from "./errors.ts";
export type { Diagnostic, IniNode, IniTree, TargetName };

export interface TargetOption {
	/** By default what the mod suggests, and "community" where there is no mod to go by. */
	readonly target?: TargetName;
}

export interface CheckResult {
	readonly target: TargetName;
	readonly diagnostics: readonly Diagnostic[];
	/** What the game would end up with. */
	readonly presets: readonly { readonly class: string; readonly name: string }[];
}

export interface PlanOptions extends TargetOption {
	/** The mod's folder, which need not exist. By default a folder named after the thing. */
	readonly mod?: string;
	/** The kind's flags in camelCase, as in a blueprint. What is left out takes its default. */
	readonly answers?: Readonly<Record<string, unknown>>;
	readonly force?: boolean;
	readonly comments?: boolean;
	/** The folder that `mod`, and file names in answers, count from. */
	readonly cwd?: string;
}

export interface Planned {
	/** The mod's folder, as an absolute path. */
	readonly folder: string;
	/** What to write, by path from the mod's folder. */
	readonly files: ReadonlyMap<string, Buffer>;
	/** What those files held when the plan was made; null for a new one. */
	readonly expected: ReadonlyMap<string, Buffer | null>;
	readonly notes: readonly string[];
}

/** Reads an ini file into a tree that holds every byte. Its strings have one character per byte. */
export function parse(source: Uint8Array | string): IniTree {
	return parseIni(Buffer.from(source).toString("latin1"));
}

/** The bytes that a tree was read from. */
export function print(tree: IniTree): Buffer {
	return Buffer.from(printIni(tree), "latin1");
}

/** Tidies an ini file, keeping its comments, code page and line ends, and what the game reads. */
export async function format(
	source: Uint8Array | string,
	{ target = "community" }: TargetOption = {},
): Promise<Buffer> {
	const layout = { keepValueSpaces: !knownTarget(target).reader.trimsValues };
	return Buffer.from(await formatIni(Buffer.from(source).toString("latin1"), layout), "latin1");
}

/** Says what the game would do with the mod in a folder. */
export function check(mod: string, options: TargetOption = {}): CheckResult {
	const folder = modFolderFrom(mod);
	const files = openFolder(folder);
	const target = options.target ? knownTarget(options.target) : detectTarget(files, folder).target;
	const { mod: loaded, diagnostics } = checkMod(files, { target });
	const presets = loaded.presets.map(({ className, name }) => ({ class: className, name }));
	return { target: target.name, diagnostics, presets };
}

/** Works out and checks the files for one thing, and writes nothing. A bad answer throws a Refusal. */
export async function plan(kind: string, name: string, options: PlanOptions = {}): Promise<Planned> {
	if (!KINDS.has(kind)) throw new Refusal(`There is no kind "${kind}".${didYouMean(kind, KINDS.keys())}`);
	const { mod, force = false, comments = true, cwd = "." } = options;
	const base = resolve(cwd);
	const folder = mod === undefined ? modFolderFor(name, base) : modFolderAt(mod, base);
	const target = options.target && knownTarget(options.target).name;
	const workshop = await openForThing(folder, name, { force, comments, target, base });
	await planThing({ kind: await loadKind(kind), name, answers: toRawAnswers(options.answers ?? {}) }, workshop);
	review(workshop);
	return { folder, files: workshop.plan.changes(), expected: workshop.plan.expected(), notes: workshop.remarks.notes };
}

/** Writes all of a plan or none of it. Throws a Failure if one of its files has changed since it was made. */
export function apply({ folder, files, expected }: Planned): void {
	commit(folder, files, expected);
}

function knownTarget(name: TargetName): Target {
	if (!TARGET_NAMES.includes(name))
		throw new Refusal(`The target is one of ${TARGET_NAMES.join(", ")}, not "${name}".`);
	return targetNamed(name);
}
