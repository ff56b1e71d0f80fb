import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../lib/errors.ts";
import { TARGET_NAMES } from "../../lib/game/target.ts";
import { blockOf, entriesOf, numberOf, pointOf, textOf } from "../../lib/mod/query.ts";
import { scratch } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { made, pngOfBoxes } from "../support/made.ts";

const KINDS = ["slide", "swing", "hatch", "bridge"];
const isUpright = (kind) => kind === "slide" || kind === "swing";

async function makeDoor(answers, { target = "community", files = {} } = {}) {
	const cwd = scratch(files);
	await generate("M.rte", "door", "Gate", answers, { target, cwd });
	const { preset, picture, mod } = made(join(cwd, "M.rte"), target);
	const door = preset("Gate");
	const leaf = blockOf(door, "Door");
	const sprite = picture(leaf);

	/** Whether the leaf covers a pixel, counted from the motor, as ADoor and Attachable place it. */
	const covers = (state) => {
		const radians = (numberOf(blockOf(door, `${state}Angle`), "AngleDegrees") * Math.PI) / 180;
		const [at, joint, corner] = [
			pointOf(door, `${state}Offset`),
			pointOf(leaf, "JointOffset"),
			pointOf(leaf, "SpriteOffset"),
		];
		return ([x, y]) => {
			const [right, down] = [x + 0.5 - at.x, y + 0.5 - at.y];
			const across = right * Math.cos(radians) - down * Math.sin(radians) + joint.x - corner.x;
			const along = right * Math.sin(radians) + down * Math.cos(radians) + joint.y - corner.y;
			return sprite.get(Math.floor(across), Math.floor(along)) !== 0;
		};
	};
	const rays = entriesOf(door, "AddSensor").map(({ block }) => [
		pointOf(block, "StartOffset"),
		pointOf(block, "SensorRay"),
	]);
	const sees = (left, top, width, height) =>
		rays.some(([{ x, y }, ray]) => x < left + width && x + ray.x >= left && y < top + height && y + ray.y >= top);
	return { mod, door, leaf, sprite, preset, picture, rays, sees, closed: covers("Closed"), open: covers("Open") };
}

const line = (count, pixelAt) => Array.from({ length: count }, (_, step) => pixelAt(step));

/** The motor fills one tile of 24 pixels round 0,0, and the way through lies next to that tile. */
function expectToBarAndClear({ closed, open }, kind, length) {
	const wall =
		{ hatch: (step) => [12 + step, -3], bridge: (step) => [8, -13 - step] }[kind] ?? ((step) => [0, 12 + step]);
	const barrier = line(length, wall);
	expect(barrier.filter((pixel) => !closed(pixel))).toEqual([]);
	expect(barrier.filter(open)).toEqual([]);
}

describe.for(TARGET_NAMES)("for the %s target", (target) => {
	test.for(KINDS.flatMap((kind) => [24, 60, 384].map((length) => [kind, length])))(
		"a %s door of %i pixels bars the whole way when closed, and none of it when open",
		async ([kind, length]) => expectToBarAndClear(await makeDoor({ kind, length }, { target }), kind, length),
	);
});

test.for(["slide", "swing"])("a %s door's level rays see a crawler or a flier on both sides", async (kind) => {
	const { rays, sees } = await makeDoor({ kind, length: 192, sensorReach: 40 });
	const floor = 12 + 192;
	expect(rays.map(([, ray]) => ray.y)).toEqual(rays.map(() => 0));
	for (const left of [-50, 30]) {
		expect(sees(left, floor - 8, 20, 8)).toBe(true);
		expect(line(192 - 35, (up) => up).filter((up) => !sees(left, floor - 35 - up, 20, 35))).toEqual([]);
	}
	expect([sees(-70, 0, 20, floor), sees(50, 0, 20, floor)]).toEqual([false, false]);
});

test("a hatch's straight rays see whoever lies anywhere on it or hangs anywhere under it", async () => {
	const { rays, sees } = await makeDoor({ kind: "hatch", length: 192 });
	expect(rays.filter(([, { x, y }]) => x !== 0 && y !== 0)).toEqual([]);
	expect(line(180, (step) => 12 + step).filter((x) => !sees(x, -14, 12, 8) || !sees(x, 6, 12, 35))).toEqual([]);
});

test("a hatch opens inside the floor, and leaves its surface whole", async () => {
	const { open } = await makeDoor({ kind: "hatch" });
	expect(line(60, (step) => [-step, -10]).filter(open)).toEqual([]);
});

test("a lowered bridge is level with the floor, and is called from both banks", async () => {
	const { open, sees } = await makeDoor({ kind: "bridge", length: 96 });
	expect(line(95, (step) => [12 + step, -12]).filter((pixel) => !open(pixel))).toEqual([]);
	expect(line(96, (step) => [12 + step, -13]).filter(open)).toEqual([]);
	expect([sees(-50, -20, 20, 8), sees(12 + 96 + 30, -20, 20, 8)]).toEqual([true, true]);
});

test("a swinging door sees a visitor before the visitor is within its sweep", async () => {
	const { sees } = await makeDoor({ kind: "swing", length: 120 });
	expect(sees(120 + 24, 12 + 120 - 35, 12, 35)).toBe(true);
});

test.for(KINDS)(
	"the housing of a %s door is whole tiles, with a clear doorway between motor and sill",
	async (kind) => {
		const { preset, picture } = await makeDoor({ kind, length: 48 });
		const housing = preset("Gate Housing");
		const { width, height } = picture(housing, "FGColorFile");
		expect([width, height]).toEqual(isUpright(kind) ? [24, 96] : [96, 24]);
		expect(pointOf(housing, "BitmapOffset")).toEqual({ x: -12, y: -12 });
		const doorway = picture(housing, "FGColorFile").crop(...(isUpright(kind) ? [0, 24, 24, 48] : [24, 0, 48, 24]));
		expect(new Set(doorway.pixels)).toEqual(new Set([0]));
		expect(blockOf(blockOf(housing, "AddChildObject"), "PlacedObject")?.copyOf?.name).toBe("Gate");
	},
);

test.for([180, 192, 384])(
	"the housing of a %i-pixel hatch has the row that the game's picker reads",
	async (length) => {
		const { preset, picture } = await makeDoor({ kind: "hatch", length });
		const { width, height } = picture(preset("Gate Housing"), "FGColorFile");
		expect(height).toBeGreaterThan(Math.floor(width / 10));
	},
);

test("the answers reach the door, which is pinned and in the build phase's group", async () => {
	const answers = { moveTime: 900, closedByDefault: false, resetDelay: 4000, sensorInterval: 50, housing: false };
	const { door, mod } = await makeDoor(answers);
	const keys = ["DoorMoveTime", "ClosedByDefault", "ResetDefaultDelay", "SensorInterval", "PinStrength"];
	expect(keys.map((key) => numberOf(door, key))).toEqual([900, 0, 4000, 50, 10_000]);
	expect(textOf(door, "AddToGroup")).toBe("Bunker Systems");
	expect(mod.presets.map(({ name }) => name)).toEqual(["Gate Leaf", "Gate"]);
});

test("a length off the grid is refused with its two neighbours", async () => {
	await expect(makeDoor({ length: 50 })).rejects.toThrow("Try 48 or 60.");
});

describe("a picture of the user's own", () => {
	const withLeaf = (png, answers = {}) => makeDoor({ sprite: "leaf.png", ...answers }, { files: { "leaf.png": png } });

	test.for(KINDS)(
		"is written as it is, hangs in a %s door whichever way it lies, and gives the length",
		async (kind) => {
			for (const png of [pngOfBoxes(90, 20, [5, 5, 77, 9, 40]), pngOfBoxes(20, 90, [5, 5, 9, 77, 40])]) {
				const door = await withLeaf(png, { kind });
				expect(door.mod.files.read("Doors/Gate/GateLeaf.png")).toEqual(png);
				expect(numberOf(door.door, "DoorMoveTime")).toBe(72 * 12.5);
				expectToBarAndClear(door, kind, 72);
			}
		},
	);

	test("is cut into frames that loop", async () => {
		const { leaf, sprite } = await withLeaf(pngOfBoxes(96, 8, [0, 0, 96, 8, 40]), { kind: "hatch", frames: 2 });
		expect([sprite.width, numberOf(leaf, "FrameCount"), numberOf(leaf, "SpriteAnimMode")]).toEqual([48, 2, 1]);
	});

	test("gets a solid centre though it has a window in the middle", async () => {
		const { leaf, sprite } = await withLeaf(pngOfBoxes(12, 48, [0, 0, 12, 48, 40], [3, 18, 6, 12, 0]));
		const { x, y } = pointOf(leaf, "SpriteOffset");
		expect(sprite.get(-x, -y)).toBe(40);
	});

	test.for([
		["in two pieces", pngOfBoxes(12, 48, [0, 0, 12, 20, 40], [0, 21, 12, 27, 40]), {}, "loose piece at 0,0"],
		["a thin line", pngOfBoxes(2, 48, [0, 0, 2, 48, 40]), {}, "too thin"],
		["too short", pngOfBoxes(6, 20, [0, 0, 6, 20, 40]), {}, "at least 24 long"],
		["too thick", pngOfBoxes(60, 60, [0, 0, 60, 60, 40]), {}, "at most 48 thick"],
		["empty", pngOfBoxes(12, 48), {}, "wholly transparent"],
		["shorter than --length", pngOfBoxes(12, 48, [0, 0, 12, 48, 40]), { length: 72 }, "only 48 pixels long"],
	])("is refused when it is %s", async ([, png, answers, reason]) => {
		const error = await withLeaf(png, answers).catch((thrown) => thrown);
		expect([error instanceof Refusal, error.message]).toEqual([true, expect.stringContaining(reason)]);
	});
});
