import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "fast-png";
import { expect } from "vitest";
import { checkMod } from "../../../lib/check/check.ts";
import { targetNamed } from "../../../lib/game/target.ts";
import { groundOf } from "../../../lib/mod/contents/ground.ts";
import { openFolder } from "../../../lib/mod/folder.ts";
import { scratch } from "../../support/folders.ts";
import { generate } from "../../support/generate.ts";

export const SMALL = { width: 960, height: 540 };

/** A mod in a scratch folder, to add things to and then read as the game would. */
export function workshop(target = "community", files = {}) {
	const cwd = scratch(files);
	const folder = join(cwd, "Test.rte");
	return {
		folder,
		add: (kind, name, answers = {}, options = {}) => generate(folder, kind, name, answers, { target, cwd, ...options }),
		/** Saves a true-colour PNG whose pixels are 0xRRGGBB, or undefined for see-through. */
		paint(name, width, height, colourAt) {
			const data = new Uint8Array(4 * width * height);
			for (let at = 0; at < width * height; at++) {
				const colour = colourAt(at % width, Math.floor(at / width));
				if (colour !== undefined) data.set([colour >> 16, colour >> 8, colour, 255], 4 * at);
			}
			writeFileSync(join(cwd, name), encode({ width, height, data }));
			return name;
		},
		/** Expects that the check has nothing to say. */
		read(sceneName = "Vale") {
			const { mod, diagnostics } = checkMod(openFolder(folder), { target: targetNamed(target) });
			expect(diagnostics).toEqual([]);
			const scene = mod.findPreset("Scene", sceneName);
			return { mod, scene, ground: scene && groundOf(mod, scene) };
		},
	};
}

export const copied = (entries) => entries.map(({ block }) => block.copyOf?.name);
