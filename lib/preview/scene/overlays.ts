import type { Point } from "../../game/point.ts";
import type { Arena } from "../../mod/contents/activities.ts";
import { areasOf } from "../../mod/contents/ground.ts";
import { hazardZoneOf, isHazard } from "../../mod/contents/hazards.ts";
import type { Block, Entry } from "../../mod/model.ts";
import { entriesOf, textOf } from "../../mod/query.ts";
import { nameOf } from "../card.ts";
import { BELOW, caption, chip, dot, type Ink, inked, pair, zone } from "../marks.ts";
import { type Content, h, type Markup } from "../markup.ts";
import { type Box, boxAround, cornersOf } from "../pose.ts";
import { viewBoxOf } from "../stage.ts";
import type { Studio } from "../studio.ts";
import type { Placed } from "./placed.ts";

/** Something marked on a scene, with its item of the legend, which zooms to it. */
export interface Overlay {
	readonly shapes: Markup;
	readonly legend: Content;
}

interface Marked {
	readonly ink: Ink;
	readonly name: string;
	readonly detail: string;
	readonly bounds: Box;
	readonly entry?: Entry | undefined;
}

/** How much of the scene shows round something that is zoomed to. */
const SURROUNDINGS = 120;
/** With more objects than this, their names would hide the scene, so they show only when pointed at. */
const MOST_CAPTIONS = 16;

const SPOTS = [
	{ list: "spawns", label: "Spawn", ink: "green" },
	{ list: "crates", label: "Crate", ink: "yellow" },
	{ list: "creatures", label: "Creature", ink: "red" },
	{ list: "props", label: "Prop", ink: "white" },
] as const;

function overlay({ ink, name, detail, bounds, entry }: Marked, ...shapes: Content[]): Overlay {
	return {
		shapes: inked(ink, entry, h("title", {}, name), shapes),
		legend: chip(ink, entry, name, detail, { "data-visit": viewBoxOf(grown(bounds, SURROUNDINGS)) }),
	};
}

function grown({ x, y, width, height }: Box, by: number): Box {
	return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function topOf({ x, y, width }: Box): Point {
	return { x: x + width / 2, y };
}

export function areaOverlays(scene: Block): Overlay[] {
	const entries = new Map(entriesOf(scene, "AddArea").map((entry) => [textOf(entry.block, "Name"), entry]));
	return areasOf(scene).flatMap(({ name, boxes }) => {
		// A box may have a negative width or height.
		const upright = boxes.map((box) => boxAround(cornersOf(box)));
		const [first] = upright;
		if (!first) return [];
		return overlay(
			{ ink: "blue", name, detail: "area", bounds: boxAround(upright.flatMap(cornersOf)), entry: entries.get(name) },
			upright.map((box) => zone(box)),
			caption(topOf(first), name, BELOW),
		);
	});
}

export function objectOverlays(studio: Studio, placed: readonly Placed[]): Overlay[] {
	return placed.map(({ block, pose, entry }) => {
		const reach = hazardZoneOf(studio.mod, block);
		const bounds = reach ? { ...reach, x: pose.x + reach.x, y: pose.y + reach.y } : boxAround([pose]);
		const name = nameOf(block);
		return overlay(
			{ ink: isHazard(block) ? "red" : "yellow", name, detail: pair(pose), bounds, entry },
			reach && zone(bounds),
			dot(pose),
			placed.length <= MOST_CAPTIONS && caption(topOf(bounds), name),
		);
	});
}

export function arenaOverlay(arena: Arena): Overlay {
	const { name, centre, radius, killDistance, walls } = arena;
	const [width, height] = radius === undefined ? [arena.width ?? 0, arena.height ?? 0] : [2 * radius, 2 * radius];
	const bounds = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
	const corner = radius ?? 0;
	const spots = SPOTS.map((spot) => ({ ...spot, points: arena[spot.list] })).filter(({ points }) => points.length > 0);
	const { shapes, legend } = overlay(
		{ ink: "violet", name, detail: walls ? "arena with walls" : "arena", bounds },
		zone(bounds, { rx: corner }),
		h("rect", { class: "line dashed", ...grown(bounds, killDistance), rx: corner + killDistance }),
		caption(topOf(bounds), name),
		spots.map(({ points, label, ink }) => points.map((point) => drawSpot(point, label, ink))),
	);
	const key = spots.map(({ points, label, ink }) => chip(ink, undefined, label, `× ${points.length}`));
	return { shapes, legend: [legend, key] };
}

function drawSpot(point: Point, label: string, ink: Ink): Markup {
	return inked(ink, undefined, h("title", {}, label), dot(point), caption(point, label, { class: "minor" }));
}
