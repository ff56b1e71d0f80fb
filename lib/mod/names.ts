import { seedFromName } from "../art/random.ts";
import { Refusal } from "../errors.ts";
import { TARGET_NAMES, targetNamed } from "../game/target.ts";

const LONGEST_NAME = 100;
const LONGEST_TEXT = 1000;
/** A stem appears twice in a path, and Windows allows 260 characters in all. */
const LONGEST_STEM = 40;

const OTHER_SCRIPT = /[^\P{L}\p{Script=Latin}]/u;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** The games' own modules besides the stock ones in the tables. A mod of the same name is never loaded. */
const USER_DATA_MODULE = /^(UserScenes|UserSavedGames|UserSavesConquest|Scenes|Metagames)\.rte$/i;
/** Letters that Unicode does not split into a base letter and an accent. */
const SPELLED_OUT: Readonly<Record<string, string>> = {
	ß: "ss",
	æ: "ae",
	Æ: "Ae",
	œ: "oe",
	Œ: "Oe",
	ø: "o",
	Ø: "O",
	ł: "l",
	Ł: "L",
	đ: "d",
	Đ: "D",
	þ: "th",
	Þ: "Th",
};

/** Gives the text as the game would read it, or refuses it with the reason. */
export function checkedText(typed: string): string {
	if (typed.includes("\t"))
		throw new Refusal("It cannot contain a tab, because the game ends a value at the first tab.");
	if (/[\r\n\u0085\u2028\u2029]/.test(typed))
		throw new Refusal("It cannot contain a line break, because a value is one line.");
	if (/\p{Cc}/u.test(typed)) throw new Refusal("It contains an invisible control character.");
	const text = typed.trim();
	if (text === "") throw new Refusal("It is empty, and the game would take the next line in its place.");
	if (text.includes("//"))
		throw new Refusal("It cannot contain //, which starts a comment: the game would drop the rest.");
	if (text.startsWith("/*")) throw new Refusal("It starts with /*, which the game takes for the start of a comment.");
	if (text.includes("="))
		throw new Refusal("It cannot contain =, because the game would drop everything up to that sign.");
	if (text === "MultiLineText") throw new Refusal("MultiLineText is a keyword of the game's.");
	if (text.length > LONGEST_TEXT) throw new Refusal(`It is longer than the limit of ${LONGEST_TEXT} characters.`);
	return text;
}

export function checkedName(typed: string): string {
	const name = checkedText(typed);
	if (name === "None") throw new Refusal("To the game, None means that the thing has no name.");
	if (name.includes("/"))
		throw new Refusal("A name cannot contain /, because the game would drop everything up to the slash.");
	if (name.length > LONGEST_NAME) throw new Refusal(`It is longer than the limit of ${LONGEST_NAME} characters.`);
	return name;
}

/** A name for files that is ASCII and legal on Windows: "Größe 9" gives Grosse9. `noun` makes up for what is missing. */
export function fileStem(name: string, noun: string): string {
	const stem = pascalCase(name).slice(0, LONGEST_STEM);
	return stem === "" || WINDOWS_DEVICE.test(stem) ? stem + pascalCase(noun) : stem;
}

function pascalCase(text: string): string {
	return text
		.normalize("NFKD")
		.replace(/[\p{M}'’]/gu, "")
		.replace(/[^\0-\x7f]/g, (letter) => SPELLED_OUT[letter] ?? " ")
		.split(/[^A-Za-z0-9]+/)
		.map((word) => word.charAt(0).toUpperCase() + word.slice(1))
		.join("");
}

export function modFolderName(modName: string): string {
	const name = modName.replace(/\.rte$/i, "");
	// Letters of other scripts leave no trace in a stem, so a number tells such names apart.
	const stem = fileStem(name, "mod") + (OTHER_SCRIPT.test(name) ? seedFromName(name) : "");
	return belongsToTheGame(`${stem}.rte`) ? `${stem}Mod.rte` : `${stem}.rte`;
}

/** Refuses a name for a new mod's folder that would not work on every system. */
export function checkNewFolderName(folder: string): void {
	if (belongsToTheGame(folder)) throw new Refusal(`The game has its own ${folder}, and would skip a mod of that name.`);
	if (!/^\w[\w .+&'()-]*\.rte$/.test(folder) || WINDOWS_DEVICE.test(folder)) {
		throw new Refusal(`"${folder}" would not work as a mod's folder on every system. Use ${modFolderName(folder)}.`);
	}
}

function belongsToTheGame(folder: string): boolean {
	const modules = TARGET_NAMES.flatMap((name) => targetNamed(name).officialModules);
	return USER_DATA_MODULE.test(folder) || modules.some((module) => module.toLowerCase() === folder.toLowerCase());
}

/** IronWorks.rte gives "Iron Works". */
export function modNameOfFolder(folder: string): string {
	return folder.replace(/\.rte$/i, "").replace(/(?<=[a-z])(?=[A-Z])/g, " ");
}
