import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Refusal } from "../errors.ts";

/** Windows shells hand `*.png` over as it is. Wildcards count in the file's name only, and ignore letter case. */
export function expandWildcards(path: string): string[] {
	const [folder, name] = [dirname(path), basename(path)];
	if (!/[*?]/.test(name) || existsSync(path)) return [path];
	const source = name
		.replace(/[$()+.[\\\]^{|}]/g, "\\$&")
		.replace(/\?/g, ".")
		.replace(/\*+/g, ".*");
	const pattern = new RegExp(`^${source}$`, "i");
	const found = existsSync(folder) ? readdirSync(folder).filter((each) => pattern.test(each)) : [];
	if (found.length === 0) throw new Refusal(`No file matches ${path}.`);
	return found.sort().map((each) => join(folder, each));
}
