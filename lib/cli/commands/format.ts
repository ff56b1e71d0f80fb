import { join } from "node:path";
import { groupsOf } from "../../check/subjects.ts";
import { Refusal } from "../../errors.ts";
import { TARGET_NAMES, targetNamed } from "../../game/target.ts";
import { detectTarget } from "../../mod/detect-target.ts";
import { openFolder } from "../../mod/folder.ts";
import { commit } from "../../mod/writing/commit.ts";
import { tidyMod } from "../../mod/writing/tidy.ts";
import { shownPath } from "../../shown-path.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
	usage: "[MOD...]",
	mostArguments: Number.POSITIVE_INFINITY,
	flags: {
		check: { help: "Only list the files that are not tidy, and exit 1 if there are any." },
		target: { value: "GAME", choices: TARGET_NAMES, help: "The game that reads the mod. By default the mod tells." },
	},
	examples: ["ccmod format", "ccmod format IronWorks.rte --check"],
	async run(args, { check = false, target }) {
		const groups = groupsOf(args);
		if (groups.some(({ zip }) => zip)) throw new Refusal("A zip cannot be formatted. Unpack it first.");
		let [untidy, left] = [0, 0];
		for (const folder of groups.flatMap(({ folders }) => folders)) {
			const files = openFolder(folder);
			const { changes, before, skipped } = await tidyMod(
				files,
				target ? targetNamed(target) : detectTarget(files, folder).target,
			);
			const shown = (path: string): string => shownPath(join(folder, path));
			if (!check) commit(folder, changes, before);
			for (const path of changes.keys()) console.log(`${check ? "not tidy" : "tidied"} ${shown(path)}`);
			for (const [path, cause] of skipped) console.error(`${shown(path)} was left as it is: ${cause}.`);
			untidy += changes.size;
			left += skipped.size;
		}
		if (untidy + left === 0) console.log("There is nothing to tidy. For wrong indents, run ccmod check --fix.");
		return Number(left > 0 || (check && untidy > 0));
	},
});
