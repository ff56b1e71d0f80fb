import type { Target } from "../../game/target.ts";
import type { Mod } from "../../mod/model.ts";

/** An answer as it is typed. Flags, prompts, blueprints and programs all give this form, so one parser judges them. */
export type RawAnswer = string | readonly string[];
export type RawAnswers = Readonly<Record<string, RawAnswer | undefined>>;

/** What a question may look at, besides the answers before it. */
export interface Situation {
	/** The name of the thing being made. */
	readonly name: string;
	readonly target: Target;
	/** The folder that file names count from. */
	readonly base: string;
	mod(): Mod;
}

export interface Choice {
	readonly value: string;
	readonly name?: string;
	readonly description?: string;
}

/** One prompt, in the form that inquirer and Yeoman both take. */
export interface Prompt {
	readonly type: "input" | "confirm" | "select" | "search";
	readonly name: string;
	readonly message: string;
	readonly default?: string | boolean;
	readonly choices?: readonly Choice[];
	readonly source?: (term: string | undefined) => readonly Choice[];
	readonly validate?: (typed: string) => true | string;
}

/** Asks, and gives the reply as text: "yes" or "no" for a confirm. */
export type Prompter = (prompt: Prompt) => Promise<string>;

export type Default = string | number | boolean | readonly string[] | undefined;

/** What every question says of itself. `answers` holds only those declared above it. */
export interface Wording<Answers> {
	/** The prompt, such as "Mass in kg". */
	readonly ask: string;
	/** The property whose glossary line is the help, such as "HDFirearm.RateOfFire". */
	readonly about?: `${string}.${string}`;
	readonly help?: string;
	/** What a list calls the choice of no answer. */
	readonly withoutAnswer?: string;
	/** It goes through the parser like any answer. */
	readonly default?: Default | ((answers: Answers, situation: Situation) => Default);
	/** Asked only of those who choose to see more settings. These come last. */
	readonly advanced?: boolean;
	/** Why the question does not apply, if it does not. It is then not asked, and its flag is refused with this reason. */
	readonly irrelevant?: (answers: Answers, situation: Situation) => string | false | undefined;
}

/** Declared once. Its flag, prompt, validation, help, blueprint field and docs row all come from this. */
export interface Question<Value, Answers> extends Wording<Answers> {
	/** How help writes a value, such as N. A switch has none. */
	readonly placeholder?: string;
	readonly range?: { readonly least: number; readonly most: number; readonly whole: boolean };
	readonly choices?: readonly Choice[];
	/** The flag can be repeated, and a blueprint gives a list. */
	readonly several?: boolean;
	/** Names to search among at the prompt. */
	readonly offers?: (situation: Situation) => readonly string[];
	/** Prompts of its own, in place of the one line. */
	readonly interview?: (prompt: Prompter, answers: Answers, situation: Situation) => Promise<RawAnswer>;
	/** Throws a Refusal whose message is the reason, as whole sentences. The caller says which answer it was. */
	parse(raw: RawAnswer | undefined, answers: Answers, situation: Situation): Value;
}

export type Questions<Answers> = { readonly [Key in keyof Answers]-?: Question<Answers[Key], Answers> };

export type LooseAnswers = Readonly<Record<string, unknown>>;
export type AnyQuestion = Question<unknown, LooseAnswers>;
