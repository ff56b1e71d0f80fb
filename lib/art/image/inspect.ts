import { BMP_SIGNATURE, type BmpHeader, readBmpHeader } from "./bmp-header.ts";
import { BadImage, cutOff, damaged, type ImageFacts } from "./facts.ts";
import { PNG_SIGNATURE, type PngHeader, readPngHeader } from "./png-header.ts";

/** How the files that people bring by mistake begin. */
const OTHER_FORMATS: readonly (readonly [name: string, start: RegExp])[] = [
	["a JPEG", /^\xff\xd8\xff/],
	["a GIF", /^GIF8/],
	["a WebP picture", /^RIFF.{4}WEBP/s],
	["a TIFF", /^(II\*\0|MM\0\*)/],
	["a HEIC or AVIF picture", /^.{4}ftyp/s],
	["a Photoshop file", /^8BPS/],
	["a GIMP project", /^gimp xcf/],
	["a Paint.NET project", /^PDN3/],
	["an Aseprite project", /^.{4}\xe0\xa5/s],
	["a zip or a Krita project", /^PK/],
	["an SVG drawing", /<svg/],
	["a web page", /<!doctype html|<html/i],
];
const TELLING_BYTES = 256;

export function readHeader(bytes: Buffer): PngHeader | BmpHeader {
	const start = bytes.toString("latin1", 0, TELLING_BYTES);
	if (start.startsWith(PNG_SIGNATURE)) return readPngHeader(bytes);
	if (start.startsWith(BMP_SIGNATURE)) return readBmpHeader(bytes);
	if (start === "") throw new BadImage("is empty. Save or copy it again.");
	if (PNG_SIGNATURE.startsWith(start)) throw cutOff();
	if (/^.{1,3}PNG\r*\n/s.test(start)) throw damaged("it is a PNG that has been copied as if it were text");
	const other = OTHER_FORMATS.find(([, pattern]) => pattern.test(start));
	const what = other ? `is ${other[0]}, not a PNG or BMP` : "is not a PNG or BMP";
	throw new BadImage(`${what}. Open it in a paint program and save it as PNG; renaming it is not enough.`);
}

/** Reads the headers only. A `problem` is a sentence that lacks its subject, the file's name. */
export function inspectImage(bytes: Buffer): ImageFacts | { readonly problem: string } {
	try {
		return readHeader(bytes).facts;
	} catch (error) {
		if (error instanceof BadImage) return { problem: error.message };
		throw error;
	}
}
