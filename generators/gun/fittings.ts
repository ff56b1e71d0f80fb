import type { GunKind } from "../../lib/art/gun/designs.ts";
import type { Point } from "../../lib/game/point.ts";
import { stockFile } from "../../lib/game/stock.ts";
import type { Target } from "../../lib/game/target.ts";

/** What a kind takes from Base.rte, and how it is carried. */
interface Fittings {
	readonly groups: readonly string[];
	readonly description: string;
	/** The same sound wherever the game versions keep it. */
	readonly fireSound: readonly string[];
	readonly flash: string;
	readonly shell?: string;
	/** The hand's place from the shoulder, at the hip and when aiming. */
	readonly stance: readonly [hip: Point, aimed: Point];
	readonly isOneHanded?: boolean;
	readonly firesRockets?: boolean;
}

export const FITTINGS: Readonly<Record<GunKind, Fittings>> = {
	pistol: {
		groups: ["Secondary"],
		description: "A light sidearm that leaves one hand free.",
		fireSound: ["Devices/Weapons/Pistol/Sounds/PistolFire.flac", "Devices/Pistols/PistolBang.wav"],
		flash: "Muzzle Flash Pistol",
		shell: "Casing",
		stance: [
			{ x: 11, y: 1 },
			{ x: 13, y: -1 },
		],
		isOneHanded: true,
	},
	smg: {
		groups: ["Primary", "Light"],
		description: "A small automatic for close fighting.",
		fireSound: ["Devices/Weapons/SMG/Sounds/SMGFire000.flac", "Devices/SMGs/Mp5 Single.wav"],
		flash: "Muzzle Flash SMG",
		shell: "Casing",
		stance: [
			{ x: 5, y: 5 },
			{ x: 7, y: 0 },
		],
	},
	rifle: {
		groups: ["Primary", "Light"],
		description: "An all-round rifle for middle ranges.",
		fireSound: ["Devices/Weapons/BattleRifle/Sounds/BattleRifleFire000.flac", "Devices/Rifles/AK-47000.wav"],
		flash: "Muzzle Flash SMG",
		shell: "Casing",
		stance: [
			{ x: 3, y: 5 },
			{ x: 5, y: 1 },
		],
	},
	shotgun: {
		groups: ["Primary", "Light", "CQB"],
		description: "Throws a cloud of pellets. Best up close.",
		fireSound: ["Devices/Weapons/Shotgun/Sounds/ShotgunFire.flac", "Devices/Shotguns/BangRegular.wav"],
		flash: "Muzzle Flash Shotgun",
		shell: "Shell",
		stance: [
			{ x: 2, y: 6 },
			{ x: 4, y: 0 },
		],
	},
	sniper: {
		groups: ["Primary", "Sniper"],
		description: "Slow, steady and deadly from far away.",
		fireSound: ["Devices/Weapons/BattleRifle/Sounds/BattleRifleFire001.flac", "Sounds/HeavySniper.wav"],
		flash: "Muzzle Flash Shotgun",
		shell: "Casing",
		stance: [
			{ x: 3, y: 7 },
			{ x: 5, y: 1 },
		],
	},
	launcher: {
		groups: ["Primary", "Heavy", "Explosive"],
		description: "Fires a rocket that explodes where it hits.",
		fireSound: ["Devices/Weapons/RocketLauncher/Sounds/Fire1.flac", "Sounds/MissileFire.wav"],
		flash: "Muzzle Flash Shotgun",
		stance: [
			{ x: 5, y: 2 },
			{ x: 6, y: 1 },
		],
		firesRockets: true,
	},
};

export function soundsOf(kind: GunKind, target: Target): Record<string, string> {
	const sound = (...paths: readonly string[]): string => stockFile(target, ...paths.map((path) => `Base.rte/${path}`));
	return {
		fire: sound(...FITTINGS[kind].fireSound),
		empty: sound("Sounds/Devices/EmptyClick1.flac", "Devices/EmptyClick3.wav"),
		reloadStart: sound("Sounds/Devices/ReloadStart.flac", "Devices/ReloadStart.wav"),
		reloadEnd: sound("Sounds/Devices/ReloadEnd.flac", "Devices/ReloadEnd.wav"),
		explosion: sound("Sounds/Explosions/Ballistic/ExplodeLarge1.flac", "Sounds/Explode2.wav"),
	};
}
