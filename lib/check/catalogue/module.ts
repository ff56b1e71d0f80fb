import { index, ini } from "./examples.ts";
import { EITHER, ERROR, type Rule, WARNING } from "./rule.ts";

export const MODULE = {
	"missing-index": {
		severities: ERROR,
		summary: "A mod starts from a file named exactly Index.ini, directly in its folder.",
		fixes: "Renames Index.ini.txt and index.ini.",
		given: "Notepad saved the file as Index.ini.txt.",
	},
	"missing-header": {
		severities: ERROR,
		summary: "Index.ini starts with the word DataModule.",
		fixes: "Adds it, or corrects its letter case.",
		inIndex: true,
		wrong: ini("Datamodule", "\tSupportedGameVersion = 6.2.2"),
	},
	"game-version": {
		severities: ERROR,
		summary: "Index.ini gives a SupportedGameVersion of three numbers that the game accepts.",
		fixes: "Adds the line, and completes 6.2 to 6.2.0.",
		inIndex: true,
		wrong: ini("DataModule", "\tModuleName = My Mod"),
	},
	"assumed-target": {
		severities: ["warning", "hint"],
		summary: "The mod does not say which game it is for, so the check names the one that it assumed, and why.",
		given: "Index.ini has no SupportedGameVersion, and no --target is given.",
	},
	"missing-module": {
		severities: ERROR,
		summary: "Require names a module that has already loaded.",
		inIndex: true,
		wrong: index("\tRequire = Armoury.rte"),
	},
	"include-cycle": {
		severities: ERROR,
		summary: "A file must not include itself, directly or through others.",
		wrong: ini("IncludeFile = My.rte/Things.ini"),
	},
	"included-twice": {
		severities: WARNING,
		summary: "A file that is included twice defines everything twice.",
		inIndex: true,
		wrong: index("\tIncludeFile = My.rte/Things.ini", "\tIncludeFile = My.rte/Things.ini"),
	},
	"unread-file": {
		severities: WARNING,
		summary: "The game reads only the ini files that something includes.",
		given: "Things.ini defines a gun.",
		inIndex: true,
		wrong: index("\tModuleName = My Mod"),
	},
	"file-encoding": {
		severities: EITHER,
		summary: "The game reads plain bytes, so it trips over UTF-16 and a byte order mark.",
		fixes: "Saves the file as plain UTF-8.",
		given: 'Notepad saved Index.ini as "UTF-8 with BOM".',
	},
	"line-ends": {
		severities: WARNING,
		summary: "Lines end in LF or CRLF. With a bare CR the game's messages give wrong line numbers.",
		fixes: "Replaces the line ends.",
		given: "A file was saved with the line ends of the old Mac OS.",
	},
	"unreadable-file": {
		severities: EITHER,
		summary: "An ini file or a script must be text, readable, and within the size limit.",
		given: "Gun.png is an image.",
		wrong: ini("IncludeFile = My.rte/Gun.png"),
	},
	"past-limit": {
		severities: ERROR,
		summary: "The mod nests or repeats beyond what ccmod reads.",
		given: "Files include each other 100 deep.",
	},
	"folder-name": {
		severities: WARNING,
		summary: "The game loads only folders whose name ends in .rte, in small letters.",
		given: "The folder is named My.RTE.",
	},
	"zip-top-folder": {
		severities: ERROR,
		summary: "A zip holds the .rte folder at its top.",
		given: "A zip from a code host holds My-main/My.rte/.",
	},
	"zip-folder-entries": {
		severities: EITHER,
		summary: "The game crashes on a zip that does not list each folder before its files.",
		given: "A zip lists My.rte/Guns/Gun.ini, and neither of its folders.",
	},
} as const satisfies Record<string, Rule>;
