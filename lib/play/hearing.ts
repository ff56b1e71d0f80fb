import type { ConsoleEvent } from "./game-console.ts";
import type { Errand } from "./range.ts";
import type { Scorecard } from "./scorecard.ts";
import type { Subject } from "./subjects.ts";

/** Follows one start of the game, and enters what it reports on the scorecard. */
export class Hearing {
	/** Where in the stage the game saved the screenshot. */
	screenshotPath: string | undefined;
	readonly #card: Scorecard;
	readonly #subjects: readonly Subject[];
	readonly #onBegun: (subject: Subject) => void;
	/** An activity is under way from the start, since it can fail before the range has a word. */
	readonly #begun: Subject[];
	#awaitsScreenshot = false;

	constructor({ activity, batches, scenes }: Errand, card: Scorecard, onBegun: (subject: Subject) => void) {
		this.#card = card;
		this.#subjects = activity ? [activity] : [...batches.flat(), ...scenes];
		this.#begun = activity ? [activity] : [];
		this.#onBegun = onBegun;
	}

	get underWay(): Subject[] {
		return this.#card.undecided([...new Set(this.#begun)]);
	}

	get hasAnyVerdict(): boolean {
		return this.#card.undecided(this.#subjects).length < this.#subjects.length;
	}

	get hasEveryVerdict(): boolean {
		return this.#card.undecided(this.#subjects).length === 0;
	}

	/** Says whether the game may now be ended. */
	hear(event: ConsoleEvent): boolean {
		const subject = "id" in event ? this.#subjects.find(({ id }) => id === event.id) : undefined;
		if (event.type === "begun" && subject) {
			this.#begun.push(subject);
			this.#onBegun(subject);
		} else if (event.type === "verdict" && subject) {
			this.#card.decide(subject.id, event);
		} else if (event.type === "error" && this.#errorsCount) {
			this.#card.errors.add(event.text);
		} else if (event.type === "screenshot due") {
			this.#awaitsScreenshot = true;
		} else if (event.type === "screenshot" && this.#awaitsScreenshot) {
			this.screenshotPath = event.path;
			this.#awaitsScreenshot = false;
		}
		return this.hasEveryVerdict && !this.#awaitsScreenshot;
	}

	/** The script of a turret's gun expects the turret, and fails in a soldier's hand through no fault of its own. */
	get #errorsCount(): boolean {
		return this.#begun.at(-1)?.isOffered !== false;
	}
}
