import type { Point } from "../game/point.ts";
import { anatomyOf } from "../mod/contents/anatomy-of.ts";
import type { Preset } from "../mod/model.ts";
import { h, type Markup, rounded } from "./markup.ts";
import { type Box, boxAround, ORIGIN } from "./pose.ts";
import type { Studio } from "./studio.ts";

/** About what a stock soldier takes up when he stands, from his position. */
export const SOLDIER: Box = { x: -8, y: -21, width: 16, height: 42 };

const HEAD = "M-4-19l2-2h5l2 2v6l-2 2h-5l-2-2z";
const BODY = "M-5-10h9l3 4 1 10h-3l-1-6v6l1 14h3v3h-7l-1-14-2 11h2v3h-6l1-17-3-2v-9z";

/** A figure to judge sizes by. */
export function drawSoldier({ x, y }: Point): Markup {
	const transform = `translate(${rounded(x)} ${rounded(y)})`;
	return h("path", { class: "stand-in", transform, d: HEAD + BODY }, h("title", {}, "The size of a soldier"));
}

/** A shadow of about the right size for a thing whose sprite is not at hand, as a stock one is without the game. */
export function standInFor(studio: Studio, preset: Preset): { art: Markup; box: Box } | undefined {
	if (studio.images.spriteOf(preset)) return undefined;
	if (studio.isA(preset, "AHuman")) return { art: drawSoldier(ORIGIN), box: SOLDIER };
	const box = boxAround(Object.values(anatomyOf(preset, studio.mod).mounts));
	return { art: h("rect", { class: "stand-in", ...box, rx: 1 }), box };
}
