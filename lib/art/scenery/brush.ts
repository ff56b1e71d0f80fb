import type { Point } from "../../game/point.ts";
import { Bitmap } from "../bitmap.ts";
import { mix } from "../noise.ts";
import { indexAt, type Ramp } from "../paint/ramps.ts";
import type { Random } from "../random.ts";

/** Paints things that grew or weathered, in rough dabs lit from the upper left. Y counts up from the ground. */
export class Brush {
	readonly random: Random;
	readonly #bitmap: Bitmap;
	readonly #reach: number;
	/** How far from the origin the paint goes. */
	#across = 0;
	#up = 0;

	/** Nothing is painted further than `reach` from the origin. */
	constructor(reach: number, random: Random) {
		this.random = random;
		this.#reach = Math.ceil(reach);
		this.#bitmap = new Bitmap(2 * this.#reach + 1, 2 * this.#reach + 1);
	}

	dot(x: number, y: number, ramp: Ramp, tone: number): void {
		this.#across = Math.max(this.#across, Math.abs(Math.round(x)));
		this.#up = Math.max(this.#up, Math.abs(Math.round(y)));
		this.#bitmap.set(this.#reach + Math.round(x), this.#reach - Math.round(y), indexAt(ramp, tone));
	}

	/** A rounded lump. `roughness`, from 0 to 1, breaks up its edge and its shading. */
	lump({ x, y }: Point, radius: number, ramp: Ramp, roughness: number): void {
		const reach = Math.ceil(radius * (1 + roughness));
		for (let up = -reach; up <= reach; up++) {
			for (let right = -reach; right <= reach; right++) {
				const chance = roughness * (this.random.next() - 0.5);
				const out = Math.sqrt(right ** 2 + up ** 2) / radius;
				if (out > 1 + 0.6 * chance) continue;
				this.dot(x + right, y + up, ramp, 2.3 + (1.3 * up - 0.8 * right) / radius - 0.7 * out ** 4 + 2.4 * chance);
			}
		}
	}

	/** A stem that tapers between two half-widths, bowed sideways by `bend`. */
	stem(from: Point, to: Point, [first, last]: readonly [number, number], ramp: Ramp, bend = 0): void {
		const steps = Math.ceil(2 * Math.hypot(to.x - from.x, to.y - from.y)) + 1;
		for (let step = 0; step <= steps; step++) {
			const share = step / steps;
			const x = mix(from.x, to.x, share) + bend * Math.sin(Math.PI * share);
			const reach = mix(first, last, share);
			for (let right = -reach; right <= reach; right += 0.5) {
				const tone = 1.9 - (1.3 * right) / (reach + 0.4) + 0.9 * (this.random.next() - 0.5);
				this.dot(x + right, mix(from.y, to.y, share), ramp, tone);
			}
		}
	}

	/** What was painted, with the origin in the middle: the game puts a piece's middle at the spot that it picks. */
	toBitmap(): Bitmap {
		return this.#bitmap.crop(
			this.#reach - this.#across,
			this.#reach - this.#up,
			2 * this.#across + 1,
			2 * this.#up + 1,
		);
	}
}
