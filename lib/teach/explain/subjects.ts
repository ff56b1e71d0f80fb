import { printable } from "../../check/report/text.ts";
import { list } from "../../check/wording.ts";
import { Refusal } from "../../errors.ts";
import { meaningOf } from "../../game/glossary.ts";
import type { Target } from "../../game/target.ts";
import { didYouMean } from "../../suggest.ts";
import { explainClass } from "./class.ts";
import { excerptFor } from "./examples.ts";
import { classKnownAs, otherVersionOf, propertyNames, respelt, singularsOf, suggestions } from "./names.ts";
import type { Page } from "./page.ts";
import { explainPreset, presetsNamed } from "./preset.ts";
import { explainKey, explainProperty, ownersOf } from "./property.ts";
import { explainRule, ruleNames } from "./rule.ts";
import { stockPresets } from "./stock-presets.ts";
import { courseWords } from "./tables.ts";
import { explainWord, wordFor } from "./word.ts";

const MODULE = "DataModule";
/** A report's first line stands for its rule, and a `Key = Value` line for its key. */
const PASTED_LINE = /^(?:error|warning|hint)\[([\w-]+)\].*|^(\w+)\s*=.*/s;
const MEMBER = /^(\w+)\.(\w+)$/;
const LONGEST_NAME = 80;

/** A class, a property, Class.Property, a rule, a stock preset or a word of the course. The exact name wins. */
export function explainName(page: Page, asked: string): void {
	const name = asked.replace(PASTED_LINE, "$1$2");
	const [, className, key] = MEMBER.exec(name) ?? [];
	const word = wordFor(name);
	if (explainExact(page, name)) page.say(word && `For the everyday word: ccmod explain ${word}`);
	else if (word) explainWord(page, word, namesLike(name, knownNames(page.target)));
	else if (className && key) explainMember(page, className, key);
	else explainNearly(page, name);
}

/** The known names that differ from this one only in capitals, spaces or a plural ending. */
function namesLike(name: string, known: readonly string[]): string[] {
	return [name, ...singularsOf(name)].flatMap((form) => respelt(form, known) ?? []);
}

function explainNearly(page: Page, name: string): void {
	const { target } = page;
	const known = knownNames(target);
	const elsewhere = otherVersionOf(target, name);
	const [meant] = elsewhere ? [] : namesLike(name, known);
	const className = classKnownAs(target, name);
	if (className) explainClass(page.say(`The game's name for that is ${className}.`), className);
	else if (meant !== undefined) explainExact(page.say(`It is written ${meant}. To the game, capitals count.`), meant);
	else if (elsewhere) page.say(elsewhere);
	else throw unknown(name, [...known, ...courseWords().keys()]);
}

function explainExact(page: Page, name: string): boolean {
	const { target } = page;
	const owners = ownersOf(target, name);
	const presets = presetsNamed(target, name);
	const isClass = target.schema().classes.has(name);
	if (isClass) explainClass(page, name);
	if (isClass && owners[0]) page.say(`${name} is also a property: ccmod explain ${owners[0]}.${name}`);
	if (!isClass) explainKey(page, name);
	if (isClass || owners.length > 0) return true;
	for (const preset of presets) explainPreset(page, preset);
	return presets.length > 0 || explainReaderWord(page, name) || explainRule(page, name);
}

/** IncludeFile and the Add lines of a mod are the reader's own business, so no class lists them. */
function explainReaderWord(page: Page, name: string): boolean {
	const meaning = meaningOf(MODULE, name);
	if (meaning)
		page
			.say(`${name}: ${meaning.brief}`)
			.say(meaning.more)
			.example(excerptFor(page.target, MODULE, name));
	return meaning !== undefined;
}

/** Class.Property, in any capitals. */
function explainMember(page: Page, givenClass: string, givenKey: string): void {
	const { target } = page;
	const schema = target.schema();
	const className = respelt(givenClass, [...schema.classes.keys()]);
	if (className === undefined) {
		const hint = otherVersionOf(target, givenClass) ?? didYouMean(givenClass, schema.classes.keys()).trim();
		throw new Refusal(`There is no class ${givenClass}. ${hint}`.trim());
	}
	const key = respelt(givenKey, [...schema.propertiesOf(className).keys()]);
	if (key !== undefined) explainProperty(page, className, key);
	else if (className !== MODULE || !explainReaderWord(page, givenKey)) throw noSuchMember(target, className, givenKey);
}

function noSuchMember(target: Target, className: string, key: string): Refusal {
	const owners = ownersOf(target, key);
	const hint =
		owners.length > 0
			? `It belongs to ${list(owners)}.`
			: (otherVersionOf(target, key) ?? didYouMean(key, target.schema().propertiesOf(className).keys()).trim());
	return new Refusal(`${className} has no property ${key}. ${hint}`.trim());
}

function knownNames(target: Target): string[] {
	const presets = stockPresets(target).map(({ name }) => name);
	return [...target.schema().classes.keys(), ...propertyNames(target), "IncludeFile", ...ruleNames(), ...presets];
}

function unknown(name: string, known: readonly string[]): Refusal {
	const shown = printable(name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}...` : name);
	const near = suggestions(name, known);
	const hint =
		near.length > 0
			? `The nearest names are:\n${near.map((each) => `  ${each}`).join("\n")}`
			: "If the game said it, run ccmod check in your mod to find the mistake.";
	return new Refusal(
		`"${shown}" is no property, class, stock preset, rule, word of the course or game message that is known here. ${hint}`,
	);
}
