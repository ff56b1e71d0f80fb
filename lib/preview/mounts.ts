import type { Block, Mod, Preset } from "../mod/model.ts";
import { attachedTo } from "./figure.ts";

/** A place where a part is used: `child` is the part itself or a copy of it, and `wearer` is the whole thing. */
export interface Mount {
	readonly wearer: Preset;
	readonly parent: Block;
	readonly child: Block;
}

/** The preset that a block is, or stands for. A copy with a name of its own is a preset of its own. */
export function presetBehind(block: Block | undefined): Block | undefined {
	return block?.rawName === undefined ? block?.copyOf : block;
}

/** Where each preset is attached within the mod. */
export function mountsIn({ presets }: Mod): Map<Block, Mount[]> {
	const byPart = new Map<Block, Mount[]>();
	for (const mount of presets.flatMap(mountsOn)) {
		const part = presetBehind(mount.child) ?? mount.child;
		const mounts = byPart.get(part) ?? [];
		mounts.push(mount);
		byPart.set(part, mounts);
	}
	return byPart;
}

function mountsOn(wearer: Preset): Mount[] {
	const mounts: Mount[] = [];
	const parents = new Set<Block>([wearer]);
	for (const parent of parents) {
		for (const child of attachedTo(parent)) {
			parents.add(child);
			mounts.push({ wearer, parent, child });
		}
	}
	return mounts;
}
