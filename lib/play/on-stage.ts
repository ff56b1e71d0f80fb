import type { Install } from "../game/install.ts";
import type { ModFiles } from "../mod/files.ts";
import { Stage } from "./stage.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const;

/** Lends `work` a furnished stage, and removes it afterwards. Ctrl-C aborts the signal instead of ending ccmod. */
export async function onStage<Result>(
	install: Install,
	mods: readonly ModFiles[],
	work: (stage: Stage, interruption: AbortSignal) => Promise<Result>,
): Promise<Result> {
	const interruption = new AbortController();
	const interrupt = (): void => interruption.abort();
	const stage = new Stage();
	for (const signal of SIGNALS) process.on(signal, interrupt);
	try {
		stage.furnish(install, mods);
		return await work(stage, interruption.signal);
	} finally {
		stage.remove();
		for (const signal of SIGNALS) process.off(signal, interrupt);
	}
}
