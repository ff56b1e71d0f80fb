import { join } from "node:path";
import { expect, test } from "vitest";
import { type StockTraits, targetNamed } from "../../lib/game/target.ts";
import { emptyMod } from "../../lib/mod/files.ts";
import { loadMod } from "../../lib/mod/load.ts";
import { entriesOf, numberOf, pathEntryOf } from "../../lib/mod/query.ts";
import { shared } from "../support/folders.ts";

const IMAGE_KEYS = {
	MOSprite: "SpriteFile",
	SLBackground: "BitmapFile",
	Icon: "BitmapFile",
	TerrainDebris: "DebrisFile",
};

test("the table of what copies inherit is what the stock modules say", async (context) => {
	const folder = shared(context, "game");
	const game = { dataFolder: join(folder, "Data"), modsFolder: join(folder, "Mods") };
	const mod = loadMod(emptyMod("My.rte"), { target: targetNamed("community"), game });
	const table: Record<string, Record<string, StockTraits>> = {};
	for (const [ancestor, imageKey] of [...Object.entries(IMAGE_KEYS), ["MOPixel", ""] as const]) {
		for (const preset of mod.stockPresets(ancestor).filter(({ name }) => /^[ -~]+$/.test(name))) {
			const image = pathEntryOf(preset, imageKey);
			const scripts = entriesOf(preset, "ScriptPath").map(({ value }) => mod.finder.fileNamed(value));
			if (!image && scripts.length === 0) continue;
			const names = table[preset.className] ?? {};
			table[preset.className] = names;
			names[preset.name] ??= {
				frames: numberOf(preset, "FrameCount") ?? numberOf(preset, "DebrisPieceCount"),
				image: image && mod.finder.fileNamed(image.value),
				scripts: scripts.length > 0 ? scripts : undefined,
			};
		}
	}
	const lines = Object.entries(table).map(([name, presets]) => `${JSON.stringify(name)}:${JSON.stringify(presets)}`);
	await expect(`{\n${lines.join(",\n")}\n}\n`).toMatchFileSnapshot("../../data/community/traits.json");
});
