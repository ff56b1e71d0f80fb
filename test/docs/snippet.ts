import { checkMod } from "../../lib/check/check.ts";
import type { Schema } from "../../lib/game/schema.ts";
import type { Target } from "../../lib/game/target.ts";
import { emptyMod, withChanges } from "../../lib/mod/files.ts";

/** The lines that open an object of this class, from the top of a file down. */
function openersOf(schema: Schema, className: string, depth = 0): string[] | undefined {
	if (className === "DataModule") return [];
	if (schema.isDefinable(className) && schema.propertiesOf(className).has("PresetName")) {
		return [`AddEffect = ${className}`];
	}
	for (const owner of depth < 3 ? schema.classes.keys() : []) {
		const [key] = [...schema.propertiesOf(owner)].find(([, property]) => property.class === className) ?? [];
		const above = key && owner !== "DataModule" && openersOf(schema, owner, depth + 1);
		if (above) return [...above, `${"\t".repeat(above.length)}${key} = ${className}`];
	}
	return undefined;
}

/** Every way to put the lines inside an object that takes all of their outermost keys. */
function hostsOf(schema: Schema, lines: string[]) {
	const keys = lines.flatMap((line) => /^\w+/.exec(line) ?? []).filter((key) => key !== "IncludeFile");
	const takes = (className: string) =>
		keys.every((key) => schema.propertiesOf(className).has(key) || (className === "DataModule" && /^Add/.test(key)));
	const hosts = [...schema.classes.keys()].filter(takes).map((className) => openersOf(schema, className));
	const found = hosts.filter((host) => host !== undefined).sort((a, b) => a.length - b.length);
	return found.length > 0 ? found : [[]];
}

function reportsWithin(openers: string[], lines: string[], target: Target) {
	const modules = lines.join("\n").match(/\w+\.rte/g) ?? [];
	const name = modules.find((module) => !target.officialModules.includes(module)) ?? "MyMod.rte";
	const isIndex = lines.some((line) => line.startsWith("DataModule"));
	const body = [...openers, ...lines.map((line) => "\t".repeat(openers.length) + line)];
	const version = target.gameVersion ? `\tSupportedGameVersion = ${target.gameVersion}\n` : "";
	const path = isIndex ? "Index.ini" : "Example.ini";
	const files = new Map([
		["Index.ini", Buffer.from(`DataModule\n${version}\tIncludeFile = ${name}/Example.ini\n`)],
		[path, Buffer.from(`${body.join("\n")}\n`)],
	]);
	return checkMod(withChanges(emptyMod(name), files), { target })
		.diagnostics.filter(({ file, line }) => file === `${name}/${path}` && line > openers.length)
		.map((diagnostic) => ({ ...diagnostic, text: body[diagnostic.line - 1]?.trim() ?? "" }))
		.filter(({ text }) => !text.includes(`= ${name}/`));
}

/**
 * What the checker says about an Index.ini, whole presets, or a few lines from inside one. The files of the example's
 * own mod are taken on trust, and so are the presets that `isDefinedElsewhere` knows.
 */
export function reportsOn(ini: string, target: Target, isDefinedElsewhere = (_name: string) => false) {
	const margin = Math.min(...(ini.match(/^\t*(?=\S)/gm) ?? [""]).map((tabs) => tabs.length));
	const lines = ini
		.trimEnd()
		.split("\n")
		.map((line) => line.replace("\t".repeat(margin), ""));
	const isTrusted = (text: string) => {
		const copied = /^CopyOf = (.+?)\s*(\/\/|$)/.exec(text)?.[1];
		return copied !== undefined && isDefinedElsewhere(copied);
	};
	let fewest: ReturnType<typeof reportsWithin> | undefined;
	for (const openers of hostsOf(target.schema(), lines)) {
		const reports = reportsWithin(openers, lines, target).filter(({ text }) => !isTrusted(text));
		if (!fewest || errorsIn(reports).length < errorsIn(fewest).length) fewest = reports;
		if (errorsIn(fewest).length === 0) break;
	}
	return fewest ?? [];
}

export function errorsIn(reports: readonly { severity: string; text: string; message: string }[]) {
	return reports.filter(({ severity }) => severity === "error").map(({ text, message }) => `${text}: ${message}`);
}
