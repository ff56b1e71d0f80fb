import { relative } from "node:path";

/** An absolute path, as short as it can be typed from the working folder. */
export function shownPath(path: string, cwd = process.cwd()): string {
	const near = relative(cwd, path) || ".";
	return near.length < path.length ? near : path;
}
