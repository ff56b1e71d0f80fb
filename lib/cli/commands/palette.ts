import { join, resolve } from "node:path";
import { paletteFiles } from "../../art/palette-files.ts";
import { materialSwatches } from "../../art/swatches.ts";
import { targetNamed } from "../../game/target.ts";
import { ownMaterials } from "../../mod/contents/materials.ts";
import { detectTarget } from "../../mod/detect-target.ts";
import { enclosingModFolder, modFolderFrom, openFolder } from "../../mod/folder.ts";
import { loadMod } from "../../mod/load.ts";
import { COMMON_FLAGS } from "../../scaffold/usage.ts";
import { shownPath } from "../../shown-path.ts";
import { defineCommand } from "../command.ts";
import { OUTPUT_FLAGS, writeOutputs } from "../output-files.ts";

const HOW_TO_LOAD = `GIMP: Windows > Dockable Dialogs > Palettes, then right-click the list and import a .gpl file.
Aseprite: the menu above the palette > Load Palette, and pick a .pal file.
Paint.NET: the palette menu of the Colors window > Open Palettes Folder, and copy the .txt files there.
materials.png shows which colour is which material.`;

export default defineCommand({
	usage: "[MOD]",
	mostArguments: 1,
	flags: {
		out: { value: "DIR", short: "o", help: "The folder to write into. By default, palettes." },
		target: COMMON_FLAGS.target,
		...OUTPUT_FLAGS,
	},
	examples: ["ccmod palette", "ccmod palette IronWorks.rte --out art", "ccmod palette --target classic"],
	run([argument], flags) {
		const enclosing = enclosingModFolder(".");
		const folder = argument === undefined ? enclosing : modFolderFrom(argument);
		const files = folder === undefined ? undefined : openFolder(folder);
		const target =
			flags.target || !files ? targetNamed(flags.target ?? "community") : detectTarget(files, folder).target;
		const own = files ? ownMaterials(loadMod(files, { target })) : [];
		// Inside the mod, they would be shipped with it.
		const out = resolve(flags.out ?? (enclosing ? join(enclosing, "..", "palettes") : "palettes"));
		const outputs = new Map(
			[...paletteFiles(target, materialSwatches(target, own))].map(([name, bytes]) => [join(out, name), bytes]),
		);
		writeOutputs(outputs, flags);
		console.log(`The palettes of ${target.title}${own.length > 0 ? ", with the mod's own materials" : ""}:`);
		for (const path of outputs.keys()) console.log(`  ${shownPath(path)}`);
		console.log(`\n${flags.dryRun ? "This was a dry run: nothing was written." : HOW_TO_LOAD}`);
		return 0;
	},
});
