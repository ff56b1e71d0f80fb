import { drawModIcon } from "../art/icon.ts";
import { encodeImage } from "../art/image/encode.ts";
import type { Bytes } from "../ini/bytes.ts";
import { descendants, holdsData, type IniNode, parseIni } from "../ini/tree.ts";
import { INDEX } from "../mod/files.ts";
import { insertBefore, removeEntries } from "../mod/writing/edit.ts";
import { renderIni } from "../template/ini.ts";
import { type AnyQuestions, settleAnswers } from "./questions/answers.ts";
import { text, whole } from "./questions/basic.ts";
import type { RawAnswers } from "./questions/question.ts";
import { situationFor, type Workshop } from "./workshop.ts";

export const MOD_QUESTIONS: AnyQuestions = {
	author: text({
		ask: "Author",
		help: "Your name or nickname, as the game's mod list shows it.",
		default: "Anonymous",
	}),
	description: text({
		ask: "Description",
		help: "One line about the mod, for the game's mod list.",
		default: (_answers, { name }) => `${name}, a mod for Cortex Command.`,
	}),
	version: whole({ ask: "Version", about: "DataModule.Version", least: 1, most: 1_000_000, default: 1 }),
};

/** Plans a mod's Index.ini and icon. An Index.ini that is there keeps its icon, and all that no answer speaks of. */
export async function planMod(name: string, given: RawAnswers, workshop: Workshop): Promise<void> {
	const { plan, comments } = workshop;
	const { target } = plan;
	const answers = settleAnswers(MOD_QUESTIONS, given, situationFor(name, workshop));
	const iconFile = `ModuleIcon${target.imageExtension}`;
	const data = { ...answers, name, gameVersion: target.gameVersion, icon: `${plan.original.name}/${iconFile}` };
	const index = await renderIni("mod/Index.ini", data, { target, comments });
	const unanswered = Object.keys(MOD_QUESTIONS).filter((key) => given[key] === undefined);
	plan.edit(INDEX, (old) => withHeader(old, index, ["iconfile", ...unanswered]));
	const isIconOwed = !plan.has(iconFile) && plan.files().read(INDEX).includes(data.icon);
	if (isIconOwed) plan.write(iconFile, encodeImage(drawModIcon(name), target, "sprites"));
}

/** An old Index.ini with the lines that describe the mod taken from a new one. `spared` has keys in lower case. */
export function withHeader(old: Bytes, index: Bytes, spared: readonly string[] = []): Bytes {
	const moduleOf = (source: Bytes): IniNode | undefined =>
		parseIni(source).children.find(({ kind }) => kind === "entry");
	const keyOf = (line: IniNode): string => (line.kind === "entry" ? line.key.toLowerCase() : "");
	const [oldModule, newModule] = [moduleOf(old), moduleOf(index)];
	if (!oldModule || !newModule) return old + index;
	const staying = oldModule.children.map(keyOf).filter((key) => spared.includes(key));
	const header = newModule.children.filter((line) => line.kind === "entry" && !staying.includes(keyOf(line)));
	// Each target's own mark goes, in case the target is what changes.
	const replaced = ["supportedgameversion", "loadfirst", ...header.map(keyOf)];
	const outdated = oldModule.children.filter((line) => replaced.includes(keyOf(line))).map(({ number }) => number);
	const lines = header
		.flatMap((line) => [line, ...descendants(line).filter(holdsData)])
		.map((line) => line.text.slice(1));
	return insertBefore(removeEntries(old, outdated), oldModule.number + 1, lines.join("\n"), "\t");
}
