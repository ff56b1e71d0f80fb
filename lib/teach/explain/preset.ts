import { withArticle } from "../../check/wording.ts";
import type { Schema } from "../../game/schema.ts";
import type { StockMaterial, Target } from "../../game/target.ts";
import type { Page } from "./page.ts";
import { moduleWith, type StockPreset, stockPresets } from "./stock-presets.ts";
import { classNotes } from "./tables.ts";

/** The Add line that modders write for each family of classes. The first that fits wins. */
const ADDERS = [
	["HeldDevice", "AddDevice"],
	["Magazine", "AddAmmo"],
	["Round", "AddAmmo"],
	["Actor", "AddActor"],
	["MovableObject", "AddEffect"],
	["SLTerrain", "AddTerrain"],
	["SceneLayer", "AddBackgroundLayer"],
	["Activity", "AddActivity"],
] as const;

/** The name may start with `Module.rte/`. */
export function presetsNamed(target: Target, wanted: string): StockPreset[] {
	const [, module, name] = /^(?:([^/]+\.rte)\/)?(.*)$/s.exec(wanted) ?? [];
	return stockPresets(target).filter((each) => each.name === name && (module ?? each.module) === each.module);
}

export function explainPreset(page: Page, { module, className, name }: StockPreset): void {
	const { target } = page;
	const material = className === "Material" ? target.materials().find((each) => each.name === name) : undefined;
	// CopyOf takes the first module that has the name, unless it is told which.
	const reference = moduleWith(target, className, name) === module ? name : `${module}/${name}`;
	page.say(
		`"${name}" is a stock preset: ${withArticle(className)} in ${module}.`,
		classNotes().get(className)?.purpose,
	);
	if (material) explainMaterial(page, material);
	else page.example(copyOf(target.schema(), className, reference, name), "To make your own from it:");
}

function copyOf(schema: Schema, className: string, reference: string, name: string): string {
	const adder = ADDERS.find(([family]) => schema.isA(className, family))?.[1] ?? `Add${className}`;
	return `${adder} = ${className}\n\tCopyOf = ${reference}\n\tPresetName = My ${name}`;
}

function explainMaterial(page: Page, { name, index, color, strength, texture }: StockMaterial): void {
	const toughness =
		strength !== undefined && strength < 0 ? "it cannot be broken" : `${strength} kg m/s knocks a pixel loose`;
	page.table([
		["Index", `${index}: a pixel of that colour number in a terrain's picture is ${name}`],
		["Strength", strength === undefined ? undefined : toughness],
		["Colour", `red ${color[0]}, green ${color[1]}, blue ${color[2]}`],
		["Texture", texture],
	]);
	page.example(`Material = Material\n\tCopyOf = ${name}`, "To make something of it, in its AtomGroup:");
	page.say("A material of your own needs an Index that is free. ccmod material writes one.");
}
