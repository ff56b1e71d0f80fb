export const TRANSPARENT = 0;

/** An indexed image: each pixel is a palette index, or in a terrain a material index. */
export class Bitmap {
	readonly width: number;
	readonly height: number;
	/** Row by row from the top. */
	readonly pixels: Uint8Array;

	constructor(width: number, height: number, pixels: Uint8Array = new Uint8Array(width * height)) {
		this.width = width;
		this.height = height;
		this.pixels = pixels;
	}

	contains(x: number, y: number): boolean {
		return x >= 0 && y >= 0 && x < this.width && y < this.height;
	}

	/** Outside the image, all is transparent. */
	get(x: number, y: number): number {
		return this.contains(x, y) ? (this.pixels[y * this.width + x] ?? TRANSPARENT) : TRANSPARENT;
	}

	set(x: number, y: number, index: number): void {
		if (this.contains(x, y)) this.pixels[y * this.width + x] = index;
	}

	fill(left: number, top: number, width: number, height: number, index: number): void {
		for (let y = top; y < top + height; y++) {
			for (let x = left; x < left + width; x++) this.set(x, y, index);
		}
	}

	/** Lays another image over this one, leaving what is under its transparent pixels. */
	stamp(source: Bitmap, left: number, top: number): void {
		for (let y = 0; y < source.height; y++) {
			for (let x = 0; x < source.width; x++) {
				const index = source.get(x, y);
				if (index !== TRANSPARENT) this.set(left + x, top + y, index);
			}
		}
	}

	crop(left: number, top: number, width: number, height: number): Bitmap {
		const part = new Bitmap(width, height);
		for (let y = 0; y < height; y++) {
			for (let x = 0; x < width; x++) part.set(x, y, this.get(left + x, top + y));
		}
		return part;
	}
}
