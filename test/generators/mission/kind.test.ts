import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { flowFlaws } from "../../../generators/mission/flow.ts";
import { check, plan } from "../../../lib/api.ts";
import { missionsOf } from "../../../lib/mod/contents/activities.ts";
import { areasOf } from "../../../lib/mod/contents/ground.ts";
import { handWrittenMod, loaded, play } from "../../support/activity.ts";
import { scratch, snapshot } from "../../support/folders.ts";
import { generate } from "../../support/generate.ts";
import { ccmod } from "../../support/run.ts";
import { DOWN, ENTER, hasPseudoTerminal, inTerminal } from "../../support/terminal.ts";

const RAID = `stages:
  - id: no
    type: briefing
    text: Café “Zoë”
    next: "007"
  - id: 007
    type: reach
    at: [2000, 400]
    success: victory
    failure: no
`;
const SCRIPT = "Activities/Raid/Raid.lua";

function planFrom(contents: string | Buffer, mod = handWrittenMod()) {
	writeFileSync(join(dirname(mod), "raid.yaml"), contents);
	return plan("mission", "Raid", { mod, cwd: dirname(mod), answers: { stages: "raid.yaml" } });
}

function areasIn(mod: string) {
	return loaded(mod).presets.flatMap(areasOf);
}

test("with no answers and no mod it makes a scene, and the result is free of reports", async () => {
	const mod = join(scratch(), "New.rte");
	await generate(mod, "mission", "Raid");
	expect(check(mod).diagnostics).toEqual([]);
	const types = missionsOf(loaded(mod))[0]?.stages.map(({ type }) => type);
	expect(types?.sort()).toEqual(["briefing", "choice", "defend", "destroy", "reach", "survive"]);
});

test("the areas are added to the end of a hand-written scene, in its line ends, and --force does not double them", async () => {
	const mod = handWrittenMod();
	const before = snapshot(mod)["Plain.ini"] ?? "";
	const stages = (at: number) => [{ id: "go there", type: "reach", at, success: "victory", failure: "defeat" }];
	await generate(mod, "mission", "Raid", { stages: stages(1000) });
	await generate(mod, "mission", "Raid", { stages: stages(3000), start: "200,300" }, { force: true });
	const after = snapshot(mod)["Plain.ini"] ?? "";
	expect(after.startsWith(before) && !/[^\r]\n/.test(after)).toBe(true);
	expect(after.match(/AddArea/g)).toHaveLength(2);
	expect(areasIn(mod)).toEqual([
		{ name: "Raid Start", boxes: [{ x: 160, y: 260, width: 80, height: 80 }] },
		{ name: "Raid GoThere", boxes: [{ x: 2940, y: 400, width: 120, height: 120 }] },
	]);
});

test("a stage can use an area of the scene's own, even one whose name the game's scan would misread", async () => {
	const mod = handWrittenMod({
		more: '\tAddArea = Area\n\t\tName = The "Keep"\n\t\tAddBox = Box\n\t\t\tWidth = 90\n\t\t\tHeight = 90\n',
	});
	const stage = { id: "a", type: "reach", success: "victory", failure: "defeat" };
	await expect(generate(mod, "mission", "Raid", { stages: [{ ...stage, area: "The Keep" }] })).rejects.toThrow(
		'Stage "a": "Plain" has no area named "The Keep". Did you mean',
	);
	await generate(mod, "mission", "Raid", { stages: [{ ...stage, area: 'The "Keep"' }] });
	expect(snapshot(mod)[SCRIPT]?.match(/:GetArea\("[^"]*/g)).toEqual([':GetArea("Raid Start']);
	expect((await play(mod))("game.bodies[0].Pos = Vector(9, 9); World.run(0); return game.WinnerTeam")).toBe(0);
});

test("it warns that a background layer with no name would crash a saved game", async () => {
	const more =
		"\tAddBackgroundLayer = SLBackground\n\t\tBitmapFile = ContentFile\n\t\t\tFilePath = Hand.rte/Plain.png\n";
	const { notes } = await generate(handWrittenMod({ more }), "mission", "Raid");
	expect(notes).toEqual([expect.stringContaining("layer at Hand.rte/Plain.ini:14 a PresetName")]);
});

test("it warns of a flow that can only be lost, and of text that the game cannot draw", async () => {
	const { notes } = await planFrom(RAID.replace("victory", "defeat"));
	expect(notes).toEqual([
		expect.stringContaining("can only be lost"),
		expect.stringContaining('raid.yaml:2: Stage "no" shows "Café"'),
	]);
});

test("a stage file gives the same script however it was saved, and ids stay as they were typed", async () => {
	const mod = handWrittenMod();
	const scriptFrom = async (contents: string | Buffer) => (await planFrom(contents, mod)).files.get(SCRIPT)?.toString();
	const clean = await scriptFrom(RAID);
	expect(clean).toContain('id = "007"');
	expect(await scriptFrom(RAID.normalize("NFD").replace(" “", "\u00a0“"))).toBe(clean);
	const windows = RAID.replaceAll("\n", "\r\n");
	const encoded = ["utf8", "utf16-le", "utf16-be"].map((encoding) => iconv.encode(windows, encoding, { addBOM: true }));
	for (const saved of [...encoded, iconv.encode(windows, "windows-1252")]) expect(await scriptFrom(saved)).toBe(clean);
});

test.each([
	[
		"success: victory",
		"success: victroy",
		'raid.yaml:9: Stage "007": Its outcome "success" jumps to "victroy", and there is no such stage. Did you mean victory?',
	],
	["    failure: no\n", "", 'raid.yaml:6: Stage "007": Its outcome "failure" has no jump.'],
	["failure: no", "failure:", 'raid.yaml:10: Stage "007": Its outcome "failure" has no jump.'],
	['next: "007"', "next: victory", 'raid.yaml:6: Stage "007": It cannot be reached'],
	["success: victory", "success: no", 'raid.yaml:2: Stage "no": The flow cannot end from here'],
	["id: 007", "id: no", 'raid.yaml:6: Stage "no": An earlier stage has the same id.'],
	["id: 007", "id: defeat", "raid.yaml:6: Stage 2: Its id will not do."],
	["type: reach", "type: raech", 'raid.yaml:7: Stage "007": Its type will not do. It must be one of'],
	["    type: reach\n", "", 'raid.yaml:6: Stage "007": It has no type.'],
	["at: [2000, 400]", "secnds: 5", 'raid.yaml:8: Stage "007": A reach stage has no "secnds".'],
	["at: [2000, 400]", "seconds: soon", 'raid.yaml:8: Stage "007": Its seconds will not do. It is not a number.'],
	["at: [2000, 400]", "count: 2", 'raid.yaml:8: Stage "007": Its count will not do. A reach stage has no use for it.'],
	["at: [2000, 400]", "at: 5000", 'raid.yaml:6: Stage "007": Its place at x 5000 is outside "Plain"'],
	["type: briefing", "type: choice", 'raid.yaml:2: Stage "no": A choice needs a list of 2 to 8 options'],
	["Café", "Note: café", "raid.yaml:4:"],
	["stages:", "steps:", 'raid.yaml:1: "steps" does not belong here.'],
	[RAID, "", "raid.yaml has no stages."],
])("changing %j to %j is refused by name and line", async (from, to, message) => {
	await expect(planFrom(RAID.replace(from, to))).rejects.toThrow(message);
});

test("a misspelt jump is one flaw, and the stage that was meant is not called unreachable", async () => {
	await expect(planFrom(RAID.replace('"007"', '"070"'))).rejects.toThrow("The stages have a flaw:");
});

test("all flaws are told at once, with exit status 2, and nothing is written", () => {
	const folder = scratch({ "raid.yaml": RAID.replace("victory", "win").replace("at: [2000, 400]", "enemies: 99") });
	const { status, stderr } = ccmod(folder, ["mission", "Raid", "--stages", "raid.yaml", "--yes"]);
	expect([status, stderr.match(/raid\.yaml:\d+/g)]).toEqual([2, ["raid.yaml:8", "raid.yaml:9"]]);
	expect(Object.keys(snapshot(folder))).toEqual(["raid.yaml"]);
});

test("a flow passes exactly when walking its jumps visits every stage, and can end from each", () => {
	const ids = ["a", "b", "c", "d"];
	const jumps = fc.array(fc.constantFrom(...ids, "victory"), { minLength: 1, maxLength: 2 });
	const property = fc.property(fc.array(jumps, { minLength: 4, maxLength: 4 }), (targets) => {
		const leadsTo = (from: string, to: string, steps = ids.length): boolean =>
			from === to || (steps > 0 && (targets[ids.indexOf(from)] ?? []).some((next) => leadsTo(next, to, steps - 1)));
		const stages = targets.map((list, position) => ({
			id: ids[position],
			jumps: list.map((to) => ({ outcome: "next", to, path: [] })),
			hasLooseEnd: false,
		}));
		expect(flowFlaws(stages).length === 0).toBe(ids.every((id) => leadsTo("a", id) && leadsTo(id, "victory")));
	});
	fc.assert(property, { seed: 8, numRuns: 500 });
});

test("a blueprint gives stages in place or as a file, and joins arenas in any order", () => {
	const inline = RAID.replace(/^/gm, "    ");
	const folder = scratch({
		"raid.yaml": RAID,
		"mod.yaml": `mod: { name: Pack }
things:
  - { arena: Yard, activity: Pit, radius: 200, centre: 400 }
  - { mission: Filed, stages: raid.yaml }
  - mission: Inline
${inline}
  - { arena: Pit }
  - { scene: Field, width: 2400, height: 800 }
`,
	});
	expect(ccmod(folder, ["build", "mod.yaml"])).toMatchObject({ status: 0, stderr: "" });
	const [filed, inPlace] = missionsOf(loaded(join(folder, "Pack.rte")));
	expect(filed?.stages).toHaveLength(2);
	expect(inPlace?.stages).toEqual(filed?.stages);
	expect(snapshot(folder)["Pack.rte/Activities/Pit/Pit.lua"]).toContain('name = "Yard"');
});

test.runIf(hasPseudoTerminal)("the prompts build a flow, and ask again about a jump that would trap it", async () => {
	const mod = handWrittenMod();
	const terminal = inTerminal(mod, ["mission", "Raid", "--scene", "Plain", "--loadout", "SMG"]);
	await terminal.answers("The mission's stages", DOWN + ENTER);
	await terminal.answers("Type of stage");
	await terminal.answers("Text on the screen", `Hello: "you", {all}${ENTER}`);
	await terminal.answers("How long it lasts");
	await terminal.answers('Where does "next" lead?', `start${ENTER}`);
	await terminal.answers("The flow cannot end", `${"\x7f".repeat(5)}pick${ENTER}`);
	await terminal.sees("[pick]");
	await terminal.answers("Type of stage", DOWN.repeat(5) + ENTER);
	await terminal.answers("Text on the screen");
	await terminal.answers("Text of option 1", `Win${ENTER}`);
	await terminal.answers("Text of option 2", `Again${ENTER}`);
	await terminal.answers("Text of option 3");
	await terminal.answers('Where does "Win" lead?');
	await terminal.answers('Where does "Again" lead?', `start${ENTER}`);
	await terminal.answers("See more settings?");
	expect((await terminal.ends()).status).toBe(0);
	const options = [
		{ outcome: "Win", to: "victory" },
		{ outcome: "Again", to: "start" },
	];
	expect(missionsOf(loaded(mod))[0]?.stages).toEqual([
		{ id: "start", type: "briefing", text: 'Hello: "you", {all}', jumps: [{ outcome: "next", to: "pick" }] },
		{ id: "pick", type: "choice", text: "What now?", jumps: options },
	]);
});
