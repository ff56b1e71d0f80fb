import type { Bytes } from "../ini/bytes.ts";
import type { Mod } from "../mod/model.ts";
import { type ConsoleEvent, GameConsole, plainText } from "./game-console.ts";
import { type Channel, type Exit, runGame } from "./game-process.ts";
import { type Errand, rangeFiles } from "./range.ts";
import type { Stage } from "./stage.ts";

/** Time for the rest of a reason, or a last error, to arrive before the game is ended. */
const GRACE_MS = 400;
const AUTO_LOG_INTERVAL_MS = 300;
const PLAYERS_LOG_INTERVAL_MS = 3000;
const COMPLAINTS_KEPT = 4;
/** The sound and image libraries say these things on runs that go well too. */
const CHATTER = /^(ALSA lib |libpng warning)/;

/** A furnished stage, and all that its starts of the game share. */
export interface Venue {
	readonly mod: Mod;
	readonly stage: Stage;
	readonly program: string;
	readonly channel: Channel;
	/** Ctrl-C or the time limit. */
	readonly stop: AbortSignal;
	readonly playersSettings?: Bytes | undefined;
	/** Hears the whole console. */
	readonly onLine?: ((line: string) => void) | undefined;
}

interface Ending {
	readonly hasLoaded: boolean;
	/** Absent if we ended the game, or the player closed it. */
	readonly trouble?: string | undefined;
}

/** Starts the game once. `hear` gets each event, and returns true when it has heard all that it needs. */
export async function playOnce(venue: Venue, errand: Errand, hear: (event: ConsoleEvent) => boolean): Promise<Ending> {
	const { mod, stage, program, channel, playersSettings } = venue;
	const logEvery = errand.auto ? AUTO_LOG_INTERVAL_MS : PLAYERS_LOG_INTERVAL_MS;
	const logInterval = channel === "files" ? logEvery : undefined;
	for (const [path, contents] of await rangeFiles(mod, errand, { playersSettings, logInterval })) {
		stage.write(path, contents);
	}
	const gameConsole = new GameConsole(mod.files, errand.auto);
	const complaints: string[] = [];
	const enough = new AbortController();
	const stop = AbortSignal.any([venue.stop, enough.signal]);
	const exit = await runGame({
		program,
		stage,
		channel,
		stop,
		onConsoleLine(line) {
			venue.onLine?.(plainText(line));
			const event = gameConsole.read(line);
			if (event && (hear(event) || event.type === "halt")) setTimeout(() => enough.abort(), GRACE_MS).unref();
		},
		onComplaint(line) {
			if (line.trim() && !CHATTER.test(line)) complaints.push(plainText(line));
			if (complaints.length > COMPLAINTS_KEPT) complaints.shift();
		},
	});
	const { hasLoaded, reason } = gameConsole;
	if (reason !== undefined) {
		return { hasLoaded, trouble: `The game ${hasLoaded ? "stopped" : "refused to load"}: ${reason}` };
	}
	if (stop.aborted || exit.code === 0) return { hasLoaded };
	return { hasLoaded, trouble: [describeCrash(exit, gameConsole), ...complaints].join("\n") };
}

export function hasScreen(): boolean {
	return process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function describeCrash({ code, signal }: Exit, { hasLoaded, lastFile }: GameConsole): string {
	const how = signal ?? `exit status ${code}`;
	if (hasLoaded) return `The game crashed (${how}).`;
	if (lastFile) return `The game crashed (${how}) while reading ${lastFile}.`;
	const advice = hasScreen() ? "" : " There is no display: put xvfb-run -a before ccmod.";
	return `The game ended (${how}) before it had loaded.${advice}`;
}
