-- Stands in for the game: level ground, no physics and no AI. A test drives it through World:
--   World.start(class, script, teams, saved)  starts an activity, with a human on each of the teams
--   World.run(seconds)                        plays frames of TimerMan.DeltaTimeSecs
--   World.find(test)                          lists the things in the game that pass a test
--   World.press(button)                       plays one frame with a button of player 1 down
World = { ground = 500, presets = {}, areas = {}, things = {}, screens = {}, objectives = {}, lastID = 0 }

local vector = {}
function Vector(x, y)
	return setmetatable({ X = x or 0, Y = y or 0 }, vector)
end
function vector.__index(v, key)
	local length = math.sqrt(v.X ^ 2 + v.Y ^ 2)
	if key == "Magnitude" then return length end
	if key == "Normalized" then return length > 0 and v * (1 / length) or v end
	return vector[key]
end
function vector.__add(a, b) return Vector(a.X + b.X, a.Y + b.Y) end
function vector.__sub(a, b) return Vector(a.X - b.X, a.Y - b.Y) end
function vector.__mul(v, times) return Vector(v.X * times, v.Y * times) end
function vector.Dot(a, b) return a.X * b.X + a.Y * b.Y end
function vector.CapMagnitude(v, most) return v.Normalized * math.min(most, v.Magnitude) end
function vector.RadRotate(v, angle)
	local cos, sin = math.cos(-angle), math.sin(-angle)
	return Vector(v.X * cos - v.Y * sin, v.X * sin + v.Y * cos)
end

local function nothing() end
local function same(thing) return thing end
local function each(list)
	local position = 0
	return function()
		position = position + 1
		return list[position]
	end
end

Activity = { PLAYER_1 = 0, MAXPLAYERCOUNT = 4, NOTEAM = -1, TEAM_1 = 0, TEAM_2 = 1 }
Actor = { STABLE = 0, DYING = 3, AIMODE_SENTRY = 1, AIMODE_GOTO = 3 }
Controller = { WEAPON_FIRE = "fire", PRESS_PRIMARY = "primary", PRESS_UP = "up", PRESS_DOWN = "down", CIM_DISABLED = 0 }
GameActivity, GUIBanner = { ARROWDOWN = 0 }, { RED = 0 }
TimerMan = { DeltaTimeSecs = 1 / 60 }
CameraMan = { SetScroll = nothing }
PrimitiveMan = { DrawCirclePrimitive = nothing, DrawBoxPrimitive = nothing }
ToActor, ToAHuman = same, same

FrameMan = { PlayerScreenWidth = 960 }
function FrameMan:CalculateTextWidth(text) return #text * 6 end
function FrameMan:SetScreenText(text, screen) World.screens[screen] = text end

SceneMan = { SceneWidth = 4000, SceneHeight = 900, SceneWrapsX = false, Scene = {} }
function SceneMan:ShortestDistance(from, to) return to - from end
function SceneMan:GetTerrMatter(_, y) return y >= World.ground and 1 or 0 end
function SceneMan:GetMaterialFromID(id) return { StructuralIntegrity = id * 50 } end
function SceneMan.Scene:GetArea(name)
	local box = assert(World.areas[name], "no such area: " .. name)
	local area = { Center = box.Corner + Vector(box.Width, box.Height) * 0.5, Boxes = each({ box }) }
	function area:IsInside(point)
		return math.abs(point.X - area.Center.X) <= box.Width / 2 and math.abs(point.Y - area.Center.Y) <= box.Height / 2
	end
	return area
end

SceneMan.Scene.GetOptionalArea = SceneMan.Scene.GetArea

local Thing = { Age = 0, Radius = 20, Health = 100, Status = Actor.STABLE, Team = Activity.NOTEAM, aim = 0 }
Thing.__index, Thing.UpdateMovePath = Thing, nothing
function Thing:IsInGroup(group) return self.group == group end
function Thing:SetNumberValue(key, value) self.values[key] = value end
function Thing:GetNumberValue(key) return self.values[key] or 0 end
function Thing:NumberValueExists(key) return self.values[key] ~= nil end
function Thing:AddInventoryItem(item) table.insert(self.inventory, item.preset) end
function Thing:EquipNamedDevice(name) self.equipped = name end
function Thing:GetController() return { IsState = function() return self.firing end } end
function Thing:GetAimAngle() return self.aim end
function Thing:ClearAIWaypoints() self.prey = nil end
function Thing:AddAIMOWaypoint(prey) self.prey = prey end
function Thing:GetAIMOWaypointID() return self.prey and self.prey.ID end
function Thing:GibThis() self.ToDelete = true end

PresetMan = {}
function PresetMan:GetPreset(class, name) return World.presets[class .. " " .. name] end

local LISTS = { AHuman = "Actors", ACrab = "Actors", Actor = "Actors", MOSRotating = "Particles" }
for _, class in ipairs({ "AHuman", "ACrab", "Actor", "MOSRotating", "HDFirearm", "TDExplosive", "HeldDevice" }) do
	_G["Create" .. class] = function(name)
		World.lastID = World.lastID + 1
		local thing = { ClassName = class, preset = name, PresetName = name:match("[^/]*$"), values = {}, inventory = {} }
		thing.UniqueID, thing.ID, thing.Pos, thing.Vel = World.lastID, World.lastID, Vector(), Vector()
		return setmetatable(thing, Thing)
	end
end

function World.find(test)
	local found = {}
	for _, thing in ipairs(World.things) do
		if test(thing) then table.insert(found, thing) end
	end
	return found
end

-- As in the game, a new thing is in AddedActors and the like until the frame ends.
MovableMan = setmetatable({}, {
	__index = function(_, list) return each(World.find(function(thing) return thing.list == list end)) end,
})
function MovableMan:AddMO(thing)
	thing.list = "Added" .. (LISTS[thing.ClassName] or "Items")
	table.insert(World.things, thing)
end
function MovableMan:FindObjectByUniqueID(id)
	return World.find(function(thing) return thing.UniqueID == id end)[1]
end

ActivityMan = { EndActivity = function() World.isOver = true end }

function World.start(class, script, teams, saved)
	local game = { ResetMessageTimer = nothing, bodies = {}, brains = {}, locked = {}, saved = saved or {} }
	function game:PlayerActive(player) return teams[player + 1] ~= nil end
	game.PlayerHuman = game.PlayerActive
	function game:GetTeamOfPlayer(player) return teams[player + 1] end
	function game:ScreenOfPlayer(player) return player end
	function game:SetPlayerBrain(body, player) self.brains[player] = body end
	function game:SwitchToActor(body, player) self.bodies[player] = body.PlayerControllable and body end
	function game:LockControlledActor(player, isLocked) self.locked[player] = isLocked end
	function game:GetBanner() return { ClearText = nothing } end
	function game:GetPlayerController() return { IsState = function(_, button) return World.button == button end } end
	function game:AddObjectivePoint(text) table.insert(World.objectives, text) end
	function game:ClearObjectivePoints() World.objectives = {} end
	function game:SaveNumber(key, value) self.saved[key] = value end
	function game:LoadNumber(key) return self.saved[key] or 0 end
	if World.game and not saved then World.things = {} end
	_G[class], World.game, World.isOver = game, game, false
	dofile(script)
	game:StartActivity(saved == nil)
end

function World.run(seconds)
	for _ = 1, math.max(1, math.floor(seconds / TimerMan.DeltaTimeSecs + 0.5)) do
		if not World.isOver then World.game:UpdateActivity() end
		World.things = World.find(function(thing) return not thing.ToDelete end)
		for _, thing in ipairs(World.things) do
			thing.Age = thing.Age + TimerMan.DeltaTimeSecs * 1000
			thing.list = thing.list:gsub("Added", "")
		end
	end
end

function World.press(button)
	World.button = button
	World.run(0)
	World.button = nil
end
