import { readFileSync } from "node:fs";
import { join } from "node:path";
import { count } from "../check/wording.ts";
import { Hearing } from "./hearing.ts";
import type { Programme } from "./programme.ts";
import { BENCH, BENCH_SCENE, type Errand } from "./range.ts";
import { type Finding, Scorecard, titleOf } from "./scorecard.ts";
import { playOnce, type Venue } from "./session.ts";
import { type Subject, THING_KINDS, type Thing } from "./subjects.ts";

interface JudgeOptions {
	/** How long to watch a hand-written activity. */
	readonly watchSeconds: number;
	readonly wantsScreenshot: boolean;
	/** The time limit for the whole run. */
	readonly mostSeconds: number;
	onBegun(subject: Subject): void;
}

interface Judgement {
	readonly findings: readonly Finding[];
	readonly screenshot?: Buffer | undefined;
}

/** Plays a programme by itself, and starts the game as often as that takes. */
export async function judge(venue: Venue, programme: Programme, options: JudgeOptions): Promise<Judgement> {
	const timeLimit = new AbortController();
	const timer = setTimeout(() => timeLimit.abort(), options.mostSeconds * 1000);
	const stop = AbortSignal.any([venue.stop, timeLimit.signal]);
	try {
		return await new Judge({ ...venue, stop }, programme, options).run();
	} finally {
		clearTimeout(timer);
	}
}

class Judge {
	readonly #venue: Venue;
	readonly #programme: Programme;
	readonly #options: JudgeOptions;
	readonly #card: Scorecard;
	/** Those that were under way together when the game stopped. Each gets another try, alone. */
	readonly #suspects = new Set<Subject>();
	/** Those that stopped the game. They stay out of the scenes, which would else get the blame. */
	readonly #culprits = new Set<Subject>();
	#screenshot: Buffer | undefined;

	constructor(venue: Venue, programme: Programme, options: JudgeOptions) {
		this.#venue = venue;
		this.#programme = programme;
		this.#options = options;
		this.#card = new Scorecard(programme);
	}

	async run(): Promise<Judgement> {
		let errand = this.#nextErrand();
		while (errand && (await this.#play(errand))) errand = this.#nextErrand();
		return { findings: this.#card.findings(), screenshot: this.#screenshot };
	}

	/** One start serves all the things and scenes. Each activity needs a start of its own. */
	#nextErrand(): Errand | undefined {
		const all = this.#programme;
		const [scenes, things] = [this.#card.undecided(all.scenes), this.#card.undecided(all.things)];
		const [activity] = this.#card.undecided(all.activities);
		const screenshotOf = this.#options.wantsScreenshot ? (all.scenes[0] ?? all.activities[0]) : undefined;
		const common = { auto: true, scenes, screenshotOf, seconds: this.#options.watchSeconds };
		if (scenes.length + things.length === 0) {
			return activity && { ...common, scene: activity.scene, activity, range: [], batches: [] };
		}
		const range = all.things.filter((thing) => thing.isOffered && !this.#culprits.has(thing));
		const alone = things.filter((thing) => this.#suspects.has(thing)).map((thing) => [thing]);
		const together = inBatches(things.filter((thing) => !this.#suspects.has(thing)));
		return { ...common, scene: BENCH_SCENE, range, batches: [...alone, ...together] };
	}

	/** Says whether another start is worth making. */
	async #play(errand: Errand): Promise<boolean> {
		const hearing = new Hearing(errand, this.#card, this.#options.onBegun);
		const { hasLoaded, trouble } = await playOnce(this.#venue, errand, (event) => hearing.hear(event));
		this.#card.hasLoaded ||= hasLoaded;
		if (hearing.screenshotPath) this.#screenshot = readFileSync(join(this.#venue.stage.folder, hearing.screenshotPath));
		const underWay = hasLoaded ? hearing.underWay : [];
		if (trouble !== undefined) {
			this.#trace(trouble, underWay);
			return underWay.length > 0 || hearing.hasAnyVerdict;
		}
		if (!hearing.hasEveryVerdict) this.#card.troubles.add(this.#whyUnfinished(hasLoaded, underWay));
		return hearing.hasEveryVerdict;
	}

	#trace(trouble: string, underWay: readonly Subject[]): void {
		const [culprit, ...others] = underWay;
		if (culprit && others.length === 0) {
			this.#card.troubles.delete(trouble);
			this.#card.decide(culprit.id, { status: "fail", text: `did not finish. ${trouble}` });
			this.#culprits.add(culprit);
		} else {
			this.#card.troubles.add(trouble);
			for (const suspect of underWay) this.#suspects.add(suspect);
		}
	}

	#whyUnfinished(hasLoaded: boolean, underWay: readonly Subject[]): string {
		const trying = underWay.length > 0 ? ` while trying ${underWay.map(titleOf).join(", ")}` : "";
		const when = hasLoaded ? trying : " before the mod had loaded";
		if (!this.#venue.stop.aborted) return `The game was closed${when}.`;
		return [
			`The time limit of ${count(this.#options.mostSeconds, "second")} ran out${when}.`,
			"A script may be in an endless loop. On a slow computer, raise --time-limit.",
			...(this.#venue.channel === "files" ? ["If the game shows a dialog, press Abort to get its reason here."] : []),
		].join("\n");
	}
}

/** Only things of one kind share the bench, so that no gun shoots up a door. Those on offer go apart from the rest. */
function inBatches(things: readonly Thing[]): Thing[][] {
	const groups = [true, false].flatMap((isOffered) =>
		THING_KINDS.map((kind) => things.filter((thing) => thing.kind === kind && thing.isOffered === isOffered)),
	);
	return groups.flatMap((alike) => {
		const starts = alike.map((_, index) => index).filter((index) => index % BENCH.lanes === 0);
		return starts.map((start) => alike.slice(start, start + BENCH.lanes));
	});
}
