import { list, withArticle } from "../../check/wording.ts";
import { meaningOf } from "../../game/glossary.ts";
import type { Property, Schema } from "../../game/schema.ts";
import { type Target, targetNamed } from "../../game/target.ts";
import { propertyExample } from "./examples.ts";
import type { Page } from "./page.ts";
import { describeUse, stockUses } from "./stock-use.ts";
import { COUNTED_TARGET, classNotes, moreDefaults } from "./tables.ts";

const MOST_STOCK_ROWS = 4;
const MOST_CLASSES = 8;

const TYPES: Readonly<Record<Property["type"], string>> = {
	int: "a whole number",
	float: "a number, with a point if it has decimals",
	bool: "1 for yes or 0 for no",
	string: "text, with no quotes",
	path: "a path that starts with a module's folder name",
	reference: "the name of a preset",
	enum: "a word",
	object: "an object",
	other: "any value",
};

/** Spells out the unit that a brief has only room to name. The first that fits wins. */
const UNITS: readonly (readonly [RegExp, string])[] = [
	[/kg m\/s/, "kilograms times metres a second: 2 kg that hit at 50 m/s are a blow of 100"],
	[/m\/s a second/, "metres a second, gained each second"],
	[/m\/s/, "metres a second, where a metre is 20 pixels"],
	[/\bms\b/, "milliseconds: 1000 are a second"],
	[/in kg\./, "kilograms"],
	[/in radians/, "radians: 3.14 are half a turn"],
	[/in degrees/, "degrees: 360 are a whole turn"],
	[/(in|many) pixels/, "pixels: a soldier is about 45 tall"],
	[/Rounds per minute/, "shots a minute"],
	[/ounces/, "ounces of gold"],
];

/** The classes that declare a property of this name, the one that the stock game uses most first. */
export function ownersOf(target: Target, key: string): string[] {
	const uses = (className: string): number => stockUses(className, key).reduce((sum, use) => sum + use.uses, 0);
	return [...target.schema().classes]
		.flatMap(([className, { properties }]) => (Object.hasOwn(properties, key) ? className : []))
		.sort((a, b) => uses(b) - uses(a));
}

/** A property by its name alone: in full for its main class, and in brief for the others. */
export function explainKey(page: Page, key: string): void {
	const [main, ...others] = ownersOf(page.target, key);
	if (main === undefined) return;
	explainProperty(page, main, key);
	if (others.length === 0) return;
	page.say(`Other classes have their own ${key}. Ask about one as it is written here:`);
	page.table(others.map((className) => [`${className}.${key}`, summaryOf(page.target, className, key)]));
}

export function explainProperty(page: Page, className: string, key: string): void {
	const { target } = page;
	const property = target.schema().propertiesOf(className).get(key);
	if (!property) return;
	const meaning = meaningOf(className, key);
	const otherNames = property.names.filter((name) => name !== key);
	page.say(`${key} is a property of ${className}.`, meaning?.brief);
	page.say(meaning?.more);
	page.table([
		["Takes", typeOf(property)],
		["Unit", UNITS.find(([short]) => short.test(meaning?.brief ?? ""))?.[1]],
		["Default", defaultOf(target, key, property)],
		["Also spelt", otherNames.length > 0 ? list(otherNames, "or") : undefined],
		["Belongs to", ownersInWords(target.schema(), property.owner, key)],
		["Stock values", stockValuesInWords(target, className, key)],
	]);
	page.example(propertyExample(target, className, key, property));
}

/** The glossary's brief, or else what kind of value it takes. */
export function summaryOf(target: Target, className: string, key: string): string | undefined {
	const property = target.schema().propertiesOf(className).get(key);
	return meaningOf(className, key)?.brief ?? (property && `Takes ${typeOf(property)}.`);
}

function typeOf(property: Property): string {
	const { type, values, meanings, repeat } = property;
	const named = Object.entries(meanings ?? {}).map(([number, name]) => `${number} ${name}`);
	const choices = values ?? named;
	const kind = type === "object" ? objectType(property) : TYPES[type];
	return [kind, choices.length > 0 && `: ${choices.join(", ")}`, repeat && ". It can be given more than once"]
		.filter(Boolean)
		.join("");
}

function objectType({ class: className = "", read }: Property): string {
	const classes = read === "inline" ? withArticle(className) : `${withArticle(className)} or a class built on it`;
	return `${classes}, whose own lines follow one tab deeper`;
}

function defaultOf(target: Target, key: string, { default: known, owner, type }: Property): string | undefined {
	const value = known ?? moreDefaults()[target.name][owner]?.[key];
	if (typeof value === "object") return `X = ${value.X}, Y = ${value.Y}`;
	if (value === undefined) return ["int", "float", "bool", "enum"].includes(type) ? undefined : "none";
	return value === "" ? "none" : String(value);
}

function ownersInWords(schema: Schema, owner: string, key: string): string {
	const heirs = schema.definableKindsOf(owner).filter((name) => name !== owner && schema.propertiesOf(name).has(key));
	const described = heirs.toSorted((a, b) => Number(isMainKind(b)) - Number(isMainKind(a)));
	return heirs.length > 0 ? `${owner}, and so to ${list(described, "and", MOST_CLASSES)}` : owner;
}

function isMainKind(className: string): boolean {
	return classNotes().get(className)?.example !== undefined;
}

function stockValuesInWords(target: Target, className: string, key: string): string | undefined {
	const rows = stockUses(className, key)
		.filter(({ ranges, names }) => ranges.length + names.length > 0)
		.slice(0, MOST_STOCK_ROWS)
		.map(describeUse);
	const counted = targetNamed(COUNTED_TARGET);
	if (rows.length === 0) return undefined;
	return [...rows, ...(target === counted ? [] : [`These were counted in the ${counted.title}.`])].join("\n");
}
