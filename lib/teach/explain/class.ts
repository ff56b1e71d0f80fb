import { list } from "../../check/wording.ts";
import { inDialect } from "../../game/dialect.ts";
import type { Schema } from "../../game/schema.ts";
import { classExample } from "./examples.ts";
import type { Page, Row } from "./page.ts";
import { summaryOf } from "./property.ts";
import { stockPresets } from "./stock-presets.ts";
import { classNotes } from "./tables.ts";

const MOST_PRESETS = 6;

export function explainClass(page: Page, className: string): void {
	const { target } = page;
	const schema = target.schema();
	const notes = classNotes().get(className);
	const needs = notes?.needs?.flatMap((key) => inDialect(target, className, key, "1")?.key ?? []);
	const presets = stockPresets(target).filter((preset) => preset.className === className);
	const slots = slotsFor(schema, className);
	page.say(`${className} is a class.`, notes?.purpose);
	page.table([
		["Needs", needs && list(needs, "and", needs.length)],
		["Written after", slots.length > 0 ? list(slots, "or") : undefined],
		[
			"Stock presets",
			presets.length > 0
				? list(
						presets.map(({ name }) => name),
						"and",
						MOST_PRESETS,
					)
				: undefined,
		],
	]);
	page.example(classExample(target, className));
	const own = keysOf(schema, className).map((key): Row => [key, summaryOf(target, className, key)]);
	if (own.length > 0) page.say("Its properties:").table(own);
	const inherited = ancestorsOf(schema, className).map((name): Row => [name, keysOf(schema, name).join(", ")]);
	if (inherited.length > 0) page.say("It also takes those of the classes that it is built on:").table(inherited);
	const [example] = needs ?? schema.propertiesOf(className).keys();
	page.say(example && `For more on one: ccmod explain ${className}.${example}`);
}

/** Each property under its usual name only. */
function keysOf(schema: Schema, className: string): string[] {
	return Object.entries(schema.classes.get(className)?.properties ?? {}).flatMap(([key, { aliasOf }]) =>
		aliasOf ? [] : key,
	);
}

function ancestorsOf(schema: Schema, className: string): string[] {
	const parent = schema.classes.get(className)?.parent;
	return parent ? [parent, ...ancestorsOf(schema, parent)] : [];
}

/** The properties that open an object of exactly this class. */
function slotsFor(schema: Schema, className: string): string[] {
	return [...schema.classes].flatMap(([owner, { properties }]) =>
		Object.entries(properties).flatMap(([key, { type, class: wanted, aliasOf }]) =>
			type === "object" && wanted === className && !aliasOf ? `${owner}.${key}` : [],
		),
	);
}
