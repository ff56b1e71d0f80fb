-- Runs beside any activity. It saves the console for ccmod to read, and judges an activity of the mod.
local Trial = require("ccmod.Trial")
local plan = require("ccmod.Plan")

local SPEED = 4
local TIME_TO_SETTLE = 2000
local ROUND_SECONDS = 6
local TIME_IN_A_STAGE = 1500

-- Each of these plays an activity for a while, and says what it saw. `game` holds the fields of the activity's script.
local function playArena(game, isOver)
	local rounds = math.min(2, game.Settings.rounds or 2)
	game.Settings.pauseSeconds = 1
	for _, arena in ipairs(game.Settings.arenas) do arena.roundSeconds = ROUND_SECONDS end
	Trial.await(5 * ROUND_SECONDS * 1000, function() return game.round >= rounds and game.playing or isOver() end)
	if game.round < rounds and not isOver() then return "fail", "did not get past round " .. game.round end
	return "ok", "played into round " .. game.round
end

local function playMission(game, isOver)
	local visited = 0
	for _, stage in ipairs(game.Settings.stages) do
		if isOver() then break end
		game:JumpTo(stage.id)
		visited = visited + 1
		Trial.pass(TIME_IN_A_STAGE, isOver)
	end
	return "ok", "started " .. visited .. " of its " .. Trial.count(#game.Settings.stages, "stage")
end

local function playAnyActivity(_, isOver)
	if Trial.pass(plan.activity.seconds * 1000, isOver) then return "warn", "started, and was over within seconds" end
	return "ok", "started and ran for " .. Trial.count(plan.activity.seconds, "second")
end

local function storyFor(game)
	local settings = type(game.Settings) == "table" and game.Settings or {}
	if settings.arenas and game.round then return playArena end
	return settings.stages and game.JumpTo and playMission or playAnyActivity
end

local function tryActivity(subject, watcher)
	local game = _G[subject.luaClass]
	local function isOver() return watcher.hasEnded or ActivityMan:GetActivity().ActivityState == Activity.OVER end
	TimerMan.TimeScale = SPEED
	if subject.id == plan.screenshotOf and not Trial.pass(TIME_TO_SETTLE, isOver) then Trial.screenshot(isOver) end
	return storyFor(game)(game, isOver)
end

function CcmodWatcher:StartScript()
	self.sinceSave = Timer()
	self.playFrame = plan.auto and plan.activity and Trial.start(plan.activity, tryActivity, self)
end

function CcmodWatcher:UpdateScript()
	if self.playFrame then self.playFrame() end
	if plan.log.interval and self.sinceSave:IsPastRealMS(plan.log.interval) then
		self.sinceSave:Reset()
		ConsoleMan:SaveAllText(plan.log.file)
	end
end

-- The game calls nothing of ours after this, so the trial must run out now. Each of its waits ends with the activity.
function CcmodWatcher:EndScript()
	self.hasEnded = true
	while self.playFrame and self.playFrame() do end
	Trial.saveLogForTheLastTime()
end
