import { Refusal } from "../../lib/errors.ts";
import { type Bytes, toBytes, toText } from "../../lib/ini/bytes.ts";
import { areasOf, type Box } from "../../lib/mod/contents/ground.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { fileStem } from "../../lib/mod/names.ts";
import { entriesOf, entryOf, isFullyKnown, textOf } from "../../lib/mod/query.ts";
import { removeEntries } from "../../lib/mod/writing/edit.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { didYouMean } from "../../lib/suggest.ts";
import { cheapestGround, pointAt, type Spot, unevenness } from "../scripted/places.ts";
import type { Site } from "../scripted/site.ts";
import { STAGE_TYPES, type Stage, type StageType } from "./stage.ts";

export interface Area {
	readonly rawName: Bytes;
	/** Absent where the scene has the area already. */
	readonly box?: Box;
}

export interface MissionAreas {
	readonly start: Area;
	/** By the stage's position. A stage that needs no place has none. */
	readonly stages: readonly (Area | undefined)[];
}

const START_SIZE = 80;
/** An area on the ground reaches this far into it, to cover a slope. */
const SUNK = 20;
/** Chosen places follow each other, at most this far apart, within this part of the scene's width. */
const LONGEST_WALK = 500;
const ROUTE = { from: 0.15, to: 0.85 };
/** A chosen place moves up to this share of a walk to find level ground. */
const LEEWAY = 0.25;
/** A thing to defend is close by, since its attackers set out at once. */
const WALKS: Partial<Record<StageType, number>> = { reach: 1, destroy: 1, defend: 0.2 };
const LONGEST_LABEL = 24;

/** The names of new areas are plain ASCII, because the game reads them out of the script as it is written. */
export function areasFor(site: Site, draft: Draft, start: Spot | undefined, stages: readonly Stage[]): MissionAreas {
	const names = new Set(draft.force ? [] : areasOf(site.scene).map(({ name }) => name));
	const newArea = (label: string, spot: Spot, size: number, what: string): Area => {
		let rawName = `${draft.stem} ${label}`;
		while (names.has(rawName)) rawName += "+";
		names.add(rawName);
		return { rawName, box: boxAt(site, spot, size, what) };
	};
	const from = start ?? levelSpot(site, site.width * ROUTE.from, LEEWAY * LONGEST_WALK, "The start");
	const walks = walksTo(stages);
	const room = site.width * (from.x > site.width / 2 ? ROUTE.from : ROUTE.to) - from.x;
	const walk = Math.sign(room) * Math.min(LONGEST_WALK, Math.abs(room) / Math.max(1, ...walks.values()));
	return {
		start: newArea("Start", from, START_SIZE, "The start"),
		stages: stages.map((stage) => {
			if (!needsPlace(stage)) return undefined;
			if (stage.area !== undefined) return existingArea(site, stage.area, stage.origin);
			const what = `${stage.origin}: Its place`;
			const near = from.x + (walks.get(stage) ?? 0) * walk;
			const spot = stage.at ?? levelSpot(site, near, LEEWAY * Math.abs(walk), what);
			return newArea(fileStem(stage.id, "stage").slice(0, LONGEST_LABEL), spot, stage.size, what);
		}),
	};
}

/** How many walks lead to each stage, by the fewest jumps. Branches of the flow thus start from the same place. */
function walksTo(stages: readonly Stage[]): Map<Stage, number> {
	const walks = new Map(stages.slice(0, 1).map((first) => [first, WALKS[first.type] ?? 0]));
	for (const [{ jumps }, soFar] of walks) {
		const following = stages.filter((stage) => !walks.has(stage) && jumps.some(({ to }) => to === stage.id));
		for (const stage of following) walks.set(stage, soFar + (WALKS[stage.type] ?? 0));
	}
	return walks;
}

function needsPlace({ type }: Stage): boolean {
	return STAGE_TYPES[type].takes.includes("at");
}

function levelSpot(site: Site, near: number, leeway: number, what: string): Spot {
	if (!site.terrain) {
		throw new Refusal(`${what} must be given as X,Y, as the ground of "${site.scene.name}" is not in this mod.`);
	}
	const costOf = (x: number): number =>
		unevenness(site, x, START_SIZE) + Math.max(0, Math.abs(x - near) - leeway) + Math.abs(x - near) / LONGEST_WALK;
	return { x: cheapestGround(site, costOf).x };
}

function boxAt(site: Site, spot: Spot, size: number, what: string): Box {
	const { x, y } = pointAt(site, spot, what);
	const top = spot.y === undefined ? y + SUNK - size : y - size / 2;
	return { x: Math.round(x - size / 2), y: Math.round(top), width: size, height: size };
}

function existingArea({ scene }: Site, name: string, origin: string): Area {
	const rawNames = entriesOf(scene, "AddArea").flatMap(({ block }) => entryOf(block, "Name")?.value ?? []);
	const rawName = rawNames.find((known) => toText(known) === name) ?? (isFullyKnown(scene) ? undefined : toBytes(name));
	if (rawName !== undefined) return { rawName };
	throw new Refusal(`${origin}: "${scene.name}" has no area named "${name}".${didYouMean(name, rawNames.map(toText))}`);
}

/** Writes the new areas into the scene, in place of those that an earlier version of the mission left there. */
export async function addAreas(draft: Draft, scene: Preset, areas: readonly (Area | undefined)[]): Promise<void> {
	const added = areas.flatMap((area) => (area?.box ? [{ name: area.rawName, boxes: [area.box] }] : []));
	const stale = draft
		.preset("Scene", scene.name)
		.entries.filter(({ key, block }) => key === "AddArea" && added.some(({ name }) => name === textOf(block, "Name")));
	for (const { place } of stale.reverse()) draft.edit(place.file, (source) => removeEntries(source, [place.line]));
	await draft.appendTo(scene, "mission/areas.ini", { added });
}
