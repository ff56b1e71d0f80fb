-- Tries things side by side on bare, flat ground, where nothing of the mod's own scenes can sway a verdict.
local Cast = require("ccmod.Cast")
local Trial = require("ccmod.Trial")
local plan = require("ccmod.Plan")

local function tryActor(_, actor, floor)
	local find = Cast.add(actor, floor - Vector(0, actor.Radius), Cast.FRIENDS)
	Trial.pass(2000)
	if find() and not find():IsDead() then return "ok", "came to life" end
	return "warn", "was dead or gone within 2 seconds"
end

-- Shields, grenades and the like have no one job, so this only gives their scripts the chance to fail.
local function tryDevice(_, device, floor)
	local findSoldier = Cast.addSoldier(Cast.standingOn(floor), Cast.FRIENDS, device)
	Trial.pass(300)
	if not (findSoldier() and findSoldier().EquippedItem) then return "warn", "did not stay in a soldier's hand" end
	for _, step in ipairs({ { isPulling = true, time = 1000 }, { isPulling = false, time = 5000 } }) do
		if findSoldier() then findSoldier():GetController():SetState(Controller.WEAPON_FIRE, step.isPulling) end
		Trial.pass(step.time)
	end
	return "ok", "was held and used"
end

local function tryBuilding(_, object, floor)
	Cast.addTerrainObject(object, floor)
	Trial.pass(500)
	return "ok", "was placed"
end

local STORIES = {
	gun = require("ccmod.GunTrial"),
	door = require("ccmod.DoorTrial"),
	actor = tryActor,
	device = tryDevice,
	hazard = require("ccmod.HazardTrial"),
	building = tryBuilding,
}

local function tryThing(thing, floor)
	local object = Cast.create(thing)
	if not object then return "fail", "is not in the game, which stopped reading the mod before it" end
	return STORIES[thing.kind](thing, object, floor)
end

return function(things)
	local trials = {}
	for lane, thing in ipairs(things) do
		trials[lane] = Trial.start(thing, tryThing, Vector((lane - 0.5) * plan.bench.laneWidth, plan.bench.floor))
	end
	repeat
		coroutine.yield()
		local isBusy = false
		for _, playFrame in ipairs(trials) do isBusy = playFrame() or isBusy end
	until not isBusy
end
