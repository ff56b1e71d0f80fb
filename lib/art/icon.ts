import type { Bitmap } from "./bitmap.ts";
import { Canvas } from "./paint/canvas.ts";
import { RAMPS, TONE } from "./paint/ramps.ts";
import {
	box,
	disc,
	line,
	pattern,
	polygon,
	rounded,
	type Shape,
	symmetric,
	turned,
	union,
	without,
} from "./paint/shapes.ts";
import { Random, seedFromName } from "./random.ts";

/** The size of the stock icons, which the buy menu lays its rows out for. */
const SIZE = 23;
const MIDDLE = 11;
const FIELDS = [RAMPS.blue, RAMPS.red, RAMPS.green, RAMPS.purple, RAMPS.gunmetal, RAMPS.redwood, RAMPS.black];
const METALS = [RAMPS.white, RAMPS.yellow];

/** Letters of three pixels by five, A to Z and then 0 to 9. Each octal digit is one row. */
const GLYPHS =
	"25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552 65644 25573 65655 " +
	"34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247 61216 55711 74616 34757 71222 75757 75716";
const GLYPH_ORDER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

const BADGES: readonly (() => Shape)[] = [
	() => symmetric(polygon([MIDDLE, 3], [4, 4], [4, 13], [6, 16], [MIDDLE, 19]), MIDDLE),
	() => symmetric(polygon([MIDDLE, 3], [4, 7], [4, 15], [MIDDLE, 19]), MIDDLE),
	() => symmetric(polygon([MIDDLE, 4], [5, 4], [5, 19], [MIDDLE, 16]), MIDDLE),
	() => symmetric(union(disc(MIDDLE, MIDDLE, 6.5), line([4, 4], [18, 18], 3)), MIDDLE),
	() => {
		const spoke = (eighth: number): Shape =>
			turned(box(10, 3, 3, 17), { x: MIDDLE, y: MIDDLE }, (eighth * Math.PI) / 4);
		return union(disc(MIDDLE, MIDDLE, 6.5), ...[0, 1, 2, 3].map(spoke));
	},
];

/** A badge with the mod's initials, in colours that follow from its name. */
export function drawModIcon(name: string): Bitmap {
	const random = new Random(seedFromName(name));
	const field = random.pick(FIELDS);
	const frame = rounded(0, 0, SIZE, SIZE);
	return new Canvas(SIZE, SIZE)
		.ink(frame, field, TONE.outline)
		.paint(box(1, 1, SIZE - 2, SIZE - 2), field)
		.shade(without(box(2, 2, SIZE - 4, SIZE - 4), box(0, 0, SIZE, MIDDLE + 1)), -1)
		.paint(random.pick(BADGES)(), random.pick(METALS))
		.ink(monogram(name), field, TONE.outline)
		.toBitmap();
}

/** Up to two initials. A name in another script gets a diamond. */
function monogram(name: string): Shape {
	const words =
		name
			.normalize("NFD")
			.replace(/\p{Mark}/gu, "")
			.match(/[A-Za-z][A-Z]*\p{Ll}*|\d+/gu) ?? [];
	const initials = words.slice(0, 2).map((word) => word.charAt(0).toUpperCase());
	if (initials.length === 0) return rounded(MIDDLE - 3, MIDDLE - 3, 7, 7, 3);
	const left = MIDDLE + 1 - 2 * initials.length;
	return union(...initials.map((initial, position) => pattern(left + 4 * position, MIDDLE - 2, glyphRows(initial))));
}

function glyphRows(letter: string): string[] {
	const digits = GLYPHS.split(" ")[GLYPH_ORDER.indexOf(letter)] ?? "";
	return [...digits].map((digit) => Number(digit).toString(2).padStart(3, "0").replaceAll("0", "."));
}
