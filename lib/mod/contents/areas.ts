import type { Bytes } from "../../ini/bytes.ts";
import type { Block } from "../model.ts";
import { entriesOf, entryOf } from "../query.ts";
import { withoutLuaComments } from "../source-text.ts";

/** The areas that the game takes an activity's script to need (GAScripted::CollectRequiredAreas), and a scene lacks. */
export function areasLacking(scene: Block, script: Bytes): Bytes[] {
	const present = entriesOf(scene, "AddArea").map((area) => entryOf(area.block, "Name")?.value);
	const asked = Array.from(withoutLuaComments(script).matchAll(/:GetArea\("([^"\n]*)"/g), ([, name = ""]) => name);
	return [...new Set(asked)].filter((name) => !present.includes(name));
}
