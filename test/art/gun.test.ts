import { describe, expect, test } from "vitest";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { GUN_KINDS } from "../../lib/art/gun/designs.ts";
import { drawGun } from "../../lib/art/gun/draw.ts";
import { findLandmarks, hidingPlace } from "../../lib/art/gun/landmarks.ts";

const SEEDS = Array.from({ length: 120 }, (_, seed) => seed);

function picture(...rows: string[]) {
	return new Bitmap(
		rows[0].length,
		rows.length,
		Uint8Array.from(rows.join(""), (mark) => Number(mark === "#")),
	);
}

/** How many visible pixels cannot be reached from the first by steps up, down, left and right. */
function loosePixels(bitmap: Bitmap) {
	const rest = bitmap.crop(0, 0, bitmap.width, bitmap.height);
	const wipe = (x: number, y: number) => {
		if (!rest.get(x, y)) return;
		rest.set(x, y, 0);
		for (const step of [-1, 1]) {
			wipe(x + step, y);
			wipe(x, y + step);
		}
	};
	const first = rest.pixels.findIndex(Boolean);
	wipe(first % rest.width, Math.floor(first / rest.width));
	return rest.pixels.filter(Boolean).length;
}

describe.for(GUN_KINDS)("a drawn %s", (kind) => {
	const guns = SEEDS.map((seed) => drawGun(kind, seed));

	test("is in one piece, whatever parts the seed joins", () => {
		expect(SEEDS.filter((seed) => loosePixels(guns[seed].gun) > 0)).toEqual([]);
	});

	test("fires from the tip of its barrel, and is held from below and behind that", () => {
		for (const { gun, landmarks } of guns) {
			const { muzzle, grip, support } = landmarks;
			expect(muzzle.x).toBe(gun.width - 1);
			expect([muzzle, grip, support].map(({ x, y }) => gun.get(x, y))).not.toContain(0);
			expect(grip.y).toBeGreaterThan(muzzle.y);
			// A stock soldier's arm is 14 pixels long.
			expect(support.x - grip.x).toBeOneOf([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
		}
	});

	test("comes in at least twenty outlines, and seldom twice alike", () => {
		const count = (key: (gun: Bitmap) => string) => new Set(guns.map(({ gun }) => key(gun))).size;
		expect(count((gun) => gun.pixels.map(Math.sign).join(""))).toBeGreaterThanOrEqual(20);
		expect(count((gun) => gun.pixels.join())).toBeGreaterThan(SEEDS.length * 0.8);
	});
});

describe("in a modder's picture", () => {
	const rifle = picture(
		"........................",
		"....................#...",
		".######################.",
		".##############.........",
		".###..##..##............",
		".##...##..##............",
		"......##..##............",
		"..........##............",
	);

	test("the muzzle is the barrel's tip, not the edge of the image or the front sight", () => {
		expect(findLandmarks(rifle).muzzle).toEqual({ x: 22, y: 2 });
	});

	test("the grip is told from the butt behind it and the longer magazine before it", () => {
		expect(findLandmarks(rifle).grip).toEqual({ x: 7, y: 5 });
	});

	test("the other hand goes ahead of a grip that was given", () => {
		expect(findLandmarks(rifle, { grip: { x: 2, y: 3 } }).support).toEqual({ x: 10, y: 3 });
	});

	test("a single pixel is its own muzzle and grip", () => {
		const { muzzle, grip } = findLandmarks(picture("...", ".#."));
		expect([muzzle, grip]).toEqual([
			{ x: 1, y: 1 },
			{ x: 1, y: 1 },
		]);
	});

	test("a part is hidden at the nearest place that covers it", () => {
		expect(hidingPlace(rifle, picture("##", "##"), { x: 23, y: 2 })).toEqual({ x: 13, y: 2 });
	});
});
