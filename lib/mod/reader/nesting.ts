import type { Target } from "../../game/target.ts";
import type { Source } from "../../ini/source.ts";
import type { Includes } from "./includes.ts";
import { depthIfTabsLost, Intent, type Placement } from "./intent.ts";
import { type MishapLog, type MishapOf, type Misindent, slipAt } from "./mishaps.ts";
import { type Line, type ReadBlock, UNKNOWN_SHAPE } from "./nodes.ts";
import type { Stream } from "./stream.ts";

function faultOfTabs({ depth, isOrphan }: Placement, written: number): Misindent["fault"] {
	if (depth > written) return "too-shallow";
	return isOrphan ? "orphan" : "too-deep";
}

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
	#orphan: Line | undefined;
	#isFirstLine = true;
	readonly #spaced = new Map<Source, Misindent>();
	/** The runs that a moved IncludeFile has broken off, by the file in which they go on. */
	readonly #interrupted = new Map<Source, Misindent>();
	readonly #stream: Stream;
	readonly #log: MishapLog;
	readonly #intent: Intent;
	readonly #rules: Target["reader"];

	constructor(stream: Stream, target: Target, log: MishapLog, includes: Includes | undefined) {
		this.#stream = stream;
		this.#log = log;
		this.#intent = new Intent(target.schema(), (path) => includes?.firstKeyIn(path, target.reader.checksComments));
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
		if (shape.maxChildren) return this.justOpened ? length : Math.max(0, length - Math.max(1, back));
		const endsEmpty = (this.#rules.endsEmptyObjects && !shape.pseudo) || shape === UNKNOWN_SHAPE;
		return Math.max(0, length - Math.max(0, back + Number(this.justOpened && endsEmpty)));
	}

	fits(block: ReadBlock, line: Line): boolean {
		return this.#intent.fits(block, line, this.#stream.cursor);
	}

	/** The depth of a line whose key has just been read. */
	depthOf(line: Line): number {
		const { cursor } = this.#stream;
		if (this.#interrupted.size > 0) this.#resumeRunIn(line.source);
		const game = this.gameDepth();
		if (this.#isFirstLine) this.#takeMargin(game);
		// The game does not look at the indent of text on a file's very first line.
		const written = this.#stream.base + (cursor.crossedLine ? cursor.tabs : 0);
		const holder = game === written && !this.#isRefused() ? this.open[written - 1] : undefined;
		const isPlain = holder && this.fits(holder, line);
		if (!isPlain || (cursor.spaces > 0 && this.#looksOtherwise(line, written))) return this.#judge(line, written, game);
		this.#state = "aligned";
		const endsObject = written < this.open.length && this.#stream.step <= 0;
		const deeper = endsObject ? depthIfTabsLost(this.open, written, line, cursor) : undefined;
		return deeper === undefined ? written : this.#blameShallow(line, written, deeper);
	}

	/** The game's count of tabs is still out when it comes back from a file that was included at a wrong indent. */
	#resumeRunIn(source: Source): void {
		const run = this.#interrupted.get(source);
		if (!run) return;
		this.#interrupted.delete(source);
		this.#run = run;
		this.followAuthor();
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
			this.#stream.cursor.tabs === 0 &&
			this.#intent.apparentDepth(this.open, this.#stream.base, line, this.#stream.cursor) !== written
		);
	}

	#blameShallow(line: Line, written: number, meant: number): number {
		const slip = slipAt(line.source, line.start);
		const run = this.#report("too-shallow", line, meant, slip);
		return this.#log.isMended(slip) ? this.#move(run, line, meant, true) : this.#goAstray(written);
	}

	#judge(line: Line, written: number, game: number | undefined): number {
		const gameHolder = game ? this.open[game - 1] : undefined;
		const survives = !this.#isRefused() && (game === 0 || (gameHolder !== undefined && this.fits(gameHolder, line)));
		if (game !== undefined && survives && this.#state === "astray") return game;

		const meant = this.#meantPlace(line, written);
		const spacesMatter = this.#stream.cursor.spaces > 0 && (this.#isRefused() || meant.depth !== written);
		if (meant.depth === written && !spacesMatter) return this.#judgeWellIndented(line, written, game, survives);

		const fault = spacesMatter ? "spaces" : faultOfTabs(meant, written);
		const slip = slipAt(line.source, fault === "spaces" ? 0 : line.start);
		const isFollowed = game !== undefined && !this.#log.isMended(slip);
		let run = fault === "spaces" ? this.#spaced.get(line.source) : game === undefined ? this.#run : undefined;
		// Spaces that the game survived at first may stop it further on.
		if (!run || (isFollowed && !survives && this.#state === "astray")) {
			run = this.#report(fault, line, meant.depth, survives ? slip : undefined);
		}
		if (fault === "spaces") this.#spaced.set(line.source, run);
		if (isFollowed && survives) return this.#goAstray(game);
		if (fault === "orphan") this.#orphan = line;
		return this.#move(run, line, meant.depth, meant.isSure && fault !== "orphan");
	}

	#meantPlace(line: Line, written: number): Placement {
		const { cursor, base } = this.#stream;
		// Where only the line that opens an object is too deep, its own lines stand level with it.
		const isOpenerMoved = this.justOpened && this.#run?.moves.at(-1)?.line === this.open.at(-1)?.opener;
		const isFirstInside = isOpenerMoved && cursor.spaces === 0 && written === this.open.length;
		const apparent = isFirstInside ? written : this.#intent.apparentDepth(this.open, base, line, cursor);
		const fault = this.#state === "unsettled" ? this.#run?.fault : undefined;
		const meant = this.#intent.place(
			this.open,
			base,
			{ apparent, written, isAmidShallowLines: fault === "too-shallow" },
			line,
			cursor,
		);
		return fault === "orphan" && written > meant.depth ? { ...meant, isOrphan: true } : meant;
	}

	/** The line's tabs are right, so if the game nests it otherwise, the line before is the cause. */
	#judgeWellIndented(line: Line, written: number, game: number | undefined, survives: boolean): number {
		const wasAstray = this.#state === "astray";
		this.#state = "aligned";
		this.#run = undefined;
		const opener = this.open.at(-1)?.opener;
		if (game === undefined || (game === written && !this.#isRefused()) || !opener) return written;
		// A key that makes no sense here has a report of its own.
		const holder = this.open[written - 1];
		if (holder && holder.entries.length === holder.shape.maxChildren) this.#orphan = line;
		else if (!survives && holder && !this.fits(holder, line)) return written;
		const cause = wasAstray ? undefined : (this.justIncluded ?? (this.justOpened ? opener : undefined));
		const slip = survives ? slipAt(line.source, line.start) : undefined;
		if (cause) this.#log.report({ kind: this.justIncluded ? "emptyInclude" : "childless", line: cause, slip });
		else this.#report(this.isOrphan(line) ? "orphan" : "too-deep", line, written, slip);
		return slip === undefined || this.#log.isMended(slip) ? written : this.#goAstray(game);
	}

	#report(fault: Misindent["fault"], line: Line, depth: number, slip: string | undefined): Misindent {
		const holder = this.open[depth - 1];
		if (!holder) throw new Error("A line is never deeper than the open objects");
		const run: MishapOf<"indent"> = { kind: "indent", fault, line, holder, moves: [], isSure: true, slip };
		this.#log.report(run);
		return run;
	}

	#goAstray(gameDepth: number): number {
		this.#orphan = undefined;
		this.#state = "astray";
		return gameDepth;
	}

	#move(run: Misindent, line: Line, depth: number, isSure: boolean): number {
		this.#state = "unsettled";
		this.#run = run;
		run.moves.push({ line, tabs: depth - this.#stream.base });
		run.isSure &&= isSure;
		if (line.key === "IncludeFile") this.#interrupted.set(line.source, run);
		return depth;
	}

	/** The line belongs in an object whose own line is missing. */
	isOrphan(line: Line): boolean {
		return this.#orphan === line;
	}
}
