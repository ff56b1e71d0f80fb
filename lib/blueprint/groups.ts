import { fileStem } from "../mod/names.ts";
import { namesIn } from "./mentions.ts";
import type { Mistakes } from "./mistakes.ts";
import type { Order } from "./orders.ts";

/** Which things each thing names. */
export type Needs = ReadonlyMap<Order, readonly Order[]>;

export function needsOf(orders: readonly Order[]): Needs {
	const byName = new Map(orders.map((order) => [order.name.trim(), order]));
	const needed = (order: Order): Order[] =>
		[...new Set(namesIn(order).flatMap((name) => ownerOf(name.trim(), byName) ?? []))].filter(
			(other) => other !== order,
		);
	return new Map(orders.map((order) => [order, needed(order)]));
}

/** A thing's lesser presets are named after it, as "Rivet Gun Magazine" is. */
function ownerOf(name: string, byName: ReadonlyMap<string, Order>): Order | undefined {
	return byName.get(name) ?? byName.get(name.replace(/ \S+$/, ""));
}

/**
 * Splits the things into groups that have nothing to do with each other, each in an order that can be planned.
 * Planning a group apart from the rest keeps the cost of a thing from growing with the size of the mod.
 */
export function groupsOf(orders: readonly Order[], needs: Needs, mistakes: Mistakes): Order[][] {
	const leaders = new Map<Order | string, Order | string>();
	const leaderOf = (member: Order | string): Order | string => {
		let leader = member;
		for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
		if (leader !== member) leaders.set(member, leader);
		return leader;
	};
	for (const order of orders) {
		// Things whose folders would share a name must see each other, and so must all that bear on scenes.
		const ties = [fileStem(order.name, order.kind.name).toLowerCase(), ...(isOfScenes(order) ? ["/scenes"] : [])];
		for (const other of [...ties, ...(needs.get(order) ?? [])]) {
			if (leaderOf(other) !== leaderOf(order)) leaders.set(leaderOf(order), leaderOf(other));
		}
	}
	const groups = new Map<Order | string, Order[]>();
	for (const order of inPlanningOrder(orders, needs, mistakes)) {
		const group = groups.get(leaderOf(order)) ?? [];
		group.push(order);
		groups.set(leaderOf(order), group);
	}
	return [...groups.values()];
}

function isOfScenes({ kind }: Order): boolean {
	return kind.name === "scene" || "scene" in kind.questions;
}

/** Each thing after those that it names. A thing that could fall back on the mod's scene waits for the scenes. */
function inPlanningOrder(orders: readonly Order[], needs: Needs, mistakes: Mistakes): Order[] {
	const sorted = new Set<Order>();
	const waits = (order: Order): number => Number("scene" in order.kind.questions);
	for (const first of orders.toSorted((a, b) => waits(a) - waits(b))) {
		const trail = new Set([first]);
		const stack = [first];
		for (let order = stack.at(-1); order; order = stack.at(-1)) {
			const open = needs.get(order)?.filter((other) => !sorted.has(other)) ?? [];
			const next = open.find((other) => !trail.has(other));
			if (next) {
				trail.add(next);
				stack.push(next);
				continue;
			}
			if (open[0] && !sorted.has(order)) {
				const circle = [...stack.slice(stack.indexOf(open[0])), open[0]].map(({ name }) => `"${name}"`).join(" -> ");
				mistakes.add(order.nameAt, `These things name each other in a circle, so none can be made first: ${circle}.`);
			}
			sorted.add(order);
			trail.delete(order);
			stack.pop();
		}
	}
	return [...sorted];
}
