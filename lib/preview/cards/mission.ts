import type { FlowStage, Jump, Mission } from "../../mod/contents/activities.ts";
import type { Card } from "../card.ts";
import { type Content, h, type Markup, shortened } from "../markup.ts";

// The stages stand in one column, each with a row for every outcome. An ending is at the right of its row. A jump
// leaves at the left and keeps to a lane of its own, so no arrow ever passes behind a stage.
const WIDTH = 400;
const HEAD = 52;
const ROW = 26;
const GAP = 22;
const PADDING = 14;
const LANE = 14;
const END = { gap: 26, width: 130 };
const LETTERS = { id: 28, text: 52, outcome: 30, target: 18 };
const ENDINGS = new Map([
	["victory", { label: "Victory", tone: "good" }],
	["defeat", { label: "Defeat", tone: "error" }],
]);

interface Node {
	readonly stage: FlowStage;
	readonly top: number;
}

interface Arrow {
	readonly from: number;
	readonly to: number;
}

export function missionCard({ stages, scene }: Mission): Card {
	const nodes = layOut(stages);
	const tops = new Map(nodes.toReversed().map(({ stage, top }) => [stage.id, top]));
	const rows = nodes.flatMap(({ stage, top }) =>
		stage.jumps.map((jump, row) => ({ jump, y: top + HEAD + (row + 0.5) * ROW })),
	);
	const arrows = rows.flatMap(({ jump, y }) => {
		const top = tops.get(jump.to);
		return top === undefined ? [] : { from: y, to: top + PADDING + 5 };
	});
	const lanes = inLanes(arrows);
	const left = (lanes.length + 2) * LANE;
	const last = nodes.at(-1);
	const [width, height] = [left + WIDTH + END.gap + END.width + 2, (last ? last.top + heightOf(last.stage) : 0) + 2];
	const drawing = h(
		"svg",
		{ viewBox: `${-left} 0 ${width} ${height}`, width, role: "img" },
		nodes.map(drawNode),
		rows.map(({ jump, y }) => drawOutcome(jump, y, tops.has(jump.to))),
		lanes.map((lane, number) => lane.map((arrow) => drawArrow(arrow, (number + 2) * LANE))),
	);
	return {
		picture: h("figure", { class: "flow" }, drawing),
		facts: [
			["Scene", scene || undefined],
			["Stages", String(stages.length)],
		],
	};
}

function heightOf({ jumps }: FlowStage): number {
	return HEAD + jumps.length * ROW + PADDING / 2;
}

function layOut(stages: readonly FlowStage[]): Node[] {
	let next = 2;
	return stages.map((stage) => {
		const top = next;
		next += heightOf(stage) + GAP;
		return { stage, top };
	});
}

/** Short arrows get the inner lanes, so that they cross the fewest others. */
function inLanes(arrows: readonly Arrow[]): Arrow[][] {
	const [low, high] = [
		(arrow: Arrow) => Math.min(arrow.from, arrow.to),
		(arrow: Arrow) => Math.max(arrow.from, arrow.to),
	];
	const lanes: Arrow[][] = [];
	for (const arrow of arrows.toSorted((one, other) => high(one) - low(one) - (high(other) - low(other)))) {
		const free = lanes.find((lane) => lane.every((other) => high(other) < low(arrow) || low(other) > high(arrow)));
		if (free) free.push(arrow);
		else lanes.push([arrow]);
	}
	return lanes;
}

function drawNode({ stage, top }: Node, position: number): Markup {
	const type = position === 0 ? `start: ${stage.type}` : stage.type;
	return h(
		"g",
		{ class: "node", transform: `translate(0 ${top})` },
		h("title", {}, stage.text),
		h("rect", { width: WIDTH, height: heightOf(stage), rx: 10 }),
		h("text", { class: "id", x: PADDING, y: 24 }, shortened(stage.id, LETTERS.id)),
		h("text", { class: "type", x: WIDTH - PADDING, y: 24, "text-anchor": "end" }, shortened(type, LETTERS.target)),
		h("text", { class: "quiet", x: PADDING, y: 43 }, shortened(stage.text, LETTERS.text)),
	);
}

function drawOutcome({ outcome, to }: Jump, y: number, isStage: boolean): Content {
	const label = `${shortened(outcome, LETTERS.outcome)} → ${shortened(to, LETTERS.target)}`;
	const row = h("text", { x: PADDING, y: y + 4 }, label);
	if (isStage) return row;
	const ending = ENDINGS.get(to) ?? { label: "No such stage", tone: "warning" };
	const left = WIDTH + END.gap;
	const pill = h(
		"g",
		{ class: `end ${ending.tone}` },
		h("path", { d: `M${WIDTH} ${y}${arrowTo(left)}` }),
		h("rect", { x: left, y: y - 11, width: END.width, height: 22, rx: 11 }),
		h("text", { x: left + END.width / 2, y: y + 4, "text-anchor": "middle" }, ending.label),
	);
	return [row, pill];
}

function drawArrow({ from, to }: Arrow, lane: number): Markup {
	const bend = Math.sign(to - from) * 8;
	const route = `M0 ${from}H${8 - lane}q-8 0-8 ${bend}V${to - bend}q0 ${bend} 8 ${bend}`;
	return h("path", { class: "jump", d: route + arrowTo(0) });
}

/** The end of a path that runs to the right. */
function arrowTo(x: number): string {
	return `H${x - 1}m-6-5l6 5-6 5`;
}
