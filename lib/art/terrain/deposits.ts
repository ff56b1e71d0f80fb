import type { Point } from "../../game/point.ts";
import type { Bitmap } from "../bitmap.ts";
import { mix, wrapped } from "../noise.ts";
import type { Random } from "../random.ts";
import type { Grain } from "./grain.ts";
import { isSolid, MATERIAL } from "./materials.ts";
import type { Skyline } from "./skyline.ts";

/** Pixels of ground for each one. */
const GROUND_PER = { pocket: 75_000, vein: 52_000, dripstone: 5000 };
/** Ore starts this far down, so that it must be dug for. */
const OVERBURDEN = 36;
/** A stalactite leaves room for a soldier to walk under it. */
const HEADROOM = 58;

/** What forms in the rock after the strata: lenses, veins of ore and stalactites. */
export class Deposits {
	readonly #terrain: Bitmap;
	readonly #skyline: Skyline;
	readonly #grain: Grain;
	readonly #random: Random;

	constructor(terrain: Bitmap, skyline: Skyline, grain: Grain, random: Random) {
		this.#terrain = terrain;
		this.#skyline = skyline;
		this.#grain = grain;
		this.#random = random;
	}

	pockets(materials: readonly number[]): void {
		for (const { x, y } of this.#spots(GROUND_PER.pocket)) {
			const material = this.#random.pick(materials);
			const [reach, tilt] = [this.#random.between(20, 70), this.#random.between(-0.25, 0.25)];
			for (let offset = -reach; offset <= reach; offset += 7) {
				const radius = 3 + (reach - Math.abs(offset)) * this.#random.between(0.15, 0.3);
				this.#lump(x + offset, y + tilt * offset, radius, material);
			}
		}
	}

	/** Wandering strings of nuggets, richer with depth. */
	veins(ore: number): void {
		const random = this.#random;
		for (let { x, y } of this.#spots(GROUND_PER.vein)) {
			const richness = mix(0.6, 1.5, y / this.#terrain.height);
			const steps = random.whole(12, 30);
			let heading = random.between(-0.9, 0.9);
			for (let step = 0; step < steps; step++) {
				const swell = Math.sin((Math.PI * (step + 0.5)) / steps);
				this.#lump(x, y, 0.8 + richness * swell * random.between(0.6, 3.4), ore);
				if (random.chance(0.3)) this.#lump(x + random.between(-16, 16), y + random.between(-16, 16), 1.8, ore);
				heading += random.between(-0.45, 0.45);
				x += 4 * Math.cos(heading);
				y += 4 * Math.sin(heading);
			}
		}
	}

	stalactites(material: number): void {
		const terrain = this.#terrain;
		for (const { x, y } of this.#spots(GROUND_PER.dripstone)) {
			let [roof, floor] = [y, y];
			while (terrain.get(x, roof) === MATERIAL.cavity) roof--;
			while (terrain.get(x, floor) === MATERIAL.cavity) floor++;
			const length = Math.min(floor - roof - HEADROOM, this.#random.whole(10, 46));
			if (length < 6 || !isSolid(terrain.get(x, roof))) continue;
			for (let down = -8; down < length; down++) {
				const reach = (2 + length / 7) * (1 - down / length) ** 1.4;
				for (let right = -Math.round(reach); right <= reach; right++) {
					const column = wrapped(x + right, terrain.width);
					if (terrain.get(column, roof + down) === MATERIAL.cavity) terrain.set(column, roof + down, material);
				}
			}
		}
	}

	/** Places under the ground, spread evenly from side to side so that no team is left without. */
	#spots(groundForEach: number): Point[] {
		const { width, height, levelAt, rowAt } = this.#skyline;
		const count = Math.max(4, Math.round((width * (height - rowAt(0.4))) / groundForEach));
		return Array.from({ length: count }, (_, spot) => {
			const x = Math.floor(((spot + this.#random.next()) * width) / count);
			return { x, y: Math.floor(this.#random.between(levelAt(x) + OVERBURDEN, height - OVERBURDEN)) };
		});
	}

	/** Turns the rock in a ragged disc into another material. Caves and the surface stay as they are. */
	#lump(x: number, y: number, radius: number, material: number): void {
		const { width, height, pixels } = this.#terrain;
		const reach = Math.ceil(1.4 * radius);
		for (let row = Math.max(0, Math.round(y) - reach); row <= y + reach && row < height; row++) {
			const grains = this.#grain.row(row);
			for (let offset = -reach; offset <= reach; offset++) {
				const column = wrapped(x + offset, width);
				const ragged = radius * (1 + 0.45 * (grains[this.#grain.columns[column] ?? 0] ?? 0));
				const isInside = offset ** 2 + (row - y) ** 2 < ragged ** 2;
				const isDeep = row > (this.#skyline.levels[column] ?? 0) + OVERBURDEN / 2;
				if (isInside && isDeep && isSolid(pixels[row * width + column] ?? 0)) pixels[row * width + column] = material;
			}
		}
	}
}
