import { drawModIcon } from "../art/icon.ts";
import { encodeImage } from "../art/image/encode.ts";
import type { Bytes } from "../ini/bytes.ts";
import { descendants, type IniNode, parseIni } from "../ini/tree.ts";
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

/** Plans a mod's Index.ini and icon. Where there is an Index.ini, only the lines that describe the mod are replaced. */
export async function planMod(name: string, given: RawAnswers, workshop: Workshop): Promise<void> {
	const { plan, comments } = workshop;
	const { target } = plan;
	const answers = settleAnswers(MOD_QUESTIONS, given, situationFor(name, workshop));
	const iconFile = `ModuleIcon${target.imageExtension}`;
	const icon = drawModIcon(name);
	if (workshop.force || !plan.has(iconFile)) plan.write(iconFile, encodeImage(icon, target, "sprites"));
	const data = { ...answers, name, gameVersion: target.gameVersion, icon: `${plan.original.name}/${iconFile}` };
	const index = await renderIni("mod/Index.ini", data, { target, comments });
	plan.edit(INDEX, (old) => withHeader(old, index));
}

/** An old Index.ini with the lines that describe the mod taken from a new one. */
export function withHeader(old: Bytes, index: Bytes): Bytes {
	const moduleOf = (source: Bytes): IniNode | undefined =>
		parseIni(source).children.find(({ kind }) => kind === "entry");
	const [oldModule, newModule] = [moduleOf(old), moduleOf(index)];
	if (!oldModule || !newModule) return old + index;
	const header = descendants(newModule).filter((line) => line.kind === "entry");
	const keys = new Set(["SupportedGameVersion", ...header.map(({ key }) => key)]);
	const outdated = oldModule.children.filter((line) => line.kind === "entry" && keys.has(line.key));
	const kept = removeEntries(
		old,
		outdated.map(({ number }) => number),
	);
	return insertBefore(kept, oldModule.number + 1, header.map(({ text: line }) => line.slice(1)).join("\n"), "\t");
}
