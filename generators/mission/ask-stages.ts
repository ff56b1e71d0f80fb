import { stringify } from "yaml";
import { Refusal } from "../../lib/errors.ts";
import { interview, validator, withHelp } from "../../lib/scaffold/questions/ask.ts";
import type { Prompter, RawAnswer, Situation } from "../../lib/scaffold/questions/question.ts";
import { endlessStages, type Junction } from "./flow.ts";
import { optionText } from "./read-stage.ts";
import { readStages } from "./read-stages.ts";
import {
	ENDINGS,
	jumpTarget,
	MOST_OPTIONS,
	MOST_STAGES,
	STAGE_QUESTIONS,
	STAGE_TYPES,
	type StageType,
} from "./stage.ts";

const SOURCES = [
	{ value: "example", name: "Start from an example", description: "It has one stage of each type, to edit later" },
	{ value: "build", name: "Build them here", description: "A few questions on each stage" },
	{ value: "file", name: "Read a YAML file" },
];

const ON_ONE_LINE = { schema: "failsafe", collectionStyle: "flow", lineWidth: 0, singleQuote: true } as const;

export async function askStages(prompt: Prompter, situation: Situation): Promise<RawAnswer> {
	const source = await prompt({
		type: "select",
		name: "stagesFrom",
		message: "The mission's stages",
		choices: SOURCES,
	});
	if (source === "build") return new FlowInterview(prompt, situation).run();
	if (source === "example") return [];
	const validate = validator((typed) => readStages([typed], situation));
	return prompt({ type: "input", name: "stagesFile", message: "The file", validate });
}

/** Asks about each stage that a jump names, so that none can be missing or out of reach. */
class FlowInterview {
	readonly #prompt: Prompter;
	readonly #situation: Situation;
	readonly #ids = new Set(["start"]);
	readonly #finished: Junction[] = [];

	constructor(prompt: Prompter, situation: Situation) {
		this.#prompt = prompt;
		this.#situation = situation;
	}

	async run(): Promise<string[]> {
		const stages: string[] = [];
		for (const id of this.#ids) stages.push(stringify(await this.#askStage(id), ON_ONE_LINE).trim());
		return stages;
	}

	async #askStage(id: string): Promise<Record<string, unknown>> {
		const prefix = `stage${this.#finished.length + 1}`;
		const prompt: Prompter = (asked) =>
			this.#prompt({ ...asked, name: `${prefix}-${asked.name}`, message: `[${id}] ${asked.message}` });
		const settings = await interview(STAGE_QUESTIONS, { id }, this.#situation, prompt);
		const type = settings.type as StageType;
		const outcomes = type === "choice" ? await askOptions(prompt) : STAGE_TYPES[type].outcomes;
		const jumps = await this.#askJumps(id, outcomes, prompt);
		this.#finished.push({ id, jumps, hasLooseEnd: false });
		return type === "choice"
			? { ...settings, options: jumps.map(({ outcome, to }) => ({ text: outcome, next: to })) }
			: { ...settings, ...Object.fromEntries(jumps.map(({ outcome, to }) => [outcome, to])) };
	}

	async #askJumps(id: string, outcomes: readonly string[], prompt: Prompter): Promise<Junction["jumps"]> {
		let jumps: Junction["jumps"] = [];
		for (const [position, outcome] of outcomes.entries()) {
			const withJump = (typed: string): Junction["jumps"] => [...jumps, { outcome, to: jumpTarget(typed), path: [] }];
			const hasLooseEnd = position < outcomes.length - 1;
			const known = [...ENDINGS, ...this.#ids].join(", ");
			const typed = await prompt({
				type: "input",
				name: `jump${position + 1}`,
				message: withHelp(`Where does "${outcome}" lead?`, `Type one of ${known}, or a name for a new stage.`),
				default: outcome === "failure" ? "defeat" : "victory",
				validate: validator((reply) => this.#check({ id, jumps: withJump(reply), hasLooseEnd })),
			});
			jumps = withJump(typed);
			if (!ENDINGS.includes(jumpTarget(typed))) this.#ids.add(jumpTarget(typed));
		}
		return jumps;
	}

	#check(stage: Junction): void {
		const added = stage.jumps.map(({ to }) => to).filter((to) => !ENDINGS.includes(to));
		if (new Set([...this.#ids, ...added]).size > MOST_STAGES) throw new Refusal(`The limit is ${MOST_STAGES} stages.`);
		const [trap] = endlessStages([...this.#finished, stage]);
		if (trap) throw new Refusal(trap.message);
	}
}

async function askOptions(prompt: Prompter): Promise<string[]> {
	const options: string[] = [];
	while (options.length < MOST_OPTIONS) {
		const mayStop = options.length >= 2;
		const typed = await prompt({
			type: "input",
			name: `option${options.length + 1}`,
			message: `Text of option ${options.length + 1}${mayStop ? " (leave it empty to go on)" : ""}`,
			validate: validator((reply) => (mayStop && reply === "") || optionText(reply)),
		});
		if (typed === "") break;
		options.push(optionText(typed));
	}
	return options;
}
