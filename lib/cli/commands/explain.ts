import { Refusal } from "../../errors.ts";
import { TARGET_NAMES } from "../../game/target.ts";
import { explain } from "../../teach/explain/explain.ts";
import { defineCommand } from "../command.ts";

const USUAL_COLUMNS = 120;
const examples = [
	"ccmod explain RateOfFire",
	"ccmod explain ADoor.SensorInterval",
	"ccmod explain SOPlacer",
	'ccmod explain "Magazine Pistol"',
	"ccmod explain unknown-property",
	'ccmod explain "Over indentation detected!"',
	"ccmod explain IronWorks.rte/Index.ini:3",
];

export default defineCommand({
	usage: "THING",
	// A message that is pasted without quotes arrives as many words.
	mostArguments: Number.POSITIVE_INFINITY,
	flags: {
		target: { value: "GAME", choices: TARGET_NAMES, help: "The game version. By default, that of the mod." },
	},
	examples,
	run(words, { target }) {
		const thing = words.join(" ").trim();
		if (thing === "")
			throw new Refusal(`Say what to explain, as in:\n${examples.map((each) => `  ${each}`).join("\n")}`);
		console.log(explain(thing, { target, columns: Math.min(process.stdout.columns || USUAL_COLUMNS, USUAL_COLUMNS) }));
		return 0;
	},
});
