import type { Source } from "../../ini/source.ts";
import { type Changes, type ModFiles, withChanges } from "../../mod/files.ts";
import { splitFile } from "../../mod/finder.ts";
import type { Library } from "../../mod/library.ts";
import { findingsIn, toDiagnostic } from "../check.ts";
import type { Diagnostic, Finding } from "../finding.ts";
import { Draft } from "./draft.ts";

/** One fix can bring the next mistake to light, and so can each move of a definition. */
const MOST_ROUNDS = 100;

export interface Mend extends Pick<Diagnostic, "rule" | "severity" | "file" | "line"> {
	readonly summary: string;
}

export interface Mending {
	readonly mends: readonly Mend[];
	readonly changes: Changes;
	/** What each changed file held. */
	readonly before: Changes;
	readonly after: ModFiles;
}

interface Progress {
	readonly mends: readonly Mend[];
	readonly changes: Changes;
}

/** Works out every fix that has one sensible cure. Nothing is written. */
export function mendIn(library: Library, files: ModFiles): Mending {
	const advance = (progress: Progress, withMoves: boolean): Progress | undefined => {
		const current = withChanges(files, progress.changes);
		library.finder.offer(files.name, () => current);
		const { findings } = findingsIn(library, current);
		const round = oneRound(
			findings.filter(({ rule }) => withMoves || rule !== "copy-order"),
			files.name,
		);
		return (
			round && { mends: [...progress.mends, ...round.mends], changes: new Map([...progress.changes, ...round.changes]) }
		);
	};
	const settle = (withMoves: boolean): Progress | undefined => {
		let progress: Progress = { mends: [], changes: new Map() };
		const earlier: Changes[] = [];
		while (earlier.length < MOST_ROUNDS && !earlier.some((changes) => areSame(changes, progress.changes))) {
			earlier.push(progress.changes);
			const next = advance(progress, withMoves);
			if (!next) return progress;
			progress = next;
		}
		return undefined;
	};
	// Definitions that copy each other in a ring would be moved for ever.
	const { mends, changes } = settle(true) ?? settle(false) ?? { mends: [], changes: new Map() };
	const after = withChanges(files, changes);
	library.finder.offer(files.name, () => after);
	const kept = [...changes].filter(([path, contents]) => contents || files.paths.has(path));
	const before = new Map(kept.map(([path]) => [path, files.paths.has(path) ? files.read(path) : null]));
	return { mends, changes: new Map(kept), before, after };
}

function areSame(first: Changes, second: Changes): boolean {
	const isSame = ([path, contents]: [string, Buffer | null]): boolean =>
		contents === second.get(path) || Boolean(contents && second.get(path)?.equals(contents));
	return first.size === second.size && [...first].every(isSame);
}

/** What stands in the way of reading a file at all is mended first, since the other findings rest on a guess at it. */
const GROUNDWORK: readonly (readonly Finding["rule"][])[] = [
	["missing-index"],
	["file-encoding", "line-ends"],
	["arrow-indent"],
	["missing-header"],
	["space-indent", "wrong-indent"],
];

function oneRound(findings: readonly Finding[], module: string): Progress | undefined {
	const isMove = ({ rule }: Finding): boolean => rule === "copy-order";
	const groundwork = GROUNDWORK.map((rules) => findings.filter(({ rule }) => rules.includes(rule)));
	for (const stage of [...groundwork, findings.filter((finding) => !isMove(finding)), findings.filter(isMove)]) {
		const progress = applied(stage, module);
		if (progress.mends.length > 0) return progress;
	}
	return undefined;
}

function applied(findings: readonly Finding[], module: string): Progress {
	const mends: Mend[] = [];
	const changes = new Map<string, Buffer | null>();
	const drafts = new Map<Source, Draft>();
	const draftOf = (source: Source): Draft => drafts.get(source) ?? new Draft(source);
	for (const finding of findings) {
		const { fix } = finding;
		const edits = fix?.edits ?? [];
		const isOwn = edits.every(({ span }) => splitFile(span.source.file)[0] === module);
		if (!fix || !isOwn || edits.some((edit) => drafts.get(edit.span.source)?.clashes(edit))) continue;
		const files = fix.changes ? fix.changes() : new Map();
		if (!files) continue;
		for (const [path, contents] of files) changes.set(path, contents);
		for (const edit of edits) drafts.set(edit.span.source, draftOf(edit.span.source).add(edit));
		const { rule, severity, file, line } = toDiagnostic(finding);
		mends.push({ rule, severity, file, line, summary: fix.summary });
	}
	for (const [source, draft] of drafts) changes.set(splitFile(source.file)[1], draft.contents());
	return { mends, changes };
}
