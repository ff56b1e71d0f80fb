import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { causeOf, Failure } from "../errors.ts";
import type { Bytes } from "../ini/bytes.ts";
import { LogFiles } from "./log-files.ts";
import { SETTINGS_FILE, type Stage } from "./stage.ts";

const LOG_READ_INTERVAL_MS = 200;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

/** How the game's console reaches us. On Windows, -cout opens a window of its own and cannot be piped. */
export type Channel = "pipe" | "files";
export const USUAL_CHANNEL: Channel = process.platform === "win32" ? "files" : "pipe";

interface Launch {
	readonly program: string;
	readonly stage: Stage;
	readonly channel: Channel;
	/** Ends the game. */
	readonly stop: AbortSignal;
	onConsoleLine(line: Bytes): void;
	/** What the system and the game's libraries say, such as that there is no display. */
	onComplaint(line: Bytes): void;
}

export interface Exit {
	readonly code: number | null;
	readonly signal: NodeJS.Signals | null;
}

/** Runs the game to its end, with no shell in between. By then every line has been handed on. */
export async function runGame({ program, stage, channel, stop, onConsoleLine, onComplaint }: Launch): Promise<Exit> {
	const logs = channel === "files" ? new LogFiles(stage.folder) : undefined;
	// The range's scripts are found by Lua's default search path, which LUA_PATH would replace.
	const env = { ...process.env, LUA_PATH: undefined, CCCP_SETTINGSPATH: SETTINGS_FILE, PWD: stage.folder };
	const game = spawn(program, logs ? [] : ["-cout"], {
		cwd: stage.folder,
		env,
		stdio: ["ignore", "pipe", "pipe"],
		detached: HAS_PROCESS_GROUPS,
	});
	const watchdog = startWatchdog(game);
	const end = (): void => endWithChildren(game);
	const readLogs = (hasEnded: boolean): void => logs?.newLines(hasEnded).forEach(onConsoleLine);
	const reading = logs && setInterval(readLogs, LOG_READ_INTERVAL_MS, false);
	createInterface({ input: game.stdout.setEncoding("latin1") }).on("line", logs ? onComplaint : onConsoleLine);
	createInterface({ input: game.stderr.setEncoding("latin1") }).on("line", onComplaint);
	game.on("exit", end);
	stop.addEventListener("abort", end);
	try {
		const closed = once(game, "close");
		if (stop.aborted) end();
		const [code, signal] = await closed;
		readLogs(true);
		return { code, signal };
	} catch (error) {
		end();
		throw new Failure(`Could not start ${program}: ${whyNotStarted(error)}.`);
	} finally {
		clearInterval(reading);
		stop.removeEventListener("abort", end);
		watchdog?.kill();
	}
}

/** If ccmod is killed, the watchdog's input closes and it ends the game. Windows ends a program's children by itself. */
function startWatchdog({ pid }: ChildProcess): ChildProcess | undefined {
	if (!HAS_PROCESS_GROUPS || !pid) return undefined;
	const script = 'process.stdin.resume().on("close", () => process.kill(-process.argv[1], "SIGKILL"))';
	return spawn(process.execPath, ["-e", script, String(pid)], { stdio: ["pipe", "ignore", "ignore"], detached: true });
}

function whyNotStarted(error: unknown): string {
	const isForbidden = error instanceof Error && "code" in error && error.code === "EACCES";
	return isForbidden ? "it is not marked as a program (see chmod +x)" : causeOf(error);
}

/** The program may be a launcher or an AppImage, with the game as its child. A stage holds nothing worth saving. */
function endWithChildren(game: ChildProcess): void {
	try {
		if (HAS_PROCESS_GROUPS && game.pid) process.kill(-game.pid, "SIGKILL");
		else game.kill();
	} catch {
		// It has ended already.
	}
}
