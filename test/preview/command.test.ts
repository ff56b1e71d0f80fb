import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { TargetName } from "../../lib/game/target.ts";
import { writePreview } from "../../lib/preview/preview.ts";
import { scratch, shared, snapshot } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { ccmod } from "../support/run.ts";
import { angle, copy, handWritten, png, thing } from "./support.ts";

const smallMod = () => handWritten([thing("HDFirearm", "Rod", "Rod.png")], { "Rod.png": png(8, 2, 13) });

test("run inside a mod, it writes one file beside the mod and says where", () => {
	const mod = smallMod();
	const { status, stdout } = ccmod(mod, ["preview"]);
	expect([status, stdout]).toEqual([0, expect.stringContaining("Test-preview.html: guns (1).")]);
	expect(readdirSync(dirname(mod))).toEqual(["Test-preview.html", "Test.rte"]);
});

test("an earlier preview is replaced, but another file only with --force", () => {
	const [mod, out] = [smallMod(), join(scratch({ "notes.html": "mine" }), "notes.html")];
	expect(() => writePreview(mod, { out })).toThrow(/is not a preview/);
	expect(readFileSync(out, "utf8")).toBe("mine");
	writePreview(mod, { out, force: true });
	writeFileSync(join(mod, "Things.ini"), thing("HDFirearm", "Wand", "Rod.png"));
	writePreview(mod, { out });
	expect(readFileSync(out, "utf8")).toContain("<h3>Wand</h3>");
});

test("a mod with a missing and a cut-off image still gets its page, which names both", () => {
	const presets = [thing("HDFirearm", "Lost", "Gone.png"), thing("HDFirearm", "Torn", "Torn.png")];
	const { file, counts } = writePreview(handWritten(presets, { "Torn.png": png(8, 2, 13).subarray(0, 60) }), {
		out: scratch(),
	});
	expect(counts).toEqual([["Guns", 2]]);
	expect(readFileSync(file, "utf8")).toMatch(/No picture for<\/dt><dd>Lost.*No picture for<\/dt><dd>Torn/s);
});

test("a classic mod is drawn from its BMP files, and a game of the other version is refused", async () => {
	const folder = scratch({ "Game/Data/Base.rte/Index.ini": "DataModule\n" });
	const mod = join(folder, "Old.rte");
	await generate(mod, "door", "Gate", {}, { target: "classic" });
	const { file, target } = writePreview(mod, { out: folder });
	expect(target.name).toBe("classic");
	expect(readFileSync(file, "utf8")).not.toContain("No picture for");
	expect(() => writePreview(mod, { out: folder, game: join(folder, "Game") })).toThrow(
		/the mod is for retail Build 33/,
	);
});

test("with the game, a stock sprite is drawn that is otherwise left out", (context) => {
	const mod = handWritten(["AddDevice = HDFirearm\n\tCopyOf = Base.rte/SMG\n\tPresetName = My SMG"]);
	const pageWith = (game?: string) => readFileSync(writePreview(mod, { out: scratch(), game }).file, "utf8");
	expect(pageWith(shared(context, "game"))).not.toContain("No picture for");
	expect(pageWith()).toContain("No picture for</dt><dd>My SMG");
});

test("--watch will not write into the mod that it watches", () => {
	const mod = smallMod();
	const { status, stderr } = ccmod(mod, ["preview", "--watch", "--out", "page.html"]);
	expect([status, stderr]).toEqual([2, expect.stringContaining("must be outside the mod")]);
	expect(existsSync(join(mod, "page.html"))).toBe(false);
});

test("--only picks things by a part of their name, and refuses one that nothing has", () => {
	const mod = handWritten([thing("HDFirearm", "Long Rod", "Rod.png"), thing("ADoor", "Gate", "Rod.png")]);
	expect(writePreview(mod, { out: scratch(), only: "rod" }).counts).toEqual([["Guns", 1]]);
	expect(() => writePreview(mod, { out: scratch(), only: "wand" })).toThrow(/"wand" in its name/);
});

test("whatever numbers a mod holds, it gets a page", async () => {
	const mod = join(scratch(), "Odd.rte");
	await generate(mod, "gun", "Rod");
	await generate(mod, "emitter", "Puff", { attachTo: "Rod" });
	await generate(mod, "door", "Gate", { kind: "swing" });
	const originals = Object.entries(snapshot(mod)).filter(([path]) => path.endsWith(".ini"));
	const out = scratch();
	const oddNumbers = fc.infiniteStream(fc.constantFrom("", "", "", "0", "-1", "0.5", "-99999999", "1e999", "x"));
	const getsPage = fc.property(oddNumbers, (odd) => {
		for (const [path, text] of originals) {
			writeFileSync(
				join(mod, path),
				text.replace(/(?<== )-?[\d.]+(?=\s)/g, (number) => odd.next().value || number),
			);
		}
		return writePreview(mod, { out, target: "community" }).counts.length > 0;
	});
	fc.assert(getsPage, { seed: 1, numRuns: 15 });
});

test("for the retail game, a leaf turns the long way to 270 degrees, and an odd sprite is centred towards zero", () => {
	const door = thing("ADoor", "Gate", "Odd.png", copy("Door", "Attachable", "Leaf"), angle("OpenAngle", 270));
	const mod = handWritten([thing("Attachable", "Leaf", "Odd.png"), door], { "Odd.png": png(5, 3, 13) });
	const pageFor = (target: TargetName) => readFileSync(writePreview(mod, { out: scratch(), target }).file, "utf8");
	expect(pageFor("classic")).toMatch(/data-open="0 0 270".*?x="-2" y="-1"/);
	expect(pageFor("community")).toMatch(/data-open="0 0 -90".*?x="-3" y="-2"/);
});
