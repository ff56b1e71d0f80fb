import type { Point } from "../../game/point.ts";
import type { Block, Entry, Preset } from "../../mod/model.ts";
import { blockOf, entriesOf, entryOf, numberOf } from "../../mod/query.ts";
import { amount, type Card, notDrawn } from "../card.ts";
import { doorPose, drawPieces, hungFrom, isDrawnInFront, outlineOf, piecesOf } from "../figure.ts";
import { chip, dot, inked, line, middleOf, pair } from "../marks.ts";
import { h, type Markup, rounded } from "../markup.ts";
import { boxAround, cornersOf, locate, moved, ORIGIN, offsetOf, type Pose, transformOf } from "../pose.ts";
import { drawStage, miniature, toggle, withMargin } from "../stage.ts";
import { drawSoldier, SOLDIER } from "../stand-in.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

interface Sensor {
	readonly entry: Entry;
	readonly from: Point;
	readonly to: Point;
}

const SOLDIER_GAP = 24;
/** The leaf is measured at these shares of its move, since a swinging one reaches furthest on the way. */
const SHARES = [0, 0.25, 0.5, 0.75, 1];

export function doorCard(studio: Studio, door: Preset): Card {
	const leaf = blockOf(door, "Door");
	if (!leaf) return objectCard(studio, door);
	const closed = doorPose(door, "Closed");
	const open = turnedTheShortWay(closed, doorPose(door, "Open"));
	const leafPieces = piecesOf(studio, leaf, hungFrom(ORIGIN, leaf));
	const whole = piecesOf(studio, door, ORIGIN);
	const motor = whole.filter(({ block }) => !leafPieces.some((piece) => piece.block === block));
	const leafArt = drawPieces(studio, leafPieces);
	const layers = [drawPieces(studio, motor), movingLeaf(door, closed, open, leafArt)];
	const ghosts = [closed, open].map((pose) => h("g", { class: "ghost", transform: transformOf(pose) }, leafArt));

	const sensors = sensorsOf(door);
	const swept = SHARES.flatMap((share) =>
		outlineOf(leafPieces).map((point) => locate(between(closed, open, share), point)),
	);
	const reach = [...outlineOf(motor), ...swept, ...sensors.flatMap(({ from, to }) => [from, to])];
	const shut = boxAround(outlineOf(whole));
	const soldier = { x: boxAround(reach).x - SOLDIER_GAP, y: shut.y + shut.height - SOLDIER.y - SOLDIER.height };
	const aroundSoldier = cornersOf(SOLDIER).map((corner) => locate(moved(ORIGIN, soldier), corner));
	return {
		picture: drawStage({
			view: withMargin(boxAround([...reach, ...aroundSoldier])),
			art: [drawSoldier(soldier), ghosts, isDrawnInFront(leaf) ? layers : layers.toReversed()],
			marks: [
				sensors.map(({ entry, from, to }) =>
					inked("red", entry, line(middleOf(from), middleOf(to), "dashed"), dot(middleOf(from))),
				),
				inked("yellow", entryOf(door, "ClosedOffset"), dot(middleOf(closed))),
				inked("green", entryOf(door, "OpenOffset"), dot(middleOf(open))),
			],
			origins: [{ label: "From the motor", pose: ORIGIN }],
			legend: [controls(), restChip(door, "Closed"), restChip(door, "Open"), sensors.map(sensorChip)],
		}),
		thumbnail: miniature(shut, drawPieces(studio, whole)),
		facts: [
			["Moves in", amount(door, "DoorMoveTime", "ms")],
			["Rests", numberOf(door, "ClosedByDefault") === 0 ? "open" : "closed"],
			["Goes back after", amount(door, "ResetDefaultDelay", "ms")],
			["Senses every", amount(door, "SensorInterval", "ms")],
			notDrawn(whole),
		],
		related: [leaf],
	};
}

/** The game's own sum, which also decides which way half a turn goes. */
function turnedTheShortWay(from: Pose, to: Pose): Pose {
	const difference = (to.degrees - from.degrees) % 360;
	return { ...to, degrees: from.degrees + ((2 * difference) % 360) - difference };
}

function between(from: Pose, to: Pose, share: number): Pose {
	const along = (key: "x" | "y" | "degrees"): number => from[key] + (to[key] - from[key]) * share;
	return { ...from, x: along("x"), y: along("y"), degrees: along("degrees") };
}

function movingLeaf(door: Block, closed: Pose, open: Pose, art: readonly Markup[]): Markup {
	const numbers = ({ x, y, degrees }: Pose): string => [x, y, degrees].map(rounded).join(" ");
	const motion = {
		"data-closed": numbers(closed),
		"data-open": numbers(open),
		"data-move-time": numberOf(door, "DoorMoveTime") ?? 0,
	};
	return h("g", { class: "leaf", transform: transformOf(closed), ...motion }, art);
}

function sensorsOf(door: Block): Sensor[] {
	return entriesOf(door, "AddSensor").map((entry) => {
		const from = offsetOf(entry.block, "StartOffset");
		return { entry, from, to: locate(moved(ORIGIN, from), offsetOf(entry.block, "SensorRay")) };
	});
}

function controls(): Markup[] {
	const slider = h("input", {
		type: "range",
		class: "openness",
		max: 1,
		step: "any",
		value: 0,
		"aria-label": "How far open",
	});
	return [toggle("playing", "Move", false), h("label", {}, "Closed", slider, "Open")];
}

function restChip(door: Block, state: "Open" | "Closed"): Markup {
	const pose = doorPose(door, state);
	const entry = entryOf(door, `${state}Offset`) ?? entryOf(door, "OpenClosedOffset");
	return chip(state === "Open" ? "green" : "yellow", entry, state, `${pair(pose)} at ${rounded(pose.degrees)}°`);
}

function sensorChip({ entry, from }: Sensor): Markup {
	return chip("red", entry, "Sensor", `from ${pair(from)} along ${pair(offsetOf(entry.block, "SensorRay"))}`);
}
