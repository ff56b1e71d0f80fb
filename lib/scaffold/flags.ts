import { parseArgs } from "node:util";
import { Refusal } from "../errors.ts";
import { didYouMean } from "../suggest.ts";
import { wrap } from "../wrap.ts";

export interface FlagSpec {
	readonly help: string;
	/** How --help writes its value, such as FILE. A flag without one is a switch, and has a --no- form. */
	readonly value?: string;
	readonly choices?: readonly string[];
	readonly multiple?: boolean;
	readonly short?: string;
	/** The switch is on by default, so --help shows its --no- form. */
	readonly negative?: boolean;
}

/** By camelCase name: `dryRun` is `--dry-run`. */
export type FlagSpecs = Readonly<Record<string, FlagSpec>>;

type FlagValue<Spec> = Spec extends { multiple: true }
	? string[]
	: Spec extends { choices: readonly (infer Choice)[] }
		? Choice
		: Spec extends { value: string }
			? string
			: FlagSpec extends Spec
				? string | string[] | boolean
				: boolean;

export type FlagValues<Specs extends FlagSpecs> = { -readonly [Key in keyof Specs]?: FlagValue<Specs[Key]> };

export function flagName(key: string, negative = false): string {
	return `--${negative ? "no-" : ""}${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

const YES_OR_NO = new Map([
	...["true", "yes", "y", "on", "1"].map((word) => [word, true] as const),
	...["false", "no", "n", "off", "0"].map((word) => [word, false] as const),
]);

export function parseYesOrNo(text: string): boolean | undefined {
	return YES_OR_NO.get(text.trim().toLowerCase());
}

export function parseFlags<Specs extends FlagSpecs>(
	words: readonly string[],
	specs: Specs,
): { args: string[]; flags: FlagValues<Specs> } {
	const byName = new Map(Object.entries(specs).map(([key, spec]) => [flagName(key).slice(2), { key, spec }]));
	const options = Object.fromEntries(
		[...byName].map(([name, { spec }]) => [
			name,
			{ type: spec.value ? ("string" as const) : ("boolean" as const), ...(spec.short && { short: spec.short }) },
		]),
	);
	// Strict parsing would take the -5 of "--gravity -5" for a flag, so the tokens are judged here.
	const { tokens, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
	const flags: FlagValues<FlagSpecs> = {};
	for (const token of tokens) {
		if (token.kind !== "option") continue;
		const plain = byName.get(token.name);
		const known = plain ?? byName.get(token.name.replace(/^no-/, ""));
		if (!known || (!plain && known.spec.value)) {
			const names = [...byName.keys()].map((name) => `--${name}`);
			throw new Refusal(`There is no flag ${token.rawName}.${didYouMean(token.rawName, names)} See --help.`);
		}
		const { key, spec } = known;
		if (!spec.value) {
			flags[key] = switchValue(token.rawName, token.value) === Boolean(plain);
			continue;
		}
		const value = checkedValue(token.rawName, token.inlineValue ? token.value : unlessFlag(token.value), spec);
		const earlier = flags[key];
		flags[key] = spec.multiple ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
	}
	return { args: positionals, flags: flags as FlagValues<Specs> };
}

function unlessFlag(word: string | undefined): string | undefined {
	return word?.startsWith("--") ? undefined : word;
}

function switchValue(flag: string, text = "yes"): boolean {
	const value = parseYesOrNo(text);
	if (value === undefined) throw new Refusal(`${flag} is a switch: give it alone, not with "${text}".`);
	return value;
}

function checkedValue(flag: string, value: string | undefined, { choices, value: placeholder }: FlagSpec): string {
	if (value === undefined) throw new Refusal(`${flag} needs a value: ${flag} ${choices?.join("|") ?? placeholder}`);
	if (choices && !choices.includes(value)) {
		throw new Refusal(`${flag} is one of ${choices.join(", ")}, not "${value}".${didYouMean(value, choices)}`);
	}
	return value;
}

const USUAL_COLUMNS = 120;
const NARROWEST_HELP = 30;

/** The flags' part of a --help page. */
export function describeFlags(specs: FlagSpecs): string {
	const rows = Object.entries(specs).map(([key, { help, value, choices, short, negative }]) => ({
		label: [short && `-${short},`, flagName(key, negative), value].filter(Boolean).join(" "),
		help: choices ? `${help} One of: ${choices.join(", ")}.` : help,
	}));
	const width = Math.max(...rows.map(({ label }) => label.length));
	const margin = `\n${" ".repeat(width + 4)}`;
	const room = Math.max(NARROWEST_HELP, (process.stdout.columns || USUAL_COLUMNS) - margin.length);
	return rows.map(({ label, help }) => `  ${label.padEnd(width)}  ${wrap(help, room).join(margin)}`).join("\n");
}
