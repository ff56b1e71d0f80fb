import { toText } from "../../ini/bytes.ts";
import { type LuaTable, settingsOf } from "../../mod/lua-settings.ts";
import type { Block, Mod, Preset } from "../../mod/model.ts";
import { entriesOf, entryOf } from "../../mod/query.ts";
import type { Card } from "../card.ts";
import { chip, inked, pair, zone } from "../marks.ts";
import { type Box, cornersOf } from "../pose.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

export function isHazard(block: Block): boolean {
	return entriesOf(block, "AddToGroup").some(({ value }) => toText(value) === "Hazards");
}

function hazardSettings({ finder }: Mod, block: Block): LuaTable | undefined {
	const file = isHazard(block) && finder.find(finder.fileNamed(entryOf(block, "ScriptPath")?.value ?? ""));
	const script = file ? finder.read(file) : undefined;
	return script && settingsOf(script.toString("latin1"));
}

/** The box, from a hazard's position, in which it acts. It comes from the script, so an edit there shows. */
export function hazardZoneOf(mod: Mod, block: Block): Box | undefined {
	const settings = hazardSettings(mod, block);
	const [x = 0, y = 0, width, height] = ["zoneLeft", "zoneTop", "zoneWidth", "zoneHeight"].map((key) =>
		settings?.number(key),
	);
	return width && height ? { x, y, width, height } : undefined;
}

export function hazardCard(studio: Studio, hazard: Preset): Card {
	const [settings, box] = [hazardSettings(studio.mod, hazard), hazardZoneOf(studio.mod, hazard)];
	const script = entryOf(hazard, "ScriptPath");
	return objectCard(studio, hazard, {
		overlay: box && inked("red", script, zone(box)),
		reach: box && cornersOf(box),
		legend: box && chip("red", script, "Zone", `${box.width} × ${box.height} from ${pair(box)}`),
		facts: [
			["Damage", settings?.number("damage")?.toString()],
			["Trigger", settings?.text("trigger")],
		],
	});
}
