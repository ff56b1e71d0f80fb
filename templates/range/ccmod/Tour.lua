-- Plays by itself: each batch of things on the bench, where the game starts, then each scene with the range in it.
local tryOnBench = require("ccmod.Bench")
local Layout = require("ccmod.Layout")
local Trial = require("ccmod.Trial")
local plan = require("ccmod.Plan")

local SPEED = 8
local TIME_IN_A_SCENE = 2000
local CAMERA_HEIGHT = 60

local function loadScene(reference)
	-- Other threads may still be finding paths through the old scene for its actors.
	MovableMan:PurgeAllMOs()
	local timer = Timer()
	repeat coroutine.yield() until timer:IsPastRealMS(200)
	return SceneMan:LoadScene(reference, true, true) >= 0
end

local function tryScene(scene, activity)
	if not loadScene(scene.reference) then return "fail", "did not start" end
	local layout = Layout.build()
	local view = layout.front.floor - Vector(0, CAMERA_HEIGHT)
	activity:SetViewState(Activity.OBSERVE, Activity.PLAYER_1)
	activity:SetObservationTarget(view, Activity.PLAYER_1)
	CameraMan:SetScroll(view, 0)
	Trial.pass(TIME_IN_A_SCENE)
	if scene.id == plan.screenshotOf then Trial.screenshot() end
	if SceneMan.GlobalAcc.Magnitude == 0 then return "warn", "started, but has no gravity (see GlobalAcceleration)" end
	if layout.hasFloor then return "ok", "started" end
	if SceneMan:GetTerrMatter(view.X, view.Y) == rte.airID then return "warn", "started, but has no ground to stand on" end
	return "fail", "is solid, with no room for a soldier"
end

return function(activity)
	TimerMan.TimeScale = SPEED
	for index, batch in ipairs(plan.batches) do
		if index > 1 then loadScene(plan.bench.reference) end
		tryOnBench(batch)
	end
	for _, scene in ipairs(plan.scenes) do
		local playFrame = Trial.start(scene, tryScene, activity)
		while playFrame() do coroutine.yield() end
	end
end
