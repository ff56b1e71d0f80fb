import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import { INDEX } from "../../lib/mod/files.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import { checkedName } from "../../lib/mod/names.ts";
import { custom, optional, point } from "../../lib/scaffold/questions/basic.ts";
import { preset } from "../../lib/scaffold/questions/preset.ts";
import type { Question, Questions, Situation } from "../../lib/scaffold/questions/question.ts";

/** What attachables and emitters are asked about their parent. */
export interface ParentAnswers {
	readonly attachTo: Preset | undefined;
	readonly parentOffset: Point | undefined;
	readonly copyName: string | undefined;
}

const WEARER = "MOSRotating";
const NEEDS_PARENT = "It is about the parent, so it needs --attach-to.";

export function isStock({ module }: Preset, { files }: Mod): boolean {
	return module !== files.name;
}

/** Where several presets share a name, a soldier or a gun is meant sooner than its wreckage. */
function parentQuestion(): Question<Preset, ParentAnswers> {
	const named = preset<ParentAnswers>({
		ask: "Attach it to",
		help: "A gun, soldier, door or part. One of the mod's own is edited; a stock one gets a copy that wears it.",
		isA: ["Actor", "HeldDevice", WEARER],
		noun: "gun, soldier, door or part",
		withoutAnswer: "(none: it will not show in the game until something wears it)",
	});
	return {
		...named,
		parse(raw, answers, situation) {
			refuseOtherClass(String(raw).trim(), situation.mod());
			return ableToWear(named.parse(raw, answers, situation), situation);
		},
	};
}

function refuseOtherClass(name: string, mod: Mod): void {
	const namesakes = [...mod.presets, ...mod.stockPresets("Entity")].filter((each) => each.name === name);
	const [first] = namesakes;
	if (first && !namesakes.some(({ className }) => mod.target.schema().isA(className, WEARER))) {
		throw new Refusal(
			`"${name}" is of the class ${first.className}, which cannot wear parts. ` +
				`Only a solid thing that can turn (a ${WEARER}) can: a gun, a soldier, a craft, a door or another part.`,
		);
	}
}

function ableToWear(parent: Preset, { name, target, mod }: Situation): Preset {
	if (parent.name === name) throw new Refusal("A part cannot ride on itself. Give the part another name.");
	if (target.reader.readsIndexTwice && parent.place?.file === `${mod().files.name}/${INDEX}`) {
		throw new Refusal(
			`"${parent.name}" is written in ${INDEX}, which the game first reads without its includes, so it would not find ` +
				"the part. Move it to a file of its own, and put an IncludeFile line in its place.",
		);
	}
	return parent;
}

export function parentQuestions(usualPlace: string): Questions<ParentAnswers> {
	return {
		attachTo: optional(parentQuestion()),
		parentOffset: optional(
			point({
				ask: "Place on the parent",
				help: `In pixels from the centre of what --attach-to names, as it faces right. By default ${usualPlace}.`,
				farthest: 1000,
				advanced: true,
				irrelevant: ({ attachTo }) => !attachTo && NEEDS_PARENT,
			}),
		),
		copyName: optional(
			custom({
				ask: "Name of the copy",
				help: 'What the copy of a stock parent is called. By default "PARENT with PART".',
				placeholder: "TEXT",
				advanced: true,
				default: ({ attachTo }, { name, mod }) =>
					attachTo && isStock(attachTo, mod()) ? `${attachTo.name} with ${name}` : undefined,
				irrelevant: ({ attachTo }, { mod }) =>
					attachTo
						? !isStock(attachTo, mod()) && `"${attachTo.name}" is the mod's own, so no copy is made.`
						: NEEDS_PARENT,
				parse(typed, _answers, { name }) {
					const copyName = checkedName(typed);
					if (copyName === name) throw new Refusal("That is the part's name. The copy needs one of its own.");
					return copyName;
				},
			}),
		),
	};
}
