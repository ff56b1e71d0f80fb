import type { Bitmap } from "../art/bitmap.ts";
import type { PresetKey } from "../mod/writing/include-order.ts";
import type { Plan } from "../mod/writing/plan.ts";
import type { Situation } from "./questions/question.ts";

export interface Settings {
	/** A name that the mod already uses is replaced, not refused. */
	readonly force: boolean;
	readonly comments: boolean;
	/** The folder that file names in answers count from. */
	readonly base: string;
	readonly progress?: (doing: string) => void;
}

/** What a run has to tell, besides its files. */
export interface Remarks {
	readonly notes: string[];
	readonly whereToFind: string[];
	readonly pictures: Bitmap[];
	/** The presets that the game must end up with. */
	readonly defined: PresetKey[];
}

/** What all the things of one run share. */
export interface Workshop extends Settings {
	readonly plan: Plan;
	readonly remarks: Remarks;
}

export function workshopFor(plan: Plan, settings: Settings): Workshop {
	return { ...settings, plan, remarks: { notes: [], whereToFind: [], pictures: [], defined: [] } };
}

export function situationFor(name: string, { plan, base }: Workshop): Situation {
	return { name, base, target: plan.target, mod: () => plan.mod() };
}
