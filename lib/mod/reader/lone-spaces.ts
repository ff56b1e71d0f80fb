import type { Cursor } from "../../ini/cursor.ts";
import { type Glimpse, glimpseNext, hasKey, isSecondIdentity } from "./clues.ts";
import type { Line, ReadBlock } from "./nodes.ts";

/** What editors put in place of a tab. */
const SPACES_PER_TAB = [2, 3, 4, 8];

interface Candidate {
	readonly block: ReadBlock;
	readonly tabs: number;
}

/**
 * The depths that suit a line of spaces amid lines of tabs best. Nothing shows how many spaces stand for a tab, so the
 * lines around it must tell. Gives none for any other line.
 */
export function depthsAmongTabs(
	open: readonly ReadBlock[],
	base: number,
	line: Line,
	cursor: Cursor,
	fits: (block: ReadBlock) => boolean,
): number[] {
	if (cursor.tabs > 0 || cursor.spaces === 0) return [];
	const next = glimpseNext(cursor);
	if (next?.spaces || followsSpaces(line)) return [];
	let candidates = open
		.map((block, index) => ({ block, tabs: index + 1 - base }))
		.filter(({ tabs }) => SPACES_PER_TAB.includes(cursor.spaces / tabs))
		.filter(({ block }) => block.opener.source === line.source && fits(block) && !isSecondIdentity(block, line));
	const preferences: ((candidate: Candidate) => boolean)[] = [
		(candidate) => leadsTo(next, candidate, line),
		// An object that has just been opened is not meant to stay empty.
		({ block }) => block === open.at(-1) && block.entries.length === 0,
		({ block }) => line.key.startsWith("Add") || !block.entries.some(({ key }) => key === line.key),
		// A bare CopyOf is a whole object, so a line below it goes with a next line on the same subject.
		({ tabs }) => isBareCopy(open.at(-1)) && tabs === next?.tabs && subjectOf(line.key) === subjectOf(next.key),
	];
	for (const isPreferred of preferences) if (candidates.some(isPreferred)) candidates = candidates.filter(isPreferred);
	return candidates.map(({ tabs }) => base + tabs);
}

function followsSpaces({ source, start }: Line): boolean {
	const lineEndAbove = source.lineStart(start) - source.lineBreak.length;
	const above = source.text.slice(source.lineStart(Math.max(0, lineEndAbove)), lineEndAbove);
	return /^\t*[ \xc2\xa0]+\w/.test(above);
}

/** Whether the next line makes sense below this one. */
function leadsTo(next: Glimpse | undefined, { block, tabs }: Candidate, { key }: Line): boolean {
	const property = block.shape.properties.get(key);
	const step = (next?.tabs ?? 0) - tabs;
	if (property?.type === "object" || (property?.blocks && step > 0)) return step === 1;
	return step < 0 || (step === 0 && next !== undefined && (next.key === "IncludeFile" || hasKey(block, next.key)));
}

function isBareCopy(block: ReadBlock | undefined): boolean {
	return block?.entries.length === 1 && block.entries[0]?.key === "CopyOf";
}

/** Gib, for both GibWoundLimit and AddGib. */
function subjectOf(key: string): string | undefined {
	return key.replace(/^Add/, "").split(/(?=[A-Z][a-z])/)[0];
}
