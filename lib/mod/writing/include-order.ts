import { Refusal } from "../../errors.ts";
import { type Bytes, toBytes } from "../../ini/bytes.ts";
import { splitLines } from "../../ini/lines.ts";
import { INDEX, MERGED_INDEX } from "../files.ts";
import type { Block, Entry, Mod, Place, Preset } from "../model.ts";
import { appendToModule, insertBefore, removeEntries } from "./edit.ts";
import type { Plan } from "./plan.ts";

/** Names a preset in a way that outlasts edits, which move lines. */
export interface PresetKey {
	readonly className: string;
	readonly rawName: Bytes;
}

/** When it exists, the game reads the definitions from this file and not from Index.ini. */

export function addInclude(plan: Plan, path: string): void {
	const line = `IncludeFile = ${toBytes(`${plan.original.name}/${path}`)}`;
	for (const index of [INDEX, MERGED_INDEX].filter((name) => plan.has(name))) {
		plan.edit(index, (source) => appendToModule(source, line));
	}
}

export function ownPreset(mod: Mod, { className, rawName }: PresetKey): Preset | undefined {
	return mod.presets.findLast((preset) => preset.className === className && preset.rawName === rawName);
}

/** The game has no forward references, so this moves includes up until `needed` is read before `user`. */
export function defineBefore(plan: Plan, needed: PresetKey, user: PresetKey, moving: readonly string[] = []): void {
	const [part, parent] = [ownPreset(plan.mod(), needed), ownPreset(plan.mod(), user)];
	if (!part?.place || !parent?.place || isEarlier(plan.mod(), part.place, parent.place)) return;
	const { file } = part.place;
	if (moving.includes(file) || route(plan.mod(), parent.place).some((place) => place.file === file)) {
		throw new Refusal(`"${parent.name}" would need "${part.name}", which cannot be defined first: see ${file}.`);
	}
	for (const next of neededBy(plan.mod(), file)) defineBefore(plan, next, user, [...moving, file]);
	const mod = plan.mod();
	const include = includeOf(mod, file);
	const anchor = anchorFor(mod, ownPreset(mod, user)?.place ?? parent.place, neededBy(mod, file));
	if (include) moveLine(plan, include.place, anchor);
}

function includeOf(mod: Mod, file: string): Entry | undefined {
	return mod.includes.find(({ value }) => value === file);
}

/** The includes that lead from Index.ini to a place, and then the place. */
function route(mod: Mod, place: Place): Place[] {
	const places = [place];
	for (let include = includeOf(mod, place.file); include; include = includeOf(mod, include.place.file)) {
		if (places.some(({ file }) => file === include?.place.file)) break;
		places.unshift(include.place);
	}
	return places;
}

function isEarlier(mod: Mod, place: Place, other: Place): boolean {
	const [mine, others] = [route(mod, place), route(mod, other)];
	// What ScanFolderContents finds is read after all that the index includes.
	if (mine[0]?.file !== others[0]?.file) return mine[0]?.file === mod.root.place?.file;
	const gaps = mine.map(({ line }, depth) => line - (others[depth]?.line ?? line));
	return (gaps.find((gap) => gap !== 0) ?? 0) < 0;
}

/** The mod's own presets, from other files, that a file copies. */
export function neededBy(mod: Mod, file: string): Preset[] {
	const copied = (block: Block | undefined): Preset[] =>
		block ? [...(block.copyOf ? [block.copyOf] : []), ...block.entries.flatMap((entry) => copied(entry.block))] : [];
	return mod.root.entries
		.filter(({ place }) => place.file === file)
		.flatMap(({ block }) => copied(block))
		.filter(({ module, place }) => module === mod.files.name && place?.file !== file);
}

/** The outermost line that is above the user, and yet below all that the moved file needs. */
function anchorFor(mod: Mod, user: Place, needs: readonly Preset[]): Place {
	const definition = mod.root.entries.findLast(({ place }) => place.file === user.file && place.line <= user.line);
	const isBelowNeeds = (anchor: Place): boolean => needs.every(({ place }) => !place || isEarlier(mod, place, anchor));
	return route(mod, user).slice(0, -1).find(isBelowNeeds) ?? definition?.place ?? user;
}

function moveLine(plan: Plan, from: Place, before: Place): void {
	const [source, destination] = [plan.pathOf(from.file), plan.pathOf(before.file)];
	if (source === undefined || destination === undefined) return;
	let moved = "";
	// The line moves up, so taking it out first leaves the other line's number as it is.
	plan.edit(source, (text) => {
		const line = splitLines(text)[from.line - 1];
		moved = line?.text.slice(line.indent.length) ?? "";
		return removeEntries(text, [from.line]);
	});
	plan.edit(destination, (text) => insertBefore(text, before.line, moved));
}
