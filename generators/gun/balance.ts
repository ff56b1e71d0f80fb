import type { GunKind } from "../../lib/art/gun/designs.ts";

/** What can be asked for. */
export interface Figures {
	readonly rateOfFire: number;
	readonly rounds: number;
	readonly mass: number;
	readonly price: number;
	readonly reloadTime: number;
	readonly fullAuto: boolean;
	readonly spread: number;
	readonly bulletSpeed: number;
}

export interface Projectile {
	/** How many leave the barrel at each shot. */
	readonly count: number;
	readonly mass: number;
	readonly sharpness: number;
	/** How much worse than usual its wounds are. */
	readonly harm: number;
	/** Metres flown before it vanishes, or explodes. */
	readonly range: number;
}

interface Balance extends Figures {
	readonly projectile: Projectile;
	/** Degrees of wobble from the hip, and when aiming. */
	readonly shake: readonly [hip: number, aimed: number];
	/** Pixels that aiming adds to the view. */
	readonly sharpLength: number;
	readonly woundLimit: number;
}

/** Mass, price, rate, rounds, speed and power to pierce lie within what the stock guns of each kind span. */
export const BALANCE: Readonly<Record<GunKind, Balance>> = {
	pistol: {
		rateOfFire: 350,
		rounds: 10,
		mass: 3,
		price: 15,
		reloadTime: 1100,
		fullAuto: false,
		spread: 0,
		bulletSpeed: 80,
		projectile: { count: 1, mass: 0.08, sharpness: 34, harm: 1, range: 60 },
		shake: [5, 2],
		sharpLength: 125,
		woundLimit: 4,
	},
	smg: {
		rateOfFire: 900,
		rounds: 30,
		mass: 5,
		price: 30,
		reloadTime: 1400,
		fullAuto: true,
		spread: 1,
		bulletSpeed: 85,
		projectile: { count: 1, mass: 0.06, sharpness: 38, harm: 1, range: 60 },
		shake: [7, 3],
		sharpLength: 140,
		woundLimit: 5,
	},
	rifle: {
		rateOfFire: 700,
		rounds: 30,
		mass: 10,
		price: 50,
		reloadTime: 1900,
		fullAuto: true,
		spread: 0,
		bulletSpeed: 100,
		projectile: { count: 1, mass: 0.16, sharpness: 20, harm: 1.4, range: 80 },
		shake: [6, 3],
		sharpLength: 240,
		woundLimit: 8,
	},
	shotgun: {
		rateOfFire: 150,
		rounds: 6,
		mass: 8,
		price: 40,
		reloadTime: 2000,
		fullAuto: false,
		spread: 5,
		bulletSpeed: 90,
		projectile: { count: 8, mass: 0.1, sharpness: 11, harm: 1, range: 35 },
		shake: [4, 2],
		sharpLength: 150,
		woundLimit: 7,
	},
	sniper: {
		rateOfFire: 90,
		rounds: 6,
		mass: 14,
		price: 80,
		reloadTime: 2500,
		fullAuto: false,
		spread: 0,
		bulletSpeed: 150,
		projectile: { count: 3, mass: 0.15, sharpness: 18, harm: 1.3, range: 150 },
		shake: [6, 0.1],
		sharpLength: 400,
		woundLimit: 8,
	},
	launcher: {
		rateOfFire: 150,
		rounds: 1,
		mass: 18,
		price: 110,
		reloadTime: 3000,
		fullAuto: false,
		spread: 0,
		bulletSpeed: 45,
		projectile: { count: 1, mass: 3, sharpness: 1, harm: 1, range: 180 },
		shake: [3, 1],
		sharpLength: 200,
		woundLimit: 10,
	},
};

const UPDATES_PER_MINUTE = 3600;
const STOCK_STIFFNESS = 0.5;
/** In kg m/s, and safely under the gun's JointStrength of 100. */
const HARDEST_KICK = 70;

/** A copied magazine may hold cannon shells, whose kick at the stock stiffness disarms a soldier. */
export const STIFFNESS_FOR_ANY_ROUND = 0.05;

/** The share of the recoil that reaches the arm. Too hard a kick would tear the gun from the hand. */
export function jointStiffness({ count, mass }: Projectile, bulletSpeed: number, rateOfFire: number): number {
	const momentum = count * mass * bulletSpeed * Math.ceil(rateOfFire / UPDATES_PER_MINUTE);
	const stiffness = Math.min(STOCK_STIFFNESS, HARDEST_KICK / momentum);
	return Number(stiffness.toPrecision(2));
}

/** In milliseconds, so that a change of speed leaves the range as it was. */
export function lifeTime({ range }: Projectile, bulletSpeed: number): number {
	return Math.round((100 * range) / bulletSpeed) * 10;
}
