import { describe, expect, test } from "vitest";
import { brief } from "../../lib/game/glossary.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";

const EMITTED =
	`DataModule HDFirearm Magazine Round MOPixel MOSParticle MOSRotating Attachable AEmitter Emission ADoor Sensor
	AtomGroup Atom Gib Material Color Vector Matrix ContentFile SoundContainer Sound Scene SLTerrain SLBackground SceneLayer
	TerrainFrosting TerrainDebris TerrainObject SOPlacer Area Box GAScripted`.split(/\s+/);

describe.each(TARGET_NAMES)("for the %s target", (name) => {
	test("every property of every class that we emit has a brief that fits in a comment", () => {
		const schema = targetNamed(name).schema();
		const lacking = EMITTED.flatMap((className) =>
			[...schema.propertiesOf(className).keys()]
				.filter((key) => !/^[ -~]{10,70}$/.test(brief(className, key) ?? ""))
				.map((key) => `${className}.${key}`),
		);
		expect(lacking).toEqual([]);
	});
});

test("a class's own words win over its parent's", () => {
	expect(brief("HDFirearm", "JointOffset")).toContain("hand");
	expect(brief("AEmitter", "JointOffset")).toContain("joint");
});

test("another spelling of a property means the same", () => {
	expect(brief("HDFirearm", "GoldCost")).toBe("The price, in ounces of gold.");
});

test("a name that is no property has no brief", () => {
	expect(brief("HDFirearm", "constructor")).toBeUndefined();
	expect(brief("Teapot", "Mass")).toBeUndefined();
});
