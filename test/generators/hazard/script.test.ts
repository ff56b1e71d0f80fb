import { describe, expect, test } from "vitest";
import { toBytes } from "../../../lib/ini/bytes.ts";
import { luaString } from "../../../lib/ini/lua-text.ts";
import { textOf } from "../../../lib/mod/query.ts";
import { handWrittenMod, loaded } from "../../support/activity.ts";
import { generate } from "../../support/generate.ts";
import { luaWith, STAND_IN } from "../../support/lua.ts";

/** Makes a hazard and starts its script. `fields` is a Lua table of what to set on it first. */
async function started(answers: Record<string, unknown>, { name = "Trap", fields = "{}", comments = true } = {}) {
	const folder = handWrittenMod();
	await generate(folder, "hazard", name, answers, { comments });
	const mod = loaded(folder);
	const sound = mod.presets.find(({ className }) => className === "SoundContainer");
	const script = textOf(mod.findPreset("MOSRotating", toBytes(name)), "ScriptPath");
	const lua = await luaWith(folder, STAND_IN, new URL("./stand-in.lua", import.meta.url));
	lua(`World.presets[${luaString(`Hand.rte/${sound.rawName}`)}] = true; start("${script}", ${fields})`);
	return lua;
}

describe.for([7, 60, 240])("at %i updates a second", (rate) => {
	test.for(["pit", "flame", "electric", "saw"])("a %s takes its damage for each second in the zone", async (kind) => {
		const lua = await started({ kind, trigger: "always", damage: 5 });
		const up = kind === "pit" ? -48 : 16;
		lua(`inside, outside = soldier(0, ${up}), soldier(60, ${up}); run(7, ${rate})`);
		expect(lua("return inside.Health")).toBeCloseTo(100 - 5 * 7);
		expect(lua("return outside.Health")).toBe(100);
	});

	test("a timer hurts only during its runs", async () => {
		const lua = await started({ kind: "flame", trigger: "timer", damage: 10, runTime: 0.7, cooldown: 1.3 });
		expect(lua(`local s = soldier(0); run(9, ${rate}); return s.Health`)).toBeCloseTo(100 - 5 * 7);
	});

	test.for(["crusher", "hammer"])("a %s strikes once in each cycle", async (kind) => {
		const lua = await started({ kind, trigger: "timer", damage: 10, runTime: 1, cooldown: 1 });
		expect(lua(`local s = soldier(25); run(7, ${rate}); return { s.Health, plays }`)).toEqual([60, 4]);
	});
});

test("damage stops when the soldier leaves", async () => {
	const lua = await started({ kind: "flame", trigger: "always", damage: 10 });
	expect(lua("local s = soldier(0); run(2); s.Pos = Vector(0, 0); run(2); return s.Health")).toBeCloseTo(80);
});

test("a flame that waits for someone stays on while he stays, and then goes out", async () => {
	const lua = await started({ kind: "flame", trigger: "enter", damage: 10, runTime: 1 });
	expect(lua("run(3); return { hazard.Frame, plays }")).toEqual([0, 0]);
	expect(lua("s = soldier(0); run(5); return s.Health")).toBeCloseTo(50);
	expect(lua("s.Pos = Vector(0, 0); run(1.1); return hazard.Frame")).toBe(0);
});

test("an electric hazard shocks all in its zone, and recharges before it shocks again", async () => {
	const lua = await started({ kind: "electric", damage: 40, runTime: 0.5, cooldown: 3 });
	lua("run(1); a, b = soldier(-25), soldier(25); run(3.4)");
	for (const health of lua("return { a.Health, b.Health }")) expect(health).toBeCloseTo(80);
	expect(lua("run(1); return a.Health")).toBeCloseTo(60);
});

test("a pit digs down from where it stands, kills at once, and spares those on its rim", async () => {
	const lua = await started({ kind: "pit" });
	lua("fallen, above = soldier(0, -48), soldier(0); run(0.2)");
	expect(lua("return { hazard.dugAt, hazard.Pos.Y, fallen.Health <= 0, above.Health }")).toEqual([500, 500, true, 100]);
});

test("a pit with a height hurts whatever is lower, anywhere in the scene", async () => {
	const lua = await started({ kind: "pit", below: 700, damage: 10 });
	lua("low, high = soldier(2000, -201), soldier(2000, -199); run(1)");
	expect(lua("return low.Health")).toBeCloseTo(90);
	expect(lua("return high.Health")).toBe(100);
});

test("a travelling saw cuts only where its blade is, and goes to both ends of its rail", async () => {
	const lua = await started({ kind: "saw", motion: "travelling", travel: 160, damage: 1 });
	const seen = "return { hazard.part.ParentOffset.X, left.Health < 100, right.Health < 100 }";
	expect(lua(`left, right = soldier(-80), soldier(80); run(2); ${seen}`)).toEqual([expect.closeTo(80), false, true]);
	expect(lua(`run(4); ${seen}`)).toEqual([expect.closeTo(-80), true, true]);
});

test("a crusher's head reaches the ground, flattens whom it kills, and returns", async () => {
	const lua = await started({ kind: "crusher", runTime: 1 });
	expect(lua("s = soldier(0); run(0.25); return { hazard.part.ParentOffset.Y, s.ToDelete }")).toEqual([
		expect.closeTo(0),
		true,
	]);
	expect(lua("run(1); return hazard.part.ParentOffset.Y")).toBe(-50);
});

test("a flipper throws a soldier upwards and does him no harm", async () => {
	const lua = await started({ kind: "flipper" });
	expect(lua("local s = soldier(0); run(0.5); return { s.Vel.Y < -10, s.Health }")).toEqual([true, 100]);
});

test("a mirrored hammer strikes and throws to the left", async () => {
	const lua = await started({ kind: "hammer" }, { fields: "{ FlipFactor = -1 }" });
	lua("left, right = soldier(-45), soldier(45); run(1)");
	expect(lua("return { left.Health, left.Vel.X < 0, right.Health }")).toEqual([50, true, 100]);
});

test("a sliding obstacle keeps to its track through a saved game", async () => {
	const lua = await started({ kind: "obstacle", motion: "sliding", travel: 100 });
	lua(`run(1); OnSave(hazard); Create(hazard)
		least, most = math.huge, 0
		for _ = 1, 600 do run(1 / 60); least, most = math.min(least, hazard.Pos.X), math.max(most, hazard.Pos.X) end`);
	expect(lua("return { least, most }")).toEqual([expect.closeTo(950), expect.closeTo(1050)]);
});

test("a turning obstacle goes once round in its turn time, and harms nobody", async () => {
	const lua = await started({ kind: "obstacle", motion: "turning" });
	expect(lua("local s = soldier(0); run(6); return { hazard.RotAngle, s.Health }")).toEqual([
		expect.closeTo(-2 * Math.PI),
		100,
	]);
});

test("a fixed block lays terrain where it has settled, because feet pass through all else", async () => {
	const lua = await started({ kind: "obstacle" }, { fields: "{ Pos = Vector(70, 490) }" });
	expect(lua("return { laid.name, laid.Pos.X, laid.Pos.Y }")).toEqual(["Hand.rte/Trap Core", 70, 500]);
});

test("a crate sounds at a bump but not at a touch", async () => {
	const lua = await started({ kind: "obstacle", motion: "loose" });
	expect(lua("OnCollideWithMO(hazard, { Vel = Vector(1, 0) }); return plays")).toBe(0);
	expect(lua("OnCollideWithMO(hazard, { Vel = Vector(5, 0) }); return plays")).toBe(1);
});

describe("a spared team", () => {
	const hurtTeams =
		"local list = { soldier(0, 16, -1), soldier(0, 16, 0), soldier(0, 16, 1) }; run(0.1); return { list[1].Health < 100, list[2].Health < 100, list[3].Health < 100 }";

	test.for([
		["none", "{}", [true, true, true]],
		["2", "{}", [true, true, false]],
		["owner", "{ Team = 0 }", [true, false, true]],
		["owner", "{}", [true, true, true]],
	])(
		"of %s, on a hazard with %s, leaves these of no team, red and green to be hurt",
		async ([spareTeam, fields, hurt]) => {
			expect((await started({ kind: "flame", spareTeam }, { fields }))(hurtTeams)).toEqual(hurt);
		},
	);

	test("does not set it off", async () => {
		const lua = await started({ kind: "hammer", spareTeam: 1 });
		expect(lua("soldier(45); run(2); return plays")).toBe(0);
	});
});

test("a hazard that an arena turns off does nothing until it is turned on", async () => {
	const lua = await started({ kind: "saw", damage: 10 });
	expect(lua('s = soldier(0); hazard:SetNumberValue("HazardOff", 1); run(2); return s.Health')).toBe(100);
	expect(lua('hazard:SetNumberValue("HazardOff", 0); run(2); return s.Health')).toBeCloseTo(80);
});

test("one placed near the ground settles on it, and one high up or buried stays", async () => {
	const heightFrom = async (y: number) =>
		(await started({}, { fields: `{ Pos = Vector(0, ${y}) }` }))("return hazard.Pos.Y");
	expect(await Promise.all([490, 505, 400, 600].map(heightFrom))).toEqual([500, 500, 400, 600]);
});

test("a name stays text, with the comments left out too", async () => {
	const lua = await started({}, { name: 'Größe "9" \\ ]] -- end', comments: false });
	expect(lua("run(0.1); return plays")).toBe(1);
});
