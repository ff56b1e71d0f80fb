import { posix } from "node:path";
import { decodeImage } from "../../art/image/decode.ts";
import { encodeImage } from "../../art/image/encode.ts";
import { importSprite } from "../../art/image/sprite.ts";
import { Refusal } from "../../errors.ts";
import type { Changes } from "../../mod/files.ts";
import type { Reading } from "../../mod/load.ts";
import type { Fix } from "../finding.ts";
import { holdsMaterials, type UsedImage } from "../image-use.ts";

/** Saves an image again in the game's format, and keeps the original beside it. */
export function converting({ path, line, use, facts }: UsedImage, { files, target }: Reading): Fix | undefined {
	const isTerrain = holdsMaterials(use);
	// Which colour stands for which material is the author's to say, and a glow would lose its colours.
	if ((isTerrain || use === "any") && facts.colours !== "indexed") return undefined;
	const written = posix.extname(path);
	const stem = path.slice(0, path.length - written.length);
	const canStay = written.toLowerCase() === ".bmp" || written.toLowerCase() === target.imageExtension;
	const converted = canStay ? path : stem + target.imageExtension;
	if (!canStay && (files.paths.has(converted) || !line.value.endsWith(written))) return undefined;

	const changes = (): Changes | undefined => {
		const original = files.read(path);
		try {
			const bitmap = isTerrain ? decodeImage(original).indexed?.bitmap : importSprite(original, target);
			const imageExtension = converted.toLowerCase().endsWith(".bmp") ? ".bmp" : ".png";
			const image = bitmap && encodeImage(bitmap, { ...target, imageExtension }, isTerrain ? "materials" : "sprites");
			return (
				image &&
				new Map([...(canStay ? [[unusedName(stem, written, files.paths), original] as const] : []), [converted, image]])
			);
		} catch (error) {
			if (error instanceof Refusal) return undefined;
			throw error;
		}
	};
	const extension = { ...line.valueSpan, start: line.valueSpan.end - written.length };
	const edits = canStay ? [] : [{ span: extension, text: target.imageExtension }];
	return { summary: `Converted ${posix.basename(path)}, and kept the original`, changes, edits };
}

function unusedName(stem: string, extension: string, paths: ReadonlySet<string>): string {
	for (let number = 1; ; number++) {
		const name = `${stem}.original${number > 1 ? number : ""}${extension}`;
		if (!paths.has(name)) return name;
	}
}
