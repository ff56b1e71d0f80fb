import { list } from "../../check/wording.ts";
import { targetNamed } from "../../game/target.ts";
import { COUNTED_TARGET, type StockNames, type StockNumbers, stockValues } from "./tables.ts";

/** How the stock things of one class set a property. */
export interface StockUse {
	readonly className: string;
	readonly uses: number;
	/** One for a number, two for a Vector, and none for a name. */
	readonly ranges: readonly StockNumbers[];
	/** The commonest values, each with its class if it is a copied preset. */
	readonly names: readonly { readonly className?: string; readonly name: string }[];
}

const isNumbers = (figures: StockNumbers | StockNames): figures is StockNumbers => typeof figures[1] === "number";

/** For the class itself first, then for the classes built on it, the most used first. */
export function stockUses(ancestor: string, key: string): StockUse[] {
	const schema = targetNamed(COUNTED_TARGET).schema();
	const name = schema.propertiesOf(ancestor).get(key)?.aliasOf ?? key;
	return Object.entries(stockValues())
		.filter(([className]) => schema.isA(className, ancestor))
		.flatMap(([className, values]) => {
			const figures = [values[name], values[`${name}.X`], values[`${name}.Y`]].filter((each) => each !== undefined);
			const names = figures.flat().filter((value) => typeof value === "string");
			const uses = figures[0]?.[0];
			return uses ? { className, uses, ranges: figures.filter(isNumbers), names: names.map(splitClass) } : [];
		})
		.sort((a, b) => Number(b.className === ancestor) - Number(a.className === ancestor) || b.uses - a.uses);
}

function splitClass(value: string): StockUse["names"][number] {
	const [, className, name = value] = /^(\w+): (.+)$/.exec(value) ?? [];
	return className ? { className, name } : { name };
}

export function describeUse({ className, uses, ranges, names }: StockUse): string {
	const axes = ranges.length > 1 ? ["X ", "Y "] : [""];
	const figures = ranges.map((range, axis) => axes[axis] + describeRange(range)).join("; ");
	const values =
		figures ||
		`often ${list(
			names.map(({ name }) => name),
			"or",
		)}`;
	return `${className}: ${values} (${uses === 1 ? "1 use" : `${uses} uses`})`;
}

function describeRange([, least, middle, most]: StockNumbers): string {
	return least === most ? String(least) : `${least} to ${most}, typically ${middle}`;
}
