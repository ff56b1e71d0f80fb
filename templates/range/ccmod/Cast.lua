-- Makes the mod's things, and the stock figures that try them.
local plan = require("ccmod.Plan")

local Cast = { FRIENDS = Activity.TEAM_1, ENEMIES = Activity.TEAM_2, SOLDIER_HEIGHT = 50 }

-- Nil if the game does not have it, as when a stray tab ended the mod early.
function Cast.create(thing)
	local preset = PresetMan:GetPreset(thing.class, thing.reference, plan.mod)
	if not preset or preset.ModuleName ~= plan.mod then return nil end
	return _G["Create" .. thing.class](thing.reference, plan.mod)
end

-- Gives a function that gives the object for as long as it exists. Using a deleted one would crash the game.
function Cast.follow(object)
	local id, cast = object.UniqueID, _G["To" .. object.ClassName]
	return function()
		local found = MovableMan:FindObjectByUniqueID(id)
		return found and cast(found)
	end
end

function Cast.add(object, position, team)
	local followed = Cast.follow(object)
	object.Pos = position
	object.Team = team
	MovableMan:AddMO(object)
	return followed
end

-- Without its AI, a figure stays where it is put and holds its fire.
function Cast.keepStill(actor)
	local controller = actor:GetController()
	if controller.InputMode == Controller.CIM_DISABLED then return end
	actor:SetControllerMode(Controller.CIM_DISABLED, -1)
	-- It would else go on doing what the player last made it do.
	for state = 0, Controller.CONTROLSTATECOUNT - 1 do controller:SetState(state, false) end
	controller.AnalogMove = Vector()
end

local function addFigure(figure, position, team)
	Cast.keepStill(figure)
	return Cast.add(figure, position, team)
end

function Cast.addSoldier(position, team, device)
	local soldier = CreateAHuman("Soldier Light", "Coalition.rte")
	if device then soldier:AddInventoryItem(device) end
	return addFigure(soldier, position, team)
end

function Cast.addTarget(position)
	local dummy = CreateAHuman("Green Dummy", "Base.rte")
	dummy.HFlipped = true
	return addFigure(dummy, position, Cast.ENEMIES)
end

-- Where the middle of a figure is when it stands on this spot.
function Cast.standingOn(floor)
	return floor - Vector(0, Cast.SOLDIER_HEIGHT / 2)
end

function Cast.addTerrainObject(object, floor)
	local size = Vector(object:GetBitmapWidth(), object:GetBitmapHeight())
	object.Pos = floor - Vector(math.floor(size.X / 2), size.Y) - object:GetBitmapOffset()
	object.Team = Cast.FRIENDS
	SceneMan:AddSceneObject(object)
end

return Cast
