import type { ImageFacts } from "../art/image/facts.ts";
import type { Entry } from "../mod/model.ts";

/** What an image's pixels are: palette colours (listed, if the build menu shows it), material numbers, or anything. */
export type ImageUse = "sprite" | "listed" | "materials" | "terrain" | "any";

/** One of the mod's own images, where a line uses it. */
export interface UsedImage {
	readonly path: string;
	readonly line: Entry;
	readonly use: ImageUse;
	readonly facts: ImageFacts;
}

export function holdsMaterials(use: ImageUse): boolean {
	return use === "terrain" || use === "materials";
}
