// Rewrites data/<target>/ from the reference facts, keeping only what the product reads.
// Usage: node scripts/import-facts.mjs [FACTS_FOLDER]
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { trimClasses } from "./class-facts.mjs";

const factsFolder = process.argv[2] ?? "../shared/facts";

for (const target of ["community", "classic"]) {
	const read = (name) => JSON.parse(readFileSync(join(factsFolder, target, `${name}.json`), "utf8"));
	const write = (name, table) => writeFileSync(join("data", target, `${name}.json`), oneEntryPerLine(table));
	mkdirSync(join("data", target), { recursive: true });
	write("classes", trimClasses(read("classes").classes, target));
	write("presets", read("presets"));
	write("files", groupByFolder(read("files")));
	write("materials", trimMaterials(read("materials")));
	write("palettes", trimPalettes(read("palettes")));
}

function oneEntryPerLine(table) {
	const lines = Object.entries(table).map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
	return `{\n${lines.join(",\n")}\n}\n`;
}

function groupByFolder(files) {
	const folders = {};
	for (const path of Object.keys(files)) {
		folders[posix.dirname(path)] ??= [];
		folders[posix.dirname(path)].push(posix.basename(path));
	}
	return folders;
}

function trimMaterials(facts) {
	const materials = Array.isArray(facts) ? facts : [...facts.materials, ...facts.otherOfficial];
	return Object.fromEntries(
		materials.map(({ name, index, color, texture, structuralIntegrity }) => [
			index,
			{ name, index, color, texture: texture ?? undefined, strength: structuralIntegrity },
		]),
	);
}

function trimPalettes(facts) {
	return { sprites: facts.palette ?? facts.main, materials: facts.materialPalette ?? facts.material };
}
