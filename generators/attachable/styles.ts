import type { Ramp } from "../../lib/art/paint/ramps.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { checkedName } from "../../lib/mod/names.ts";
import { custom, several } from "../../lib/scaffold/questions/basic.ts";
import { PAINTS, paintNamed } from "../../lib/scaffold/questions/paint.ts";
import type { Question } from "../../lib/scaffold/questions/question.ts";
import { didYouMean } from "../../lib/suggest.ts";
import { colourOf } from "./stuff.ts";

/** A variant of the part in another colour, or of another material. */
export interface Style {
	/** It follows the part's name. */
	readonly label: string;
	readonly colour: Ramp;
	readonly material?: Preset;
}

const MOST_STYLES = 50;

export function styleQuestion<Answers>(): Question<readonly Style[], Answers> {
	const lists = several<Style[], Answers>(
		custom({
			ask: "Styles",
			help: 'Copies in another colour or material, such as red, Gold or "Rusty=#8a4b2a". Several can be listed with commas.',
			placeholder: "STYLE",
			advanced: true,
			parse: (typed, _answers, { mod }) => typed.split(",").map((one) => parseStyle(one, mod())),
		}),
	);
	return { ...lists, parse: (...given) => distinct(lists.parse(...given).flat()) };
}

function parseStyle(typed: string, mod: Mod): Style {
	const equals = typed.indexOf("=");
	const look = typed.slice(equals + 1).trim();
	const labelled = (usual: string): string => (equals < 0 ? usual : checkedName(typed.slice(0, equals)));
	const materials = [...mod.materials.map(({ preset }) => preset), ...mod.stockPresets("Material")];
	const material = materials.find(({ name }) => name.toLowerCase() === look.toLowerCase());
	if (material) return { label: labelled(material.name), colour: colourOf(material, mod.target), material };
	const colour = paintNamed(look, mod.target);
	if (colour) return { label: labelled(look.replace("#", "").replace(/^./, (first) => first.toUpperCase())), colour };
	const known = [...PAINTS.keys(), ...materials.map(({ name }) => name)];
	throw new Refusal(`"${look}" is no colour and no material.${didYouMean(look, known)}`);
}

function distinct(styles: readonly Style[]): readonly Style[] {
	if (styles.length > MOST_STYLES) throw new Refusal(`A part can have ${MOST_STYLES} styles at most.`);
	const labels = styles.map(({ label }) => label.toLowerCase());
	const repeated = styles.find(({ label }, position) => labels.indexOf(label.toLowerCase()) < position);
	if (repeated) throw new Refusal(`Two styles are called "${repeated.label}". Name one, as in "Dark=#303030".`);
	return styles;
}
