import type { Point } from "../../game/point.ts";
import type { Block, Entry, Preset } from "../../mod/model.ts";
import { blockOf, entriesOf, entryOf, numberOf } from "../../mod/query.ts";
import { amount, type Card, notDrawn } from "../card.ts";
import { doorPose, drawPieces, hungFrom, isDrawnInFront, outlineOf, piecesOf } from "../figure.ts";
import { chip, dot, inked, line, middleOf, pair } from "../marks.ts";
import { type Content, h, type Markup, rounded } from "../markup.ts";
import {
	type Box,
	boxAround,
	cornersOf,
	degreesOf,
	locate,
	moved,
	ORIGIN,
	offsetOf,
	type Pose,
	transformOf,
} from "../pose.ts";
import { drawStage, miniature, toggle, withMargin } from "../stage.ts";
import { drawSoldier, SOLDIER } from "../stand-in.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

/** Some of a door's picture, in the motor's own coordinates. */
interface Layer {
	readonly art: Content;
	readonly reach: readonly Point[];
	readonly legend: Content;
}

const SOLDIER_GAP = 24;
/** The leaf is measured at these shares of its move, since a swinging one reaches furthest on the way. */
const SHARES = [0, 0.25, 0.5, 0.75, 1];

export function doorCard(studio: Studio, door: Preset): Card {
	const leaf = blockOf(door, "Door");
	if (!leaf) return objectCard(studio, door);
	const pose = moved(ORIGIN, ORIGIN, degreesOf(door, "Rotation"));
	const closedDoor = piecesOf(studio, door, pose);
	const closedBox = boxAround(outlineOf(closedDoor));
	const body = movingDoor(studio, door, leaf);
	const marks = [restMark(door, "Closed"), restMark(door, "Open"), ...entriesOf(door, "AddSensor").map(sensorMark)];
	const reach = [body, ...marks].flatMap((layer) => layer.reach).map((point) => locate(pose, point));
	const soldier = soldierBeside(boxAround(reach), closedBox);
	const turned = (layers: readonly Layer[]): Markup =>
		h(
			"g",
			{ transform: transformOf(pose) },
			layers.map(({ art }) => art),
		);
	return {
		picture: drawStage({
			view: withMargin(boxAround([...reach, ...cornersOf(SOLDIER).map((corner) => locate(soldier, corner))])),
			art: [drawSoldier(soldier), turned([body])],
			marks: turned(marks),
			origins: [{ label: "From the motor", pose }],
			legend: [body, ...marks].map(({ legend }) => legend),
		}),
		thumbnail: miniature(closedBox, drawPieces(studio, closedDoor)),
		facts: [
			["Moves in", amount(door, "DoorMoveTime", "ms")],
			["Rests", numberOf(door, "ClosedByDefault") === 0 ? "open" : "closed"],
			["Goes back after", amount(door, "ResetDefaultDelay", "ms")],
			["Senses every", amount(door, "SensorInterval", "ms")],
			notDrawn(closedDoor),
		],
		related: [leaf],
	};
}

/** He stands clear of the sensors, level with the foot of the closed door. */
function soldierBeside(all: Box, closed: Box): Pose {
	return { ...ORIGIN, x: all.x - SOLDIER_GAP, y: closed.y + closed.height - (SOLDIER.y + SOLDIER.height) };
}

/** The motor, the leaf that browser/door.ts moves, and a ghost of the leaf at each end of its way. */
function movingDoor(studio: Studio, door: Block, leaf: Block): Layer {
	const closed = doorPose(door, "Closed");
	const given = doorPose(door, "Open");
	const open = studio.mod.target.doorsTurnShortWay ? turnedTheShortWay(closed, given) : given;
	const leafPieces = piecesOf(studio, leaf, hungFrom(ORIGIN, leaf));
	const motor = piecesOf(studio, door, ORIGIN).filter(
		({ block }) => !leafPieces.some((piece) => piece.block === block),
	);
	const leafArt = drawPieces(studio, leafPieces);
	const motion = {
		"data-closed": numbersOf(closed),
		"data-open": numbersOf(open),
		"data-move-time": numberOf(door, "DoorMoveTime") ?? 0,
	};
	const layers = [
		drawPieces(studio, motor),
		h("g", { class: "leaf", transform: transformOf(closed), ...motion }, leafArt),
	];
	const ghosts = [closed, open].map((pose) => h("g", { class: "ghost", transform: transformOf(pose) }, leafArt));
	const onTheWay = SHARES.map((share) => between(closed, open, share));
	const swept = onTheWay.flatMap((pose) => outlineOf(leafPieces).map((point) => locate(pose, point)));
	return {
		art: [ghosts, isDrawnInFront(leaf) ? layers : layers.toReversed()],
		reach: [...outlineOf(motor), ...swept],
		legend: controls(),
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

function numbersOf({ x, y, degrees }: Pose): string {
	return [x, y, degrees].map(rounded).join(" ");
}

function controls(): Markup[] {
	const range = { type: "range", max: 1, step: "any", value: 0 };
	const slider = h("input", { ...range, class: "openness", "aria-label": "How far open" });
	return [toggle("playing", "Move", false), h("label", {}, "Closed", slider, "Open")];
}

function restMark(door: Block, state: "Open" | "Closed"): Layer {
	const pose = doorPose(door, state);
	const entry = entryOf(door, `${state}Offset`) ?? entryOf(door, "OpenClosedOffset");
	const ink = state === "Open" ? "green" : "yellow";
	return {
		art: inked(ink, entry, dot(middleOf(pose))),
		reach: [pose],
		legend: chip(ink, entry, state, `${pair(pose)} at ${rounded(pose.degrees)}°`),
	};
}

function sensorMark(entry: Entry): Layer {
	const [from, ray] = [offsetOf(entry.block, "StartOffset"), offsetOf(entry.block, "SensorRay")];
	const to = { x: from.x + ray.x, y: from.y + ray.y };
	return {
		art: inked("red", entry, line(middleOf(from), middleOf(to), "dashed"), dot(middleOf(from))),
		reach: [from, to],
		legend: chip("red", entry, "Sensor", `from ${pair(from)} along ${pair(ray)}`),
	};
}
