import { mix, type Noise, wrapped } from "./noise.ts";

/**
 * A smooth value for each pixel of an image whose sides join. It is kept on a coarse grid and blended between the
 * points, because noise costs fifty times as much as blending.
 */
export class Field {
	readonly #columns: number;
	readonly #rows: number;
	readonly #cellWidth: number;
	readonly #cellHeight: number;
	readonly #values: Float32Array;
	readonly #row: Float32Array;

	constructor(width: number, height: number, cell: number, valueAt: Noise) {
		this.#columns = Math.ceil(width / cell);
		this.#rows = Math.ceil(height / cell) + 1;
		this.#cellWidth = width / this.#columns;
		this.#cellHeight = cell;
		this.#row = new Float32Array(width);
		this.#values = new Float32Array(this.#columns * this.#rows);
		for (let row = 0, position = 0; row < this.#rows; row++) {
			for (let column = 0; column < this.#columns; column++) {
				this.#values[position++] = valueAt(column * this.#cellWidth, row * cell);
			}
		}
	}

	/** Within `reach` of a point, lifts the field to `valueAt` the offset from that point, where that is higher. */
	raise(x: number, y: number, reach: number, valueAt: Noise): void {
		const lastRow = Math.min(this.#rows - 1, (y + reach) / this.#cellHeight);
		for (let row = Math.max(0, Math.ceil((y - reach) / this.#cellHeight)); row <= lastRow; row++) {
			for (let column = Math.ceil((x - reach) / this.#cellWidth); column * this.#cellWidth <= x + reach; column++) {
				const position = row * this.#columns + wrapped(column, this.#columns);
				const value = valueAt(column * this.#cellWidth - x, row * this.#cellHeight - y);
				if (value > (this.#values[position] ?? 0)) this.#values[position] = value;
			}
		}
	}

	/** The value at each pixel of a row. The array is used again by the next call. */
	row(y: number): Float32Array {
		const [values, row, columns, cellWidth] = [this.#values, this.#row, this.#columns, this.#cellWidth];
		const above = Math.floor(y / this.#cellHeight) * columns;
		const down = (y / this.#cellHeight) % 1;
		const at = (column: number): number =>
			mix(values[above + column] ?? 0, values[above + columns + column] ?? 0, down);
		for (let column = 0, x = 0, left = at(0); column < columns; column++) {
			const right = at((column + 1) % columns);
			const step = (right - left) / cellWidth;
			const end = Math.min(row.length, Math.ceil((column + 1) * cellWidth));
			for (let value = left + step * (x - column * cellWidth); x < end; x++, value += step) row[x] = value;
			left = right;
		}
		return row;
	}
}
