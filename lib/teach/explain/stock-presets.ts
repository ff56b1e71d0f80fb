import type { Target } from "../../game/target.ts";

export interface StockPreset {
	readonly module: string;
	readonly className: string;
	readonly name: string;
}

/** In load order, which is the order that CopyOf searches them in. */
export function stockPresets(target: Target): StockPreset[] {
	return Object.entries(target.stockPresets()).flatMap(([module, classes]) =>
		Object.entries(classes).flatMap(([className, names]) => names.map((name) => ({ module, className, name }))),
	);
}

export function moduleWith(target: Target, className: string, name: string): string | undefined {
	return Object.entries(target.stockPresets()).find(([, classes]) => classes[className]?.includes(name))?.[0];
}
