// Hazards with no moving part, whose frames show them at work.
import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { box, disc, line, overlap, polygon, rounded, type Shape, stripes, symmetric, union } from "../paint/shapes.ts";
import type { Random } from "../random.ts";
import { footOf, type HazardArt, type HazardStyle, HEADROOM, paintRivets, paintWarning, standingZone } from "./art.ts";

const WORKING_FRAMES = [0, 1, 2, 3];
const PIT_DEPTH = 64;
const SPIKE_HEIGHT = 20;

/** A shaft below the origin. Every pixel of it is solid, because the script digs the hole in its shape. */
export function drawPit({ size, paint, random }: HazardStyle): HazardArt {
	const floor = PIT_DEPTH - 4;
	const shaft = box(0, 0, size, PIT_DEPTH);
	const count = Math.floor((size - 6) / 6);
	const spikes = Array.from({ length: count }, (_, spike) => ({
		x: Math.round((size - 1) / 2 + (spike - (count - 1) / 2) * 6),
		height: SPIKE_HEIGHT - (spike % 2) * 4 - random.whole(0, 2),
	}));
	const frame = (raised: number): Bitmap => {
		const canvas = new Canvas(size, PIT_DEPTH).ink(shaft, RAMPS.black, TONE.base);
		canvas.shade((x, y) => y % 8 === 7 || (x + Math.floor(y / 8) * 8) % 16 === 0, -1);
		canvas.shade((x, y) => y > floor / 2 || (y > floor / 3 && (x + y) % 2 === 0), -1);
		for (const { x, height } of spikes) {
			const tip = floor - Math.round(height * raised);
			canvas.paint(polygon([x, tip], [x + 2, floor], [x - 2, floor]), RAMPS.steel, "post");
			if (height % 3 === 0) canvas.tint(box(x, tip, 1, 4), RAMPS.red);
		}
		canvas.paint(symmetric(box(0, 0, 3, PIT_DEPTH), (size - 1) / 2), paint, "post");
		paintRivets(canvas.paint(box(0, floor, size, 4), paint), 2, size - 3, floor + 1);
		return paintWarning(canvas, symmetric(box(0, 0, 4, 12), (size - 1) / 2)).toBitmap();
	};
	const origin = { x: Math.floor(size / 2), y: 1 };
	const zone = { left: -origin.x, top: PIT_DEPTH / 2, width: size, height: PIT_DEPTH / 2 };
	return { frames: [frame(0.2), frame(1)], origin, zone };
}

export function drawFlame({ size, paint, random }: HazardStyle): HazardArt {
	const radius = Math.round(5 + size / 14);
	const [width, height] = [2 * radius + 11, size + 2];
	const { x: middle, y: ground } = footOf({ width, height });
	const mouth = ground - 9;
	const burner = (): Canvas => {
		const canvas = new Canvas(width, height)
			.paint(box(middle - 3, mouth + 2, 7, 4), RAMPS.brass, "post")
			.paint(box(middle - 4, mouth, 9, 2), RAMPS.steel)
			.paint(rounded(middle - 9, ground - 5, 19, 6), paint);
		return paintWarning(canvas, box(middle - 6, ground - 3, 13, 3)).outline();
	};
	const ripple = random.between(0, 2 * Math.PI);
	const burning = WORKING_FRAMES.map((frame) => {
		const canvas = burner();
		const phase = ripple + (frame * 2 * Math.PI) / WORKING_FRAMES.length;
		RAMPS.fire.forEach((_, tone) => {
			const scale = 1 - tone / RAMPS.fire.length;
			canvas.ink(tongue(middle, mouth, radius * scale, mouth * scale ** 0.6, phase + tone), RAMPS.fire, tone);
		});
		return canvas.toBitmap();
	});
	const pilotLight = burner().ink(box(middle, mouth - 2, 1, 2), RAMPS.spark, TONE.base);
	return {
		frames: [pilotLight.toBitmap(), ...burning],
		origin: { x: middle, y: ground },
		zone: standingZone(2 * radius, size),
	};
}

/** A flame that swells from a nozzle and licks to a point. Its waves rise as the phase grows. */
function tongue(middle: number, mouth: number, radius: number, length: number, phase: number): Shape {
	return (x, y) => {
		const share = (mouth - y) / length;
		if (share <= 0 || share >= 1) return false;
		const sway = 2.5 * share * Math.sin(y / 7 + phase);
		const lick = 1 + 0.3 * share * Math.sin(y / 2.5 + phase + (x < middle ? 0 : 2));
		return (
			Math.abs(x - middle - sway) <= (radius * 0.3 * (1 - share) + radius * 0.8 * Math.sin(Math.PI * share)) * lick
		);
	};
}

/** Two coils, with arcs between them. */
export function drawElectric({ size, paint, random }: HazardStyle): HazardArt {
	const [width, height] = [size + 12, HEADROOM + 2];
	const ground = height - 1;
	const coils = (lamp: Ramp): Canvas => {
		const canvas = new Canvas(width, height);
		paintWarning(canvas, box(6, ground - 2, size, 3));
		for (const x of [6, width - 7]) {
			canvas
				.paint(box(x - 1, 8, 3, ground - 8), RAMPS.iron, "post")
				.paint(overlap(box(x - 2, 18, 5, ground - 26), stripes("across", 1)), RAMPS.redwood, "post")
				.paint(union(box(x - 4, 12, 9, 2), box(x - 3, 16, 7, 1)), RAMPS.white, "post")
				.paint(disc(x, 6, 4.5), RAMPS.steel, "ball")
				.paint(rounded(x - 5, ground - 7, 11, 9), paint)
				.ink(box(x - 1, ground - 4, 3, 2), lamp, TONE.light);
		}
		return canvas.outline();
	};
	const arcing = WORKING_FRAMES.map(() => {
		const canvas = coils(RAMPS.spark);
		for (const y of [6, 19, 31]) {
			const bolt = arc(10, width - 11, y, random);
			canvas.ink(bolt(3), RAMPS.spark, TONE.shadow).ink(bolt(1), RAMPS.spark, TONE.glint);
		}
		return canvas.toBitmap();
	});
	return {
		frames: [coils(RAMPS.red).toBitmap(), ...arcing],
		origin: footOf({ width, height }),
		zone: standingZone(size, HEADROOM),
	};
}

/** One jagged path, which can be drawn at any thickness. */
function arc(left: number, right: number, y: number, random: Random): (thickness: number) => Shape {
	const steps = Math.max(2, Math.round((right - left) / 6));
	const corners = Array.from({ length: steps + 1 }, (_, step) => {
		const jag = step === 0 || step === steps ? 0 : random.whole(-4, 5);
		return [Math.round(left + ((right - left) * step) / steps), y + jag] as const;
	});
	return (thickness) =>
		overlap(
			box(left, y - 6, right - left + 1, 14),
			union(...corners.map((corner, at) => line(corners[at - 1] ?? corner, corner, thickness))),
		);
}
