import { Refusal } from "../../errors.ts";
import { decodeBmp } from "./bmp-decode.ts";
import { BadImage, requireSaneSize } from "./facts.ts";
import { readHeader } from "./inspect.ts";
import type { Picture } from "./picture.ts";
import { decodePng } from "./png-decode.ts";

/** Such a picture takes four times the memory of an indexed one, and each of its colours must be matched. */
const MOST_TRUE_COLOUR_MEGAPIXELS = 50;

/** Reads any PNG or BMP. Anything else gets a Refusal that starts with `name` and says what to do. */
export function decodeImage(bytes: Buffer, name = "The picture"): Picture {
	try {
		const header = readHeader(bytes);
		const { width, height, colours } = header.facts;
		if (colours !== "indexed") requireSaneSize(width, height, MOST_TRUE_COLOUR_MEGAPIXELS);
		return "chunks" in header ? decodePng(header) : decodeBmp(header);
	} catch (error) {
		throw error instanceof BadImage ? new Refusal(`${name} ${error.message}`) : error;
	}
}
