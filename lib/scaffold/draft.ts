import type { Bitmap } from "../art/bitmap.ts";
import { encodeImage } from "../art/image/encode.ts";
import { Refusal } from "../errors.ts";
import type { Target } from "../game/target.ts";
import { type Bytes, toBytes } from "../ini/bytes.ts";
import type { Mod, Preset } from "../mod/model.ts";
import { checkedName } from "../mod/names.ts";
import { addToPreset, objectAt, presetsNamedBy, type Spot } from "../mod/writing/additions.ts";
import { addInclude, defineBefore, neededBy, ownPreset, type PresetKey } from "../mod/writing/include-order.ts";
import { renderIni } from "../template/ini.ts";
import { renderLua } from "../template/lua.ts";
import type { TemplateData } from "../template/render.ts";
import { homeFor } from "./home.ts";
import { type Kind, questionsOf } from "./kind.ts";
import { judged, type RefusedAnswer, settleAnswers, toRawAnswers } from "./questions/answers.ts";
import type { RawAnswers } from "./questions/question.ts";
import { situationFor, type Workshop } from "./workshop.ts";

export interface Thing {
	readonly kind: Kind;
	readonly name: string;
	readonly answers: RawAnswers;
}

export function refuseIfUnavailable(kind: Kind, { plan }: Workshop): void {
	const unavailable = kind.unavailable?.(plan.target);
	if (unavailable) throw new Refusal(unavailable);
}

/** Refuses a name that the mod cannot take. Gives the name as the game will read it. */
export function admit(typed: string, { plan, force }: Workshop): string {
	const name = judged("name", typed, () => checkedName(typed));
	const taken = plan.mod().presets.find((preset) => preset.name === name);
	if (taken && !force) throw alreadyUsed(taken);
	return name;
}

function alreadyUsed({ name, className, place }: Preset): Refusal {
	const where = `${className} at ${place?.file}:${place?.line}`;
	return new Refusal(`The mod already uses the name "${name}" (${where}). Pick another, or replace it with --force.`);
}

export async function planThing(
	thing: Thing,
	workshop: Workshop,
	refuse?: (refusal: RefusedAnswer) => void,
): Promise<void> {
	refuseIfUnavailable(thing.kind, workshop);
	const name = admit(thing.name, workshop);
	const answers = settleAnswers(questionsOf(thing.kind), thing.answers, situationFor(name, workshop), refuse);
	const description = typeof answers.description === "string" ? answers.description : undefined;
	await thing.kind.plan(answers, new Draft(thing.kind, name, description, workshop));
}

/**
 * What a kind's `plan` writes on. A thing has one folder, and each file's name is the stem and a suffix. Paths that go
 * in and come out start with the mod's folder, as in ini. Every template also gets `name`, `description` and `stem`.
 */
export class Draft {
	readonly name: string;
	readonly description: string | undefined;
	/** ASCII letters, digits and _, unique among the mod's things of this kind. It may start with a digit. */
	readonly stem: string;
	readonly target: Target;
	readonly force: boolean;
	readonly comments: boolean;
	readonly #folder: string;
	readonly #workshop: Workshop;
	readonly #cleared = new Set<string>();
	readonly #replaced: PresetKey[] = [];

	constructor(kind: Kind, name: string, description: string | undefined, workshop: Workshop) {
		const { folder, stem } = homeFor(kind, name, workshop.plan);
		this.name = name;
		this.description = description;
		this.stem = stem;
		this.target = workshop.plan.target;
		this.force = workshop.force;
		this.comments = workshop.comments;
		this.#folder = folder;
		this.#workshop = workshop;
	}

	/** The mod with all that is planned so far. */
	mod(): Mod {
		return this.#workshop.plan.mod();
	}

	/** Where a file of this thing goes. The suffix includes the extension. */
	pathOf(suffix: string): string {
		return `${this.#workshop.plan.original.name}/${this.#folder}/${this.stem}${suffix}`;
	}

	file(suffix: string, contents: Buffer): string {
		this.#workshop.plan.write(`${this.#folder}/${this.stem}${suffix}`, contents);
		return this.pathOf(suffix);
	}

	image(suffix: string, bitmap: Bitmap, palette: "sprites" | "materials" = "sprites"): string {
		return this.file(suffix + this.target.imageExtension, encodeImage(bitmap, this.target, palette));
	}

	/** Writes Name000, Name001 and so on, and gives the path without a number, which is how ini names them. */
	frames(suffix: string, bitmaps: readonly Bitmap[]): string {
		bitmaps.forEach((bitmap, frame) => {
			this.image(suffix + String(frame).padStart(3, "0"), bitmap);
		});
		return this.pathOf(suffix + this.target.imageExtension);
	}

	lua(suffix: string, template: string, data: TemplateData = {}): string {
		const lua = renderLua(template, this.#dataWith(data), this.#workshop);
		return this.file(`${suffix}.lua`, Buffer.from(lua, "latin1"));
	}

	/** Changes a text file that the mod already has. */
	edit(gamePath: string, change: (source: Bytes) => Bytes): void {
		const path = this.#workshop.plan.pathOf(gamePath);
		if (path === undefined) throw new Refusal(`${gamePath} is not a file of this mod.`);
		this.#workshop.plan.edit(path, change);
	}

	/** Writes the thing's ini file, and includes it after the mod's others. */
	async ini(template: string, data: TemplateData = {}): Promise<void> {
		const { plan, remarks } = this.#workshop;
		const text = await this.#render(template, data);
		const defined = presetsNamedBy("PresetName", text);
		const replaced = defined.flatMap((key) => ownPreset(plan.mod(), key) ?? []);
		if (replaced[0] && !this.force) throw alreadyUsed(replaced[0]);
		const earlierSelf = plan.mod().presets.find(({ place }) => place?.file === this.pathOf(".ini"));
		if (earlierSelf) for (const needed of presetsNamedBy("CopyOf", text)) this.#needs(needed, earlierSelf, defined);
		else addInclude(plan, `${this.#folder}/${this.stem}.ini`);
		if (earlierSelf) this.#tellWhatIsDropped(text);
		this.file(".ini", Buffer.from(text, "latin1"));
		this.#replaced.push(...replaced);
		remarks.defined.push(...defined);
	}

	/** Adds lines to one of the mod's own presets. Call it after `ini`: it orders the includes to suit. */
	async appendTo(preset: Preset, template: string, data: TemplateData = {}, spot: Spot = {}): Promise<void> {
		const { plan } = this.#workshop;
		const text = await this.#render(template, data, objectAt(preset, spot).className);
		const where = `${preset.className}/${preset.name}/${spot.within}`;
		const stale = this.#cleared.has(where) ? [] : this.#replaced;
		this.#cleared.add(where);
		addToPreset(plan, preset, spot, text, stale);
	}

	/** Plans another thing in the same run. Its answers are as a blueprint would give them. */
	async add(kind: Kind, name: string, answers: Readonly<Record<string, unknown>> = {}): Promise<void> {
		await planThing({ kind, name, answers: toRawAnswers(answers) }, this.#workshop);
	}

	/** The preset of this class that has the thing's name, once `ini` has defined it. */
	preset(className: string, name = this.name): Preset {
		const preset = ownPreset(this.mod(), { className, rawName: toBytes(name) });
		if (!preset) throw new Refusal(`The game would not get as far as "${name}". Run ccmod check, and mend the mod.`);
		return preset;
	}

	note(sentences: string): void {
		this.#workshop.remarks.notes.push(sentences);
	}

	/** A sentence on where the thing is in the game's menus. */
	foundIn(sentence: string): void {
		this.#workshop.remarks.whereToFind.push(sentence);
	}

	/** A sprite to print in a colour terminal. */
	show(bitmap: Bitmap): void {
		this.#workshop.remarks.pictures.push(bitmap);
	}

	/** Says what long work is under way, such as "Digging caves". */
	progress(doing: string): void {
		this.#workshop.progress?.(doing);
	}

	#tellWhatIsDropped(text: Bytes): void {
		const kept = new Set(presetsNamedBy("CopyOf", text).map(({ rawName }) => rawName));
		const dropped = neededBy(this.mod(), this.pathOf(".ini")).filter(({ rawName }) => !kept.has(rawName));
		const names = [...new Set(dropped.map(({ name }) => `"${name}"`))].join(", ");
		if (names)
			this.note(`The new "${this.name}" no longer has ${names}. To put one back, run its command again with --force.`);
	}

	#needs(needed: PresetKey, user: PresetKey, defined: readonly PresetKey[]): void {
		const isDefinedHere = defined.some((key) => key.className === needed.className && key.rawName === needed.rawName);
		if (!isDefinedHere) defineBefore(this.#workshop.plan, needed, user);
	}

	#render(template: string, data: TemplateData, within?: string): Promise<Bytes> {
		return renderIni(template, this.#dataWith(data), { target: this.target, comments: this.comments, within });
	}

	#dataWith(data: TemplateData): TemplateData {
		return { name: this.name, description: this.description, stem: this.stem, ...data };
	}
}
