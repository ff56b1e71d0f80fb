import type { Bitmap } from "../art/bitmap.ts";
import { encodeWebPng } from "../art/image/encode.ts";
import type { Palette } from "../game/target.ts";
import { ModImages } from "../mod/contents/sprites.ts";
import type { Block, Mod } from "../mod/model.ts";
import { type Attributes, h, type Markup } from "./markup.ts";

/** An image that carries its own pixels. */
export function imageElement(bitmap: Bitmap, palette: Palette, attributes: Attributes): Markup {
	const href = `data:image/png;base64,${encodeWebPng(bitmap, palette).toString("base64")}`;
	return h("image", { width: bitmap.width, height: bitmap.height, ...attributes, href });
}

/** What all the pictures of one page share: the mod, and its images, each of which is written only once. */
export class Studio {
	readonly mod: Mod;
	readonly images: ModImages;
	readonly #ids = new WeakMap<Bitmap, string>();
	readonly #definitions: Markup[] = [];

	constructor(mod: Mod) {
		this.mod = mod;
		this.images = new ModImages(mod);
	}

	isA(block: Block, className: string): boolean {
		return this.mod.target.schema().isA(block.className, className);
	}

	draw(bitmap: Bitmap, attributes: Attributes = {}): Markup {
		return h("use", { href: `#${this.#ids.get(bitmap) ?? this.#define(bitmap)}`, ...attributes });
	}

	/** Goes into the page once, when all has been drawn. */
	definitions(): Markup {
		return h("svg", { class: "library", "aria-hidden": "true" }, h("defs", {}, this.#definitions));
	}

	#define(bitmap: Bitmap): string {
		const id = `image-${this.#definitions.length}`;
		this.#definitions.push(imageElement(bitmap, this.mod.target.palettes().sprites, { id }));
		this.#ids.set(bitmap, id);
		return id;
	}
}
