-- A visitor steps into the door's sensors and leaves again. The door must move, and then move back.
local Cast = require("ccmod.Cast")
local Trial = require("ccmod.Trial")

local HEIGHT = 220
local SLACK = 1500
local SHARES_OF_A_RAY = { 0.5, 0.25, 0.75, 0.05, 0.95 }
-- A door with no sensor may have a script that looks round it.
local SPOTS_NEARBY = { { -30, 30 }, { 30, 30 }, { 0, -40 } }
local LEAST_TRAVEL = 2
local LEAST_TURN = math.rad(3)

local SHUT_AT_REST = {
	rest = ADoor.CLOSED,
	moved = ADoor.OPEN,
	team = Cast.FRIENDS,
	neverRests = "did not stay closed",
	neverMoves = "did not open for a visitor",
	neverReturns = "opened for a visitor and did not close again",
	works = "opened for a visitor and closed again",
}
local OPEN_AT_REST = {
	rest = ADoor.OPEN,
	moved = ADoor.CLOSED,
	team = Cast.ENEMIES,
	neverRests = "never opened, though ClosedByDefault is 0",
	neverMoves = "stands open and did not close for an enemy",
	neverReturns = "closed for an enemy and did not open again",
	works = "stands open, closed for an enemy and opened again",
}

-- Nobody can walk to a point inside the motor or the leaf, so a ray that runs only there never sees anyone.
local function visitingSpots(thing, door)
	local spots = {}
	for _, share in ipairs(SHARES_OF_A_RAY) do
		for _, sensor in ipairs(thing.sensors) do
			local spot = door.Pos + door:RotateOffset(sensor.start + sensor.ray * share)
			if not door:IsOnScenePoint(spot) then table.insert(spots, spot) end
		end
	end
	for _, offset in ipairs(thing.hasScript and SPOTS_NEARBY or {}) do
		table.insert(spots, door.Pos + Vector(offset[1], offset[2]))
	end
	return spots
end

local function poseOf(door)
	local offset = door:UnRotateOffset(door.Door.Pos - door.Pos)
	return { offset = Vector(offset.X, offset.Y), angle = door.Door.RotAngle - door.RotAngle }
end

local function differ(pose, other)
	local turn = math.abs(NormalizeAngleBetweenNegativePIAndPI(pose.angle - other.angle))
	return (pose.offset - other.offset).Magnitude >= LEAST_TRAVEL or turn >= LEAST_TURN
end

-- Whether a visitor at this spot makes the door leave its resting state.
local function isStirredFrom(spot, thing, habit, stateOf)
	local findVisitor = Cast.addSoldier(spot, habit.team)
	local visitor = findVisitor()
	visitor.PinStrength = math.huge
	visitor.HitsMOs = false
	local isStirred = Trial.pass(2 * thing.sensorInterval + SLACK / 3, function() return stateOf() ~= habit.rest end)
	if findVisitor() then findVisitor().ToDelete = true end
	return isStirred
end

local function whyUnmoved(thing, spots)
	if #thing.sensors == 0 then return ": it has no AddSensor" end
	return #spots == 0 and ": its sensors run only inside the door itself" or " who stood in its sensors"
end

return function(thing, door, floor)
	if not door.Door then return "fail", "has no Door, the leaf that moves" end
	local isPinned = door.PinStrength > 0
	local findDoor = Cast.add(door, floor - Vector(0, HEIGHT), Cast.FRIENDS)
	local habit = thing.closedByDefault and SHUT_AT_REST or OPEN_AT_REST
	local function stateOf()
		local found = findDoor()
		return found and found.Door and found:GetDoorState()
	end
	local function reaches(state)
		local patience = thing.moveTime + thing.resetDelay + 2 * thing.sensorInterval + SLACK
		Trial.await(patience, function() return stateOf() == state or not stateOf() end)
		return stateOf() == state
	end
	local function failure(text)
		return "fail", stateOf() and text or "broke apart"
	end

	Trial.pass(SLACK)
	if not reaches(habit.rest) then return failure(habit.neverRests) end
	local restingPose, spots = poseOf(findDoor()), visitingSpots(thing, findDoor())
	local isStirred = false
	for _, spot in ipairs(spots) do isStirred = isStirred or isStirredFrom(spot, thing, habit, stateOf) end
	if not isStirred or not reaches(habit.moved) then return failure(habit.neverMoves .. whyUnmoved(thing, spots)) end
	if not differ(restingPose, poseOf(findDoor())) then
		return "fail", "never moves: its leaf is in the same place when open and when closed"
	end
	if not reaches(habit.rest) then return failure(habit.neverReturns) end
	if not isPinned then return "warn", habit.works .. ", but it falls down: it has no PinStrength" end
	return "ok", habit.works
end
