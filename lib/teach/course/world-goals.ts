import type { Point } from "../../game/point.ts";
import type { Block } from "../../mod/model.ts";
import { blockOf, entriesOf, pointOf, rawNameOf } from "../../mod/query.ts";
import { goal } from "./goal.ts";

const ORIGIN: Point = { x: 0, y: 0 };
/** The practice door's passage, from its motor. The leaf is as tall as the passage. */
const CEILING = 12;
const FLOOR = 84;
const HALF_LEAF = { width: 6, height: (FLOOR - CEILING) / 2 };

export const DOOR_GOALS = [
	goal("Closed, the leaf fills the passage.", (door) => leafBottom(door, "ClosedOffset") === FLOOR),
	goal(
		"Open, the leaf is up out of the passage. Y grows downwards.",
		(door) => leafBottom(door, "OpenOffset") <= CEILING,
	),
	goal("Every sensor is straight.", (door) => blocksOf(door, "AddSensor").every(isStraight)),
	goal("A sensor crosses the passage on the left of the leaf.", (door) => watchesSide(door, -1)),
	goal("A sensor crosses the passage on the right of the leaf.", (door) => watchesSide(door, 1)),
];

function leafBottom(door: Block, key: string): number {
	return (pointOf(door, key) ?? ORIGIN).y + HALF_LEAF.height;
}

function isStraight(sensor: Block): boolean {
	const { x, y } = pointOf(sensor, "SensorRay") ?? ORIGIN;
	return (x === 0) !== (y === 0);
}

function watchesSide(door: Block, side: number): boolean {
	return blocksOf(door, "AddSensor").some((sensor) => {
		const start = pointOf(sensor, "StartOffset") ?? ORIGIN;
		const ray = pointOf(sensor, "SensorRay") ?? ORIGIN;
		const [top, bottom] = [Math.min(start.y, start.y + ray.y), Math.max(start.y, start.y + ray.y)];
		const reach = Math.max(side * start.x, side * (start.x + ray.x));
		// A soldier stands on the floor, so a line in the passage's upper half can miss him.
		return reach > HALF_LEAF.width && top < FLOOR && bottom >= FLOOR - HALF_LEAF.height;
	});
}

export const SCENE_GOALS = [
	goal("1: The plinth's prize is above its top. Y grows downwards.", (scene) =>
		blocksOf(scene, "PlaceSceneObject")
			.flatMap((placed) => blocksOf(placed, "AddChildObject"))
			.some((child) => (pointOf(child, "Offset") ?? ORIGIN).y < 0),
	),
	goal("2: Moss grows on the Earth.", (scene) =>
		blocksOf(blockOf(scene, "Terrain"), "AddTerrainFrosting").some(
			(frosting) => nameIn(frosting, "FrostingMaterial") === "Moss" && nameIn(frosting, "TargetMaterial") === "Earth",
		),
	),
	goal("3: The terrain has debris.", (scene) => blockOf(blockOf(scene, "Terrain"), "AddTerrainDebris") !== undefined),
	goal("4: The scene has a backdrop.", (scene) => blockOf(scene, "AddBackgroundLayer") !== undefined),
];

function blocksOf(holder: Block | undefined, key: string): Block[] {
	return entriesOf(holder, key).flatMap(({ block }) => block ?? []);
}

function nameIn(holder: Block, key: string): string | undefined {
	const block = blockOf(holder, key);
	return block && rawNameOf(block);
}
