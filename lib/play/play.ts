import type { Programme } from "./programme.ts";
import type { Errand } from "./range.ts";
import { playOnce, type Venue } from "./session.ts";

interface Listener {
	onError(text: string): void;
	onPrint(text: string): void;
}

/** Lets a person play until they close the game, and gives what ended it, if that was not them. */
export async function play(venue: Venue, programme: Programme, listener: Listener): Promise<string | undefined> {
	// A broken script fails again on every frame.
	const errors = new Set<string>();
	const { trouble } = await playOnce(venue, errandOf(programme), (event) => {
		if (event.type === "error" && !errors.has(event.text)) {
			errors.add(event.text);
			listener.onError(event.text);
		}
		if (event.type === "print") listener.onPrint(event.text);
		return false;
	});
	return trouble;
}

function errandOf({ scenes: [scene], things, activities: [activity] }: Programme): Errand {
	const common = { auto: false, scenes: [], batches: [] };
	if (scene) return { ...common, scene: scene.preset, range: things.filter(({ isOffered }) => isOffered) };
	if (activity) return { ...common, scene: activity.scene, range: [], activity };
	throw new Error("A programme has a scene or an activity");
}
