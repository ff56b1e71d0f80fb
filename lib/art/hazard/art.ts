import { minus, type Point, plus } from "../../game/point.ts";
import { Bitmap } from "../bitmap.ts";
import { type Bounds, cropTo, visibleBounds } from "../paint/bounds.ts";
import type { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, overlap, type Shape, stripes } from "../paint/shapes.ts";
import type { Random } from "../random.ts";

export interface MovingPart {
	readonly picture: Bitmap;
	/** The pixel of its picture that it turns about. */
	readonly pivot: Point;
	/** Where that pivot lies at rest, from the hazard's origin. */
	readonly mount: Point;
}

export interface HazardArt {
	/** The first shows it at rest, and any others show it at work. */
	readonly frames: readonly Bitmap[];
	/** The pixel of a frame that lies at the hazard's position: the middle of its foot. */
	readonly origin: Point;
	/** How far above the ground the origin is instead, in a thing that turns about it. */
	readonly lift?: number;
	/** Terrain in material indices, the size of a frame, for the script to lay behind it. */
	readonly core?: Bitmap;
	readonly part?: MovingPart;
	/** Where it acts, from the origin. */
	readonly zone: Bounds;
}

export interface HazardStyle {
	readonly size: number;
	/** How far its moving part goes from end to end of a rail. */
	readonly travel: number;
	/** The paint on its housing. */
	readonly paint: Ramp;
	readonly random: Random;
}

export const HOUSING_PAINTS = [RAMPS.gunmetal, RAMPS.iron, RAMPS.blued, RAMPS.olive, RAMPS.redwood];

/** A standing soldier's height, and so that of a zone that he must not walk through. */
export const HEADROOM = 44;

/** The hazard at work, with its part in place. */
export function assembled({ frames, origin, part }: HazardArt): Bitmap {
	const body = frames.at(-1) ?? new Bitmap(0, 0);
	if (!part) return body;
	const margin = part.picture.height;
	const picture = new Bitmap(body.width + 2 * margin, body.height + margin);
	const corner = minus(plus(origin, part.mount), part.pivot);
	picture.stamp(part.picture, margin + corner.x, margin + corner.y);
	picture.stamp(body, margin, margin);
	return cropTo(picture, visibleBounds(picture));
}

export function paintWarning(canvas: Canvas, shape: Shape): Canvas {
	return canvas.paint(shape, RAMPS.yellow).tint(overlap(shape, stripes("slanted", 3)), RAMPS.black);
}

/** A row of rivets, spread evenly between two ends. */
export function paintRivets(canvas: Canvas, left: number, right: number, y: number): Canvas {
	const gaps = Math.max(1, Math.round((right - left) / 9));
	for (let rivet = 0; rivet <= gaps; rivet++) {
		const x = Math.round(left + ((right - left) * rivet) / gaps);
		canvas.ink(box(x, y, 1, 1), RAMPS.steel, TONE.light).shade(box(x, y + 1, 1, 1), -1);
	}
	return canvas;
}

/** The origin of a picture that stands on the ground. */
export function footOf({ width, height }: { width: number; height: number }): Point {
	return { x: Math.floor(width / 2), y: height - 1 };
}

/** A zone that stands on the ground, centred on the origin. */
export function standingZone(width: number, height: number): Bounds {
	return { left: -Math.floor(width / 2), top: -height, width, height };
}
