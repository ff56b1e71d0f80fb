import { list } from "../../check/wording.ts";
import { inDialectOf } from "./examples.ts";
import { otherVersionOf, propertyNames, suggestions } from "./names.ts";
import type { Page } from "./page.ts";
import { presetsNamed } from "./preset.ts";
import { ownersOf } from "./property.ts";
import { stockPresets } from "./stock-presets.ts";
import { type GameMessage, gameMessages } from "./tables.ts";

/** The start of a message is enough, once it is this many letters long. */
const SHORTEST_EXCERPT = 12;
const MOST_NAMES = 3;
const PLACE = /(?:in|file) (?:Mods\/|Data\/)?(\S{1,100}\.rte\/.{1,260}?\.ini),? (?:at|on|shortly before) line #?(\d+)/;

/** A shell takes the quotes out of a pasted message, and a dialog breaks its lines. */
function plain(text: string): string {
	return text.replace(/['"‘’“”]/g, "").replace(/\s+/g, " ");
}

export function messageIn(text: string): GameMessage | undefined {
	const pasted = plain(text).toLowerCase();
	if (!pasted.includes(" ")) return undefined;
	const isExcerpt = (wording: string): boolean => pasted.length >= SHORTEST_EXCERPT && wording.includes(pasted);
	const find = (matches: (wording: string) => boolean): GameMessage | undefined =>
		gameMessages().find(({ says }) => says.some((wording) => matches(plain(wording).toLowerCase())));
	return find((wording) => new RegExp(wording).test(pasted)) ?? find(isExcerpt);
}

export function explainMessage(page: Page, { cause, cure, example, names }: GameMessage, text: string): void {
	const quoted = (pattern: string | undefined): string | undefined =>
		pattern && new RegExp(pattern, "i").exec(plain(text))?.[1];
	const [key, preset] = [quoted(names?.property), quoted(names?.preset)];
	const [, file, line] = PLACE.exec(plain(text)) ?? [];
	page.say("This is a message from the game.");
	page.table([
		["Cause", cause],
		["Here", (key && aboutKey(page, key)) || (preset && aboutPreset(page, preset)) || undefined],
		["Cure", cure],
		["Where", file && `${file}, line ${line}. The game noticed it there: the mistake can be a line or two higher.`],
	]);
	page.example(example && inDialectOf(page.target, example), "An example that the game accepts:");
	page.say("ccmod check finds the exact line, and every other mistake in the mod as well.");
}

function aboutKey({ target }: Page, key: string): string | undefined {
	const owners = ownersOf(target, key);
	const elsewhere = otherVersionOf(target, key);
	if (owners.length > 0)
		return `${key} is a property of ${list(owners)}. It must stand one tab deeper than such an object.`;
	return elsewhere ?? nearest(key, propertyNames(target));
}

function aboutPreset({ target }: Page, name: string): string | undefined {
	const classes = presetsNamed(target, name).map(({ className }) => className);
	if (classes.length > 0)
		return `The stock "${name}" is of the class ${list(classes, "or")}, so only that class can copy it.`;
	return nearest(
		name,
		stockPresets(target).map((preset) => preset.name),
	);
}

function nearest(name: string, known: readonly string[]): string | undefined {
	const names = suggestions(name, known).slice(0, MOST_NAMES);
	return names.length > 0 ? `Names like ${name}: ${names.join(", ")}.` : undefined;
}
