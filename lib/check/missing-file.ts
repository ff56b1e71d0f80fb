import { posix } from "node:path";
import { toBytes } from "../ini/bytes.ts";
import { splitFile } from "../mod/finder.ts";
import type { Entry } from "../mod/model.ts";
import { nearestNames } from "../suggest.ts";
import type { Context } from "./context.ts";
import { type Finding, reportAs, type Severity } from "./finding.ts";
import { replacing } from "./fix/edits.ts";
import { STOPS } from "./wording.ts";

export interface Consequence {
	readonly severity: Severity;
	readonly effect: string;
}

export const AT_LOAD: Consequence = { severity: "error", effect: STOPS };

const SORTS = { image: /\.(png|bmp)$/i, sound: /\.(wav|ogg|flac|mp3)$/i, script: /\.lua$/i, ini: /\.ini$/i };

interface Search {
	readonly line: Entry;
	/** The file that the game looks for. */
	readonly wanted: string;
	/** The path that a modder would write for a file: a frame's has no number. */
	pathFor(file: string): string;
	/** The path to write for this file, or for its first frame, if that exists in any letter case. */
	existing(file: string): string | undefined;
}

interface Diagnosis {
	readonly cure: string;
	/** The path to write, where nothing else can have been meant. */
	readonly path?: string | undefined;
	readonly cause?: string;
}

/** A path that leads nowhere. `wanted` is the file that the game looks for, which for a frame has its number. */
export function missingFile(context: Context, line: Entry, wanted: string, { severity, effect }: Consequence): Finding {
	const search = searchFor(line, wanted, context);
	const diagnosis =
		wrongLetters(search, context) ??
		notFollowed(search, context) ??
		wrongStart(search, context) ??
		unknownModule(search, context);
	const { cure, path, cause = wanted } = diagnosis ?? { cure: similarFile(search, context) };
	const fix = path === undefined ? undefined : replacing(line.valueSpan, inStyleOf(line, path));
	return reportAs(severity)("missing-file", line.valueSpan, `There is no file ${wanted}`, `${effect} ${cure}`, {
		fix,
		cause,
	});
}

function searchFor(line: Entry, wanted: string, { finder }: Context): Search {
	const unnumbered = (file: string): string => file.replace(/\d{3}(\.\w+)$/, "$1");
	const isFrame = wanted.length > finder.fileNamed(line.value).length;
	const pathFor = (file: string): string => (isFrame ? unnumbered(file) : file);
	const existing = (file: string): string | undefined => {
		const found = finder.findInAnyCase(file);
		if (found) return pathFor(found);
		const firstFrame = finder.findInAnyCase(file.replace(/(\.(png|bmp))$/i, "000$1"));
		return firstFrame && unnumbered(firstFrame);
	};
	return { line, wanted, pathFor, existing };
}

/** Keeps the top folder and the backslashes of a path whose letters alone were wrong. */
function inStyleOf({ value }: Entry, path: string): string {
	const bytes = toBytes(path);
	const plain = value.replaceAll("\\", "/");
	const top = value.slice(0, -bytes.length);
	const isCaseOnly = plain.toLowerCase().endsWith(bytes.toLowerCase()) && !plain.endsWith(bytes);
	if (!isCaseOnly || !/^((Mods|Data)[/\\])?$/.test(top)) return bytes;
	return top + (value.includes("/") ? bytes : bytes.replaceAll("/", "\\"));
}

function wrongLetters({ line, wanted, existing }: Search, { finder }: Context): Diagnosis | undefined {
	if (/^"|"$/.test(wanted))
		return { cure: "Paths take no quotes, even with spaces in them.", path: existing(wanted.replaceAll('"', "")) };
	const path = existing(wanted);
	return path && path !== finder.fileNamed(line.value)
		? { cure: `Capital letters matter: write ${path}.`, path }
		: undefined;
}

function notFollowed({ wanted }: Search, { finder }: Context): Diagnosis | undefined {
	const [module, inner] = splitFile(wanted);
	const blocked = [...(finder.realFiles(module)?.passedOver ?? [])].find(([path]) =>
		`${inner}/`.startsWith(`${path}/`),
	);
	return blocked && { cure: `${blocked[0]} cannot be used: ${blocked[1]}.` };
}

/** People start a path at the disk, at the mod's folder, or at the ini file. */
function wrongStart({ line, wanted, existing }: Search, { name }: Context): Diagnosis | undefined {
	const fromModule = /(?:^|\/)([^/]+\.rte\/.*)$/i.exec(posix.normalize(wanted))?.[1] ?? wanted;
	const guesses = [fromModule, posix.join(name, wanted), posix.join(posix.dirname(line.keySpan.source.file), wanted)];
	const path = guesses
		.filter((guess) => guess !== wanted)
		.map(existing)
		.find(Boolean);
	return path ? { cure: `A path starts with its module's folder, and has no "..": write ${path}.`, path } : undefined;
}

function unknownModule({ wanted, existing }: Search, { name, finder }: Context): Diagnosis | undefined {
	const [module, inner] = splitFile(wanted);
	if (finder.moduleNames().includes(module)) return undefined;
	const path = existing(`${name}/${inner}`);
	if (path)
		return { cure: `This mod's folder is ${name}, not ${module}: write ${path}.`, path, cause: `${module} renamed` };
	if (!/\.rte$/i.test(module)) return { cure: `A path starts with its module's folder, such as ${name}/.` };
	return {
		cure: `No module ${module} is known here. If it is another mod, check the folder that holds both, or give --game.`,
		cause: module,
	};
}

function similarFile({ line, wanted, pathFor }: Search, context: Context): string {
	const { library, finder, target } = context;
	const [module] = splitFile(wanted);
	const isStock = library.isOfficial(module);
	const filesIn = (name: string): string[] => [...finder.pathsIn(name)].map((path) => `${name}/${path}`);
	const files = context.maySearch() ? (isStock ? target.officialModules : [module]).flatMap(filesIn) : [];
	const usable = files.filter((file) => couldServe(file, line, wanted));
	const meant =
		files.find((file) => isLengthened(file, line, wanted)) ?? movedFile(wanted, usable) ?? misspeltFile(wanted, usable);
	if (meant) return `Did you mean ${pathFor(meant)}?`;
	return isStock
		? `It is not part of ${target.title}. Use another file, or put your own in the mod.`
		: "Put the file there, or correct the path.";
}

function sortOf(file: string): string | undefined {
	return Object.entries(SORTS).find(([, ending]) => ending.test(file))?.[0];
}

/** A mistyped extension, as in Gun.pgn, may stand for any that has at most one other letter. */
function couldServe(file: string, { key }: Entry, wanted: string): boolean {
	const sort = key === "IncludeFile" ? "ini" : sortOf(wanted);
	if (sort) return sortOf(file) === sort;
	const letters = (path: string): Set<string> => new Set(posix.extname(path).slice(1).toLowerCase());
	return [...letters(file)].filter((letter) => !letters(wanted).has(letter)).length <= 1;
}

/** Windows hides the extension that it adds, as in Gun.png.png or Gun.lua.txt. */
function isLengthened(file: string, line: Entry, wanted: string): boolean {
	return file.startsWith(`${wanted}.`) && (couldServe(file, line, wanted) || file === `${wanted}.txt`);
}

/** The one file of the same name and kind in another folder. */
function movedFile(wanted: string, files: readonly string[]): string | undefined {
	const identity = (file: string): string =>
		file
			.slice(file.lastIndexOf("/"))
			.toLowerCase()
			.replace(/(000)?\.(png|bmp)$/, ".image")
			.replace(/\.(wav|ogg|flac)$/, ".sound");
	const wantedIdentity = identity(wanted);
	const [only, another] = files.filter((file) => identity(file) === wantedIdentity);
	return another === undefined ? only : undefined;
}

function misspeltFile(wanted: string, files: readonly string[]): string | undefined {
	const folder = `${posix.dirname(wanted)}/`;
	const beside = files.filter((file) => file.startsWith(folder)).map((file) => file.slice(folder.length));
	const [nearest] = nearestNames(posix.basename(wanted), beside, 1);
	return nearest && folder + nearest;
}
