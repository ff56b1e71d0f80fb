import type { Point } from "../../game/point.ts";
import { Bitmap } from "../bitmap.ts";
import type { Random } from "../random.ts";
import { indexAt, type Ramp, TONE } from "./ramps.ts";
import type { Shape } from "./shapes.ts";

/** How a surface takes the light, which comes from above and a little from the left, as in the stock art. */
type Finish = keyof typeof FINISHES;

interface Paint {
	readonly ramp: Ramp;
	readonly tone: number;
}

const FINISHES = {
	/** A raised plate. */
	bevel: (shape, x, y) => edgeLight(shape, x, y),
	/** A hollow. */
	sunken: (shape, x, y) => -edgeLight(shape, x, y),
	/** A cylinder that lies level. */
	tube: (shape, x, y) => roundLight(shareAlong((step) => shape(x, y + step))),
	/** A cylinder that stands upright. */
	post: (shape, x, y) => roundLight(shareAlong((step) => shape(x + step, y))),
	ball: (shape, x, y) => {
		const across = shareAlong((step) => shape(x + step, y));
		const down = shareAlong((step) => shape(x, y + step));
		return Math.max(-1, Math.round(1.9 - 4.4 * Math.hypot(across - 0.35, down - 0.3)));
	},
	flat: () => 0,
} satisfies Record<string, (shape: Shape, x: number, y: number) => number>;

function edgeLight(shape: Shape, x: number, y: number): number {
	const fromAbove = Number(shape(x, y + 1)) - Number(shape(x, y - 1));
	return fromAbove || Number(shape(x + 1, y)) - Number(shape(x - 1, y));
}

/** How far through an unbroken run of pixels the one at step 0 lies, from 0 to 1. */
function shareAlong(covers: (step: number) => boolean): number {
	let [before, after] = [0, 0];
	while (covers(-before - 1)) before++;
	while (covers(after + 1)) after++;
	return (before + 0.5) / (before + after + 1);
}

function roundLight(share: number): number {
	if (share > 0.15 && share < 0.22) return 2;
	if (share < 0.4) return 1;
	return share < 0.7 ? 0 : -1;
}

/** A sprite being painted. Each pixel remembers its ramp, so that it can be lit, darkened and outlined in its own hue. */
export class Canvas {
	readonly width: number;
	readonly height: number;
	readonly #pixels: (Paint | undefined)[];

	constructor(width: number, height: number) {
		this.width = width;
		this.height = height;
		this.#pixels = new Array(width * height).fill(undefined);
	}

	/** Covers a shape with a lit surface. */
	paint(shape: Shape, ramp: Ramp, finish: Finish = "bevel"): this {
		// An endless shape must end somewhere for its run to be measured, and an edge of the image is not an edge of it.
		const nearby: Shape = (x, y) => x >= -1 && y >= -1 && x <= this.width && y <= this.height && shape(x, y);
		return this.#change(shape, (_, x, y) => ({ ramp, tone: TONE.base + FINISHES[finish](nearby, x, y) }));
	}

	/** Covers a shape with one tone. */
	ink(shape: Shape, ramp: Ramp, tone: number): this {
		return this.#change(shape, () => ({ ramp, tone }));
	}

	/** Sets one pixel, which must lie on the canvas. */
	plot({ x, y }: Point, ramp: Ramp, tone: number): this {
		this.#pixels[y * this.width + x] = { ramp, tone };
		return this;
	}

	/** Changes the colour of what is painted under a shape and keeps its lighting, as for a stripe. */
	tint(shape: Shape, ramp: Ramp): this {
		return this.#change(shape, (paint) => paint && { ramp, tone: paint.tone });
	}

	/** Lightens what is painted under a shape by some tones, or darkens it if they are negative. */
	shade(shape: Shape, tones: number): this {
		return this.#change(shape, (paint) => paint && { ramp: paint.ramp, tone: paint.tone + tones });
	}

	/** Wear and grain: moves a share of the pixels of base tone one tone up or down. */
	speckle(shape: Shape, random: Random, share: number): this {
		return this.#change(shape, (paint) =>
			paint?.tone === TONE.base && random.chance(share) ? { ...paint, tone: TONE.base + random.pick([-1, 1]) } : paint,
		);
	}

	erase(shape: Shape): this {
		return this.#change(shape, () => undefined);
	}

	/** Rings all that is painted with its darkest tone. Leave a margin of one pixel for it. */
	outline(): this {
		const before = [...this.#pixels];
		const at = (x: number, y: number): Paint | undefined =>
			x >= 0 && x < this.width ? before[y * this.width + x] : undefined;
		return this.#change(
			(x, y) => !at(x, y),
			(_, x, y) => {
				const neighbour = at(x, y - 1) ?? at(x, y + 1) ?? at(x - 1, y) ?? at(x + 1, y);
				return neighbour && { ramp: neighbour.ramp, tone: TONE.outline };
			},
		);
	}

	toBitmap(): Bitmap {
		const bitmap = new Bitmap(this.width, this.height);
		this.#pixels.forEach((paint, position) => {
			if (paint) bitmap.pixels[position] = indexAt(paint.ramp, paint.tone);
		});
		return bitmap;
	}

	#change(shape: Shape, repaint: (paint: Paint | undefined, x: number, y: number) => Paint | undefined): this {
		for (let y = 0; y < this.height; y++) {
			for (let x = 0; x < this.width; x++) {
				const position = y * this.width + x;
				if (shape(x, y)) this.#pixels[position] = repaint(this.#pixels[position], x, y);
			}
		}
		return this;
	}
}
