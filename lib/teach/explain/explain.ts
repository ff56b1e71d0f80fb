import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { printable } from "../../check/report/text.ts";
import { Refusal } from "../../errors.ts";
import { type TargetName, targetNamed } from "../../game/target.ts";
import { detectTarget } from "../../mod/detect-target.ts";
import { enclosingModFolder, hasModName, isFolder, openFolder } from "../../mod/folder.ts";
import { decodeText, readUserFile } from "../../text-file.ts";
import { explainFile } from "./file.ts";
import { explainMessage, messageIn } from "./message.ts";
import { Page } from "./page.ts";
import { explainName } from "./subjects.ts";

interface ExplainOptions {
	/** By default, that of the mod which the file or the working folder lies in. */
	readonly target?: TargetName | undefined;
	readonly columns: number;
}

const MOST_MEGABYTES = 4;
/** A place as the checker prints it: FILE, FILE:LINE or FILE:LINE:COLUMN. */
const PLACE = /^(.+?)(?::(\d+)(?::\d+)?)?$/s;
const FILE_NAME = /^[^=]+\.(ini|txt|log|rte[\\/]?)$/i;

/** Answers in plain words. Throws a Refusal that has the nearest names if the thing is unknown. */
export function explain(thing: string, options: ExplainOptions): string {
	const [, path = "", line] = PLACE.exec(thing) ?? [];
	const isFile = FILE_NAME.test(path) && (existsSync(path) || !messageIn(thing));
	const page = pageFor(isFile ? path : ".", options);
	const message = isFile ? undefined : messageIn(thing);
	if (isFile) explainPath(page, path, line === undefined ? undefined : Number(line));
	else if (message) explainMessage(page, message, thing);
	else explainName(page, thing);
	return page.toString();
}

function pageFor(path: string, { target, columns }: ExplainOptions): Page {
	if (target) return new Page(targetNamed(target), columns);
	const folder = enclosingModFolder(path);
	const detected = folder === undefined ? undefined : detectTarget(openFolder(folder), folder);
	const page = new Page(detected?.target ?? targetNamed("community"), columns);
	const reason = detected?.assumedBecause;
	return page.say(reason && `(For the ${page.target.title}, because of this mod: ${reason}. --target overrides that.)`);
}

function explainPath(page: Page, given: string, line: number | undefined): void {
	const path = hasModName(given.replace(/[\\/]$/, "")) && isFolder(given) ? join(given, "Index.ini") : foundNear(given);
	const contents = readUserFile(path, printable(path), MOST_MEGABYTES);
	if (/\.ini(\.txt)?$/i.test(path)) explainFile(page, path, contents, line);
	else explainLog(page, path, decodeText(contents));
}

/** The game leaves its last message in AbortLog.txt. */
function explainLog(page: Page, path: string, log: string): void {
	const message = messageIn(log);
	if (!message)
		throw new Refusal(`${printable(path)} is not an ini file, and holds no message of the game that is known here.`);
	explainMessage(page, message, log);
}

/** The game and the checker name a file from its mod's folder, wherever in the mod we stand. */
function foundNear(path: string): string {
	const mod = enclosingModFolder(".");
	const inner = path.replace(/^Mods[\\/]/, "");
	const candidates = [path, inner, ...(mod === undefined ? [] : [join(dirname(mod), inner)])];
	return candidates.find((each) => existsSync(each)) ?? path;
}
