import { type Bytes, toText } from "../ini/bytes.ts";
import { didYouMean } from "../suggest.ts";
import type { Context } from "./context.ts";

/** "Did you mean ...?" for the name of a preset, if one of that class is near. */
export function similarPreset(className: string, name: Bytes, context: Context): string | undefined {
	if (!context.maySearch()) return undefined;
	const others = context.visiblePresets().filter((preset) => preset.className === className && preset.rawName !== name);
	return (
		didYouMean(
			toText(name.slice(name.indexOf("/") + 1)),
			others.map((preset) => preset.name),
		).trim() || undefined
	);
}
