import type { Point } from "../game/point.ts";
import type { Block, Entry } from "../mod/model.ts";
import { entryOf } from "../mod/query.ts";
import { linesOf } from "./excerpt.ts";
import { type Attributes, type Content, h, type Markup, rounded, shortened } from "./markup.ts";
import { type Box, offsetOf } from "./pose.ts";

export type Ink = "red" | "green" | "blue" | "yellow" | "violet" | "white";

/** A point that an ini line sets. */
export interface Mark {
	readonly label: string;
	readonly ink: Ink;
	/** In the picture. */
	readonly at: Point;
	/** Its line as the legend repeats it, such as "MuzzleOffset 9, -1". */
	readonly written: string;
	readonly entry: Entry | undefined;
}

const LONGEST_LABEL = 32;
/** These are in screen pixels. */
const DOT_RADIUS = 5;
const LABEL_GAP = 7;
const TEXT_HEIGHT = 11;

/** Puts a caption under its point. */
export const BELOW = { y: LABEL_GAP + TEXT_HEIGHT };

export function pair({ x, y }: Point): string {
	return `${rounded(x)}, ${rounded(y)}`;
}

export function offsetMark(block: Block, key: string, label: string, ink: Ink, at = offsetOf(block, key)): Mark {
	return { label, ink, at, written: `${key} ${pair(offsetOf(block, key))}`, entry: entryOf(block, key) };
}

/** Content that keeps its size on screen, with its origin at a point of the picture. */
export function pinned({ x, y }: Point, ...content: Content[]): Markup {
	return h("g", { transform: `translate(${rounded(x)} ${rounded(y)})` }, h("g", { class: "pin" }, content));
}

export function caption(at: Point, text: string, attributes: Attributes = {}): Markup {
	return pinned(
		at,
		h("text", { "text-anchor": "middle", y: -LABEL_GAP, ...attributes }, shortened(text, LONGEST_LABEL)),
	);
}

export function dot(at: Point): Markup {
	return pinned(at, h("circle", { r: DOT_RADIUS }));
}

/** An offset names a pixel, so its mark goes in the middle of that pixel. */
export function middleOf({ x, y }: Point): Point {
	return { x: x + 0.5, y: y + 0.5 };
}

export function line(from: Point, to: Point, style = ""): Markup {
	return h("line", { class: `line ${style}`, x1: from.x, y1: from.y, x2: to.x, y2: to.y });
}

/** Gives shapes a colour, and ties them to their lines of ini. */
export function inked(ink: Ink, entry: Entry | undefined, ...shapes: Content[]): Markup {
	return h("g", { class: ink, "data-lines": entry && linesOf(entry) }, shapes);
}

/** Dots, with their names clear of the art, above it or below, whichever is nearer. */
export function drawMarks(marks: readonly Mark[], art: Box): Markup[] {
	const clearance = Math.max(art.width, art.height) / 16;
	return marks.map(({ label, ink, at, entry }) => {
		const from = middleOf(at);
		const isAbove = from.y < art.y + art.height / 2;
		const to = { x: from.x, y: isAbove ? art.y - clearance : art.y + art.height + clearance };
		return inked(ink, entry, line(from, to), dot(from), caption(to, label, isAbove ? {} : BELOW));
	});
}

/** An item of a legend. */
export function chip(ink: Ink, entry: Entry | undefined, label: string, detail: string, more: Attributes = {}): Markup {
	const attributes = { type: "button", class: `chip ${ink}`, "data-lines": entry && linesOf(entry), ...more };
	return h("button", attributes, label, h("code", {}, detail));
}

export function markChips(marks: readonly Mark[]): Markup[] {
	return marks.map(({ ink, entry, label, written }) => chip(ink, entry, label, written));
}

export function zone(box: Box, attributes: Attributes = {}): Markup {
	return h("rect", { class: "zone", ...box, ...attributes });
}
