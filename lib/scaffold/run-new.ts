import { basename, dirname } from "node:path";
import { Refusal } from "../errors.ts";
import { findGame, GAME_FLAG, type Install } from "../game/install.ts";
import { targetNamed } from "../game/target.ts";
import { INDEX } from "../mod/files.ts";
import { enclosingModFolder } from "../mod/folder.ts";
import { checkedName } from "../mod/names.ts";
import { shownPath } from "../shown-path.ts";
import { KINDS, type KindLoader } from "./catalogue.ts";
import { commandLine } from "./command-line.ts";
import type { FlagValues } from "./flags.ts";
import type { Invocation, Job } from "./job.ts";
import { MOD_QUESTIONS, planMod } from "./new-mod.ts";
import { openWorkshop } from "./open.ts";
import { judged } from "./questions/answers.ts";
import { interview, openQuestions, validator, withHelp } from "./questions/ask.ts";
import type { Prompter } from "./questions/question.ts";
import { kindJob, openOptionsOf } from "./run-kind.ts";
import { summaryOf } from "./summary.ts";
import { answersIn, COMMON_FLAGS, flagsOf, flagsToRepeat, nobodyToAsk } from "./usage.ts";
import { modFolderAt, modFolderFor } from "./which-mod.ts";
import { situationFor, type Workshop } from "./workshop.ts";
import { planAndWrite } from "./write.ts";

const DEFAULT_NAME = "My Mod";
const OWN_FLAGS = {
	...COMMON_FLAGS,
	game: GAME_FLAG,
	inGame: { help: "Make the mod in the game's Mods folder, not here." },
} as const;

type OwnFlags = FlagValues<typeof OWN_FLAGS>;

export function newModJob(loadKind: KindLoader): Job {
	return {
		usage: "[NAME]",
		mostArguments: 1,
		flags: { ...flagsOf(MOD_QUESTIONS), ...OWN_FLAGS },
		examples: ['ccmod new "Iron Works"', 'ccmod new "Old Iron" --author Sam --target classic --yes'],
		async run(invocation) {
			const flags: OwnFlags = invocation.flags;
			const prompt = flags.yes ? undefined : invocation.prompt;
			const folder = await makeMod({ ...invocation, prompt });
			if (prompt && !flags.dryRun) await offerThings(folder, loadKind, invocation, prompt);
		},
	};
}

async function makeMod(invocation: Invocation): Promise<string> {
	const { args, cwd, prompt } = invocation;
	const flags: OwnFlags = invocation.flags;
	const dryRun = flags.dryRun ?? false;
	const typed = args[0] ?? (prompt ? await askName(prompt) : DEFAULT_NAME);
	const name = judged("name", typed, () => checkedName(typed));
	const folder =
		flags.mod === undefined ? modFolderFor(name, await chooseParent(invocation)) : modFolderAt(flags.mod, cwd);
	const open = (): Workshop => openEmpty(folder, invocation);
	const situation = situationFor(name, open());
	const given = answersIn(invocation.flags, MOD_QUESTIONS);
	if (!prompt && !flags.yes) {
		const unanswered = [...(args[0] ? [] : ["name"]), ...openQuestions(MOD_QUESTIONS, given, situation)];
		if (unanswered.length > 0) throw nobodyToAsk(unanswered);
	}
	const answers = prompt ? await interview(MOD_QUESTIONS, given, situation, prompt) : given;
	const makePlan = async (): Promise<Workshop> => {
		const workshop = open();
		await planMod(name, answers, workshop);
		return workshop;
	};
	const workshop = await planAndWrite(folder, makePlan, { dryRun });
	const mod = shownPath(folder, cwd);
	workshop.remarks.whereToFind.push(
		"The game lists it under Mod Manager, in its main menu.",
		`To add a gun to it: ${commandLine("gun", "Pea Shooter", { mod })}`,
	);
	const repeat = commandLine("new", name, flagsToRepeat(answers, MOD_QUESTIONS, { ...flags, mod }));
	console.log(summaryOf({ workshop, folder, cwd, dryRun, repeat }));
	return folder;
}

function openEmpty(folder: string, invocation: Invocation): Workshop {
	const workshop = openWorkshop(folder, openOptionsOf(invocation));
	if (workshop.force || !workshop.plan.has(INDEX)) return workshop;
	throw new Refusal(`${basename(folder)} is already a mod. Pick another name, or describe it afresh with --force.`);
}

function askName(prompt: Prompter): Promise<string> {
	const message = withHelp("Name of the mod", "As the game's mod list will show it. The folder is named after it.");
	return prompt({ type: "input", name: "name", message, default: DEFAULT_NAME, validate: validator(checkedName) });
}

/** The game's Mods folder if that is wanted. Else here, or beside the mod that the user stands in. */
async function chooseParent({ flags: given, cwd, prompt }: Invocation): Promise<string> {
	const flags: OwnFlags = given;
	const here = dirname(enclosingModFolder(cwd) ?? `${cwd}/new`);
	if (flags.inGame === false || !(flags.inGame || prompt || flags.game)) return here;
	const install = suitableGame(flags, here);
	if (flags.inGame && !install)
		throw new Refusal("No such game was found for --in-game. Give its folder with --game DIR.");
	if (!install || install.modsFolder === here) return here;
	if (flags.inGame || !prompt) return flags.inGame ? install.modsFolder : here;
	const message = withHelp("Put the mod in the game's Mods folder?", `The game is at ${install.folder}.`);
	return (await prompt({ type: "confirm", name: "inGame", message, default: true })) === "yes"
		? install.modsFolder
		: here;
}

function suitableGame({ game, target: name }: OwnFlags, here: string): Install | undefined {
	const target = name && targetNamed(name);
	const install = findGame({ game, target, modFolder: `${here}/New.rte` });
	return !target || install?.target === target ? install : undefined;
}

async function offerThings(
	folder: string,
	loadKind: KindLoader,
	invocation: Invocation,
	prompt: Prompter,
): Promise<void> {
	const { comments, target }: OwnFlags = invocation.flags;
	const kinds = [...KINDS].map(([value, description]) => ({ value, description }));
	const choices = [{ value: "", name: "Nothing more", description: "Finish here" }, ...kinds];
	for (let count = 1; ; count++) {
		console.log();
		const message = `Add something to ${basename(folder)}?`;
		const kind = await prompt({ type: "select", name: `add${count}`, message, choices, default: "" });
		if (!KINDS.has(kind)) return;
		try {
			await kindJob(await loadKind(kind)).run({ ...invocation, args: [], flags: { mod: folder, comments, target } });
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			console.error(error.message);
		}
	}
}
