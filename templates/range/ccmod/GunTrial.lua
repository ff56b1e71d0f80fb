-- A soldier fires the gun at a dummy, reloads it and fires again.
local Cast = require("ccmod.Cast")
local Trial = require("ccmod.Trial")

local TARGET_DISTANCE = 160
local BURST_TIME = 1000
local SLACK = 2500
local RELEASE_TIME = 100
-- One round a minute is the slowest rate that the game can be given.
local LONGEST_ROUND_TIME = 60000

local Shooter = {}
Shooter.__index = Shooter

function Shooter.new(gun, floor)
	local self = setmetatable({ shots = 0, bullets = 0, nextBullets = 0, takesAim = false }, Shooter)
	local roundTime = gun.RateOfFire > 0 and math.min(gun.MSPerRound, LONGEST_ROUND_TIME) or 0
	self.patience = gun.ActivationDelay + gun.DeactivationDelay + roundTime + SLACK
	self.hasMagazine = gun.Magazine ~= nil
	self.findGun = Cast.follow(gun)
	self.findSoldier = Cast.addSoldier(Cast.standingOn(floor), Cast.FRIENDS, gun)
	local soldier = self.findSoldier()
	-- Neither its own blast nor the next lane's may decide the verdict.
	soldier.GetsHitByMOs = false
	-- Some scripts work only for a player. A disabled controller keeps what is set on it, whatever the keyboard says.
	soldier:SetControllerMode(Controller.CIM_PLAYER, Activity.PLAYER_1)
	soldier:GetController().Disabled = true
	Cast.addTarget(Cast.standingOn(floor + Vector(TARGET_DISTANCE, 0)))
	return self
end

-- A script may have swapped the gun for another.
function Shooter:heldGun()
	local soldier = self.findSoldier()
	local item = soldier and soldier.EquippedItem
	return item and IsHDFirearm(item) and ToHDFirearm(item) or nil
end

-- Counts what the last frame fired, and sets the trigger for the next.
function Shooter:frame(isPulling)
	local soldier, gun = self.findSoldier(), self:heldGun() or self.findGun()
	if not soldier or not gun then return end
	self.shots = self.shots + gun.RoundsFired
	self.bullets = self.bullets + gun.RoundsFired * self.nextBullets
	local magazine = gun.Magazine
	local round = magazine and magazine.NextRound
	self.nextBullets = round and round.ParticleCount or 0
	-- Firing from a magazine that names no round would crash the game.
	self.hasNoRound = magazine and not magazine.IsEmpty and not round
	local mustLetGo = self.hasNoRound or (gun.FiredFrame and not gun.FullAuto)
	soldier:GetController():SetState(Controller.WEAPON_FIRE, isPulling and not mustLetGo)
	soldier:GetController():SetState(Controller.AIM_SHARP, self.takesAim)
end

function Shooter:hold(isPulling, milliseconds)
	Trial.pass(milliseconds, function() self:frame(isPulling) end)
end

-- Some guns fire only when the trigger is let go, and some only when aimed, so it is pulled twice.
function Shooter:firesAShot()
	local before = self.shots
	for _ = 1, 2 do
		Trial.await(self.patience, function()
			self:frame(true)
			return self.shots > before
		end)
		if self.shots == before then self:hold(false, RELEASE_TIME) end
		if self.shots > before then return true end
		self.takesAim = true
	end
	return false
end

function Shooter:firesAfterReloading()
	local gun = self:heldGun()
	local reloadTime = gun.ReloadTime
	gun:Reload()
	Trial.await(reloadTime + SLACK, function()
		self:frame(false)
		local held = self:heldGun()
		return not held or not held:IsReloading()
	end)
	return self:firesAShot()
end

function Shooter:whySilent()
	local gun = self:heldGun()
	if not gun then return "it broke or fell out of the soldier's hand" end
	if not self.hasMagazine then return "it has no Magazine" end
	if self.hasNoRound then return "its magazine has no RegularRound" end
	if gun:IsEmpty() then return "its magazine is empty (see RoundCount)" end
	if gun.RateOfFire <= 0 then return "its RateOfFire is " .. gun.RateOfFire end
	return "the trigger was pulled and nothing happened"
end

return function(thing, gun, floor)
	local shooter = Shooter.new(gun, floor)
	shooter:hold(false, 300)
	local wasReady = shooter:heldGun() and not shooter:heldGun():IsEmpty()
	if not shooter:firesAShot() then
		-- A throwaway gun can be gone in the very frame of its shot, before that can be counted.
		local isGone = not shooter.findGun() and not shooter:heldGun()
		if wasReady and isGone then return "warn", "was used up by one pull of the trigger" end
		return "fail", "did not fire: " .. shooter:whySilent()
	end
	shooter:hold(true, BURST_TIME)
	shooter:hold(false, RELEASE_TIME)
	if shooter.bullets == 0 then
		if thing.hasScript then return "warn", "fired only blanks, unless its script makes the bullets" end
		return "fail", "fired only blanks: its round has no Particle, or a ParticleCount of 0"
	end
	local held = shooter:heldGun()
	local remark = not held and ", and then the soldier no longer held it"
		or held.Reloadable and not shooter:firesAfterReloading() and ", but none after reloading"
	-- The last bullets need time to land and run their scripts.
	shooter:hold(false, BURST_TIME)
	return remark and "warn" or "ok", "fired " .. Trial.count(shooter.shots, "shot") .. (remark or "")
end
