import { Refusal } from "../../errors.ts";
import { GAME_FLAG, type Install, requireGame } from "../../game/install.ts";
import { findProgram, gameVersion } from "../../game/program.ts";
import type { Target, TargetName } from "../../game/target.ts";
import { openLibrary, readMod } from "../../mod/load.ts";
import { USUAL_CHANNEL } from "../../play/game-process.ts";
import { neededMods } from "../../play/needed-mods.ts";
import { onStage } from "../../play/on-stage.ts";
import { playersSettings } from "../../play/players-settings.ts";
import { chooseProgramme } from "../../play/programme.ts";
import { defineCommand } from "../command.ts";
import { openMod, requireSoundMod, TARGET_FLAG } from "../sound-mod.ts";
import { AUTO_FLAGS, autoOptions, playAutomatically, playByHand } from "../try-modes.ts";

/** The range needs a settings file of its own, which the retail game cannot be given. */
const HAS_RANGE: Record<TargetName, boolean> = { community: true, classic: false };

export default defineCommand({
	usage: "[MOD]",
	mostArguments: 1,
	flags: {
		scene: { value: "NAME", help: "Play in this scene, the mod's own or a stock one." },
		activity: { value: "NAME", help: "Start this arena, mission or other activity of the mod, or visit this hazard." },
		only: { value: "NAME", multiple: true, help: "Try only this gun, door or other thing. May be repeated." },
		...AUTO_FLAGS,
		game: GAME_FLAG,
		gameProgram: { value: "FILE", help: "The game's executable, where it has an unusual name or place." },
		target: TARGET_FLAG,
		check: { help: "Check the mod first. This is the default; --no-check leaves the judging to the game." },
		verbose: { help: "Show all that the game's console says." },
	},
	examples: [
		"ccmod try",
		'ccmod try IronWorks.rte --scene "Red Dunes" --only "Pea Shooter"',
		"xvfb-run -a ccmod try --auto --screenshot range.png",
	],
	async run([argument], flags) {
		const auto = autoOptions(flags);
		if (flags.activity !== undefined && flags.only) throw new Refusal("Give --activity or --only, not both.");
		const { folder, files, target } = openMod(argument, flags.target);
		refuseWithoutRange(target, `${files.name} is for ${target.title}`);

		const game = requireGame({ game: flags.game, modFolder: folder, program: flags.gameProgram, target });
		refuseWithoutRange(game.target, `${game.folder} holds ${game.target.title}`);
		const program = findProgram(game, flags.gameProgram);
		const others = neededMods(files, folder, game);
		const mod =
			flags.check === false
				? readMod(files, openLibrary({ target, game }, [files, ...others]))
				: requireSoundMod(files, { target, game }, "To start the game anyway, add --no-check.", others);
		const programme = chooseProgramme(mod, flags);

		announce(game, program, [files, ...others]);
		return onStage(game, [files, ...others], (stage, stop) => {
			const onLine = flags.verbose ? (line: string): void => console.error(line) : undefined;
			const venue = { mod, stage, program: stage.admit(program), channel: USUAL_CHANNEL, stop, onLine };
			if (auto) return playAutomatically(venue, programme, auto);
			return playByHand({ ...venue, playersSettings: playersSettings(game) }, programme);
		});
	},
});

function refuseWithoutRange(target: Target, fact: string): void {
	if (HAS_RANGE[target.name]) return;
	throw new Refusal(
		`${fact}, and ccmod try can start only the Community Project. Nothing was written. To play a mod in the retail game, put its folder beside Base.rte and start the game.`,
	);
}

function announce(game: Install, program: string, mods: readonly { name: string }[]): void {
	const version = gameVersion(game, program);
	const title = version ? `Cortex Command ${version}` : "Cortex Command";
	console.error(`Starting ${title} from ${game.folder} with ${mods.map(({ name }) => name).join(", ")}.`);
	if (version && version !== game.target.gameVersion) {
		console.error(`ccmod is made for ${game.target.title}. This version may refuse the mod or the range.`);
	}
}
