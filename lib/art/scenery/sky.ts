import { Bitmap } from "../bitmap.ts";
import { Field } from "../field.ts";
import { ease, ringNoise } from "../noise.ts";
import type { Random } from "../random.ts";
import { dithered, fillRow, type Shades, threshold } from "./dither.ts";
import { LAYER } from "./layer.ts";

export interface Weather {
	/** From overhead down to the horizon. */
	readonly sky: Shades;
	/** From a cloud's underside to its lit top. */
	readonly clouds: Shades;
	/** From 0 for a few wisps to 1 for a heavy sky. */
	readonly cloudiness: number;
	readonly stars: number;
}

const BLUE = [210, 211, 212, 213, 214, 215, 194, 195, 196, 197, 198];
const WHITE_CLOUD = [196, 198, 186, 187, 188, 177, 253];

export const WEATHERS = {
	day: { sky: [...BLUE, 186, 187], clouds: WHITE_CLOUD, cloudiness: 0.5, stars: 0 },
	clear: { sky: [216, 217, 218, 209, ...BLUE, 186], clouds: WHITE_CLOUD, cloudiness: 0.25, stars: 0 },
	haze: { sky: [196, 197, 198, 186, 175, 176, 97, 53, 52, 52], clouds: [51, 53, 97, 99], cloudiness: 0.05, stars: 0 },
	overcast: {
		sky: [172, 206, 183, 184, 185, 187, 176],
		clouds: [172, 173, 183, 184, 174, 176],
		cloudiness: 0.9,
		stars: 0,
	},
	dusk: {
		sky: [228, 219, 231, 232, 233, 234, 16, 37, 76, 76, 115],
		clouds: [39, 243, 234, 233, 232],
		cloudiness: 0.35,
		stars: 70,
	},
	night: { sky: [224, 225, 189, 190, 193, 207, 208], clouds: [193, 207, 220, 221], cloudiness: 0.15, stars: 420 },
} as const satisfies Record<string, Weather>;

const SKY_HORIZON = 370;
const STARLIGHT = [221, 221, 227, 206, 206, 187, 253];

export function drawSky({ sky, stars }: Weather, random: Random): Bitmap {
	const bitmap = new Bitmap(LAYER.width, LAYER.height);
	for (let y = 0; y < LAYER.height; y++) fillRow(bitmap, y, sky, (y / SKY_HORIZON) ** 1.2);
	for (let star = 0; star < stars; star++) {
		const y = Math.floor(0.7 * SKY_HORIZON * random.next() ** 1.6) + 1;
		bitmap.set(random.whole(0, LAYER.width - 1), y, random.pick(STARLIGHT));
	}
	return bitmap;
}

const CLOUD_BASE = 290;

/** Banks of cloud on a clear layer, which flatten towards the horizon. */
export function drawClouds({ clouds, cloudiness }: Weather, random: Random): Bitmap {
	const bitmap = new Bitmap(LAYER.width, LAYER.height);
	const noise = ringNoise(random, LAYER.width, 300, 5);
	const density = new Field(LAYER.width, CLOUD_BASE, 5, (x, y) => {
		const band = ease(0, 60, y) * ease(CLOUD_BASE, CLOUD_BASE - 70, y);
		return noise(x, 2 * y + (y * y) / 130) + 0.45 * cloudiness - 1.35 + band;
	});
	// How much cloud the light has come through in each column.
	const shadow = new Float32Array(LAYER.width);
	for (let y = 0; y < CLOUD_BASE; y++) {
		const row = density.row(y);
		for (let x = 0; x < LAYER.width; x++) {
			const thickness = row[x] ?? 0;
			const shade = 0.88 * (shadow[x] ?? 0) + 0.5 * Math.max(0, thickness);
			shadow[x] = shade;
			if (thickness < 0.05 * threshold(x, y)) continue;
			bitmap.pixels[y * LAYER.width + x] = dithered(clouds, 0.75 + 2.6 * thickness - 0.95 * shade, x, y);
		}
	}
	return bitmap;
}
