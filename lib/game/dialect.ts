import { TARGET_NAMES, type Target, type TargetName, targetNamed } from "./target.ts";

type Names = Readonly<Record<TargetName, string>>;

/** One property under each version's name. */
interface Rename extends Names {
	/** The class that reads it, by its community name. */
	readonly owner: string;
	/** Turns another version's number into this version's. */
	readonly into?: Readonly<Record<TargetName, (value: number) => number>>;
}

const CLASSES: readonly Names[] = [
	{ community: "SoundContainer", classic: "Sound" },
	{ community: "SLBackground", classic: "SceneLayer" },
	{ community: "AEJetpack", classic: "AEmitter" },
	{ community: "PieSlice", classic: "Slice" },
];

const SURFACE_MODES = [1, 3];
const DIFFICULTIES = ["Cake", "Easy", "Medium", "Hard", "Nuts"];

const RENAMES: readonly Rename[] = [
	{ owner: "SoundContainer", community: "AddSound", classic: "AddSample" },
	{ owner: "SoundContainer", community: "AffectedByGlobalPitch", classic: "AffectedByPitch" },
	{ owner: "Material", community: "FGTextureFile", classic: "TextureFile" },
	{ owner: "Material", community: "StructuralIntegrity", classic: "Strength" },
	{ owner: "ADoor", community: "DrawMaterialLayerWhenOpen", classic: "DrawWhenOpen" },
	{ owner: "ADoor", community: "DrawMaterialLayerWhenClosed", classic: "DrawWhenClosed" },
	{ owner: "ADoor", community: "DoorMoveStartSound", classic: "DoorOpenSound" },
	{ owner: "SLTerrain", community: "PlaceTerrainObject", classic: "AddTerrainObject" },
	{ owner: "GAScripted", community: "ScriptPath", classic: "ScriptFile" },
	{ owner: "Turret", community: "MountedDevice", classic: "MountedMO" },
	...DIFFICULTIES.map((level) => ({
		owner: "GameActivity",
		community: `DefaultGold${level}Difficulty`,
		classic: `DefaultGold${level}`,
	})),
	{
		owner: "TerrainDebris",
		community: "DebrisPlacementMode",
		classic: "OnlyOnSurface",
		into: { community: (flag) => flag, classic: (mode) => Number(SURFACE_MODES.includes(mode)) },
	},
	// The classic values are distances from 1, and the community ones are the multipliers themselves.
	...["AEmitter", "PEmitter"].flatMap((owner): Rename[] => [
		{
			owner,
			community: "NegativeThrottleMultiplier",
			classic: "MinThrottleRange",
			into: { community: (range) => 1 - Math.abs(range), classic: (multiplier) => multiplier - 1 },
		},
		{
			owner,
			community: "PositiveThrottleMultiplier",
			classic: "MaxThrottleRange",
			into: { community: (range) => 1 + Math.abs(range), classic: (multiplier) => multiplier - 1 },
		},
	]),
];

/** How each version writes a kind of weapon's group. */
const WEAPON_GROUPS: Names = { community: "Weapons - $1", classic: "$1 Weapons" };

export interface DialectLine {
	readonly key: string;
	readonly value: string;
}

export function otherTargets(target: Target): Target[] {
	return TARGET_NAMES.filter((name) => name !== target.name).map(targetNamed);
}

/** What this version calls a class of any version. */
export function counterpartOf(target: Target, className: string): string {
	return CLASSES.find((names) => Object.values(names).includes(className))?.[target.name] ?? className;
}

/** This version's form of a line that has another version's key, if the property was only renamed. */
export function renamedLine(target: Target, className: string, key: string, value: string): DialectLine | undefined {
	const schema = target.schema();
	const rename = RENAMES.find(
		(row) => TARGET_NAMES.some((name) => row[name] === key) && schema.isA(className, counterpartOf(target, row.owner)),
	);
	if (rename) {
		const number = rename.into?.[target.name](Number(value));
		const isNumber = number !== undefined && !Number.isNaN(number);
		return { key: rename[target.name], value: isNumber ? String(Number(number.toFixed(6))) : value };
	}
	const spellings = otherTargets(target).flatMap(
		(other) => other.schema().propertiesOf(className).get(key)?.names ?? [],
	);
	const spelling = spellings.find((name) => schema.propertiesOf(className).has(name));
	return spelling === undefined ? undefined : { key: spelling, value };
}

/** The other version that reads this property on this class, if there is one. */
export function versionWith(target: Target, className: string, key: string): Target | undefined {
	return otherTargets(target).find((other) =>
		[className, counterpartOf(other, className)].some((name) => other.schema().propertiesOf(name).has(key)),
	);
}

/**
 * Turns a community line into the target's. Undefined means that the target has no such line. A key that no version
 * knows is left as it is, for the check to report.
 */
export function inDialect(target: Target, className: string, key: string, value: string): DialectLine | undefined {
	const schema = target.schema();
	const known = (name: string): string => (schema.classes.has(name) ? name : counterpartOf(target, name));
	const properties = schema.propertiesOf(known(className));
	const line = properties.has(key) ? { key, value } : renamedLine(target, known(className), key, value);
	if (!line) return versionWith(target, className, key) ? undefined : { key, value: known(value) };
	if (key === "AddToGroup") return { key, value: groupIn(target, value) };
	const type = properties.get(line.key)?.type;
	if (type === "object") return { key: line.key, value: known(line.value) };
	// Some fractions are switches in an older version.
	const isFraction = type === "bool" && /^0?\.\d+$/.test(line.value);
	return isFraction ? { key: line.key, value: String(Math.round(Number(line.value))) } : line;
}

function groupIn(target: Target, group: string): string {
	return group.replace(/^Weapons - (.+)$/, WEAPON_GROUPS[target.name]);
}
