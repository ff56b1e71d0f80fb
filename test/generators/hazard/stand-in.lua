-- Adds a hazard to the stand-in for the game:
--   start(script, fields)    creates it on the ground at x 1000, as the global `hazard`
--   soldier(right, up, team) adds one, that far from the hazard's foot
--   run(seconds, rate)       plays that long, at that many updates a second
plays = 0

function CreateSoundContainer(name)
	assert(World.presets[name], "no such sound: " .. name)
	local sound = { playing = false }
	function sound:Play() plays, self.playing = plays + 1, true end
	function sound:Stop() self.playing = false end
	function sound:IsBeingPlayed() return self.playing end
	return sound
end

function SceneMan:FindAltitude(point, most)
	return math.min(most, math.max(0, World.ground - point.Y) + 1)
end

function CreateTerrainObject(name) return { name = name } end
function SceneMan:AddSceneObject(object) laid = object end

function start(script, fields)
	hazard = CreateMOSRotating("hazard")
	hazard.Pos, hazard.FlipFactor, hazard.FrameCount, hazard.Age, hazard.RotAngle = Vector(1000, World.ground), 1, 5, 0, 0
	hazard.EraseFromTerrain = function(self) self.dugAt = self.Pos.Y end
	local parts = { { ParentOffset = Vector(0, -50) } }
	hazard.Attachables = function() return table.remove(parts) end
	for key, value in pairs(fields or {}) do hazard[key] = value end
	dofile(script)
	Create(hazard)
end

function soldier(right, up, team)
	local actor = CreateAHuman("soldier")
	actor.Pos, actor.Team = Vector(1000 + right, World.ground - (up or 16)), team or 0
	MovableMan:AddMO(actor)
	actor.list = "Actors"
	return actor
end

function run(seconds, rate)
	TimerMan.DeltaTimeSecs = 1 / (rate or 60)
	for _ = 1, math.floor(seconds / TimerMan.DeltaTimeSecs + 0.5) do Update(hazard) end
end
