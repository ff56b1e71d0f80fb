import { textIn } from "../ini/source.ts";
import type { Finding } from "./finding.ts";

const SILENCER = /(?:\/\/|--).*?\bccmod-ignore\b:?([a-z, -]*)/;

/**
 * A comment with `ccmod-ignore` silences its own line, or the next if it stands alone. Rules may be named after it.
 * An error cannot be silenced, since the game would stop all the same.
 */
export function isSilenced({ rule, severity, at }: Finding): boolean {
	if (severity === "error" || typeof at === "string" || !at.source.text.includes("ccmod-ignore")) return false;
	const { line } = at.source.placeAt(at.start);
	const above = line > 1 ? textIn(at.source.line(line - 1)) : "";
	const comments = [textIn(at.source.line(line)), ...(/^\s*(\/\/|--)/.test(above) ? [above] : [])];
	return comments.some((text) => {
		const words = SILENCER.exec(text)?.[1];
		const rules: string[] = words?.match(/[a-z]+(?:-[a-z]+)+/g) ?? [];
		return words !== undefined && (rules.length === 0 || rules.includes(rule));
	});
}
