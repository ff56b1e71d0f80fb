import { entriesOf, entryOf, isFullyKnown, pointOf } from "../../mod/query.ts";
import type { Context } from "../context.ts";
import { error, warning } from "../finding.ts";
import { capitalised, describe, STOPS } from "../wording.ts";
import { standsAlone } from "./guns.ts";
import { type Findings, type ObjectRules, openingOf, type Written } from "./rule.ts";

function unfinishedDoor(door: Written, context: Context): Findings {
	if (!standsAlone(door, context) || !isFullyKnown(door)) return;
	const subject = capitalised(describe(door));
	if ((entryOf(door, "Door")?.value ?? "None") === "None") {
		return warning(
			"missing-part",
			openingOf(door),
			`${subject} has no moving part`,
			'In play it loses health until it breaks. Add "Door = Attachable".',
		);
	}
	if (entriesOf(door, "AddSensor").length > 0) return;
	return warning(
		"missing-part",
		openingOf(door),
		`${subject} has no sensor`,
		'It never opens. Add "AddSensor = Sensor", with a StartOffset and a SensorRay.',
	);
}

function badSensor(sensor: Written): Findings {
	const line = entryOf(sensor, "SensorRay");
	if (sensor.isPartial || line?.block?.isPartial) return;
	const { x, y } = pointOf(sensor, "SensorRay") ?? { x: 0, y: 0 };
	const at = line?.keySpan ?? openingOf(sensor);
	if (x === 0 && y === 0)
		return warning(
			"door-sensor",
			at,
			"This sensor has no length",
			"It never notices anyone. Give SensorRay an X or a Y that spans the passage.",
		);
	if (x === 0 || y === 0) return;
	return warning(
		"door-sensor",
		at,
		"This sensor is slanted",
		"An actor can crawl under a slanted ray. Make its X or its Y 0.",
	);
}

function negativeAngle(matrix: Written): Findings {
	const line = matrix.entries.at(-1);
	if (matrix.opener.property?.min !== 0 || !line || !(Number(line.value) < 0)) return;
	const turn = line.key === "AngleDegrees" ? 360 : 2 * Math.PI;
	const same = Number((((Number(line.value) % turn) + turn) % turn).toFixed(4));
	const advice = `${STOPS} The same direction is ${same}. Check that the door then swings the way that you want.`;
	return error("bad-value", line.valueSpan, `A door's ${matrix.opener.key} cannot be negative`, advice);
}

export const DOOR_RULES: ObjectRules = { ADoor: [unfinishedDoor], Sensor: [badSensor], Matrix: [negativeAngle] };
