import type { Point } from "../game/point.ts";
import type { Bytes } from "../ini/bytes.ts";
import { hazardSettings, hazardZoneOf, isHazard } from "../mod/contents/hazards.ts";
import type { Block, Mod, Preset } from "../mod/model.ts";
import { blockOf, entriesOf, numberOf, pointOf } from "../mod/query.ts";

/** The range is laid out in this order, from the targets backwards. */
export const THING_KINDS = ["gun", "device", "actor", "door", "hazard", "building"] as const;
type ThingKind = (typeof THING_KINDS)[number];

/** Something that gets a verdict. The game reports by `id`, so no name has to survive its console. */
export interface Subject {
	readonly id: number;
	readonly kind: ThingKind | "scene" | "activity";
	readonly preset: Preset;
	/** What players cannot get is often a base for copies or a part of something else, and need not work alone. */
	readonly isOffered?: boolean;
}

export interface Thing extends Subject {
	readonly kind: ThingKind;
	/** A script of the mod's own may do what the ini leaves undone. */
	readonly hasScript: boolean;
	readonly door?: DoorFacts;
	readonly hazard?: HazardFacts;
}

export interface Activity extends Subject {
	readonly scene: Preset;
	readonly script: { readonly rawName: Bytes };
	readonly luaClass: { readonly rawName: Bytes };
}

/** What Lua cannot ask a door. Times are in milliseconds, and the angle in radians. */
interface DoorFacts {
	readonly closedByDefault: boolean;
	readonly closedOffset: Point;
	readonly closedAngle: number;
	readonly moveTime: number;
	readonly resetDelay: number;
	readonly sensorInterval: number;
	readonly sensors: readonly { readonly start: Point; readonly ray: Point }[];
}

/** What a generated hazard's settings promise. */
interface HazardFacts {
	/** From its position. */
	readonly zoneCentre: Point;
	readonly doesDamage: boolean;
	/** One run and its rest, in milliseconds. */
	readonly cycleTime: number;
	readonly sparesFirstTeam: boolean;
}

const ORIGIN = { x: 0, y: 0 };

/** The things of the mod that the range can try, kind by kind. A thing's id is its place among the mod's presets. */
export function thingsOf(mod: Mod): Thing[] {
	const things = mod.presets.flatMap((preset, id): Thing[] => {
		const kind = kindOf(preset, mod);
		if (!kind) return [];
		const hasScript = entriesOf(preset, "ScriptPath").some(({ place }) => place.file.startsWith(`${mod.files.name}/`));
		const isOffered = kind === "hazard" || (numberOf(preset, "Buyable") !== 0 && !isMotorOnly(preset, mod));
		const thing = { id, kind, preset, hasScript, isOffered };
		if (kind === "door") return [{ ...thing, door: doorFacts(preset, mod) }];
		return [kind === "hazard" ? { ...thing, hazard: hazardFacts(preset, mod) } : thing];
	});
	return things.sort((a, b) => THING_KINDS.indexOf(a.kind) - THING_KINDS.indexOf(b.kind));
}

function kindOf(preset: Preset, mod: Mod): ThingKind | undefined {
	const isA = (ancestor: string): boolean => mod.target.schema().isA(preset.className, ancestor);
	if (isA("HDFirearm")) return "gun";
	if (isA("ADoor")) return "door";
	if (isA("HeldDevice")) return "device";
	if (isA("Actor")) return isA("ACraft") ? undefined : "actor";
	if (isA("TerrainObject")) return "building";
	return isA("MOSRotating") && isHazard(preset) ? "hazard" : undefined;
}

/** Doors often share a base that has no leaf, and the stock game's is not even marked as such. */
function isMotorOnly(preset: Preset, mod: Mod): boolean {
	return (
		preset.className === "ADoor" && !blockOf(preset, "Door") && mod.presets.some(({ copyOf }) => copyOf === preset)
	);
}

function doorFacts(door: Preset, mod: Mod): DoorFacts {
	const properties = mod.target.schema().propertiesOf(door.className);
	const setting = (key: string): number => numberOf(door, key) ?? Number(properties.get(key)?.default);
	return {
		closedByDefault: setting("ClosedByDefault") !== 0,
		closedOffset: pointOf(door, "ClosedOffset") ?? pointOf(door, "OpenClosedOffset") ?? ORIGIN,
		closedAngle: radiansOf(blockOf(door, "ClosedAngle") ?? blockOf(door, "OpenClosedAngle")),
		moveTime: setting("DoorMoveTime"),
		resetDelay: setting("ResetDefaultDelay"),
		sensorInterval: setting("SensorInterval"),
		sensors: entriesOf(door, "AddSensor").map(({ block }) => ({
			start: pointOf(block, "StartOffset") ?? ORIGIN,
			ray: pointOf(block, "SensorRay") ?? ORIGIN,
		})),
	};
}

function hazardFacts(hazard: Preset, mod: Mod): HazardFacts {
	const [settings, zone] = [hazardSettings(mod, hazard), hazardZoneOf(mod, hazard)];
	const setting = (key: string): number => settings?.number(key) ?? 0;
	return {
		zoneCentre: zone ? { x: zone.x + zone.width / 2, y: zone.y + zone.height / 2 } : ORIGIN,
		doesDamage: zone !== undefined && setting("damage") > 0,
		cycleTime: (setting("runTime") + setting("cooldown")) * 1000,
		sparesFirstTeam: setting("spareTeam") === 1,
	};
}

function radiansOf(matrix: Block | undefined): number {
	return numberOf(matrix, "AngleRadians") ?? ((numberOf(matrix, "AngleDegrees") ?? 0) * Math.PI) / 180;
}
