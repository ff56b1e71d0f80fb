import { dirname, join, resolve } from "node:path";
import { printable } from "../../check/report/text.ts";
import { count } from "../../check/wording.ts";
import { findGame, GAME_FLAG, installAround } from "../../game/install.ts";
import type { Target } from "../../game/target.ts";
import { packMod, withoutClutter } from "../../mod/archive/pack.ts";
import { zipEnding } from "../../mod/archive/unpacking.ts";
import { enclosingModFolder, isFolder } from "../../mod/folder.ts";
import { shownPath } from "../../shown-path.ts";
import { defineCommand } from "../command.ts";
import { OUTPUT_FLAGS, writeOutputs } from "../output-files.ts";
import { openMod, requireSoundMod, TARGET_FLAG } from "../sound-mod.ts";

const MOST_NAMES_SHOWN = 8;

export default defineCommand({
	usage: "[MOD]",
	mostArguments: 1,
	flags: {
		out: { value: "FILE", short: "o", help: "The zip to write, or a folder for it. Default: <Mod>.rte.zip, here." },
		game: GAME_FLAG,
		target: TARGET_FLAG,
		...OUTPUT_FLAGS,
	},
	examples: ["ccmod pack", "ccmod pack IronWorks.rte --out IronWorks-1.2.rte.zip"],
	run([argument], flags) {
		const { folder, files: all, target } = openMod(argument, flags.target);
		const install = findGame({ game: flags.game, modFolder: folder, target });
		// What is checked is what players get, so a file that is left out cannot be one that the game needs.
		const files = withoutClutter(all);
		requireSoundMod(files, { target, game: install?.target === target ? install : undefined }, "Nothing was packed.");
		const { bytes, notUnpacked } = packMod(files, target);
		const out = zipPath(flags.out, folder, `${files.name}.zip`);
		// Packing again is the usual thing, so only what is not a zip needs --force.
		writeOutputs(new Map([[out, Buffer.from(bytes)]]), { ...flags, force: flags.force || /\.zip$/i.test(out) });

		const size = `${count(files.paths.size, "file")}, ${Math.ceil(bytes.length / 1024)} KB`;
		console.log(
			printable(`${flags.dryRun ? "Would write" : "Wrote"} ${shownPath(out)} (${size}) for ${target.title}.`),
		);
		const leftOut = [...all.paths].filter((path) => !files.paths.has(path)).sort();
		if (leftOut.length > 0) console.log(printable(`Left out: ${shortList(leftOut)}`));
		const warnings = [
			...[...notUnpacked].map(
				([path, why]) => `The mod uses ${path}, but the game will not unpack it: ${why}. Players must unzip by hand.`,
			),
			...[...(all.passedOver ?? [])].map(([path, why]) => `${all.name}/${path} is not in the zip: ${why}.`),
			...warningsAbout(out, folder, target),
		];
		for (const warning of warnings) console.error(printable(`warning: ${warning}`));
		return 0;
	},
});

function zipPath(given: string | undefined, mod: string, name: string): string {
	if (given !== undefined) return isFolder(given) || /[/\\]$/.test(given) ? resolve(given, name) : resolve(given);
	const here = enclosingModFolder(".") ? dirname(mod) : resolve();
	return join(unpacksOver(mod, here) ? dirname(here) : here, name);
}

/** The game unpacks any zip that lies among its mods, and so would undo the author's later edits. */
function unpacksOver(mod: string, zipFolder: string): boolean {
	return zipFolder === dirname(mod) && zipFolder === installAround(mod)?.modsFolder;
}

function warningsAbout(out: string, mod: string, target: Target): string[] {
	if (!out.endsWith(zipEnding(target))) return [`The game unpacks only files whose name ends in ${zipEnding(target)}.`];
	if (!unpacksOver(mod, dirname(out))) return [];
	return ["Move the zip away before you start the game, or it will be unpacked over your mod and deleted."];
}

function shortList(names: readonly string[]): string {
	const more = names.length - MOST_NAMES_SHOWN;
	return names.slice(0, MOST_NAMES_SHOWN).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
