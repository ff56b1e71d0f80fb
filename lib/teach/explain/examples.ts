import { inDialect } from "../../game/dialect.ts";
import type { Property } from "../../game/schema.ts";
import type { Target } from "../../game/target.ts";
import { descendants, type IniNode, parseOutline } from "../../ini/tree.ts";
import { moduleWith } from "./stock-presets.ts";
import { type StockUse, stockUses } from "./stock-use.ts";
import { classNotes } from "./tables.ts";

/** Values for lines that the stock figures say nothing about. */
const SAMPLES: Readonly<Record<string, string>> = {
	InstanceName: "Pea Shooter",
	CopyOf: "Magazine Pistol",
	Description: "Small, cheap and surprisingly loud.",
	Author: "Your Name",
	AddToGroup: "Weapons",
	Require: "Coalition.rte",
	SceneName: "Ketanot Hills",
};

/** An example, which is written once in the community dialect, as this version wants it. */
export function inDialectOf(target: Target, ini: string): string {
	const translate = (node: IniNode, className: string): string[] => {
		if (node.kind !== "entry") return [node.text];
		const line = node.value === "" ? node : inDialect(target, className, node.key, node.value);
		if (!line) return [];
		const value = line.value.replace(/\.png$/, target.imageExtension);
		const text = node.indent + [line.key, value && `= ${value}`, node.comment].filter(Boolean).join(" ");
		return [text, ...node.children.flatMap((child) => translate(child, node.value || node.key))];
	};
	return parseOutline(ini)
		.children.flatMap((node) => translate(node, "DataModule"))
		.join("\n");
}

export function classExample(target: Target, className: string): string | undefined {
	const example = classNotes().get(className)?.example;
	return example && inDialectOf(target, example);
}

/** A line that sets the property, with the lines of its object if it opens one. */
export function propertyExample(
	target: Target,
	className: string,
	key: string,
	property: Property,
): string | undefined {
	const [use] = stockUses(className, key);
	const line = (value: string | number | undefined): string | undefined =>
		value === undefined ? undefined : `${key} = ${value}`;
	const excerpt = excerptFor(target, className, key);
	if (property.type === "object") return excerpt ?? objectExample(target, key, property.class ?? "", use);
	return line(plainValue(key, property, use)) ?? excerpt ?? line(anyValue(property));
}

function plainValue(key: string, { type, values }: Property, use: StockUse | undefined): string | number | undefined {
	if (type === "bool") return 1;
	const typical = use?.ranges[0]?.[2];
	if (typical !== undefined) return type === "int" ? Math.round(typical) : typical;
	return SAMPLES[key] ?? values?.[0];
}

/** The property as the example of this class, or of one built on it, writes it. A mod's own lines open every example. */
export function excerptFor(target: Target, ancestor: string, key: string): string | undefined {
	const schema = target.schema();
	const lines = [...classNotes().keys()].flatMap((className) => {
		const isWanted = schema.isA(className, ancestor);
		if (!schema.classes.has(className) || (!isWanted && ancestor !== "DataModule")) return [];
		const outermost = parseOutline(classExample(target, className) ?? "").children;
		return isWanted ? outermost.flatMap(({ children }) => children) : outermost;
	});
	const found = lines.find((line) => line.kind === "entry" && line.key === key);
	return found && [found, ...descendants(found)].map(({ text }) => text.slice(found.indent.length)).join("\n");
}

function anyValue({ type, kind, min, default: fallback }: Property): string | number | undefined {
	if (type === "path") return kind === "lua" ? "MyMod.rte/Script.lua" : undefined;
	if (type === "string") return "Some Text";
	if (type !== "int" && type !== "float") return undefined;
	return typeof fallback === "number" && fallback > 0 ? fallback : Math.max(min ?? 1, 1);
}

function objectExample(target: Target, key: string, className: string, use: StockUse | undefined): string | undefined {
	if (className === "Vector") {
		const [x = 0, y = 0] = use?.ranges.map(([, , middle]) => middle) ?? [];
		return `${key} = Vector\n\tX = ${x}\n\tY = ${y}`;
	}
	const copied = use?.names.find((each) => each.className && moduleWith(target, each.className, each.name));
	if (copied) return `${key} = ${copied.className}\n\tCopyOf = ${copied.name}`;
	const [, ...body] = classExample(target, className)?.split("\n") ?? [];
	return body.length > 0 ? [`${key} = ${className}`, ...body].join("\n") : undefined;
}
