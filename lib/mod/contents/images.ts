import { posix } from "node:path";
import type { Bytes } from "../../ini/bytes.ts";
import type { Mod } from "../model.ts";

/** One image that the game looks for. */
export interface ImageLookup {
	/** The file that it asks for first. */
	readonly wanted: string;
	/** The file that it ends up with. */
	readonly found: string | undefined;
}

/**
 * The files behind an image's path (ContentFile::GetAsAnimation). `frames` is the FrameCount, and is left out for a
 * slot that takes one picture only, such as an icon or a texture.
 */
export function imageFiles({ finder, target }: Mod, path: Bytes, frames?: number): ImageLookup[] {
	const { triesOtherExtensions } = target.reader;
	const file = finder.fileNamed(path);
	const extension = posix.extname(file);
	const stem = file.slice(0, file.length - extension.length);
	const other = extension === ".png" ? ".bmp" : ".png";
	const first = (...candidates: string[]): ImageLookup => {
		const [wanted = file] = candidates;
		for (const candidate of candidates) {
			const found = finder.find(candidate);
			if (found) return { wanted, found };
		}
		return { wanted, found: undefined };
	};
	if (frames !== undefined && frames !== 1) {
		return Array.from({ length: Math.max(0, frames) }, (_, frame) => {
			const numbered = stem + String(frame).padStart(3, "0");
			return triesOtherExtensions ? first(numbered + extension, numbered + other) : first(numbered + extension);
		});
	}
	if (!triesOtherExtensions) return [first(file, `${stem}000.bmp`)];
	return [
		frames ? first(file, `${stem}000${extension}`, `${stem}000${other}`, stem + other) : first(file, stem + other),
	];
}
