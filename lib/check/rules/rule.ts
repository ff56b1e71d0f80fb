import type { Span } from "../../ini/source.ts";
import type { Block } from "../../mod/model.ts";
import type { Context } from "../context.ts";
import type { Finding } from "../finding.ts";

/** An object that is written in the mod. */
export interface Written extends Block {
	readonly opener: NonNullable<Block["opener"]>;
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
