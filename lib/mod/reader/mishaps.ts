import type { Source, Span } from "../../ini/source.ts";
import { LIMITS } from "../limits.ts";
import type { Block, Entry, Preset } from "../model.ts";

/** A line that should have another number of tabs. */
export interface Move {
	readonly line: Entry;
	readonly tabs: number;
}

/** One wrong indent, and the lines that go wrong with it. */
export interface Misindent {
	readonly fault: "spaces" | "too-deep" | "too-shallow" | "orphan";
	readonly line: Entry;
	/** The object that the line seems meant for. */
	readonly holder: Block;
	readonly moves: Move[];
	/** No other indent would make sense. */
	isSure: boolean;
}

/** What can go wrong while reading, by kind. A `meant` is what was read in place of the mistake. */
export interface MishapFacts {
	indent: Misindent;
	noBreakSpace: { readonly at: Span };
	arrows: { readonly at: Span; readonly tabs: number };
	openComment: { readonly at: Span };
	noIndex: { readonly found?: string };
	noHeader: { readonly at: Span };
	unreadable: { readonly at: Span; readonly file: string; readonly cause: string };
	pastLimit: { readonly at: Span; readonly what: string };
	noEquals: { readonly at: Span; readonly previous?: Entry; readonly meant?: Entry };
	emptyValue: { readonly line: Entry };
	badByte: { readonly line: Entry };
	quotedText: { readonly line: Entry };
	leftover: { readonly at: Span; readonly line: Entry };
	badValue: { readonly line: Entry };
	outOfRange: { readonly line: Entry };
	unknownKey: { readonly line: Entry; readonly holder: Block; readonly meant?: string };
	badClass: { readonly line: Entry; readonly holder: Block; readonly meant?: string };
	otherClass: { readonly line: Entry };
	childless: { readonly line: Entry };
	emptyInclude: { readonly line: Entry };
	missingInclude: { readonly line: Entry; readonly file: string };
	includeCycle: { readonly line: Entry };
	includedTwice: { readonly line: Entry; readonly first: Entry };
	missingPreset: { readonly line: Entry; readonly holder: Block; readonly beforeIncludes: boolean };
	lateCopy: { readonly line: Entry; readonly holder: Block; readonly lost: readonly Entry[] };
	redefined: { readonly preset: Preset; readonly earlier: Preset; readonly isKept: boolean };
	noSlot: { readonly block: Block };
}

export type MishapOf<Kind extends keyof MishapFacts> = MishapFacts[Kind] & {
	readonly kind: Kind;
	/** Set for a slip: a mistake that the game reads past, though not as its author meant. */
	readonly slip?: string;
};

export type Mishap = { [Kind in keyof MishapFacts]: MishapOf<Kind> }[keyof MishapFacts];

export function slipAt(source: Source, offset: number): string {
	return `${source.file}:${offset}`;
}

/** Which slips to read as their author meant them, and not as the game does. */
export type Mended = ReadonlySet<string> | "all";

export class MishapLog {
	readonly mishaps: Mishap[] = [];
	readonly #mended: Mended;

	constructor(mended: Mended) {
		this.#mended = mended;
	}

	get isFull(): boolean {
		return this.mishaps.length >= LIMITS.mistakes;
	}

	isMended(slip: string): boolean {
		return this.#mended === "all" || this.#mended.has(slip);
	}

	report(mishap: Mishap): void {
		this.mishaps.push(mishap);
	}

	/** Reports a slip. True if reading is to go on as the game would. */
	slips(slip: string, mishap: Mishap): boolean {
		this.report(Object.assign(mishap, { slip }));
		return !this.isMended(slip);
	}
}
