import { posix } from "node:path";
import type { Target } from "./target.ts";

function isStockFile(target: Target, path: string): boolean {
	return target.stockFiles()[posix.dirname(path)]?.includes(posix.basename(path)) ?? false;
}

/** The first of these files that the game version ships. Versions keep the same sound in different places. */
export function stockFile(target: Target, ...candidates: string[]): string {
	const found = candidates.find((path) => isStockFile(target, path));
	if (found === undefined) throw new Error(`${target.title} has none of ${candidates.join(", ")}`);
	return found;
}

/** The first of these presets that the game version has. */
export function stockPreset(target: Target, className: string, ...candidates: string[]): string {
	const modules = Object.values(target.stockPresets());
	const found = candidates.find((name) => modules.some((classes) => classes[className]?.includes(name)));
	if (found === undefined) throw new Error(`${target.title} has no ${className} named ${candidates.join(" or ")}`);
	return found;
}
