import { expect, test } from "vitest";
import { MOUNT_NAMES } from "../../lib/art/part/mounts.ts";
import type { Point } from "../../lib/game/point.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { headOf, measure } from "../../lib/mod/contents/anatomy.ts";
import { emptyMod } from "../../lib/mod/files.ts";
import { loadMod } from "../../lib/mod/load.ts";
import type { Block } from "../../lib/mod/model.ts";
import { shared } from "../support/folders.ts";

const pair = ({ x, y }: Point) => [x, y];

/** One row a line. Where two modules have a name, the first wins, as in the game. */
function table(rows: [string, unknown][]) {
	const firsts = rows.filter(([name], position) => rows.findIndex(([other]) => other === name) === position);
	return `{\n${firsts.map(([name, row]) => `\t\t${JSON.stringify(name)}: ${JSON.stringify(row)}`).join(",\n")}\n\t}`;
}

// `vitest run stock-anatomy --update` writes the table afresh.
test("data/community/anatomy.json holds what the stock sprites measure", async (context) => {
	const dataFolder = shared(context, "game/Data");
	const target = targetNamed("community");
	const game = loadMod(emptyMod("Empty.rte"), { target, game: { dataFolder, modsFolder: dataFolder } });
	const mountsOf = (block: Block) => measure(block, game).mounts;
	const wearers = [...game.stockPresets("Actor"), ...game.stockPresets("Attachable")].filter(
		({ className }) => !target.schema().isA(className, "AEmitter"),
	);

	const mounts = wearers.map((preset): [string, unknown] => {
		const found = mountsOf(preset);
		return [`${preset.className}/${preset.rawName}`, MOUNT_NAMES.map((name) => pair(found[name]))];
	});
	const heads = wearers.flatMap((preset): [string, unknown][] => {
		const head = headOf(preset, mountsOf);
		return head ? [[`${preset.className}/${preset.rawName}`, head]] : [];
	});

	await expect(
		`{\n\t"measuredIn": "${target.name}",\n\t"mounts": ${table(mounts)},\n\t"heads": ${table(heads)}\n}\n`,
	).toMatchFileSnapshot("../../data/community/anatomy.json");
});
