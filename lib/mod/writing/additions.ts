import { Refusal } from "../../errors.ts";
import type { Bytes } from "../../ini/bytes.ts";
import { type IniNode, type IniTree, parseOutline } from "../../ini/tree.ts";
import type { Block, Entry, Place, Preset } from "../model.ts";
import { appendToObject, insertBefore, removeEntries } from "./edit.ts";
import { defineBefore, ownPreset, type PresetKey } from "./include-order.ts";
import type { Plan } from "./plan.ts";

/** Where in a preset new lines go. By default: in the preset itself, at its end. */
export interface Spot {
	/** A property of the preset whose object takes the lines, such as Terrain. */
	readonly within?: string;
	/** One of that object's own entries, which the lines go above. */
	readonly before?: Entry;
}

/** The presets that some ini text names with a key: PresetName for those it defines, CopyOf for those it uses. */
export function presetsNamedBy(key: "PresetName" | "CopyOf", text: Bytes): PresetKey[] {
	const below = (parent: IniTree | IniNode): PresetKey[] =>
		parent.children.flatMap((node) =>
			node.kind === "entry" && node.key === key && parent.kind === "entry"
				? [{ className: parent.value, rawName: node.value.slice(node.value.indexOf("/") + 1) }]
				: below(node),
		);
	return below(parseOutline(text));
}

export function objectAt(preset: Preset, { within }: Spot): Block {
	const block = within === undefined ? preset : preset.entries.findLast(({ key }) => key === within)?.block;
	if (!block) throw new Refusal(`"${preset.name}" has no ${within} block of its own to add to.`);
	return block;
}

/**
 * Adds lines to one of the mod's own presets, and sees to it that what they copy is defined first. Like lines that an
 * earlier run added for the `replaced` presets are taken out, so that they are not doubled.
 */
export function addToPreset(
	plan: Plan,
	preset: Preset,
	spot: Spot,
	addition: Bytes,
	replaced: readonly PresetKey[],
): void {
	const isOutdated = outdatedBy(addition, replaced);
	const current = (): Block => objectAt(ownPreset(plan.mod(), preset) ?? preset, spot);
	const staying = objectAt(preset, spot).entries.filter((entry) => entry === spot.before || !isOutdated(entry));
	const position = spot.before ? staying.indexOf(spot.before) : -1;
	for (const { place } of current().entries.filter(isOutdated).reverse()) {
		const { path, line } = editable(plan, preset, place);
		plan.edit(path, (source) => removeEntries(source, [line]));
	}
	for (const needed of presetsNamedBy("CopyOf", addition)) defineBefore(plan, needed, preset);
	const block = current();
	const next = block.entries[position]?.place;
	const { path, line } = editable(plan, preset, next ?? block.place);
	plan.edit(path, (source) => (next ? insertBefore(source, line, addition) : appendToObject(source, line, addition)));
}

function outdatedBy(addition: Bytes, replaced: readonly PresetKey[]): (entry: Entry) => boolean {
	const keys = parseOutline(addition).children.flatMap((line) => (line.kind === "entry" ? line.key : []));
	const copies = ({ block }: Entry): boolean =>
		replaced.some(
			({ className, rawName }) => block?.copyOf?.className === className && block.copyOf.rawName === rawName,
		);
	const places = ({ block }: Entry): boolean => block?.className === "SOPlacer" && block.entries.some(copies);
	return (entry) => keys.includes(entry.key) && (copies(entry) || places(entry));
}

function editable(plan: Plan, preset: Preset, place: Place | undefined): { path: string; line: number } {
	const path = place && plan.pathOf(place.file);
	if (!place || path === undefined) throw new Refusal(`"${preset.name}" is not defined in ${plan.original.name}.`);
	return { path, line: place.line };
}
