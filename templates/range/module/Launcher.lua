-- Stands in for the script of the mod's activity. When that fails to start, the game drops to its menu and runs no
-- more Lua, so this is the last chance to say why.
local Trial = require("ccmod.Trial")
local plan = require("ccmod.Plan")

local function guarded(action, ...)
	local survived, problem = pcall(action, ...)
	if survived then return end
	ConsoleMan:PrintString("ERROR: " .. tostring(problem))
	ConsoleMan:PrintString("CCMOD no start")
	Trial.saveLogForTheLastTime()
	error(problem, 0)
end

guarded(dofile, plan.activity.script)
local activity = _G[plan.activity.luaClass]
local start = activity.StartActivity
if start then
	activity.StartActivity = function(...) guarded(start, ...) end
end
