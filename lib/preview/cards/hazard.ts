import { hazardSettings, hazardZoneOf } from "../../mod/contents/hazards.ts";
import type { Preset } from "../../mod/model.ts";
import { entryOf } from "../../mod/query.ts";
import type { Card } from "../card.ts";
import { chip, inked, pair, zone } from "../marks.ts";
import { cornersOf } from "../pose.ts";
import type { Studio } from "../studio.ts";
import { objectCard } from "./object.ts";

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
