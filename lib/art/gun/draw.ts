import type { Point } from "../../game/point.ts";
import type { Bitmap } from "../bitmap.ts";
import { Canvas } from "../paint/canvas.ts";
import { RAMPS, type Ramp, TONE } from "../paint/ramps.ts";
import { Random } from "../random.ts";
import { CLIP, DESIGNS, type Design, type GunKind, ROCKET } from "./designs.ts";
import { hidingPlace, type Landmarks } from "./landmarks.ts";
import { type Mark, pickPart } from "./sheet.ts";

export interface GunArt {
	readonly gun: Bitmap;
	readonly landmarks: Landmarks;
	readonly magazine: Bitmap;
	/** Where the magazine's top left corner lies in the gun's picture. */
	readonly magazineCorner: Point;
	/** A magazine small enough to lie behind any gun. */
	readonly clip: Bitmap;
	readonly rocket: Bitmap;
}

type Colour = readonly [ramp: Ramp, tone: number];
/** By the symbols of a sheet. */
type Colours = ReadonlyMap<string, Colour>;

/** Two colours that can be told apart at this size. */
type Livery = readonly [metal: Ramp, furniture: Ramp];

const WOODEN: readonly Livery[] = [
	[RAMPS.iron, RAMPS.wood],
	[RAMPS.iron, RAMPS.redwood],
	[RAMPS.gunmetal, RAMPS.wood],
	[RAMPS.gunmetal, RAMPS.redwood],
	[RAMPS.blued, RAMPS.wood],
	[RAMPS.steel, RAMPS.redwood],
];
const PAINTED: readonly Livery[] = [
	[RAMPS.iron, RAMPS.olive],
	[RAMPS.iron, RAMPS.sand],
	[RAMPS.iron, RAMPS.green],
	[RAMPS.gunmetal, RAMPS.sand],
	[RAMPS.gunmetal, RAMPS.concrete],
	[RAMPS.blued, RAMPS.olive],
	[RAMPS.steel, RAMPS.gunmetal],
	[RAMPS.steel, RAMPS.blued],
];
const ACCENTS = [RAMPS.red, RAMPS.orange, RAMPS.yellow];
const OUTLINE = 1;

/** Puts a gun together from parts and colours that the seed picks. It points to the right. */
export function drawGun(kind: GunKind, seed: number): GunArt {
	const random = new Random(seed);
	const design = DESIGNS[kind];
	const colours = pickColours(design, random);
	const marks = assemble(design, random);
	const gun = paint(marks, colours);
	const magazine = paint(pickPart(design.magazine, random), colours);
	const landmarks = landmarksOf(marks);
	const well = findMark(marks, "M");
	return {
		gun,
		landmarks,
		magazine,
		magazineCorner: well
			? placing(marks)({ x: well.x - Math.floor(magazine.width / 2) + 1, y: well.y - OUTLINE })
			: hidingPlace(gun, magazine, landmarks.grip),
		clip: paint(pickPart(CLIP, random), colours),
		rocket: paint(pickPart(ROCKET, random), colours),
	};
}

function assemble({ parts, sight }: Design, random: Random): Mark[] {
	const marks: Mark[] = [];
	for (const sheet of parts) marks.push(...pickPart(sheet, random, rightEnd(marks) + 1));
	return sight ? [...pickPart(sight, random, gripOf(marks).x - 1), ...marks] : marks;
}

function findMark(marks: readonly Mark[], symbol: string): Point | undefined {
	return marks.find((mark) => mark.symbol === symbol);
}

function gripOf(marks: readonly Mark[]): Point {
	const grip = findMark(marks, "G");
	if (!grip) throw new Error("A gun's parts mark no grip");
	return grip;
}

function landmarksOf(marks: readonly Mark[]): Landmarks {
	const inPicture = placing(marks);
	const grip = gripOf(marks);
	return {
		grip: inPicture(grip),
		muzzle: inPicture({ x: rightEnd(marks) + OUTLINE, y: 0 }),
		// A pistol has no foregrip, so the other hand cups the first.
		support: inPicture(findMark(marks, "S") ?? { x: grip.x + 1, y: grip.y + 1 }),
		// What has no port, such as a launcher, vents at the back.
		ejection: inPicture(findMark(marks, "E") ?? { x: 0, y: 0 }),
	};
}

function pickColours(design: Design, random: Random): Colours {
	const [metal, furniture] = random.pick(design.isPainted ? PAINTED : [...WOODEN, ...PAINTED]);
	const run = (symbols: string, ramp: Ramp, first: number): [string, Colour][] =>
		[...symbols].map((symbol, step) => [symbol, [ramp, first + step]]);
	return new Map([
		...run("1234", metal, TONE.shadow),
		...run("abcd", furniture, TONE.shadow),
		...run("wxyz", RAMPS.iron, TONE.outline),
		...run("-+*", random.pick(ACCENTS), TONE.shadow),
		...run("o", RAMPS.blue, TONE.glint),
		...run("S", furniture, TONE.shadow),
		...run("G", furniture, TONE.base),
		...run("E", metal, TONE.outline),
		...run("M", metal, TONE.shadow),
	]);
}

function rightEnd(marks: readonly Mark[]): number {
	return Math.max(-1, ...marks.map((mark) => mark.x));
}

/** Makes a function that finds a point in the picture of these marks. */
function placing(marks: readonly Mark[]): (point: Point) => Point {
	const left = Math.min(...marks.map((mark) => mark.x));
	const top = Math.min(...marks.map((mark) => mark.y));
	return ({ x, y }) => ({ x: x - left + OUTLINE, y: y - top + OUTLINE });
}

function paint(marks: readonly Mark[], colours: Colours): Bitmap {
	const inPicture = placing(marks);
	const farCorner = inPicture({ x: rightEnd(marks), y: Math.max(...marks.map((mark) => mark.y)) });
	const canvas = new Canvas(farCorner.x + 1 + OUTLINE, farCorner.y + 1 + OUTLINE);
	for (const mark of marks) {
		const colour = colours.get(mark.symbol);
		if (!colour) throw new Error(`A gun part uses the unknown symbol ${mark.symbol}`);
		canvas.plot(inPicture(mark), ...colour);
	}
	return canvas.outline().toBitmap();
}
