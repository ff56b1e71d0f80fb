import { counterpartOf, versionWith } from "../../game/dialect.ts";
import type { Target } from "../../game/target.ts";
import type { Span } from "../../ini/source.ts";
import type { Block, Entry } from "../../mod/model.ts";
import { error, type Finding } from "../finding.ts";
import { indentOf, replacing } from "../fix/edits.ts";
import { quote, STOPS } from "../wording.ts";

/** Old lines that have no effect to carry over, by class. */
const DROPPED: Readonly<Record<string, readonly string[]>> = {
	SLTerrain: ["ScrollRatio", "DrawTransparent", "Offset", "ScaleFactor"],
	DataModule: ["LoadFirst", "SupportedGameVersion"],
	GAScripted: ["PlayerCount", "TeamCount"],
	TerrainObject: ["DisplayAsTerrain"],
};

/** Old lines whose job has moved, and where to. */
const MOVED: Readonly<Record<string, string>> = {
	JumpTime: "Move it into the Jetpack, which is now an AEJetpack.",
	MaxMass: "Write MaxInventoryMass, which counts only what the actor carries.",
	AddPieSlice: "Put the slice in the actor's PieMenu, or on one of its attachables.",
	Location: "Write Position, which places the object by its BitmapOffset and not by its corner.",
	AddParticles: "Add the particles as gibs, with AddGib.",
	ParticleNumberToAdd: "Add the particles as gibs, with AddGib and its Count.",
	Framerate: "Use SpriteAnimMode and SpriteAnimDuration.",
};

/** A property from the 2008 tutorials or an older game that is more than renamed. */
export function retiredProperty(line: Entry, holder: Block, target: Target): Finding | undefined {
	const { key, keySpan } = line;
	const title = `${holder.className} has no property ${quote(key)} in ${target.title}`;
	if (holder.className === "Matrix" && key === "Angle") return oldAngle(line, title);
	if (DROPPED[holder.className]?.includes(key)) {
		const fix = { summary: `Removed ${key}`, edits: [{ span: withLinesBelow(line), text: "" }] };
		return error("other-version", keySpan, title, `${STOPS} This game does without it: remove it.`, { fix });
	}
	const newClass = counterpartOf(target, holder.className);
	const { opener } = holder;
	if (opener?.key === "AddBackgroundLayer" && target.schema().propertiesOf(newClass).has(key)) {
		const advice = `${STOPS} A backdrop is now ${newClass}: write that in place of ${holder.className}.`;
		const cause = `${keySpan.source.file}:${opener.keySpan.start}`;
		return error("other-version", keySpan, title, advice, { fix: replacing(opener.valueSpan, newClass), cause });
	}
	if (!Object.hasOwn(MOVED, key) || !target.gameVersion || !versionWith(target, holder.className, key))
		return undefined;
	return error("other-version", keySpan, title, `${STOPS} ${MOVED[key]}`);
}

/** Angle was in radians, but people who meet it today think in degrees. Only the size of the number can tell. */
function oldAngle(line: Entry, title: string): Finding {
	const size = Math.abs(Number(line.value));
	const isRadians = size <= 2 * Math.PI && !Number.isInteger(size);
	const key = size === 0 || size > 2 * Math.PI ? "AngleDegrees" : isRadians ? "AngleRadians" : undefined;
	const cure = key
		? `Write ${key}.`
		: "Write AngleDegrees or AngleRadians. This number could be either, so --fix leaves it.";
	return error("other-version", line.keySpan, title, `${STOPS} ${cure}`, { fix: key && replacing(line.keySpan, key) });
}

/** The reader passed over the lines below an unknown one, so they are told by their indent. */
function withLinesBelow(line: Entry): Span {
	const { source, start, end } = indentOf(line);
	const indent = source.text.slice(start, end);
	let next = source.nextLineStart(start);
	while (source.text.startsWith(indent, next) && /[ \t\xc2\xa0]/.test(source.text.charAt(next + indent.length))) {
		next = source.nextLineStart(next);
	}
	return source.span(start, next);
}
