-- A trial is a coroutine that is resumed once a frame and returns its verdict, so it can be written as a story.
local plan = require("ccmod.Plan")

local Trial = {}

local function report(subject, status, text)
	ConsoleMan:PrintString("CCMOD " .. subject.id .. " " .. status .. " " .. text)
end

-- Gives a function that plays one frame of the trial, and says whether it goes on.
function Trial.start(subject, story, ...)
	local routine, arguments = coroutine.create(story), { ... }
	report(subject, "begun", "")
	return function()
		if coroutine.status(routine) ~= "suspended" then return false end
		local survived, status, text = coroutine.resume(routine, subject, unpack(arguments))
		if not survived then
			report(subject, "fail", "could not be tried: " .. tostring(status))
		elseif status then
			report(subject, status, text)
		end
		return coroutine.status(routine) ~= "dead"
	end
end

-- Lets this much game time pass, or less if `isDone` says so. It is called every frame.
function Trial.pass(milliseconds, isDone)
	local timer = Timer()
	repeat
		coroutine.yield()
		if isDone and isDone() then return true end
	until timer:IsPastSimMS(milliseconds)
	return false
end

-- Waits for something that must happen. The game runs fast here, but sounds and some scripts go by the real clock,
-- so the time has to run out on both.
function Trial.await(milliseconds, isDone)
	local timer = Timer()
	repeat
		coroutine.yield()
		if isDone() then return true end
	until timer:IsPastSimMS(milliseconds) and timer:IsPastRealMS(milliseconds)
	return false
end

function Trial.screenshot(isOver)
	-- The picture is of the last frame drawn, and at speed most frames are not.
	if Trial.await(500, isOver or function() end) then return end
	ConsoleMan:PrintString("CCMOD picture")
	FrameMan:SaveScreenToPNG("ccmod")
end

-- Twice, as the game ends a line only when it starts the next, and the first saving adds one.
function Trial.saveLogForTheLastTime()
	for _ = 1, 2 do ConsoleMan:SaveAllText(plan.log.file) end
end

function Trial.count(number, noun)
	return number .. " " .. noun .. (number == 1 and "" or "s")
end

return Trial
