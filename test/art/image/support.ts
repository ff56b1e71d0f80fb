import { readFileSync } from "node:fs";
import { encode } from "fast-png";

export const FIXTURES = "test/fixtures/images";

export function fixture(name: string) {
	return readFileSync(`${FIXTURES}/${name}`);
}

/** A true-colour PNG from another encoder, given as rows of red, green, blue and perhaps alpha. */
export function rgbaPng(rows: readonly (readonly (readonly number[])[])[]) {
	const data = Uint8Array.from(
		rows.flat().flatMap(([red = 0, green = 0, blue = 0, alpha = 255]) => [red, green, blue, alpha]),
	);
	return Buffer.from(encode({ width: rows[0]?.length ?? 0, height: rows.length, data, channels: 4 }));
}

/** One row of indices, from another encoder. */
export function indexedPng(indices: number[], palette: readonly (readonly number[])[]) {
	const image = { width: indices.length, height: 1, data: Uint8Array.from(indices), channels: 1 };
	return Buffer.from(encode({ ...image, palette: palette.map((colour) => [...colour]) }));
}
