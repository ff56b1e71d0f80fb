import { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, TONE } from "../paint/ramps.ts";
import { box, dot, overlap, stripes, union } from "../paint/shapes.ts";
import type { Random } from "../random.ts";
import { MOTOR_SIZE } from "./motor.ts";

interface HousingLayers {
	readonly foreground: Bitmap;
	readonly background: Bitmap;
	readonly materials: Bitmap;
}

const TILE = MOTOR_SIZE;
/** The game turns this material into air, clearing whatever terrain was there. */
const CAVITY = 1;
const CONCRETE = 177;
const METAL = 178;
/** Soldiers walk through a motor of their own team, so a rim keeps them out of its socket. */
const RIM = 2;

/** A strip of bunker, lying flat: a socket for the motor, the doorway, and a solid block for the leaf to close on. */
export function drawHousing(doorway: number, random: Random): HousingLayers {
	const width = TILE + doorway + TILE;
	const height = heightFor(width);
	const sill = width - TILE;
	const materials = new Bitmap(width, height);
	materials.fill(0, 0, sill, TILE, CAVITY);
	materials.fill(0, 0, TILE, TILE, METAL);
	materials.fill(0, RIM, TILE, TILE - 2 * RIM, CAVITY);
	materials.fill(sill, 0, TILE, TILE, CONCRETE);
	const foreground = new Canvas(width, height)
		.paint(box(sill + 1, 1, TILE - 2, TILE - 2), RAMPS.steel)
		.paint(box(sill + 9, 5, 10, TILE - 10), RAMPS.steel, "sunken")
		.speckle(box(sill, 0, TILE, TILE), random, 0.3)
		.paint(box(sill + 1, 1, 5, TILE - 2), RAMPS.white)
		.shade(union(dot(sill + 3, 4), dot(sill + 3, 11), dot(sill + 3, 12), dot(sill + 3, 19)), -1)
		.outline()
		.paint(union(box(0, 0, TILE, RIM), box(0, TILE - RIM, TILE, RIM)), RAMPS.steel);
	const background = new Canvas(width, height)
		.ink(box(0, 0, width, TILE), RAMPS.black, TONE.outline)
		.paint(union(box(TILE, 1, doorway, 5), box(TILE, TILE - 6, doorway, 5)), RAMPS.black)
		.ink(overlap(stripes("down", 2), box(TILE, 9, doorway, 6)), RAMPS.black, TONE.shadow);
	return { foreground: foreground.toBitmap(), background: background.toBitmap(), materials };
}

/**
 * To choose a bunker piece's icon, the game reads the row that is a tenth of its width down, and crashes if there is no
 * such row. So a long housing gets empty rows, which change no terrain.
 */
function heightFor(width: number): number {
	return TILE * (Math.floor(width / 10 / TILE) + 1);
}
