import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { handWrittenMod, play } from "../../support/activity.ts";
import { generate } from "../../support/generate.ts";

const BARE = { centre: "2000,480", radius: 400, crates: 0, creatures: 0, props: 0 };
const MOVES = `
	function body(number) return game:Living(game.fighters[number].id) end
	function count(preset) return #World.find(function(thing) return thing.PresetName == preset end) end
	function shoot(shooter, victim)
		local from, to = body(shooter), body(victim)
		from.Pos, from.aim, from.firing = to.Pos - Vector(15, 0), 0, true
		World.run(0)
		from.firing, to.Health = false, 0
		World.run(0)
	end`;

async function arena(answers: Record<string, unknown> = {}, { teams = [0], before = "" } = {}) {
	const mod = handWrittenMod();
	await generate(mod, "arena", "Pit", { ...BARE, ...answers });
	return play(mod, { teams, before: MOVES + before });
}

test("a human gets a body with the loadout, and three bots get the other teams and the other spawn points", async () => {
	const lua = await arena({ loadout: ["Coalition.rte/Pistol", "Riot Shield"] }, { teams: [2] });
	expect(lua("return game.bodies[0] == body(1) and game.brains[0] == body(1)")).toBe(true);
	expect(lua("return body(1).inventory")).toEqual(["Coalition.rte/Pistol", "Base.rte/Riot Shield"]);
	expect(lua("return { body(1).Team, body(2).Team, body(3).Team, body(4).Team }")).toEqual([2, 0, 1, 3]);
	expect(new Set(lua("return { body(1).Pos.X, body(2).Pos.X, body(3).Pos.X, body(4).Pos.X }")).size).toBe(4);
});

test("a bot hunts its nearest enemy, and a human's body is left alone", async () => {
	const lua = await arena();
	lua("body(2).Pos = body(3).Pos + Vector(5, 0); World.run(1.1)");
	expect(lua("return body(2).prey == body(3) and body(1).prey == nil")).toBe(true);
});

test("a kill scores for the shooter and shows on the screen, and a death that nobody caused does not", async () => {
	const lua = await arena();
	lua("shoot(1, 2); body(3).Health = 0; World.run(0)");
	expect(lua("return World.screens[0]")).toContain("Red (you) 1   |   Green 0   |   Blue 0   |   Yellow 0");
});

test("a shot in the other direction earns nothing", async () => {
	const lua = await arena({ maxPlayers: 2 });
	lua(`body(1).Pos, body(1).aim, body(1).firing = body(2).Pos - Vector(15, 0), math.pi, true
		World.run(0); body(2).Health = 0; World.run(0)`);
	expect(lua("return game.scores[0]")).toBe(0);
});

test("the dead come back after the respawn delay, and a human controls the new body", async () => {
	const lua = await arena({ respawnDelay: 2 });
	lua("body(1).Health = 0; World.run(1.9)");
	expect(lua("return body(1) == nil and game.brains[0] == nil")).toBe(true);
	lua("World.run(0.2)");
	expect(lua("return body(1) ~= nil and game.bodies[0] == body(1)")).toBe(true);
});

test.each([30, 60, 144])("outside, 2 s at 20 a second cost 40 health at %i frames a second", async (rate) => {
	const lua = await arena();
	lua(
		`TimerMan.DeltaTimeSecs = 1 / ${rate}; body(1).Pos = Vector(2410, 480); body(2).Pos = Vector(2390, 480); World.run(2)`,
	);
	expect(lua("return body(1).Health")).toBeCloseTo(60);
	expect(lua("return body(2).Health")).toBe(100);
	expect(lua("return World.screens[0]")).toContain("Get back");
});

test("past the kill distance one dies at once", async () => {
	const lua = await arena({ killDistance: 100 });
	lua("body(1).Pos = Vector(2501, 480); body(2).Pos = Vector(1501, 480); World.run(0)");
	expect(lua("return { body(1) == nil, body(2) == nil }")).toEqual([true, false]);
});

test("a rectangle's corner is inside, and just above its top is outside", async () => {
	const lua = await arena({ radius: undefined, width: 800, height: 300 });
	lua("body(1).Pos = Vector(2395, 335); body(2).Pos = Vector(2000, 325); World.run(1)");
	expect(lua("return body(1).Health")).toBe(100);
	expect(lua("return body(2).Health")).toBeCloseTo(80);
});

test("a wall puts one back unhurt, and stops only the outward motion", async () => {
	const lua = await arena({ walls: true });
	lua("body(1).Pos, body(1).Vel = Vector(2410, 480), Vector(7, 3); World.run(1)");
	expect(lua("local one = body(1); return { one.Pos.X, one.Vel.X, one.Vel.Y, one.Health }")).toEqual([2400, 0, 3, 100]);
});

test("rounds end by score and by time, each hook runs once a round, and the match goes to the most rounds", async () => {
	const mod = handWrittenMod();
	await generate(mod, "arena", "Pit", { ...BARE, rounds: 2, scoreLimit: 2, roundTime: 10 });
	const script = join(mod, "Activities/Pit/Pit.lua");
	const edited = readFileSync(script, "utf8")
		.replace(/print\("Round.*starts.*/, 'table.insert(log, "start " .. round .. " " .. arena.name)')
		.replace(/print\("Round.*over.*/, 'table.insert(log, "end " .. round .. " " .. tostring(winner))');
	writeFileSync(script, edited);
	const lua = await play(mod, { before: `${MOVES} log = {}` });
	lua("shoot(2, 3); shoot(2, 4)");
	expect(lua("return World.screens[0]")).toContain("Green wins round 1");
	lua("World.run(4 + 9.9)");
	expect(lua("return log")).toEqual(["start 1 Pit", "end 1 1", "start 2 Pit"]);
	lua("World.run(0.2 + 4.1)");
	expect(lua("return { log[4], #log, World.isOver, game.WinnerTeam }")).toEqual(["end 2 nil", 4, true, 1]);
});

test("the clean-up removes what a round left, and spares the scene's own things and hazards", async () => {
	const add = (name: string) => `${name} = CreateMOSRotating("${name}"); MovableMan:AddMO(${name});`;
	const lua = await arena({ roundTime: 5, props: 2 }, { before: `\n${add("door")}` });
	lua(`${add("corpse")} ${add("saw")} saw.group = "Hazards"; World.run(9.2)`);
	const counts = 'count("door"), count("saw"), count("corpse"), count("Soldier Light"), count("Pit Barrel")';
	expect(lua(`return { game.round, ${counts} }`)).toEqual([2, 1, 1, 0, 4, 2]);
});

test("a crate arms whoever touches it, and is back 15 s later", async () => {
	const lua = await arena({ crateAt: ["2050"], crates: 1, crateWeapon: ["Heavy Pistol"], maxPlayers: 2 });
	lua("World.run(0); home = body(1).Pos; body(1).Pos = Vector(2040, 480); World.run(0); body(1).Pos = home");
	expect(lua("return body(1).equipped")).toBe("Heavy Pistol");
	expect(lua('World.run(14.9); return count("Pit Crate")')).toBe(0);
	expect(lua('World.run(0.2); return count("Pit Crate")')).toBe(1);
});

test("a creature is on no team, hunts, and bites 30 health a second", async () => {
	const lua = await arena({ creatureAt: ["2050"], creatures: 1, maxPlayers: 2 });
	lua("body(1).Pos = Vector(2040, 480); World.run(2); crab = game:Living(game.creatures[1])");
	expect(lua("return crab.Team == Activity.NOTEAM and crab.prey == body(1)")).toBe(true);
	expect(lua("return body(1).Health")).toBeCloseTo(40);
});

test("arenas that suit the players take turns, each with its own hazard setting", async () => {
	const mod = handWrittenMod();
	const quick = { roundTime: 5, crates: 0, creatures: 0, props: 0 };
	await generate(mod, "arena", "Pit", { ...quick, bots: 3 });
	await generate(mod, "arena", "Hall", { ...quick, activity: "Pit", minPlayers: 5, maxPlayers: 6 });
	await generate(mod, "arena", "Yard", { ...quick, activity: "Pit", hazards: false });
	const before = 'saw = CreateMOSRotating("Saw"); saw.group = "Hazards"; MovableMan:AddMO(saw)';
	const rounds = async (teams: number[]) =>
		(await play(mod, { teams, before }))(`local seen = {}
			for round = 1, 3 do
				seen[round] = game.arena.name .. " " .. #game.fighters .. " " .. saw:GetNumberValue("HazardOff")
				World.run(9.1)
			end
			return seen`);
	expect(await rounds([0])).toEqual(["Pit 4 0", "Yard 4 1", "Pit 4 0"]);
	expect(await rounds([0, 1])).toEqual(["Hall 5 0", "Hall 5 0", "Hall 5 0"]);
	expect((await rounds([0, 1, 2, 3]))[0]).toBe("Hall 6 0");
});

test("bots are added up to the least players, and no human is ever benched", async () => {
	expect((await arena({ bots: 0, minPlayers: 3 }))("return #game.fighters")).toBe(3);
	expect((await arena({ maxPlayers: 2 }, { teams: [0, 1, 2] }))("return #game.fighters")).toBe(3);
});

test("the Scenario menu offers it on its own scene only", async () => {
	const lua = await arena();
	const passes = (scene: string) =>
		lua(`TestScene = { PresetName = "${scene}" }; game:SceneTest(); return TestScene ~= nil`);
	expect([passes("Plain"), passes("Ketanot Hills")]).toEqual([true, false]);
});
