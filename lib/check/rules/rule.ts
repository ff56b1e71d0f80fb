import type { Palette } from "../../game/target.ts";
import type { Span } from "../../ini/source.ts";
import type { Reading } from "../../mod/load.ts";
import type { Block } from "../../mod/model.ts";
import type { Finding } from "../finding.ts";

/** An object that is written in the mod. */
export interface Written extends Block {
	readonly opener: NonNullable<Block["opener"]>;
}

/** What the rules share while they go over one mod. */
export interface Context extends Reading {
	/** A preset that others are built on. It may be unfinished on purpose. */
	isBase(block: Block): boolean;
	/** True the first time that it is asked, so that a file is looked into once. */
	isNew(key: string): boolean;
	/** The colour tables that have proved to be copies of the game's. */
	readonly gamePalettes: WeakSet<Palette>;
}

export type Findings = Finding | undefined | readonly (Finding | undefined)[];

/** Rules by the class that they apply to, subclasses included. */
export type ObjectRules = Readonly<Record<string, readonly ((block: Written, context: Context) => Findings)[]>>;

/** The whole of the line that opens an object. */
export function openingOf({ opener }: Written): Span {
	const { keySpan, valueSpan } = opener;
	return valueSpan.source === keySpan.source ? { ...keySpan, end: valueSpan.end } : keySpan;
}

export function isWritten(block: Block | undefined): block is Written {
	return block?.opener !== undefined;
}
