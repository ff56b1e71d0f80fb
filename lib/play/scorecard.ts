import { printable } from "../check/report/text.ts";
import type { Status } from "./game-console.ts";
import type { Programme } from "./programme.ts";
import type { Subject } from "./subjects.ts";

/** One line of the report. */
export interface Finding {
	readonly status: Status | "skip";
	readonly text: string;
}

export function titleOf({ kind, preset }: Subject): string {
	return `${kind} "${printable(preset.name.trim())}"`;
}

/** What is known so far of a programme, over all the starts of the game. */
export class Scorecard {
	/** Whether the game has ever read the mod to its end. */
	hasLoaded = false;
	/** Lua errors, and the game's other complaints. */
	readonly errors = new Set<string>();
	/** What ended a start of the game and was not traced to one subject. */
	readonly troubles = new Set<string>();
	readonly #programme: Programme;
	readonly #verdicts = new Map<number, Finding>();

	constructor(programme: Programme) {
		this.#programme = programme;
	}

	get subjects(): Subject[] {
		const { scenes, things, activities } = this.#programme;
		return [...scenes, ...things, ...activities];
	}

	/** The first verdict on a subject stands. */
	decide(id: number, verdict: Finding): void {
		if (!this.#verdicts.has(id)) this.#verdicts.set(id, verdict);
	}

	undecided<Each extends Subject>(subjects: readonly Each[]): Each[] {
		return subjects.filter(({ id }) => !this.#verdicts.has(id));
	}

	findings(): Finding[] {
		const failures = (texts: Iterable<string>): Finding[] => [...texts].map((text) => ({ status: "fail", text }));
		const errors = failures(
			[...this.errors].map((text) => `${/\.lua:\d/.test(text) ? "Lua error" : "error"}: ${text}`),
		);
		return [
			...(this.hasLoaded ? this.subjects.map((subject) => this.#findingOn(subject)) : []),
			...failures(this.troubles),
			...(errors.length === 0 && this.hasLoaded ? [{ status: "ok", text: "no Lua error" } as const] : errors),
		];
	}

	#findingOn(subject: Subject): Finding {
		const { status, text } = this.#verdicts.get(subject.id) ?? { status: "skip", text: "got no verdict" };
		const line = `${titleOf(subject)} ${text}`;
		const isExcused = status === "fail" && subject.isOffered === false;
		return isExcused
			? { status: "skip", text: `${line} (not counted, as it is not on offer to players)` }
			: { status, text: line };
	}
}
