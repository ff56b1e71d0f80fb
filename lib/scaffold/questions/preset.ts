import { Refusal } from "../../errors.ts";
import type { Mod, Preset } from "../../mod/model.ts";
import { didYouMean } from "../../suggest.ts";
import { custom } from "./basic.ts";
import type { Question, Wording } from "./question.ts";

export interface PresetFilter {
	/** Its class, or an ancestor of that. With several, the earlier wins where they share a name. */
	readonly isA: string | readonly string[];
	/** Plain words for those classes, for messages. */
	readonly noun?: string;
	/** By default both, and the mod's own come first. */
	readonly from?: "own" | "stock";
}

function candidates(mod: Mod, { isA, from }: PresetFilter): Preset[] {
	const schema = mod.target.schema();
	const classes = [isA].flat();
	const own = (ancestor: string): Preset[] => mod.presets.filter(({ className }) => schema.isA(className, ancestor));
	return [
		...(from === "stock" ? [] : classes.flatMap(own)),
		...(from === "own" ? [] : classes.flatMap((ancestor) => mod.stockPresets(ancestor))),
	];
}

/** The preset that a typed name stands for. The name may start with `Module.rte/`. */
export function presetNamed(typed: string, mod: Mod, filter: PresetFilter): Preset {
	const name = typed.trim();
	const known = candidates(mod, filter);
	const found = known.find((one) => one.name === name || `${one.module}/${one.name}` === name);
	if (found) return found;
	const wanted = filter.noun ?? [filter.isA].flat().join(" or ");
	const namesake = candidates(mod, { ...filter, isA: "Entity" }).find((one) => one.name === name);
	if (namesake) throw new Refusal(`"${name}" is of the class ${namesake.className}, which is no ${wanted}.`);
	const where = { own: `${mod.files.name} has`, stock: "The game has", both: "The mod and the game have" };
	const names = known.map((one) => one.name);
	throw new Refusal(`${where[filter.from ?? "both"]} no ${wanted} of that name.${didYouMean(name, names)}`);
}

/** A preset, picked from a list that can be searched. */
export function preset<Answers>(spec: Wording<Answers> & PresetFilter): Question<Preset, Answers> {
	return custom({
		...spec,
		placeholder: "NAME",
		offers: ({ mod }) => [...new Set(candidates(mod(), spec).map(({ name }) => name))],
		parse: (typed, _answers, { mod }) => presetNamed(typed, mod(), spec),
	});
}
