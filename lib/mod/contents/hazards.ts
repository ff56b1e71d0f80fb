import type { Block, Mod } from "../model.ts";
import { entriesOf, entryOf } from "../query.ts";
import { type LuaTable, settingsOf } from "./lua-settings.ts";

export function isHazard(block: Block): boolean {
	return entriesOf(block, "AddToGroup").some(({ value }) => value === "Hazards");
}

/** The table at the top of a hazard's script. A hand-written hazard may have none. */
export function hazardSettings({ finder }: Mod, block: Block): LuaTable | undefined {
	const file = isHazard(block) && finder.find(finder.fileNamed(entryOf(block, "ScriptPath")?.value ?? ""));
	const script = file ? finder.read(file) : undefined;
	return script && settingsOf(script.toString("latin1"));
}

/** The box, from a hazard's position, in which it acts. It comes from the script, so an edit there shows. */
export function hazardZoneOf(
	mod: Mod,
	block: Block,
): { x: number; y: number; width: number; height: number } | undefined {
	const settings = hazardSettings(mod, block);
	const [x = 0, y = 0, width, height] = ["zoneLeft", "zoneTop", "zoneWidth", "zoneHeight"].map((key) =>
		settings?.number(key),
	);
	return width && height ? { x, y, width, height } : undefined;
}
