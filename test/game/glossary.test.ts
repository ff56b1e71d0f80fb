import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { brief } from "../../lib/game/glossary.ts";
import { TARGET_NAMES, targetNamed } from "../../lib/game/target.ts";

const EMITTED =
	`DataModule HDFirearm Magazine Round MOPixel MOSParticle MOSRotating Attachable AEmitter Emission ADoor Sensor
	AtomGroup Atom Gib Material Color Vector Matrix ContentFile SoundContainer Sound Scene SLTerrain SLBackground SceneLayer
	TerrainFrosting TerrainDebris TerrainObject SOPlacer Area Box GAScripted`.split(/\s+/);

/** Every word that a template gives as a whole value. Those that are classes are emitted too. */
const IN_TEMPLATES = readdirSync("templates", { recursive: true, encoding: "utf8" })
	.filter((path) => path.endsWith(".ini.ejs") && !path.startsWith("range"))
	.flatMap((path) => readFileSync(join("templates", path), "utf8").match(/(?<=^\s*\w+ = )\w+(?=\s*(\/\/|$))/gm) ?? []);

describe.each(TARGET_NAMES)("for the %s target", (name) => {
	test("every property of every class that we emit has a brief that fits in a comment", () => {
		const schema = targetNamed(name).schema();
		expect(IN_TEMPLATES).toContain("HDFirearm");
		const lacking = [...new Set([...EMITTED, ...IN_TEMPLATES])].flatMap((className) =>
			[...schema.propertiesOf(className).keys()]
				.filter((key) => !/^[ -~]{10,70}$/.test(brief(className, key) ?? ""))
				.map((key) => `${className}.${key}`),
		);
		expect(lacking).toEqual([]);
	});
});

test("the glossary describes no property that neither game has", () => {
	const glossary = JSON.parse(readFileSync("data/glossary/properties.json", "utf8"));
	const has = (className: string, key: string) =>
		TARGET_NAMES.some((name) => targetNamed(name).schema().propertiesOf(className).has(key.replace("#", "1")));
	const stray = Object.keys(glossary).flatMap((className) =>
		Object.keys(glossary[className]).flatMap((key) => (has(className, key) ? [] : `${className}.${key}`)),
	);
	// The reader itself handles includes, and takes any word after Add.
	expect(stray.filter((name) => !/^DataModule\.(IncludeFile|Add)/.test(name))).toEqual([]);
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
