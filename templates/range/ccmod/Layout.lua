-- Lines the range up from left to right: hazards and buildings, doors, actors, soldiers with guns, and targets.
local Cast = require("ccmod.Cast")
local Ground = require("ccmod.Ground")
local plan = require("ccmod.Plan")

local FIGURE_WIDTH = 36
local FIRING_DISTANCE = 170
local TARGETS = 3
local GAP = 70
local SCENE_MARGIN = 40

-- A slot has a width, and `fill(floor)`, which puts its thing there and may give a function that follows it.
local function soldierSlot(thing)
	local function fill(floor)
		return Cast.addSoldier(Cast.standingOn(floor), Cast.FRIENDS, thing and Cast.create(thing))
	end
	return { width = FIGURE_WIDTH, fill = fill, isFigure = true, isSoldier = true }
end

local function targetSlot()
	return { width = FIGURE_WIDTH, isFigure = true, fill = function(floor) return Cast.addTarget(Cast.standingOn(floor)) end }
end

local function objectSlot(object, width, height, team)
	return { width = width, fill = function(floor) return Cast.add(object, floor - Vector(0, height), team) end }
end

-- How far the closed leaf, or else the motor, reaches below the motor's middle.
local function depthOf(door, thing)
	local depth, leaf = door:GetSpriteHeight() / 2, door.Door
	if not leaf then return depth end
	for _, x in ipairs({ 0, leaf:GetSpriteWidth() }) do
		for _, y in ipairs({ 0, leaf:GetSpriteHeight() }) do
			local corner = (leaf.SpriteOffset + Vector(x, y) - leaf.JointOffset):RadRotate(thing.closedAngle)
			depth = math.max(depth, thing.closedOffset.Y + corner.Y)
		end
	end
	return depth
end

local SLOTS = {
	gun = soldierSlot,
	device = soldierSlot,
	actor = function(_, actor)
		return objectSlot(actor, math.max(FIGURE_WIDTH, actor.Diameter), actor.Radius, Cast.FRIENDS)
	end,
	door = function(thing, door)
		local reach = thing.closedOffset.Magnitude + (door.Door and door.Door.Diameter or 0)
		return objectSlot(door, reach + 2 * GAP, depthOf(door, thing), Cast.FRIENDS)
	end,
	hazard = function(_, hazard)
		return objectSlot(hazard, hazard.Diameter + 2 * GAP, 0, Activity.NOTEAM)
	end,
	building = function(_, object)
		return { width = object:GetBitmapWidth() + GAP, fill = function(floor) Cast.addTerrainObject(object, floor) end }
	end,
}

-- The plan's first thing is nearest to the targets. What does not fit into the scene is left out.
local function chooseSlots()
	local slots, width, leftOut = { { width = FIRING_DISTANCE } }, FIRING_DISTANCE, 0
	local function add(position, slot)
		table.insert(slots, position, slot)
		width = width + slot.width
	end
	for _ = 1, TARGETS do add(#slots + 1, targetSlot()) end
	local first = plan.range[1]
	if not first or SLOTS[first.kind] ~= soldierSlot then add(1, soldierSlot()) end
	for _, thing in ipairs(plan.range) do
		local object = Cast.create(thing)
		local slot = object and SLOTS[thing.kind](thing, object)
		if slot and width + slot.width <= SceneMan.SceneWidth - 2 * SCENE_MARGIN then
			add(1, slot)
		else
			leftOut = leftOut + 1
		end
	end
	return slots, width, leftOut
end

local Layout = {}
Layout.__index = Layout

function Layout.build()
	local slots, width, leftOut = chooseSlots()
	local offsets, edge = {}, 0
	for index, slot in ipairs(slots) do
		offsets[index] = math.floor(edge + slot.width / 2)
		edge = edge + slot.width
	end
	local floors = Ground.row(offsets, width)
	local layout = setmetatable({ slots = slots, leftOut = leftOut, hasFloor = floors ~= nil }, Layout)
	for index, floor in ipairs(floors or Ground.rowInMidAir(offsets, width)) do
		local slot = slots[index]
		slot.floor = floor
		slot.find = slot.fill and slot.fill(Vector(floor.X, floor.Y))
		if slot.isSoldier then layout.front = slot end
	end
	return layout
end

-- Replaces fallen soldiers and targets, and stills those that the player has let go of.
function Layout:keepUp(respawnTime)
	for _, slot in ipairs(self.slots) do
		local figure = slot.isFigure and slot.find()
		if figure and not figure:IsDead() then
			slot.lastSeen = Timer()
			if not figure:IsPlayerControlled() then Cast.keepStill(figure) end
		elseif slot.lastSeen and slot.lastSeen:IsPastSimMS(respawnTime) then
			slot.find = slot.fill(slot.floor)
		end
	end
end

return Layout
