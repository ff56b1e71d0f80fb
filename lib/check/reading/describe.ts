import type { MishapFacts, MishapOf } from "../../mod/reader/mishaps.ts";
import type { Context } from "../context.ts";
import type { Finding } from "../finding.ts";
import { badClass, otherClass } from "./classes.ts";
import { missingPreset } from "./copy-of.ts";
import {
	emptyInclude,
	includeCycle,
	includedTwice,
	missingInclude,
	noHeader,
	noIndex,
	pastLimit,
	unreadable,
} from "./files.ts";
import { arrows, childless, indent, noBreakSpace, noEquals, openComment } from "./layout.ts";
import { unknownKey } from "./names.ts";
import { lateCopy, noSlot, redefined } from "./presets.ts";
import { badByte, badValue, emptyValue, leftover, outOfRange, quotedText } from "./values.ts";

type Kind = keyof MishapFacts;

const DESCRIBERS: { readonly [Each in Kind]: (mishap: MishapOf<Each>, context: Context) => Finding | undefined } = {
	arrows,
	badByte,
	badClass,
	badValue,
	childless,
	emptyInclude,
	emptyValue,
	includeCycle,
	includedTwice,
	indent,
	lateCopy,
	leftover,
	missingInclude,
	missingPreset,
	noBreakSpace,
	noEquals,
	noHeader,
	noIndex,
	noSlot,
	openComment,
	otherClass,
	outOfRange,
	pastLimit,
	quotedText,
	redefined,
	unknownKey,
	unreadable,
};

/** Puts what the reader met into words. Gives nothing for what only follows from another mistake. */
export function describeMishap<Each extends Kind>(mishap: MishapOf<Each>, context: Context): Finding | undefined {
	const describer: (mishap: MishapOf<Each>, context: Context) => Finding | undefined = DESCRIBERS[mishap.kind];
	return describer(mishap, context);
}
