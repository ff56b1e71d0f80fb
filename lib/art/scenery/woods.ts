import type { Bitmap } from "../bitmap.ts";
import { type Noise, ringNoise, wrapped } from "../noise.ts";
import type { Random } from "../random.ts";
import { dithered, type Shades } from "./dither.ts";
import type { Woodland } from "./landscapes.ts";
import type { Distance } from "./layer.ts";

const TREE_HEIGHTS: Readonly<Record<Distance, number>> = { near: 19, middle: 11, far: 6 };

/** The trees of a background layer, which stand in groves. */
export class Woods {
	readonly #bitmap: Bitmap;
	readonly #woodland: Woodland;
	readonly #shades: Shades;
	readonly #tallest: number;
	readonly #groves: Noise;
	readonly #random: Random;

	constructor(bitmap: Bitmap, woodland: Woodland, distance: Distance, random: Random) {
		this.#bitmap = bitmap;
		this.#woodland = woodland;
		this.#shades = woodland.shades[distance];
		this.#tallest = TREE_HEIGHTS[distance];
		this.#groves = ringNoise(random, bitmap.width, 170, 2);
		this.#random = random;
	}

	/** Stands trees along a line across the land, `depth` pixels from its back, whose rows in the image are `rows`. */
	plant(depth: number, rows: Int16Array): void {
		const random = this.#random;
		for (let x = random.whole(0, this.#tallest); x < rows.length; x += random.whole(2, 3 * this.#tallest)) {
			if (this.#groves(x, depth) > 1.3 * this.#woodland.share - 0.65) continue;
			this.#tree(x, (rows[x] ?? 0) + 1, Math.round(this.#tallest * random.between(0.6, 1)));
		}
	}

	#tree(x: number, foot: number, height: number): void {
		const isPointed = this.#woodland.tree === "pointed";
		const rows = isPointed ? height : Math.ceil(0.65 * height);
		for (let row = 0; row < rows; row++) {
			const share = (row + 0.5) / rows;
			const reach = isPointed
				? 0.27 * height * share + 0.6 * (row % 3) - 0.3
				: 0.8 * height * Math.sqrt(share - share ** 2);
			for (let offset = Math.ceil(-reach - 0.5); offset <= reach; offset++) {
				const column = wrapped(x + offset, this.#bitmap.width);
				const light = 0.8 - 0.6 * share - (0.35 * offset) / (reach + 1);
				this.#bitmap.set(column, foot - rows + row, dithered(this.#shades, light, column, foot - rows + row));
			}
		}
	}
}
