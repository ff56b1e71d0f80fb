import { expect, test } from "vitest";
import { handWrittenMod, play } from "../../support/activity.ts";
import { generate } from "../../support/generate.ts";

const ENDS = { success: "victory", failure: "defeat" };
const MOVES = `
	function hero() return game.bodies[0] end
	function state() return World.isOver and (game.WinnerTeam == 0 and "victory" or "defeat") or game.stage.id end
	function kill(role) for _, actor in ipairs(game:Cast(role)) do actor.Health = 0 end World.run(0) end`;

async function mission(stages: object[] | undefined, teams = [0]) {
	const mod = handWrittenMod();
	await generate(mod, "mission", "Raid", { stages });
	const lua = await play(mod, { teams, before: MOVES });
	return { lua, after: (code: string) => lua(`${code}; return state()`) };
}

test("a briefing shows its text, and ends by time or by the fire button, but not by a stray shot", async () => {
	const stages = [{ id: "a", type: "briefing", text: "Listen.", seconds: 5, next: "victory" }];
	const { lua, after } = await mission(stages);
	expect(after('World.press("primary"); World.run(4.8)')).toBe("a");
	expect(lua("return World.screens[0]")).toContain("Listen.");
	expect(after("World.run(0.3)")).toBe("victory");
	expect(after('restart(); World.run(1); World.press("primary")')).toBe("victory");
});

test("a long text is broken between words", async () => {
	const { lua } = await mission([{ id: "a", type: "briefing", text: `${"word ".repeat(30)}\n\nend`, next: "victory" }]);
	const lines = lua("World.run(0); return World.screens[0]").split("\n");
	// At 6 pixels a letter, 22 words fill 70% of a screen of 960.
	expect(lines.slice(0, 4).map((line: string) => line.match(/\S+/g)?.length)).toEqual([22, 8, undefined, 1]);
});

test("reach succeeds inside its area, which is marked, and fails when time is up", async () => {
	const { lua, after } = await mission([{ id: "a", type: "reach", at: 2000, size: 100, seconds: 10, ...ENDS }]);
	expect(after("hero().Pos = Vector(1940, 480); World.run(9.9)")).toBe("a");
	expect(lua("return World.objectives")).toEqual(["Go here"]);
	expect(after("hero().Pos = Vector(1960, 480); World.run(0)")).toBe("victory");
	expect(after("restart(); World.run(10.1)")).toBe("defeat");
});

test("destroy lasts until every object is gone, whatever becomes of the guards", async () => {
	const { lua, after } = await mission([{ id: "a", type: "destroy", count: 2, enemies: 3, health: 70, ...ENDS }]);
	expect(lua('return { #game:Cast("Object"), #game:Cast("Guard"), game:Cast("Object")[1].Health }')).toEqual([
		2, 3, 70,
	]);
	expect(after('kill("Guard"); game:Cast("Object")[1].Health = 0; World.run(1)')).toBe("a");
	expect(lua("return World.screens[0]")).toContain("1 left");
	expect(after('kill("Object")')).toBe("victory");
});

test("in defend, attackers go for the object and are replaced; it is won by time and lost with the object", async () => {
	const { lua, after } = await mission([{ id: "a", type: "defend", seconds: 30, enemies: 2, ...ENDS }]);
	lua('World.run(14); kill("Attacker"); World.run(14)');
	expect(lua('local all = game:Cast("Attacker"); return #all == 2 and all[1].prey == game:Cast("Object")[1]')).toBe(
		true,
	);
	expect(after("World.run(2.1)")).toBe("victory");
	expect(after('restart(); kill("Object")')).toBe("defeat");
});

test("survive fails only when every player is dead, and the next stage gives them new bodies", async () => {
	const stages = [{ id: "a", type: "survive", seconds: 5, success: "victory", failure: "a" }];
	const { lua, after } = await mission(stages, [0, 0]);
	lua("first = hero(); first.Health = 0; World.run(3)");
	expect(lua("return game.seconds > 2.9 and hero() == first")).toBe(true);
	lua('kill("Player")');
	expect(lua('return { game.seconds, #game:Cast("Player"), #game:Cast("Attacker") }')).toEqual([0, 2, 0]);
	expect(after("World.run(5.1)")).toBe("victory");
});

test("a choice holds the player still, wraps round, and jumps where the picked option says", async () => {
	const options = ["victory", "defeat", "b"].map((next) => ({ text: `To ${next}`, next }));
	const { lua, after } = await mission([
		{ id: "a", type: "choice", options },
		{ id: "b", type: "briefing", next: "a" },
	]);
	lua('World.run(1); World.press("down"); World.press("up"); World.press("up")');
	expect(lua("return { World.screens[0]:match('>>.*<<'), game.locked[0] }")).toEqual([">> To b <<", true]);
	expect(after('World.press("primary")')).toBe("b");
	expect(lua("return game.locked[0]")).toBe(false);
});

test("a saved game resumes in its stage with the time left, and nothing is made twice", async () => {
	const { lua, after } = await mission([
		{ id: "a", type: "briefing", seconds: 1, next: "b" },
		{ id: "b", type: "defend", seconds: 20, enemies: 1, ...ENDS },
	]);
	lua("World.run(13); game:OnSave(); things, body = #World.things, hero(); restart(game.saved)");
	expect(after("World.run(7.8)")).toBe("b");
	expect(lua("return #World.things == things and hero() == body")).toBe(true);
	expect(after("World.run(0.4)")).toBe("victory");
});

test("the example mission can be won and lost", async () => {
	const { after } = await mission(undefined);
	expect(after("World.run(9)")).toBe("advance");
	expect(after("hero().Pos = game.stage.area(SceneMan.Scene).Center; World.run(1)")).toBe("decide");
	expect(after('World.press("primary")')).toBe("sabotage");
	expect(after('kill("Object"); World.run(31)')).toBe("victory");
	expect(after('restart(); World.run(9); kill("Player")')).toBe("defeat");
});
