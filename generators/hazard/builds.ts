import type { HazardArt, HazardStyle } from "../../lib/art/hazard/art.ts";
import { drawElectric, drawFlame, drawPit } from "../../lib/art/hazard/fields.ts";
import { drawCrusher, drawFlipper, drawHammer, drawSaw } from "../../lib/art/hazard/machines.ts";
import { drawBlock, drawCrate, drawPaddles, drawSlider } from "../../lib/art/hazard/obstacles.ts";

export type HazardKind = "pit" | "flame" | "electric" | "saw" | "crusher" | "hammer" | "flipper" | "obstacle";
export type Motion = "fixed" | "travelling" | "loose" | "sliding" | "turning";
export type Trigger = "always" | "timer" | "enter";

/** One kind of hazard in one of its motions. */
export interface Build {
	readonly draw: (style: HazardStyle) => HazardArt;
	readonly description: string;
	/** In Base.rte. */
	readonly sound: string;
	readonly size: number;
	readonly travels?: boolean;
	/** Absent where there is nothing to set off. */
	readonly action?: Action;
}

interface Action {
	/** Its template in templates/hazard/work/. */
	readonly script: string;
	readonly trigger: Trigger;
	readonly runTime: number;
	/** Once someone sets it off, it runs until the zone is empty. */
	readonly staysOn?: boolean;
	readonly damage?: { readonly usual: number; readonly per: "second" | "blow" };
}

const SAW: Build = {
	draw: drawSaw,
	description: "A spinning blade.",
	sound: "Devices/Tools/Digger/Sounds/DiggerActive.flac",
	size: 36,
	action: { script: "saw", trigger: "always", runTime: 3, staysOn: true, damage: { usual: 80, per: "second" } },
};
const MOTOR_SOUND = "Sounds/Mechanisms/Doors/MovementLoop.flac";

export const BUILDS: Readonly<Record<HazardKind, { readonly fixed: Build } & Partial<Record<Motion, Build>>>> = {
	pit: {
		fixed: {
			draw: drawPit,
			description: "A hole with spikes at the bottom.",
			sound: "Sounds/Penetration/Slish.flac",
			size: 48,
			action: { script: "pit", trigger: "always", runTime: 2, staysOn: true, damage: { usual: 1000, per: "second" } },
		},
	},
	flame: {
		fixed: {
			draw: drawFlame,
			description: "A jet of fire.",
			sound: "Sounds/Craft/JetLoop.flac",
			size: 72,
			action: { script: "field", trigger: "timer", runTime: 2, staysOn: true, damage: { usual: 40, per: "second" } },
		},
	},
	electric: {
		fixed: {
			draw: drawElectric,
			description: "Shocks all between its coils, then recharges.",
			sound: "Devices/Weapons/OldStock/BlasterPistol/Sounds/BlasterFire.flac",
			size: 60,
			action: { script: "field", trigger: "enter", runTime: 0.5, damage: { usual: 80, per: "second" } },
		},
	},
	saw: { fixed: SAW, travelling: { ...SAW, description: "A spinning blade on a rail.", travels: true } },
	crusher: {
		fixed: {
			draw: drawCrusher,
			description: "A press that flattens what is under it.",
			sound: "Sounds/Physics/ClankCrash.flac",
			size: 40,
			action: { script: "crusher", trigger: "timer", runTime: 1.5, damage: { usual: 100, per: "blow" } },
		},
	},
	hammer: {
		fixed: {
			draw: drawHammer,
			description: "Swings down on what is in front of it.",
			sound: "Sounds/Physics/MetalBlunt1.flac",
			size: 60,
			action: { script: "hammer", trigger: "enter", runTime: 1.5, damage: { usual: 50, per: "blow" } },
		},
	},
	flipper: {
		fixed: {
			draw: drawFlipper,
			description: "Throws what stands on it.",
			sound: "Sounds/Physics/Foomph.flac",
			size: 48,
			action: { script: "flipper", trigger: "enter", runTime: 0.8, damage: { usual: 0, per: "blow" } },
		},
	},
	obstacle: {
		fixed: {
			draw: drawBlock,
			description: "A block that stays where it is.",
			sound: "Sounds/Physics/Duns.flac",
			size: 36,
		},
		loose: {
			draw: drawCrate,
			description: "A crate to push around.",
			sound: "Sounds/Physics/SmallThud.flac",
			size: 28,
		},
		sliding: {
			draw: drawSlider,
			description: "A block that slides to and fro.",
			sound: MOTOR_SOUND,
			size: 36,
			travels: true,
			action: { script: "sliding", trigger: "always", runTime: 3, staysOn: true },
		},
		turning: {
			draw: drawPaddles,
			description: "Paddles that go round.",
			sound: MOTOR_SOUND,
			size: 72,
			action: { script: "turning", trigger: "always", runTime: 3, staysOn: true },
		},
	},
};

export function buildOf({ kind, motion }: { readonly kind: HazardKind; readonly motion: Motion }): Build {
	return BUILDS[kind][motion] ?? BUILDS[kind].fixed;
}
