import { flagName } from "./flags.ts";
import type { RawAnswer } from "./questions/question.ts";

/** Writes a word so that the user's shell passes it on unchanged: cmd or PowerShell on Windows, else a POSIX shell. */
export function shellWord(word: string, platform: string = process.platform): string {
	if (platform === "win32") {
		return /^[\w./:\\-]+$/.test(word) ? word : `"${word.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
	}
	if (/^[\w./:,@+=-]+$/.test(word)) return word;
	return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/** A whole command line. A flag whose value is true or false is written as a switch. */
export function commandLine(
	command: string,
	name: string,
	flags: Readonly<Record<string, RawAnswer | boolean | undefined>>,
): string {
	const words = Object.entries(flags).flatMap(([key, value]) => {
		if (typeof value === "boolean") return flagName(key, !value);
		return [value ?? []].flat().flatMap((one) => flagWords(flagName(key), one));
	});
	const all = name.startsWith("-") ? [...words, "--", name] : [name, ...words];
	return ["ccmod", command, ...all.map((word) => shellWord(word))].join(" ");
}

/** Joined by = where the value could be taken for a flag, or would be dropped by PowerShell for being empty. */
function flagWords(flag: string, value: string): string[] {
	return value === "" || value.startsWith("--") ? [`${flag}=${value}`] : [flag, value];
}
