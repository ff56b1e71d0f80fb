import { expect, test } from "vitest";
import { luaWith, STAND_IN } from "../support/lua.ts";

/** Where the range puts a row of three, on level ground at y = 500 with leaves wherever `leafy` holds. */
async function rowAmong(leafy: string): Promise<[x: number, y: number][]> {
	const run = await luaWith("templates/range/ccmod", STAND_IN);
	return run(`
		local AIR, LEAVES, EARTH = 0, 130, 10
		local STRENGTHS = { [AIR] = 0, [LEAVES] = 2, [EARTH] = 70 }
		rte = { airID = AIR }
		function SceneMan:GetTerrMatter(x, y) return y >= 500 and EARTH or (${leafy}) and LEAVES or AIR end
		function SceneMan:GetMaterialFromID(id) return { StructuralIntegrity = STRENGTHS[id] } end
		MovableMan = setmetatable({}, { __index = function() return function() end end })
		local row = {}
		for index, spot in ipairs(dofile("ccmod/Ground.lua").row({ 0, 50, 100 }, 100)) do row[index] = { spot.X, spot.Y } end
		return row`);
}

test("the range stands on the ground under a wood, and not on its treetops", async () => {
	expect((await rowAmong("y >= 400 and y < 470")).map(([, y]) => y)).toEqual([500, 500, 500]);
});

test("the range prefers a clearing, where its soldiers can be seen", async () => {
	const row = await rowAmong("y >= 440 and (x < 2000 or x > 2400)");
	expect(row.map(([x]) => x >= 2000 && x <= 2400)).toEqual([true, true, true]);
});
