import type { Context } from "../context.ts";
import type { Finding } from "../finding.ts";
import { BODY_RULES } from "./bodies.ts";
import { DOOR_RULES } from "./doors.ts";
import { encodings } from "./encodings.ts";
import { FRAME_RULES } from "./frames.ts";
import { GUN_RULES } from "./guns.ts";
import { IMAGE_RULES } from "./images.ts";
import { luaSyntax } from "./lua.ts";
import { materialSlots } from "./materials.ts";
import { MENU_RULES } from "./menus.ts";
import { folderName, gameVersion, requirements } from "./module.ts";
import { OBJECT_RULES } from "./objects.ts";
import { type Findings, isWritten, type ObjectRules } from "./rule.ts";
import { SCENE_RULES } from "./scenes.ts";
import { SCRIPT_RULES } from "./scripts.ts";
import { SOUND_RULES } from "./sounds.ts";
import { SPRITE_RULES } from "./sprites.ts";
import { unreadFiles } from "./unread-files.ts";

const FAMILIES = [
	OBJECT_RULES,
	SPRITE_RULES,
	FRAME_RULES,
	IMAGE_RULES,
	SOUND_RULES,
	SCRIPT_RULES,
	BODY_RULES,
	MENU_RULES,
	GUN_RULES,
	DOOR_RULES,
	SCENE_RULES,
];
const MOD_RULES = [encodings, folderName, gameVersion, requirements, unreadFiles, materialSlots, luaSyntax];

/** Everything that is judged once a mod has been read: what each class's Create() checks, and what fails in play. */
export function applyRules(context: Context): Finding[] {
	const schema = context.target.schema();
	const findings: Finding[] = [];
	const add = (found: Findings): void => {
		if (!found) return;
		for (const finding of "rule" in found ? [found] : found) if (finding) findings.push(finding);
	};
	const byClass = new Map<string, ObjectRules[string]>();
	const rulesFor = (className: string): ObjectRules[string] =>
		FAMILIES.flatMap((family) =>
			Object.entries(family).flatMap(([ancestor, rules]) => (schema.isA(className, ancestor) ? rules : [])),
		);

	for (const block of context.blocks) {
		if (!isWritten(block)) continue;
		let rules = byClass.get(block.className);
		if (!rules) {
			rules = rulesFor(block.className);
			byClass.set(block.className, rules);
		}
		for (const rule of rules) add(rule(block, context));
	}
	for (const rule of MOD_RULES) add(rule(context));
	return findings;
}
