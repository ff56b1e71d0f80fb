// Rewrites data/glossary/stock-values.json: which values the stock modules give each property, as figures and names.
// Usage: node scripts/stock-values.mjs [DATA_FOLDER], after npm run compile
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "../dist/api.js";

const dataFolder = process.argv[2] ?? "../shared/game/Data";
const classes = JSON.parse(readFileSync("data/community/classes.json", "utf8"));
const COMMONEST = 3;

/** By class, then property: every value that is written for it. */
const written = {};

function propertyOf(className, key) {
	const facts = Object.hasOwn(classes, className) ? classes[className] : undefined;
	return facts && (facts.properties[key] ?? propertyOf(facts.parent, key));
}

function note(className, key, value) {
	written[className] ??= {};
	written[className][key] ??= [];
	written[className][key].push(value);
}

function collect(className, lines) {
	for (const { key, value, children } of lines.filter(({ kind }) => kind === "entry")) {
		const { type, aliasOf: name = key } = propertyOf(className, key) ?? {};
		const inner = (innerKey) => children.findLast((line) => line.key === innerKey)?.value;
		if (["int", "float", "bool"].includes(type)) note(className, name, Number.parseFloat(value));
		else if (type === "enum" || key === "AddToGroup") note(className, name, value);
		else if (type && value === "Vector")
			for (const axis of "XY") note(className, `${name}.${axis}`, Number(inner(axis) ?? 0));
		else if (type === "object" && inner("CopyOf")) note(className, name, `${value}: ${inner("CopyOf")}`);
		else if (type) note(className, name, "");
		if (value !== "Vector") collect(value || key, children);
	}
}

/** Numbers give [uses, least, middle, most], and all else gives [uses, ...the commonest names, if it has any]. */
function summary(values) {
	if (typeof values[0] === "number") {
		const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
		return [sorted.length, sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
	}
	const counts = new Map();
	for (const value of values.filter((each) => /^[ -~]+$/.test(each))) counts.set(value, (counts.get(value) ?? 0) + 1);
	const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, COMMONEST);
	return [values.length, ...commonest.map(([value]) => value)];
}

for (const path of readdirSync(dataFolder, { recursive: true }).sort()) {
	if (path.endsWith(".ini")) collect("DataModule", parse(readFileSync(join(dataFolder, path))).children);
}
const rows = Object.keys(written)
	.filter((className) => className in classes)
	.sort()
	.map((className) => {
		const summaries = Object.entries(written[className]).map(([key, values]) => [key, summary(values)]);
		return `"${className}":${JSON.stringify(Object.fromEntries(summaries))}`;
	});
writeFileSync("data/glossary/stock-values.json", `{\n${rows.join(",\n")}\n}\n`);
