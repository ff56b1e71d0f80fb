import { RAMPS, type Ramp } from "../../art/paint/ramps.ts";
import { rampAround } from "../../art/part/colours.ts";
import { seedFromName } from "../../art/random.ts";
import { Refusal } from "../../errors.ts";
import type { Target } from "../../game/target.ts";
import { didYouMean } from "../../suggest.ts";
import { custom, parseColour, whole } from "./basic.ts";
import type { Question, Wording } from "./question.ts";

const { black, blue, brass, green, gunmetal, olive, orange, purple, red, sand, steel, white, yellow, wood } = RAMPS;

export const PAINTS = new Map<string, Ramp>(
	Object.entries({
		black,
		blue,
		brass,
		brown: wood,
		green,
		grey: steel,
		gunmetal,
		olive,
		orange,
		purple,
		red,
		sand,
		white,
		yellow,
	}),
);

/** The tones for a colour's name or for #RRGGBB, if it is either. */
export function paintNamed(typed: string, target: Target): Ramp | undefined {
	const word = typed.trim().toLowerCase().replace("gray", "grey");
	if (!/^(#|[0-9a-f]{6}$)/.test(word)) return PAINTS.get(word);
	return rampAround(parseColour(word), target.palettes().sprites);
}

export function paintQuestion<Answers>(wording: Wording<Answers>): Question<Ramp, Answers> {
	const words = [...PAINTS.keys()];
	return custom({
		...wording,
		help: [wording.help, `It is #RRGGBB or one of ${words.join(", ")}.`].join(" "),
		placeholder: "COLOUR",
		parse(typed, _answers, { target }) {
			const ramp = paintNamed(typed, target);
			if (!ramp) throw new Refusal(`It must be "#RRGGBB" or one of ${words.join(", ")}.${didYouMean(typed, words)}`);
			return ramp;
		},
	});
}

export function seedQuestion<Answers>(): Question<number, Answers> {
	return whole({
		ask: "Seed for the art",
		help: "Another number draws other details. By default it follows from the name.",
		least: 0,
		most: 2 ** 32 - 1,
		default: (_answers, { name }) => seedFromName(name),
		advanced: true,
	});
}
