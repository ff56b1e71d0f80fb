import type { Bitmap } from "../art/bitmap.ts";
import { type Content, h, type Markup, rounded } from "./markup.ts";
import { type Box, type Pose, transformOf } from "./pose.ts";
import type { Studio } from "./studio.ts";

/** Where some ini offsets count from. Pointing at the picture reads out the offset from each origin. */
interface Origin {
	readonly label: string;
	readonly pose: Pose;
}

export interface Stage {
	readonly view: Box;
	readonly art: Content;
	readonly marks?: Content;
	readonly origins: readonly Origin[];
	readonly legend?: Content;
}

/** Past this size, a grid of every pixel would be too heavy to draw. */
const LARGEST_GRID = 400;
const MOST_FRAMES_SHOWN = 32;

export function viewBoxOf({ x, y, width, height }: Box): string {
	return [x, y, Math.max(1, width), Math.max(1, height)].map(rounded).join(" ");
}

export function boxOf({ width, height }: Bitmap): Box {
	return { x: 0, y: 0, width, height };
}

/** The box with room for labels round it. */
export function withMargin({ x, y, width, height }: Box): Box {
	const margin = Math.max(8, width / 6, height / 5);
	return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** A picture that can be zoomed and pointed at. browser/ finds its parts by these classes. */
export function drawStage({ view, art, marks, origins, legend }: Stage): Markup {
	const zoom = (action: string, label: string, title: string): Markup =>
		h("button", { type: "button", "data-zoom": action, title }, label);
	const cursor = h("rect", { class: "cursor", width: 1, height: 1 });
	return h(
		"figure",
		{ class: "stage" },
		h(
			"svg",
			{ class: "view", viewBox: viewBoxOf(view), role: "img" },
			h("g", { class: "art" }, art),
			drawGrid(view),
			h("g", { class: "marks" }, marks),
			origins.map(({ label, pose }) => h("g", { "data-origin": label, transform: transformOf(pose) }, cursor)),
		),
		h(
			"div",
			{ class: "zoom" },
			zoom("out", "−", "Zoom out"),
			zoom("in", "+", "Zoom in (Ctrl and wheel)"),
			zoom("fit", "Fit", "Show it all"),
		),
		h("output", {}, "Point at the picture to read an offset, and click to copy it."),
		h("figcaption", { class: "legend" }, legend),
	);
}

function drawGrid(view: Box): Content {
	const reach = Math.ceil(Math.max(view.width, view.height));
	if (reach > LARGEST_GRID) return undefined;
	// The picture's frame is wider or taller than its view, so the grid runs past it.
	const [left, top] = [Math.floor(view.x + view.width / 2 - reach), Math.floor(view.y + view.height / 2 - reach)];
	const side = 2 * reach;
	const ruled = (lineAndStep: string): string => `M${left} ${top}${lineAndStep.repeat(side)}`;
	return h("path", { class: "grid", d: ruled(`v${side}m1-${side}`) + ruled(`h${side}m-${side} 1`) });
}

export function toggle(className: string, label: string, checked: boolean): Markup {
	return h("label", {}, h("input", { type: "checkbox", class: className, checked }), label);
}

export function miniature(view: Box, art: Content): Markup {
	return h("svg", { viewBox: viewBoxOf(view), "aria-hidden": "true" }, art);
}

/** The frames of an animation, for a legend. Nothing for a still sprite. */
export function frameStrip(studio: Studio, frames: readonly Bitmap[]): Content {
	return (
		frames.length > 1 && frames.slice(0, MOST_FRAMES_SHOWN).map((frame) => miniature(boxOf(frame), studio.draw(frame)))
	);
}
