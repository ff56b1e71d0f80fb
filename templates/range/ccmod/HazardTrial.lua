-- A soldier stands in the hazard's zone. An obstacle is a hazard too, so only one that promises damage must do any.
local Cast = require("ccmod.Cast")
local Trial = require("ccmod.Trial")

local SLACK = 5000
local AFTERMATH = 1000
local THROW_DISTANCE = 80

return function(thing, hazard, floor)
	local findHazard = Cast.add(hazard, floor, Activity.NOTEAM)
	-- A zone below the ground is a pit, and the soldier is to fall into it.
	local start = Vector(floor.X + thing.zoneCentre.X, math.min(floor.Y + thing.zoneCentre.Y, Cast.standingOn(floor).Y))
	local findSoldier = Cast.addSoldier(start, thing.sparesFirstTeam and Cast.ENEMIES or Cast.FRIENDS)
	local function isHurt()
		local soldier = findSoldier()
		return not soldier or soldier.Health < soldier.MaxHealth
	end
	local function isThrown()
		return not thing.doesDamage and (findSoldier().Pos - start).Magnitude > THROW_DISTANCE
	end

	local hasActed = Trial.pass(thing.cycleTime + SLACK, function() return isHurt() or isThrown() end)
	local effect = hasActed and (isHurt() and "hurt a soldier" or "moved a soldier")
	Trial.pass(AFTERMATH)
	if effect then return "ok", effect end
	if not findHazard() then return "fail", "vanished" end
	if thing.doesDamage then return "fail", "did not hurt a soldier who stood in its zone" end
	return "ok", "stood, and left a soldier unhurt"
end
