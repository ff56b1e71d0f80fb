import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../lib/api.ts";
import { TARGET_NAMES } from "../../lib/game/target.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../../lib/mod/query.ts";
import { scratch } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { made } from "../support/made.ts";

async function makeEmitter(answers, target = "community") {
	const folder = join(scratch(), "M.rte");
	const { notes } = await generate(folder, "emitter", "Jet", answers, { target });
	const mod = made(folder, target);
	const emitter = mod.preset("Jet");
	return { ...mod, folder, notes, emitter, emissions: entriesOf(emitter, "AddEmission").map(({ block }) => block) };
}

const degreesOf = (block) => numberOf(blockOf(block, "EmissionAngle"), "AngleDegrees");

test.for([
	["forward", 0, 1, 0],
	["up", 90, 0, -1],
	["back", 180, -1, 0],
	["-90", 270, 0, 1],
	["45", 45, 1, -1],
])("pointing %s, it emits at %i degrees from the mouth of its nozzle", async ([direction, degrees, x, y]) => {
	const { emitter, picture } = await makeEmitter({ direction });
	const [mouth, corner] = [pointOf(emitter, "EmissionOffset"), pointOf(emitter, "SpriteOffset")];
	expect([degreesOf(emitter), Math.sign(mouth.x), Math.sign(mouth.y)]).toEqual([degrees, x, y]);
	const isNozzle = (steps) =>
		picture(emitter).get(mouth.x + steps * x - corner.x, mouth.y + steps * y - corner.y) !== 0;
	expect([isNozzle(-2), isNozzle(1)]).toEqual([true, false]);
});

describe.for(["smoke", "sparks", "flame", "thruster"])("a %s emitter", (kind) => {
	test("shares the rate among its particles, and pushes only if it is a thruster", async () => {
		const { emissions } = await makeEmitter({ kind, rate: 1000, speed: 20, spread: 90 });
		const figures = (key) => emissions.map((emission) => numberOf(emission, key));
		expect(figures("ParticlesPerMinute").reduce((sum, rate) => sum + rate)).toBe(1000);
		expect([Math.max(...figures("MaxVelocity")), ...new Set(figures("Spread"))]).toEqual([20, 1.57]);
		expect(figures("PushesEmitter").includes(1)).toBe(kind === "thruster");
	});

	test.for(TARGET_NAMES)("rides on a %s gun through AddEmitter, unpinned", async (target) => {
		const { preset, folder } = await makeEmitter(
			{ kind, attachTo: "SMG", parentOffset: "3,-4", direction: 30 },
			target,
		);
		const worn = preset("SMG with Jet").entries.find(({ key }) => key === "AddEmitter").block;
		expect([worn.copyOf.name, pointOf(worn, "ParentOffset"), degreesOf(worn)]).toEqual(["Jet", { x: 3, y: -4 }, 30]);
		expect([numberOf(worn, "PinStrength"), check(folder).diagnostics]).toEqual([undefined, []]);
	});
});

test("with no offset it sits on the side of its parent that it points to", async () => {
	const seat = async (direction) => {
		const { preset } = await makeEmitter({ attachTo: "SMG", direction });
		return pointOf(blockOf(preset("SMG with Jet"), "AddEmitter"), "ParentOffset");
	};
	const [front, top, back, bottom] = [await seat(350), await seat("up"), await seat("back"), await seat("down")];
	expect([front.x > 5, top.y < 0, back.x < -5, bottom.y > 0]).toEqual([true, true, true, true]);
});

test("with no parent it stays where it is placed", async () => {
	const { emitter } = await makeEmitter({});
	expect([numberOf(emitter, "PinStrength"), numberOf(emitter, "EmissionEnabled")]).toEqual([10_000, 1]);
});

test("the retail game's emitters do not turn round with their parent, and that is said", async () => {
	const notesFor = async (target, direction) =>
		(await makeEmitter({ attachTo: "SMG", direction }, target)).notes.join();
	expect(await notesFor("classic", "back")).toContain("does not mirror");
	expect([await notesFor("classic", "up"), await notesFor("community", "back")].join()).not.toContain(
		"does not mirror",
	);
});

test("a direction that is no word and no angle is refused", async () => {
	await expect(makeEmitter({ direction: "dwon" })).rejects.toThrow("Did you mean down?");
	await expect(makeEmitter({ direction: 400 })).rejects.toThrow("from -360 to 360");
});
