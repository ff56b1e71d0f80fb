import type { Reading } from "../../mod/load.ts";
import type { MishapFacts, MishapOf } from "../../mod/reader/mishaps.ts";
import type { Finding } from "../finding.ts";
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
import { childless, indent, noBreakSpace, noEquals, openComment } from "./layout.ts";
import { badClass, otherClass, unknownKey } from "./names.ts";
import { lateCopy, missingPreset, noSlot, redefined } from "./presets.ts";
import { badByte, badValue, emptyValue, leftover, outOfRange } from "./values.ts";

type Kind = keyof MishapFacts;

const DESCRIBERS: { readonly [Each in Kind]: (mishap: MishapOf<Each>, reading: Reading) => Finding | undefined } = {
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
	redefined,
	unknownKey,
	unreadable,
};

/** Puts what the reader met into words. Gives nothing for what only follows from another mistake. */
export function describeMishap<Each extends Kind>(mishap: MishapOf<Each>, reading: Reading): Finding | undefined {
	const describer: (mishap: MishapOf<Each>, reading: Reading) => Finding | undefined = DESCRIBERS[mishap.kind];
	return describer(mishap, reading);
}
