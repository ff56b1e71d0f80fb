-- The activity of the test range.
local Layout = require("ccmod.Layout")
local tour = require("ccmod.Tour")
local plan = require("ccmod.Plan")

local RESPAWN_TIME = 3000
local HINT_TIME = 8000
local PLAYER = Activity.PLAYER_1

function CcmodRange:StartActivity()
	self.ActivityState = Activity.RUNNING
	self:GetBanner(GUIBanner.YELLOW, PLAYER):ClearText()
	if plan.auto then
		self.tour = coroutine.create(tour)
		return
	end
	self.layout = Layout.build()
end

local function showHint(layout)
	local hint = "Test range. Switch soldiers to try each gun. Ctrl+R starts over."
	if layout.leftOut > 0 then hint = hint .. " " .. layout.leftOut .. " things did not fit: see --only." end
	FrameMan:SetScreenText(hint, 0, 0, HINT_TIME, false)
end

-- The front soldier stands in for the player's brain, which the game expects to exist.
local function keepPlayerInPlay(self)
	local soldier = self.layout.front.find()
	if not soldier or soldier:IsDead() or self:GetPlayerBrain(PLAYER) then return end
	self:SetPlayerBrain(soldier, PLAYER)
	self:SwitchToActor(soldier, PLAYER, soldier.Team)
end

function CcmodRange:UpdateActivity()
	if self.layout then
		-- The game clears the screen's text after StartActivity.
		if not self.hasHinted then showHint(self.layout) end
		self.hasHinted = true
		self.layout:keepUp(RESPAWN_TIME)
		keepPlayerInPlay(self)
	elseif coroutine.status(self.tour) ~= "dead" then
		assert(coroutine.resume(self.tour, self))
	end
end
