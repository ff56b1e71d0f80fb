import { noiseTile } from "../noise.ts";
import type { Random } from "../random.ts";

const SIDE = 80;

/** The fine roughness that frays every edge in a terrain: one small tile, laid a whole number of times across. */
export class Grain {
	/** The tile's column for each column of the terrain. */
	readonly columns: Uint8Array;
	readonly #tile: Float32Array;

	constructor(random: Random, width: number) {
		const stretched = Math.max(1, Math.round(width / SIDE)) * SIDE;
		this.columns = Uint8Array.from({ length: width }, (_, x) => Math.floor((x * stretched) / width) % SIDE);
		this.#tile = noiseTile(random, SIDE, 22, 3);
	}

	/** From about -1 to 1, by `columns`. */
	row(y: number): Float32Array {
		return this.#tile.subarray((y % SIDE) * SIDE, ((y % SIDE) + 1) * SIDE);
	}
}
