import { Refusal } from "../errors.ts";
import type { Target } from "../game/target.ts";
import { toText } from "../ini/bytes.ts";
import { emptyMod, INDEX } from "../mod/files.ts";
import { includesIn } from "../mod/writing/include-lines.ts";
import { Plan } from "../mod/writing/plan.ts";
import { planThing } from "../scaffold/draft.ts";
import { RefusedAnswer } from "../scaffold/questions/answers.ts";
import { type Remarks, type Settings, type Workshop, workshopFor } from "../scaffold/workshop.ts";
import { groupsOf, needsOf } from "./groups.ts";
import { namesIn } from "./mentions.ts";
import type { Mistakes } from "./mistakes.ts";
import type { Order } from "./orders.ts";
import { type Field, type Position, positionOf } from "./value.ts";

/** What a blueprint's things come to, whatever is on disk. */
export interface Design {
	/** By path from the mod's folder. Index.ini is not among them. */
	readonly files: ReadonlyMap<string, Buffer>;
	/** The values of the IncludeFile lines, in order. */
	readonly includes: readonly string[];
	readonly remarks: Remarks;
}

export interface Site extends Settings {
	/** The name of the mod's folder. */
	readonly modName: string;
	readonly target: Target;
}

export async function design(orders: readonly Order[], site: Site, mistakes: Mistakes): Promise<Design> {
	const files = new Map<string, Buffer>();
	const includes: string[] = [];
	const { remarks } = workshopFor(new Plan(emptyMod(site.modName), site.target), site);
	const needs = needsOf(orders);
	for (const group of groupsOf(orders, needs, mistakes)) {
		const plan = new Plan(emptyMod(site.modName), site.target);
		const version = site.target.gameVersion ? `\tSupportedGameVersion = ${site.target.gameVersion}\n` : "";
		plan.write(INDEX, Buffer.from(`DataModule\n\tModuleName = Group\n${version}`));
		const unmade = new Set(group.map(({ name }) => name));
		for (const order of group) {
			site.progress?.(`Making ${order.name}`);
			if (await planOrder(order, { ...site, plan, remarks }, unmade, mistakes)) unmade.delete(order.name);
		}
		for (const [path, contents] of plan.changes()) {
			if (path !== INDEX) files.set(path, contents);
			else includes.push(...includesIn(contents.toString("latin1")).map(({ value }) => toText(value)));
		}
	}
	return { files, includes, remarks };
}

/** Says whether the thing was made. Naming a thing that could not be made is no second mistake. */
async function planOrder(
	order: Order,
	workshop: Workshop,
	unmade: ReadonlySet<string>,
	mistakes: Mistakes,
): Promise<boolean> {
	const { kind, answers, fields, nameAt } = order;
	const tell = (refusal: Refusal): void => {
		const about = refusal instanceof RefusedAnswer ? { [refusal.key]: answers[refusal.key] } : answers;
		const isEcho = namesIn({ kind, answers: about }).some((name) => name !== order.name && unmade.has(name));
		if (!isEcho) tellOf(refusal, fields, nameAt, mistakes);
	};
	try {
		await planThing(order, workshop, tell);
		return true;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		tell(error);
		return false;
	}
}

/** Puts a refusal at its field's value or the flawed parts of that, or else at the name of the thing. */
export function tellOf(
	refusal: Refusal,
	fields: ReadonlyMap<string, Field>,
	nameAt: Position,
	mistakes: Mistakes,
): void {
	if (!(refusal instanceof RefusedAnswer)) {
		mistakes.add(nameAt, refusal.message);
		return;
	}
	const { key, reason, parts } = refusal;
	const value = fields.get(key)?.value;
	if (value?.type === "list" && parts.length > 0) {
		for (const part of parts) mistakes.add(positionOf(value, part.path), part.reason);
	} else mistakes.add(value?.at ?? nameAt, `This ${key} will not do. ${reason}`);
}
