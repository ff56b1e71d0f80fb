import type { Reading } from "../../mod/load.ts";
import type { Block } from "../../mod/model.ts";
import { entryOf } from "../../mod/query.ts";

/** Whether an object whose CopyOf found nothing goes on to fail for want of a sprite. */
export function isRefusedWhenBlank(block: Block, { target }: Reading): boolean {
	const isInline = block.opener?.property?.read === "inline";
	return !isInline && target.schema().isA(block.className, "MOSprite") && !entryOf(block, "SpriteFile");
}
