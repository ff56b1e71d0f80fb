import type { Preset } from "../../lib/mod/model.ts";
import { entriesOf, rawNameOf } from "../../lib/mod/query.ts";
import { reachableFrom } from "./flow.ts";
import type { Stage } from "./stage.ts";

/** What may be meant, and so is not refused, but would be a surprise in play. */
export function caveatsOf(stages: readonly Stage[], scene: Preset): string[] {
	return [unwinnable(stages), undrawable(stages), unsavable(scene)].filter((caveat) => caveat !== undefined);
}

function unwinnable(stages: readonly Stage[]): string | undefined {
	const canWin = reachableFrom(stages[0]?.id ?? "", stages).has("victory");
	return canWin ? undefined : "No jump leads to victory, so this mission can only be lost.";
}

function undrawable(stages: readonly Stage[]): string | undefined {
	for (const { text, jumps, origin } of stages) {
		const word = /\S*[^\s -~]\S*/.exec([text, ...jumps.map(({ outcome }) => outcome)].join(" "))?.[0];
		if (word)
			return `${origin} shows "${word}". The game's fonts draw letters and signs beyond ASCII as the wrong ones.`;
	}
	return undefined;
}

/** A saved game refers to each background layer by its name. */
function unsavable(scene: Preset): string | undefined {
	const layers = entriesOf(scene, "AddBackgroundLayer");
	const place = layers.find(({ block }) => block && rawNameOf(block) === undefined)?.place;
	return (
		place &&
		`Give the background layer at ${place.file}:${place.line} a PresetName, or loading a saved game will crash the game.`
	);
}
