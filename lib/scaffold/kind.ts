import type { Target } from "../game/target.ts";
import type { Draft } from "./draft.ts";
import { optional, text } from "./questions/basic.ts";
import type { LooseAnswers, Questions } from "./questions/question.ts";

/** A sort of thing that can be added to a mod: the default export of generators/<name>/kind.ts. */
export interface Kind<Answers = LooseAnswers> {
	/** As in `ccmod <name>` and `yo ccmod:<name>`. */
	readonly name: string;
	/** The folder in the mod that holds a folder for each thing of this kind, such as Devices. */
	readonly folder: string;
	/** The name that a thing gets when --yes comes with none. */
	readonly defaultName: string;
	/** Whole command lines, for --help. */
	readonly examples?: readonly string[];
	/** Why a game version cannot have this kind, if it cannot. */
	readonly unavailable?: (target: Target) => string | false | undefined;
	readonly questions: Questions<Answers>;
	/** Says what to write. It may still throw a Refusal: nothing is on disk yet. */
	plan(answers: Answers, draft: Draft): Promise<void>;
}

/** Checks a kind against its own answers. From here on the questions' parsers are what vouches for their types. */
export function defineKind<Answers>(kind: Kind<Answers>): Kind {
	return kind as Kind;
}

/** A kind's questions, and the one that every kind has. */
export function questionsOf(kind: Kind): Questions<LooseAnswers> {
	const description = optional(
		text({ ask: "Description", help: "One line about it, for the game's menus.", advanced: true }),
	);
	return { ...kind.questions, description };
}
