import { Refusal } from "../../errors.ts";
import { decodeBmp } from "./bmp-decode.ts";
import { BadImage } from "./facts.ts";
import { formatOf } from "./inspect.ts";
import type { Picture } from "./picture.ts";
import { decodePng } from "./png-decode.ts";

/** Reads any PNG or BMP. Anything else gets a Refusal that starts with `name` and says what to do. */
export function decodeImage(bytes: Buffer, name = "The picture"): Picture {
	try {
		return formatOf(bytes) === "png" ? decodePng(bytes) : decodeBmp(bytes);
	} catch (error) {
		throw error instanceof BadImage ? new Refusal(`${name} ${error.message}`) : error;
	}
}
