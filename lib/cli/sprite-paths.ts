import { dirname, extname, join, parse, resolve } from "node:path";
import { Refusal } from "../errors.ts";
import { TARGET_NAMES, type Target, targetNamed } from "../game/target.ts";
import { isFolder } from "../mod/folder.ts";

/** Added to the name of a file that would otherwise replace its original. */
const SUFFIX = "-game";

/** The absolute path that a frame of a picture is written to. Only --out can make that the original itself. */
export function spritePath(input: string, out: string | undefined, target: Target, frame: number | undefined): string {
	const file = out === undefined ? resolve(dirname(input), nameFor(input, target)) : givenPath(input, out, target);
	const { dir, name, ext } = parse(file);
	if (frame !== undefined) return join(dir, name + String(frame).padStart(3, "0") + ext);
	const isOriginal = out === undefined && extname(input).toLowerCase() === ext;
	return isOriginal ? join(dir, name + SUFFIX + ext) : file;
}

function nameFor(input: string, { imageExtension }: Target): string {
	return parse(input).name + imageExtension;
}

function givenPath(input: string, out: string, target: Target): string {
	const extension = extname(out).toLowerCase();
	const meansFolder = isFolder(out) || /[\\/]$/.test(out) || ["", ".rte"].includes(extension);
	if (meansFolder) return resolve(out, nameFor(input, target));
	if (extension === target.imageExtension) return resolve(out);
	const other = TARGET_NAMES.find((name) => targetNamed(name).imageExtension === extension);
	const hint = other ? ` For ${extension} files, add --target ${other}.` : "";
	throw new Refusal(`--out is a folder, or a file that ends in ${target.imageExtension}, not ${out}.${hint}`);
}
