import type { Target } from "../../game/target.ts";
import type { Source } from "../../ini/source.ts";
import { glimpseNext, hasKey, Intent } from "./intent.ts";
import { type Mishap, type MishapLog, type Misindent, slipAt } from "./mishaps.ts";
import { type Line, type ReadBlock, UNKNOWN_SHAPE } from "./nodes.ts";
import type { Stream } from "./stream.ts";

const IDENTITY_KEYS = ["CopyOf", "PresetName", "InstanceName"];

/**
 * Decides which open object each line belongs to. While tabs, game and schema agree there is nothing to decide. Where
 * they part, it follows the game for as long as the game survives, and otherwise reports once and follows the author.
 */
export class Nesting {
	/** The open objects, the module first. A line's depth is the number of them that stay open for it. */
	readonly open: ReadBlock[] = [];
	/** The last line opened an object. */
	justOpened = false;
	/** The last line was this IncludeFile, after which the game takes the next line whatever its indent. */
	justIncluded: Line | undefined;
	/** astray: with the game, after a slip. unsettled: with the author, after a mistake. */
	#state: "aligned" | "astray" | "unsettled" = "aligned";
	#run: Misindent | undefined;
	#isFirstLine = true;
	readonly #spaced = new Map<Source, Misindent>();
	readonly #stream: Stream;
	readonly #log: MishapLog;
	readonly #intent: Intent;
	readonly #rules: Target["reader"];

	constructor(stream: Stream, target: Target, log: MishapLog) {
		this.#stream = stream;
		this.#log = log;
		this.#intent = new Intent(target.schema());
		this.#rules = target.reader;
	}

	/** After a slip that the game reads past. */
	followGame(): void {
		if (this.#state === "aligned") this.#state = "astray";
	}

	/** After a line that was passed over, which the game's count of tabs cannot survive. */
	followAuthor(): void {
		this.#state = "unsettled";
	}

	/** The depth that the game gives the next text (Reader::NextProperty). At 0 the module has ended. */
	gameDepth(): number | undefined {
		if (this.#state === "unsettled") return undefined;
		const { length } = this.open;
		const shape = this.open[length - 1]?.shape;
		const back = -this.#stream.step;
		if (this.justIncluded || !shape) return length;
		if (shape.facts.maxChildren) return this.justOpened ? length : Math.max(0, length - Math.max(1, back));
		const endsEmpty = (this.#rules.endsEmptyObjects && !shape.facts.pseudo) || shape === UNKNOWN_SHAPE;
		return Math.max(0, length - Math.max(0, back + Number(this.justOpened && endsEmpty)));
	}

	fits(block: ReadBlock, line: Line): boolean {
		return this.#intent.fits(block, line, this.#stream.cursor);
	}

	/** The depth of a line whose key has just been read. */
	depthOf(line: Line): number {
		const { cursor } = this.#stream;
		const game = this.gameDepth();
		if (this.#isFirstLine) this.#takeMargin(game);
		// The game does not look at the indent of text on a file's very first line.
		const written = this.#stream.base + (cursor.crossedLine ? cursor.tabs : 0);
		const holder = game === written && !this.#isRefused() ? this.open[written - 1] : undefined;
		const isPlain = holder && this.fits(holder, line);
		if (!isPlain || (cursor.spaces > 0 && this.#looksOtherwise(line, written))) return this.#judge(line, written, game);
		this.#state = "aligned";
		return written < this.open.length && this.#lacksTab(line, written) ? this.#blameShallow(line, written) : written;
	}

	/** Index.ini may keep its lines at any margin that the game accepts. */
	#takeMargin(game: number | undefined): void {
		this.#isFirstLine = false;
		const stream = this.#stream;
		if (stream.base === 0 && game === 1 && !this.#isRefused()) stream.base = 1 - stream.cursor.tabs;
	}

	/** Whether the game stops at the indent itself. */
	#isRefused(): boolean {
		const { cursor, step } = this.#stream;
		if (cursor.spaces > 0 && this.#hasNoBreakSpace()) return true;
		return this.#rules.checksIndent && cursor.crossedLine && (cursor.spaces > 0 || step > 1);
	}

	#hasNoBreakSpace(): boolean {
		const { source, position } = this.#stream.cursor;
		return /^[ \t\xc2]*\xa0/.test(source.text.slice(source.lineStart(position), position));
	}

	#looksOtherwise(line: Line, written: number): boolean {
		return (
			this.#stream.cursor.tabs === 0 && this.#intent.apparentDepth(this.open, this.#least(), line, true) !== written
		);
	}

	#least(): number {
		return Math.max(1, this.#stream.base);
	}

	/** A line that fits both the object that it ends and that object's holder, and is followed by more of the former. */
	#lacksTab(line: Line, written: number): boolean {
		const ended = this.open[written];
		const property = ended?.shape.properties.get(line.key);
		if (!ended || !property || this.#stream.step > 0) return false;
		const { cursor } = this.#stream;
		const opens = property.type === "object" || property.blocks !== undefined;
		const deepest = cursor.tabs + Number(opens);
		const next = glimpseNext(cursor);
		if (!next || next.tabs <= deepest || !(opens || hasKey(ended, next.key))) return false;
		const holder = this.open[written - 1];
		if (written === 1 || (!opens && holder && !hasKey(holder, next.key))) return true;
		return (glimpseNext(next.cursor)?.tabs ?? 0) >= next.tabs && !IDENTITY_KEYS.includes(line.key);
	}

	#blameShallow(line: Line, written: number): number {
		const run = this.#newRun("too-shallow", line, written + 1);
		if (this.#log.slips(slipAt(line.source, line.start), run)) {
			this.#state = "astray";
			return written;
		}
		this.#state = "unsettled";
		this.#run = run;
		return this.#move(run, line, written + 1, true);
	}

	#judge(line: Line, written: number, game: number | undefined): number {
		const { cursor } = this.#stream;
		const gameHolder = game ? this.open[game - 1] : undefined;
		const survives = !this.#isRefused() && (game === 0 || (gameHolder && this.fits(gameHolder, line)));
		if (game !== undefined && survives && this.#state === "astray") return game;

		const hasSpaces = cursor.spaces > 0;
		const apparent = this.#intent.apparentDepth(this.open, this.#least(), line, hasSpaces);
		const here = this.open[apparent - 1];
		const isAtHome = here !== undefined && this.fits(here, line);
		const others = isAtHome ? [] : this.#intent.otherDepths(this.open, this.#least(), apparent, line, cursor);
		const meant = others[0] ?? apparent;
		const spacesMatter = hasSpaces && (this.#isRefused() || meant !== written);
		if (meant === written && !spacesMatter) return this.#judgeWellIndented(line, written, game, Boolean(survives));

		const isLost = !isAtHome && others.length === 0 && written > this.open.length;
		const fault = spacesMatter ? "spaces" : meant > written ? "too-shallow" : isLost ? "orphan" : "too-deep";
		const ongoing = fault === "spaces" ? this.#spaced.get(line.source) : game === undefined ? this.#run : undefined;
		const run = ongoing ?? this.#newRun(fault, line, meant);
		const slip = fault === "spaces" ? slipAt(line.source, 0) : slipAt(line.source, line.start);
		if (!ongoing)
			this.#log.report(
				survives
					? Object.assign(run, { kind: "indent", slip } as const)
					: Object.assign(run, { kind: "indent" } as const),
			);
		if (fault === "spaces") this.#spaced.set(line.source, run);
		if (game !== undefined && survives && !this.#log.isMended(slip)) {
			this.#state = "astray";
			return game;
		}
		this.#state = "unsettled";
		this.#run = run;
		// A name or CopyOf that is too deep has more likely lost the line that opened its object.
		const lostOpener = fault === "too-deep" && IDENTITY_KEYS.includes(line.key) && !this.justOpened;
		return this.#move(run, line, meant, others.length < 2 && fault !== "orphan" && !lostOpener);
	}

	/** The line's tabs are right, so if the game nests it otherwise, the line before is the cause. */
	#judgeWellIndented(line: Line, written: number, game: number | undefined, survives: boolean): number {
		const wasAstray = this.#state === "astray";
		this.#state = "aligned";
		this.#run = undefined;
		const opener = this.open.at(-1)?.opener;
		if (game === undefined || (game === written && !this.#isRefused()) || !opener) return written;
		const cause = this.justIncluded ?? (this.justOpened ? opener : line);
		const mishap: Mishap =
			cause === line || wasAstray
				? this.#newRun("too-deep", line, written)
				: { kind: this.justIncluded ? "emptyInclude" : "childless", line: cause };
		if (!survives) this.#log.report(mishap);
		else if (this.#log.slips(slipAt(cause.source, cause.start), mishap)) {
			this.#state = "astray";
			return game;
		}
		return written;
	}

	#newRun(fault: Misindent["fault"], line: Line, depth: number): Mishap & Misindent {
		const holder = this.open[depth - 1];
		if (!holder) throw new Error("A line is never deeper than the open objects");
		return { kind: "indent", fault, line, holder, moves: [], isSure: true };
	}

	#move(run: Misindent, line: Line, depth: number, isSure: boolean): number {
		run.moves.push({ line, tabs: depth - this.#stream.base });
		run.isSure &&= isSure;
		return depth;
	}

	/** The line was placed only for want of a better place, and makes no sense there. */
	isOrphan(line: Line): boolean {
		return this.#run?.fault === "orphan" && this.#run.moves.at(-1)?.line === line;
	}
}
