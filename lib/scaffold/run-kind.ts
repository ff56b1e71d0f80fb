import { basename } from "node:path";
import { enclosingModFolder, modNamesIn } from "../mod/folder.ts";
import { checkedName } from "../mod/names.ts";
import { shownPath } from "../shown-path.ts";
import { commandLine } from "./command-line.ts";
import { admit, planThing, refuseIfUnavailable } from "./draft.ts";
import type { Invocation, Job } from "./job.ts";
import { type Kind, questionsOf } from "./kind.ts";
import { type OpenOptions, openForThing } from "./open.ts";
import { judged } from "./questions/answers.ts";
import { interview, openQuestions, validator, withHelp } from "./questions/ask.ts";
import type { Prompter, RawAnswers } from "./questions/question.ts";
import { summaryOf } from "./summary.ts";
import { showProgress } from "./terminal.ts";
import { answersIn, COMMON_FLAGS, type CommonFlags, flagsOf, flagsToRepeat, nobodyToAsk } from "./usage.ts";
import { modFolderAt, modFolderFor } from "./which-mod.ts";
import { situationFor, type Workshop } from "./workshop.ts";
import { planAndWrite } from "./write.ts";

/** What to make and where, once nothing is left to ask. */
interface Order {
	readonly name: string;
	readonly folder: string;
	readonly answers: RawAnswers;
}

export function kindJob(kind: Kind): Job {
	return {
		usage: "[NAME]",
		mostArguments: 1,
		flags: { ...flagsOf(questionsOf(kind)), ...COMMON_FLAGS },
		examples: kind.examples ?? [`ccmod ${kind.name} "${kind.defaultName}" --yes`],
		run: (invocation) => runKind(kind, invocation),
	};
}

export function openOptionsOf({ flags, cwd }: Invocation): OpenOptions {
	const { force = false, comments = true, target }: CommonFlags = flags;
	return { force, comments, target, base: cwd, progress: showProgress };
}

async function runKind(kind: Kind, invocation: Invocation): Promise<void> {
	const { cwd } = invocation;
	const flags: CommonFlags = invocation.flags;
	const dryRun = flags.dryRun ?? false;
	const { name, folder, answers } = await takeOrder(kind, invocation);
	const makePlan = async (): Promise<Workshop> => {
		const workshop = await openForThing(folder, name, openOptionsOf(invocation));
		await planThing({ kind, name, answers }, workshop);
		return workshop;
	};
	const workshop = await planAndWrite(folder, makePlan, { dryRun }).finally(showProgress);
	const mod = flags.mod === undefined && folder === enclosingModFolder(cwd) ? undefined : shownPath(folder, cwd);
	const repeat = commandLine(kind.name, name, flagsToRepeat(answers, questionsOf(kind), { ...flags, mod }));
	console.log(summaryOf({ workshop, folder, cwd, dryRun, repeat }));
}

async function takeOrder(kind: Kind, invocation: Invocation): Promise<Order> {
	const { args, cwd, prompt } = invocation;
	const flags: CommonFlags = invocation.flags;
	const questions = questionsOf(kind);
	const [typed] = args;
	const given = {
		name: typed === undefined ? undefined : judged("name", typed, () => checkedName(typed)),
		folder: flags.mod === undefined ? enclosingModFolder(cwd) : modFolderAt(flags.mod, cwd),
		answers: answersIn(invocation.flags, questions),
	};
	if (prompt && !flags.yes) return askForOrder(kind, given, invocation, prompt);
	const name = given.name ?? kind.defaultName;
	const order = { name, folder: given.folder ?? modFolderFor(name, cwd), answers: given.answers };
	if (flags.yes) return order;
	const workshop = await openForThing(order.folder, name, openOptionsOf(invocation));
	refuseIfUnavailable(kind, workshop);
	const open = [
		...(given.name ? [] : ["name"]),
		...(given.folder ? [] : ["mod"]),
		...openQuestions(questions, given.answers, situationFor(name, workshop)),
	];
	if (open.length > 0) throw nobodyToAsk(open);
	return order;
}

async function askForOrder(
	kind: Kind,
	given: Partial<Order> & Pick<Order, "answers">,
	invocation: Invocation,
	prompt: Prompter,
): Promise<Order> {
	const { cwd } = invocation;
	const askName = async (check: (typed: string) => unknown): Promise<string> => {
		const message = withHelp(`Name of the ${kind.name.replace("-", " ")}`, "As players will see it in the game.");
		const reply = await prompt({
			type: "input",
			name: "name",
			message,
			default: kind.defaultName,
			validate: validator(check),
		});
		return judged("name", reply, () => checkedName(reply));
	};
	// A new mod is named after its first thing, so with no mod to go by, the name comes first.
	const early = given.name ?? (given.folder ? undefined : await askName(checkedName));
	const folder = given.folder ?? (await askForMod(early ?? kind.defaultName, cwd, prompt));
	const workshop = await openForThing(folder, early ?? kind.defaultName, openOptionsOf(invocation));
	const admitted = (name: string): string => admit(name, workshop);
	refuseIfUnavailable(kind, workshop);
	const keepsName = early !== undefined && (given.name !== undefined || validator(admitted)(early) === true);
	const name = admitted(keepsName ? early : await askName(admitted));
	return {
		name,
		folder,
		answers: await interview(questionsOf(kind), given.answers, situationFor(name, workshop), prompt),
	};
}

async function askForMod(thingName: string, cwd: string, prompt: Prompter): Promise<string> {
	const ask = "Which mod does it go in?";
	const mods = modNamesIn(cwd).map((value) => ({ value }));
	const choices = [...mods, { value: "", name: "A new mod, or one in another folder" }];
	const picked =
		mods[0] && (await prompt({ type: "select", name: "mod", message: ask, choices, default: mods[0].value }));
	if (picked) return modFolderAt(picked, cwd);
	const reply = await prompt({
		type: "input",
		name: "mod",
		message: withHelp(ask, "A mod is a folder whose name ends in .rte. A new name makes a new mod."),
		default: basename(modFolderFor(thingName, cwd)),
		validate: validator((typed) => modFolderAt(typed, cwd)),
	});
	return modFolderAt(reply, cwd);
}
