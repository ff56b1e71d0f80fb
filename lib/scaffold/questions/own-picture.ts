import { type Bitmap, TRANSPARENT } from "../../art/bitmap.ts";
import { cutFrames, importSprite } from "../../art/image/sprite.ts";
import { Refusal } from "../../errors.ts";
import { judged } from "./answers.ts";
import { file, optional, whole } from "./basic.ts";
import type { Question } from "./question.ts";

export type Frames = readonly [Bitmap, ...Bitmap[]];

/** The answers of a kind that takes a picture of the user's own. */
export interface SpriteAnswers {
	readonly sprite: Bitmap | undefined;
	readonly frames: number;
}

export function spriteQuestion<Answers>(help: string): Question<Bitmap | undefined, Answers> {
	return optional(
		file({
			ask: "Picture of your own",
			help: `${help} With none, one is drawn.`,
			read: ({ path, bytes }, _answers, { target }) => importSprite(bytes, target, path),
		}),
	);
}

export function framesQuestion<Answers extends SpriteAnswers>(whenShown: string): Question<number, Answers> {
	return whole({
		ask: "Frames in that picture",
		help: `Cuts a strip into equal frames. ${whenShown}`,
		least: 1,
		most: 100,
		default: 1,
		irrelevant: ({ sprite }) => !sprite && "It cuts up a picture of your own, so it needs --sprite.",
	});
}

/** The user's picture, if there is one, cut into frames of at most `largest` pixels each way. */
export function ownFrames({ sprite, frames }: SpriteAnswers, largest: number): Frames | undefined {
	if (!sprite) return undefined;
	const [first = sprite, ...rest] = judged("frames", String(frames), () => cutFrames(sprite, frames));
	if (Math.max(first.width, first.height) > largest) {
		throw new Refusal(
			`A frame of --sprite is ${first.width} by ${first.height} pixels, and the limit is ${largest} each way. ` +
				"Shrink it: a soldier is about 45 pixels tall. If it is a strip, give --frames.",
		);
	}
	if (first.pixels.every((index) => index === TRANSPARENT)) {
		throw new Refusal("The first frame of --sprite is wholly transparent.");
	}
	return [first, ...rest];
}
