import { toText } from "../../ini/bytes.ts";
import type { Entry } from "../../mod/model.ts";
import { entriesOf } from "../../mod/query.ts";
import { didYouMean } from "../../suggest.ts";
import type { Context } from "../context.ts";
import { error, type Finding, warning } from "../finding.ts";
import { addingLineBelow, replacing } from "../fix/edits.ts";
import { CRASHES, quote, STOPS } from "../wording.ts";
import type { Findings } from "./rule.ts";

const VERSION = /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[\w.-]+)?(\+[\w.-]+)?$/;

export function folderName({ name }: Context): Findings {
	if (name.endsWith(".rte")) return;
	return warning(
		"folder-name",
		name,
		`The folder's name must end in .rte, in small letters`,
		"The game passes over it without a word. Rename the folder.",
	);
}

export function gameVersion(context: Context): Findings {
	const { target, firstRoot, root } = context;
	if (!target.gameVersion || !firstRoot) return;
	const [line] = entriesOf(firstRoot, "SupportedGameVersion");
	if (line) return line.block ? undefined : unsupportedVersion(line, target.gameVersion);
	const header = root.opener?.keySpan.source;
	if (!header || (/^\s*Supp\w*\s*Game\s*Ver/im.test(header.text) && firstRoot.isPartial)) return;
	const start = Math.max(header.start, header.text.search(/^[ \t]*DataModule/m));
	const at = header.span(start, start + "DataModule".length);
	const wanted = `SupportedGameVersion = ${target.gameVersion}`;
	const hasHeader = header.text.startsWith("DataModule", start);
	const fix = hasHeader ? { summary: `Added ${wanted}`, edits: [addingLineBelow(at, `\t${wanted}`)] } : undefined;
	const advice = `${CRASHES} Add "${wanted}" below DataModule, one tab in. If the mod is for the retail game, check it with --target classic.`;
	return error("game-version", at, "Index.ini does not say which game version the mod is for", advice, { fix });
}

function unsupportedVersion(line: Entry, game: string): Finding | undefined {
	const [, major, minor, , prerelease, build] = VERSION.exec(line.value) ?? [];
	const [gameMajor, gameMinor] = game.split(".");
	const at = line.valueSpan;
	if (major === undefined) {
		const [, first, second = "0", third = "0"] = /^"?v?(\d+)(?:\.(\d+))?(?:\.(\d+))?"?$/i.exec(line.value) ?? [];
		const meant =
			first === gameMajor && Number(second) <= Number(gameMinor)
				? [first, second, third].map(Number).join(".")
				: undefined;
		const fix = meant === undefined ? undefined : replacing(at, meant);
		return error(
			"game-version",
			at,
			`${quote(line.value)} is not a version of three numbers`,
			`${STOPS} Write ${meant ?? game}.`,
			{ fix },
		);
	}
	const isSupported =
		major === gameMajor && Number(minor) <= Number(gameMinor) && !prerelease && (!build || line.value === game + build);
	if (isSupported) return undefined;
	const advice = `${STOPS} It takes ${gameMajor}.0.0 to ${gameMajor}.${gameMinor}.x. Once the mod has no other errors, write ${game}.`;
	return error("game-version", at, `The mod is for version ${line.value}, and the game is ${game}`, advice);
}

export function requirements({ root, library, name, finder }: Context): Findings {
	return entriesOf(root, "Require").map((line) => {
		const folder = finder.folderNamed(line.value);
		if (folder !== undefined && library.compare(folder, name) <= 0) return undefined;
		const cure = folder
			? "Mods load in the order of their folder names, capitals first, so this mod's name must come after that one's."
			: didYouMean(toText(line.value), finder.moduleNames()).trim() ||
				"If it is installed, check the folder that holds both mods, or give --game.";
		return error("missing-module", line.valueSpan, `${toText(line.value)} has not loaded by now`, `${STOPS} ${cure}`);
	});
}
