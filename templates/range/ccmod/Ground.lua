-- Finds room to stand in any scene: on hills, in caves or on islands.
local Ground = {}

local HEADROOM = 64
local STEP = 3
local STARTS_TRIED = 24
local COST_OF_NO_FLOOR = 300
local COST_OF_COMPANY = 400
local COMPANY_DISTANCE = 150
local COST_OF_DEPTH = 0.1
-- Grass and leaves are weaker than this, and bear no soldier.
local FIRM = 5

local function isFirm(x, y)
	local matter = SceneMan:GetTerrMatter(x, y)
	return matter ~= rte.airID and SceneMan:GetMaterialFromID(matter).StructuralIntegrity >= FIRM
end

-- The heights in a column, from the top, where a soldier has firm ground below and room above.
local function floorsAt(x)
	local floors, room = {}, 0
	for y = 0, SceneMan.SceneHeight - 1, STEP do
		if isFirm(x, y) then
			if room >= HEADROOM then table.insert(floors, y - 1) end
			room = 0
		else
			room = room + STEP
		end
	end
	return floors
end

-- How many pixels of plants would hide a soldier who stands here.
local function growthAt(spot)
	local growth = 0
	for y = spot.Y - HEADROOM, spot.Y - STEP, STEP do
		if SceneMan:GetTerrMatter(spot.X, y) ~= rte.airID then growth = growth + STEP end
	end
	return growth
end

local function nearest(floors, height)
	local best
	for _, floor in ipairs(floors) do
		if not best or math.abs(floor - height) < math.abs(best - height) then best = floor end
	end
	return best
end

-- Where the scene's own doors, enemies and hazards are.
local function company()
	local positions = {}
	for _, list in ipairs({ "Actors", "AddedActors", "Particles", "AddedParticles" }) do
		for object in MovableMan[list] do table.insert(positions, Vector(object.Pos.X, object.Pos.Y)) end
	end
	return positions
end

-- Follows one floor from `left` through the offsets, and adds up how bad a range it would make.
local function walk(left, height, offsets, others)
	local spots, cost = {}, height * COST_OF_DEPTH
	for index, offset in ipairs(offsets) do
		local floor = nearest(floorsAt(left + offset), height)
		cost = cost + (floor and math.abs(floor - height) or COST_OF_NO_FLOOR)
		height = floor or height
		spots[index] = Vector(left + offset, height)
		cost = cost + growthAt(spots[index])
		for _, other in ipairs(others) do
			if (other - spots[index]):MagnitudeIsLessThan(COMPANY_DISTANCE) then cost = cost + COST_OF_COMPANY end
		end
	end
	return spots, cost
end

-- A spot on the ground for each offset from the left of a row this wide; nil if the scene has no floor.
function Ground.row(offsets, width)
	local best, least, others = nil, math.huge, company()
	for start = 1, STARTS_TRIED do
		local left = math.floor((SceneMan.SceneWidth - width) * start / (STARTS_TRIED + 1))
		for _, height in ipairs(floorsAt(left + offsets[1])) do
			local spots, cost = walk(left, height, offsets, others)
			if cost < least then best, least = spots, cost end
		end
	end
	return best
end

-- For a scene with no floor, such as one in space.
function Ground.rowInMidAir(offsets, width)
	local spots = {}
	for index, offset in ipairs(offsets) do
		spots[index] = Vector((SceneMan.SceneWidth - width) / 2 + offset, SceneMan.SceneHeight / 2)
	end
	return spots
end

return Ground
