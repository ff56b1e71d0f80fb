import type { Bitmap } from "../../lib/art/bitmap.ts";
import { Refusal } from "../../lib/errors.ts";
import { spriteQuestion } from "../../lib/scaffold/questions/own-picture.ts";
import type { Question } from "../../lib/scaffold/questions/question.ts";

/** A picture of the user's own, in which something must show. */
export function pictureQuestion<Answers>(help: string): Question<Bitmap | undefined, Answers> {
	const question = spriteQuestion<Answers>(help);
	return {
		...question,
		parse(...given) {
			const picture = question.parse(...given);
			if (picture && !picture.pixels.some(Boolean)) throw new Refusal("The picture is wholly transparent.");
			return picture;
		},
	};
}

/** For a question about drawn art. */
export function unlessImported({ sprite }: { readonly sprite: Bitmap | undefined }): string | undefined {
	return sprite && "With --sprite, the picture decides that.";
}
