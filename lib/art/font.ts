import type { Bitmap } from "./bitmap.ts";

const GLYPH_WIDTH = 5;
export const LETTER_HEIGHT = 7;
export const LETTER_ADVANCE = GLYPH_WIDTH + 1;

const LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-.'? ";
/** In the order of LETTERS. Each character is one row from the top: five pixels as a digit in base 32. */
const GLYPHS = (
	"ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c " +
	"ehhvhhh uhhuhhu ehggghe uhhhhhu vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic " +
	"hikokih ggggggv hrllhhh hhpljhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444 " +
	"hhhhhhe hhhhha4 hhhllla hha4ahh hha4444 v1248gv 000e000 0000004 4400000 eh12404 0000000"
).split(" ");

/** Writes a label in capitals. A letter that the font lacks becomes a question mark. */
export function drawLabel(bitmap: Bitmap, text: string, left: number, top: number, index: number): void {
	[...text.toUpperCase()].forEach((letter, position) => {
		const glyph = GLYPHS[LETTERS.indexOf(LETTERS.includes(letter) ? letter : "?")] ?? "";
		[...glyph].forEach((digit, y) => {
			const row = Number.parseInt(digit, 32);
			for (let x = 0; x < GLYPH_WIDTH; x++) {
				if (row & (1 << (GLYPH_WIDTH - 1 - x))) bitmap.set(left + position * LETTER_ADVANCE + x, top + y, index);
			}
		});
	});
}
